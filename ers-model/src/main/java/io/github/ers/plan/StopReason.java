package io.github.ers.plan;

import java.util.Locale;

/** Why solving ended. */
public enum StopReason {
  /** The lifetime met the bound. */
  GAP,
  /** The method had nothing more to try. */
  FINISHED,
  TIME_LIMIT,
  INTERRUPTED;

  /** Returns the word used in files and summaries. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
