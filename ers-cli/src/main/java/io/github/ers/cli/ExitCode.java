package io.github.ers.cli;

/** The exit statuses that scripts rely on. */
final class ExitCode {
  static final int OK = 0;

  /** A backend or the program failed. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;

  /** The sensors cannot watch everything. */
  static final int UNWATCHED = 3;

  /** The plan given to a command has a fault. */
  static final int FAULTY_PLAN = 4;

  /** What shells report for a process that Ctrl-C ended. */
  static final int ABORTED = 130;

  private ExitCode() {}
}
