package io.github.ers.workbench.field;

import io.github.ers.plan.Round;
import io.github.ers.run.Incumbent;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Solver;
import io.github.ers.workbench.pipeline.Rounds;
import jakarta.inject.Inject;
import java.util.List;

/** Plans the rounds of an instance with a solver that knows only one round and free travel. */
public final class FieldPlanner {
  @Inject
  FieldPlanner() {}

  /**
   * Returns the rounds. The run holds the pooled problem's bound, and its best is any earlier plan.
   */
  public List<Round> plan(Problem problem, Solver solver, Incumbent run) {
    solver.solve(problem, run);
    return List.of(Rounds.of(problem, run.best()));
  }
}
