package io.github.ers.gk;

import io.github.ers.extension.Backends;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Solver;
import java.util.Set;

/** Runs both stages of one variant of {@link TwoStage}. */
abstract class TwoStageSolver implements Solver {
  private final TwoStage.Variant variant;
  private final Backends backends;

  TwoStageSolver(TwoStage.Variant variant, Backends backends) {
    this.variant = variant;
    this.backends = backends;
  }

  @Override
  public final void solve(Problem problem, Run run) {
    TwoStage.stageOne(variant, problem, run).finish(problem, run, backends);
  }

  @Override
  public final Set<Feature> features() {
    return Set.of(Feature.REDUNDANCY);
  }
}
