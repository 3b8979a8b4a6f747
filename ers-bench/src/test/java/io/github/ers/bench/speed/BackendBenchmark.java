package io.github.ers.bench.speed;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.exact.master.Master;
import io.github.ers.extension.Backends;
import io.github.ers.gk.TwoStage;
import io.github.ers.search.Annealing;
import io.github.ers.search.Effort;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Workbench;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The two LPs on each backend, on a field of 100 sensors, which all of them can take. */
public class BackendBenchmark extends Timed {
  private static final int BATCH = 10;

  /** "default" is ojAlgo for replenishment and the built-in simplex method for the master. */
  @Param({"default", "ojalgo", "glop", "clp", "commons-math"})
  public String lp;

  private final Backends backends = Workbench.create().backends();
  private Problem problem;
  private TwoStage stageOne;
  private List<Cover> covers;

  @Setup
  public void prepare() {
    problem = Problem.of(Fields.square(100, 250, 0));
    stageOne = TwoStage.stageOne(TwoStage.Variant.named("gk").orElseThrow(), problem, run());
    covers =
        List.copyOf(
            new Annealing(problem, run())
                .anneal(200, new Effort(1e6, Deadline.NONE, () -> 1))
                .durations()
                .keySet());
  }

  private Run run() {
    return Fields.run(problem, SolveOptions.builder().lp(lp.equals("default") ? null : lp));
  }

  @Benchmark
  public Schedule replenishment() {
    Run run = run();
    stageOne.finish(problem, run, backends);
    return run.best();
  }

  /** Solves after every few covers, as column generation does. */
  @Benchmark
  public Schedule master() {
    try (Master master = Master.open(problem, backends, run())) {
      for (int from = 0; from < covers.size(); from += BATCH) {
        covers.subList(from, Math.min(covers.size(), from + BATCH)).forEach(master::add);
        master.solve(Deadline.NONE);
      }
      return master.schedule();
    }
  }
}
