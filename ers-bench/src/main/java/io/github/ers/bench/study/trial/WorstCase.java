package io.github.ers.bench.study.trial;

import io.github.ers.bench.study.design.Metric;
import io.github.ers.bench.study.design.Trial;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.UnwatchedException;
import io.github.ers.plan.Plan;
import io.github.ers.plan.StopReason;
import io.github.ers.solver.Problem;
import io.github.ers.workbench.Monitor;
import io.github.ers.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Climbs towards an instance on which a solver does badly. A step changes a few energies, positions
 * or the budget, and is kept unless it lowers the proven T*&#47;T.
 */
final class WorstCase {
  /** Batteries stay above this share of the fullest at the start: empty ones win trivially. */
  private static final double EMPTIEST = 0.01;

  private static final double LARGEST_BUDGET_RATIO = 10;

  /** The standard deviation of a move along each axis, in ranges. */
  private static final double STRIDE = 0.3;

  private static final int MOST_CHANGES_A_STEP = 3;

  private final Workbench workbench;
  private final Trial trial;
  private final Values values;
  private final RandomGenerator random;

  WorstCase(Workbench workbench, Trial trial, Values values) {
    this.workbench = workbench;
    this.trial = trial;
    this.values = values;
    // Not the seed alone, which gave the generator its numbers.
    random = new MersenneTwister(~trial.seed());
  }

  Problem searchFrom(Problem start) {
    double fullest =
        start.instance().sensors().stream().mapToDouble(Sensor::energy).max().orElseThrow();
    Problem worst = start;
    double ratio = ratio(start);
    values.put(Metric.START_RATIO, ratio);
    for (int step = 0; step < trial.searchSteps(); step++) {
      Instance changed = worst.instance();
      for (int left = 1 + random.nextInt(MOST_CHANGES_A_STEP); left > 0; left--) {
        changed = mutate(changed, fullest);
      }
      Optional<Problem> candidate = covered(changed);
      double reached = candidate.map(this::ratio).orElse(Double.NaN);
      if (reached >= ratio || (Double.isNaN(ratio) && !Double.isNaN(reached))) {
        worst = candidate.orElseThrow();
        ratio = reached;
      }
    }
    return worst;
  }

  private static Optional<Problem> covered(Instance instance) {
    try {
      return Optional.of(Problem.of(instance));
    } catch (UnwatchedException e) {
      return Optional.empty();
    }
  }

  /** Returns NaN where the optimum is not proven. */
  private double ratio(Problem problem) {
    Plan plan = workbench.solve(problem, trial.options(), Monitor.NONE);
    Proofs.Optimum best = new Proofs(workbench, trial).optimum(problem);
    values.cutShortIf(best.cutShort() || plan.stopReason() == StopReason.TIME_LIMIT);
    return best.isProven() ? Proofs.ratio(best.low(), plan.lifetime()) : Double.NaN;
  }

  private Instance mutate(Instance instance, double fullest) {
    List<Sensor> sensors = new ArrayList<>(instance.sensors());
    int index = random.nextInt(sensors.size());
    Sensor sensor = sensors.get(index);
    Point at = sensor.position();
    double kind = random.nextDouble();
    if (kind < 0.15) {
      double share = Math.pow(random.nextDouble(), 3);
      return instance.toBuilder()
          .budget(share * LARGEST_BUDGET_RATIO * instance.totalEnergy())
          .build();
    }
    if (kind < 0.6 || at == null) {
      // Log-uniform, with extra weight on both ends, where bad cases tend to lie.
      double depth = Math.min(1, Math.max(0, 1.4 * random.nextDouble() - 0.2));
      double energy = fullest * Math.pow(EMPTIEST, depth);
      sensors.set(index, sensor.withEnergy(Math.min(sensor.capacity(), energy)));
    } else {
      double stride = STRIDE * sensor.range();
      Point moved =
          new Point(
              at.x() + stride * random.nextGaussian(), at.y() + stride * random.nextGaussian());
      sensors.set(
          index,
          new Sensor(
              sensor.id(),
              moved,
              sensor.range(),
              sensor.energy(),
              sensor.rate(),
              sensor.capacity()));
    }
    return instance.toBuilder().sensors(sensors).build();
  }
}
