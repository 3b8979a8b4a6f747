package io.github.ers.workbench.auto;

import io.github.ers.search.Annealing;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import io.github.ers.extension.Backends;
import io.github.ers.exact.ColumnGeneration;
import io.github.ers.exact.bound.CompactBound;
import java.util.function.Consumer;
import io.github.ers.Deadline;
import io.github.ers.search.Effort;
import java.util.function.IntSupplier;
import io.github.ers.run.Parallel;
import io.github.ers.solver.Problem;
import io.github.ers.exact.bound.RegionalBound;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;

/**
 * One run of {@code auto} on a problem without slots. A quick anneal, with the compact bound beside
 * it, gives a first plan. A probe of column generation then settles the easy problems. The others
 * get a long anneal and, where the master stays small enough, column generation for the rest.
 *
 * <p>Phases are sized by work, so that a seed gives one plan; their shares of the time only cap them.
 */
final class Campaign {
  /** What one core does on a typical field; a slower one cools faster instead. */
  private static final double MOVES_PER_SECOND = 6e6;

  private static final double QUICK_MOVES_PER_SENSOR = 1000;
  private static final double QUICK_SHARE = 0.15;
  private static final double BOUND_SHARE = 0.25;
  private static final int PROBE_EFFORT = 60;
  private static final double PROBE_SHARE = 0.05;

  /** Column generation needs about the cube of the number of sensors over this many seconds. */
  private static final double CUBES_PER_SECOND = 4e7;

  /** The long anneal's share of the time where column generation has plenty, and where it has none. */
  private static final double LEAST_ANNEAL_SHARE = 0.25;

  private static final double MOST_ANNEAL_SHARE = 0.99;

  /** Beyond this, a longer anneal does less than column generation would. */
  private static final double MOST_MOVES_PER_CUBE = 1;

  /** The bound gets a core once this share of the time is gone, if column generation has had plenty. */
  private static final double BOUND_START = 0.5;

  private static final double PLENTY = 4;

  private final Problem problem;
  private final Run run;
  private final Backends backends;
  private final Annealing annealing;
  private final int threads;
  private final double seconds;
  private final CompactBound compact;

  Campaign(Problem problem, Run run, Backends backends) {
    this.problem = problem;
    this.run = run;
    this.backends = backends;
    annealing = new Annealing(problem, run);
    compact = new CompactBound(problem);
    threads = run.options().threads();
    double limit = run.options().timeLimitOr(AutoSolver.DEFAULT_SECONDS);
    seconds = run.secondsLeft() > limit / 2 ? limit : run.secondsLeft();
  }

  void conduct() {
    AtomicReference<Schedule> quick = new AtomicReference<>(Schedule.EMPTY);
    Deadline boundTime = run.within(BOUND_SHARE * seconds);
    beside(
        free -> quick.set(annealing.anneal(new Effort(QUICK_MOVES_PER_SENSOR * problem.sensorCount(), run.within(QUICK_SHARE * seconds), free))),
        () -> compact.tighten(run, CompactBound.EXACT, boundTime));
    try (ColumnGeneration generation = new ColumnGeneration(problem, run, backends)) {
      Deadline probe = run.within(PROBE_SHARE * seconds);
      generation.add(quick.get().durations().keySet(), probe);
      generation.add(run.best().durations().keySet(), probe);
      double cubes = Math.pow(problem.sensorCount(), 3);
      double need = cubes / CUBES_PER_SECOND / seconds;
      if (generation.search(PROBE_EFFORT, probe, () -> threads) == ColumnGeneration.Outcome.PAUSED && !run.shouldStop()) {
        double share = Math.max(LEAST_ANNEAL_SHARE, Math.min(MOST_ANNEAL_SHARE, need));
        double moves = Math.min(MOVES_PER_SECOND * threads * share * seconds, MOST_MOVES_PER_CUBE * cubes);
        Schedule annealed = annealing.anneal(new Effort(moves, run.within(share * run.secondsLeft()), () -> threads));
        generation.add(annealed.durations().keySet(), run);
      }
      if (need * PLENTY < 1) {
        generation.complete(run.within(run.secondsLeft() - (1 - BOUND_START) * seconds), () -> threads);
        beside(free -> generation.complete(run, free), () -> {
          if (RegionalBound.suits(problem)) {
            RegionalBound.tighten(problem, run, backends, run);
          } else {
            generation.bound(run);
          }
        });
      }
      generation.complete(run, () -> threads);
    }
  }

  /** Runs the main work on the cores that some side work leaves free; with one core, after it. */
  private void beside(Consumer<IntSupplier> main, Runnable side) {
    if (run.shouldStop()) {
      return;
    }
    if (threads == 1) {
      side.run();
      main.accept(() -> 1);
      return;
    }
    AtomicInteger free = new AtomicInteger(threads - 1);
    Parallel.run(2, thread -> {
      if (thread == 0) {
        main.accept(free::get);
      } else {
        side.run();
        free.incrementAndGet();
      }
    });
  }
}
