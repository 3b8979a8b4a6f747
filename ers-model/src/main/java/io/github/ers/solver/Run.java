package io.github.ers.solver;

import io.github.ers.Deadline;

/**
 * One solver's work on one problem: its options, its deadline and its best results. Thread-safe.
 */
public interface Run extends Deadline {
  SolveOptions options();

  /**
   * Keeps a schedule if it is the longest so far. One that the batteries cannot pay for is first
   * scaled down until they can, and durations are rounded down to whole slots where there are
   * slots.
   */
  void offer(Schedule schedule);

  /** Keeps a bound if it is the lowest so far. */
  void offer(Bound bound);

  /** Returns the longest schedule so far; an empty one at first. */
  Schedule best();

  /** Returns the lowest bound so far; a weak one at first. */
  Bound bound();

  /** Tells the user something that they should know, in one sentence. */
  void note(String message);

  /** Records a figure in the plan's metrics. */
  void metric(String name, double value);

  /** Tells whether time is up, the user has cancelled, or the gap has closed. */
  @Override
  boolean shouldStop();
}
