package io.github.ers.workbench;

/**
 * Something that can be chosen by name in the options.
 *
 * @param kind what it is
 * @param name what it is chosen by
 * @param description one line for people
 */
public record Part(Kind kind, String name, String description) {
  /** The option that chooses a part. */
  public enum Kind {
    SOLVER,
    PRICER,
    LP_BACKEND
  }
}
