package io.github.ers.workbench.auto;

import io.github.ers.Deadline;
import io.github.ers.exact.ColumnGeneration;
import io.github.ers.exact.bound.CompactBound;
import io.github.ers.extension.Backends;
import io.github.ers.search.Annealing;
import io.github.ers.search.Effort;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;

/** One run of {@code auto} on a problem without slots. */
final class Campaign {
  private static final double MOVES_PER_SECOND = 4e6;
  private static final double QUICK_MOVES_PER_SENSOR = 1000;
  private static final double QUICK_SHARE = 0.1;
  private static final double BOUND_SHARE = 0.25;
  private static final int PROBE_EFFORT = 100;
  private static final double PROBE_SHARE = 0.1;
  private static final double ANNEAL_SHARE = 0.3;
  private static final double LARGE_SHARE = 0.97;
  private static final double LARGE = 1500;

  private final Problem problem;
  private final Run run;
  private final Backends backends;
  private final Annealing annealing;
  private final int threads;

  Campaign(Problem problem, Run run, Backends backends) {
    this.problem = problem;
    this.run = run;
    this.backends = backends;
    annealing = new Annealing(problem, run);
    threads = run.options().threads();
  }

  void conduct() {
    double seconds = Math.min(3600, run.secondsLeft());
    Schedule quick =
        annealing.anneal(
            new Effort(
                QUICK_MOVES_PER_SENSOR * problem.sensorCount(),
                run.within(QUICK_SHARE * seconds),
                () -> threads));
    new CompactBound(problem).tighten(run, CompactBound.EXACT, run.within(BOUND_SHARE * seconds));
    try (ColumnGeneration generation = new ColumnGeneration(problem, run, backends)) {
      Deadline probe = run.within(PROBE_SHARE * seconds);
      generation.add(quick.durations().keySet(), probe);
      generation.add(run.best().durations().keySet(), probe);
      if (generation.search(PROBE_EFFORT, probe, () -> threads) == ColumnGeneration.Outcome.PAUSED
          && !run.shouldStop()) {
        double share = problem.sensorCount() > LARGE ? LARGE_SHARE : ANNEAL_SHARE;
        Schedule annealed =
            annealing.anneal(
                new Effort(
                    MOVES_PER_SECOND * threads * share * seconds,
                    run.within(share * run.secondsLeft()),
                    () -> threads));
        generation.add(annealed.durations().keySet(), run);
      }
      generation.complete(run);
    }
  }
}
