package io.github.ers.gk;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Witnesses;
import io.github.ers.extension.Backends;
import io.github.ers.lp.LpBackend;
import io.github.ers.plan.Provenance;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The method of Shu, Shin, Chen and Sun. Stage one schedules the batteries as they are, by
 * Garg–Könemann (Algorithm 1) with greedy covers (Algorithm 2); stage two charges so that this
 * schedule repeats as often as possible (Eq. 5). It is within {@link Guarantees#rho1} of the
 * optimum, and takes O(N log N / ε²) greedy searches.
 *
 * <p>An object holds stage one's result, which does not depend on the chargers.
 */
public final class TwoStage {
  /** How stage one finds its covers. */
  public enum Variant {
    /** On every witness point, keeping every sensor that greedy took. */
    PAPER,
    /** On the reduced points, dropping redundant sensors and using a cover while it stays light. */
    GK;

    /** Returns the variant that a solver's name stands for, if it stands for one. */
    public static Optional<Variant> named(String solver) {
      return Stream.of(values())
          .filter(v -> v.name().toLowerCase(Locale.ROOT).equals(solver))
          .findFirst();
    }
  }

  /** Past this many sensors in use, Eq. (5) is a large LP: ojAlgo takes 16 s on 5,000. */
  private static final int LARGE = 1500;

  private final Schedule schedule;

  private TwoStage(Schedule schedule) {
    this.schedule = schedule;
  }

  /** Runs stage one with the run's ε, to its end or the run's deadline. It offers nothing. */
  public static TwoStage stageOne(Variant variant, Problem problem, Run run) {
    Batteries batteries = problem.batteries();
    int count = batteries.count();
    RowPrices prices =
        new RowPrices(
            IntStream.range(0, count).mapToDouble(batteries::energy).toArray(),
            run.options().epsilon());
    Function<double[], Optional<Cover>> covers =
        covers(variant, problem, prices, run.options().epsilon());
    double[] weights = new double[count];
    CoverLog log = new CoverLog();
    do {
      for (int sensor = 0; sensor < count; sensor++) {
        weights[sensor] = batteries.rate(sensor) * prices.price(sensor);
      }
      Optional<Cover> found = covers.apply(weights);
      if (found.isEmpty()) {
        break;
      }
      double duration = Double.POSITIVE_INFINITY;
      for (int sensor : found.get().sensors()) {
        duration = Math.min(duration, prices.lasts(sensor, batteries.rate(sensor)));
      }
      for (int sensor : found.get().sensors()) {
        prices.charge(sensor, duration * batteries.rate(sensor));
      }
      log.add(found.get(), duration);
    } while (!prices.isFinished() && log.mayGrow(run));
    return new TwoStage(log.schedule().scaled(1 / prices.overuse()));
  }

  private static Function<double[], Optional<Cover>> covers(
      Variant variant, Problem problem, RowPrices prices, double epsilon) {
    if (variant == Variant.PAPER) {
      return new GreedyCover(Witnesses.all(problem.instance()))::find;
    }
    StickyCover sticky = new StickyCover(problem.coverage(), epsilon);
    return weights -> sticky.find(weights, prices);
  }

  /** Returns T<sub>0</sub>, the lifetime without charging. */
  public double stageOneLifetime() {
    return schedule.lifetime();
  }

  /** Runs stage two for a problem that differs from stage one's at most in its chargers. */
  public void finish(Problem problem, Run run, Backends backends) {
    run.metric(Provenance.STAGE_ONE_LIFETIME, stageOneLifetime());
    if (schedule.lifetime() == 0) {
      run.note(
          "the sensors that start with energy cannot watch everything, so this method's lifetime is 0;"
              + " --solver gk-joint or auto also charges empty sensors");
      return;
    }
    Batteries batteries = problem.batteries();
    double[] awake = schedule.awakeTime(batteries.count());
    boolean large = Arrays.stream(awake).filter(time -> time > 0).count() > LARGE;
    LpBackend backend = large ? backends.master(run) : backends.replenishment(run);
    OptionalDouble repeats = Replenishment.repeats(batteries, awake, backend, run);
    // With no time left for the LP, its closed form still spends the budget.
    run.offer(schedule.scaled(repeats.orElseGet(() -> batteries.stretch(awake))));
  }
}
