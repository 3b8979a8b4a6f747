package io.github.ers.backend;

import io.github.ers.Deadline;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.MipBackend;
import io.github.ers.lp.ScaledProgram;
import io.github.ers.run.Watchdog;
import java.util.List;

/**
 * Branch and bound on ojAlgo's simplex. ojAlgo's own integer solver is not used: it keeps pool
 * threads alive for good, counts a node that a time limit cut short as infeasible, and reports no
 * bound.
 */
public final class OjAlgoMipBackend implements MipBackend {
  @Override
  public Solution solve(LinearProgram program, Deadline deadline) {
    if (program.columns().isEmpty()) {
      boolean feasible = new Inequalities(program).hold(new double[0], 0);
      return new Solution(List.of(), feasible ? 0 : Double.NEGATIVE_INFINITY);
    }
    ScaledProgram scaled = ScaledProgram.integer(program);
    BranchAndBound search = new BranchAndBound(scaled.program(), deadline);
    return scaled.restore(Watchdog.guard(deadline, search::abort, search::solve));
  }
}
