package io.github.ers.plan;

import java.util.Locale;

/** What is known about a plan. */
public enum Status {
  /** Its bound is within the gap that was asked for. */
  OPTIMAL,
  /** It can be carried out; a longer plan may exist. */
  FEASIBLE;

  /** Returns the word used in files and summaries. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
