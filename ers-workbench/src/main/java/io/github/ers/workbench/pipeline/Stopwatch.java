package io.github.ers.workbench.pipeline;

import io.github.ers.Deadline;
import io.github.ers.workbench.Monitor;

/**
 * The clock of one solve. It counts what the caller spent already, and remembers a cancellation.
 */
final class Stopwatch implements Deadline {
  private final double start;
  private final Thread caller = Thread.currentThread();
  private final double limit;
  private final Monitor monitor;
  private volatile boolean cancelled;

  Stopwatch(double limit, Monitor monitor) {
    this.start = Deadline.NONE.seconds() - monitor.secondsSpent();
    this.limit = limit;
    this.monitor = monitor;
  }

  boolean wasCancelled() {
    return cancelled;
  }

  @Override
  public boolean shouldStop() {
    if (monitor.isCancelled() || caller.isInterrupted()) {
      cancelled = true;
    }
    return cancelled || seconds() >= limit;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, limit - seconds());
  }

  @Override
  public double seconds() {
    return Deadline.NONE.seconds() - start;
  }
}
