package io.github.ers.lp;

import io.github.ers.Deadline;
import io.github.ers.Internal;
import java.util.List;

/** Solves programs with integer columns, on one thread and with no gap. Thread-safe. */
@Internal
public interface MipBackend {
  /**
   * What was found and, apart from it, what was proven.
   *
   * @param values the best solution, by column; empty if none was found
   * @param bound no solution has a larger objective: infinite if nothing was proven, and negative
   *     infinity if there is no solution
   */
  record Solution(List<Double> values, double bound) {}

  Solution solve(LinearProgram program, Deadline deadline);
}
