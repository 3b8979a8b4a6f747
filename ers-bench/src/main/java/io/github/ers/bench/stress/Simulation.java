package io.github.ers.bench.stress;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Require;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Step;
import io.github.ers.run.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays one plan on random deployments. Each draws its own sensors and its own points of the area,
 * so an interval over deployments takes in the error of sampling too. Under one seed a sensor meets
 * the same fate in every plan, which makes plans comparable. Thread-safe.
 */
public final class Simulation {
  /** Puts one deployment's sampling error at 0.16 percentage points where 99% is watched. */
  public static final int POINTS_PER_TRIAL = 4000;

  private static final int MOST_TRIALS = 1_000_000;

  private record Shares(double area, double targets) {}

  private final Instance instance;
  private final List<Step> steps;
  private final BitSet[] awakeSteps;
  private final @Nullable AreaSampler sampler;
  private final Spots placedTargets;
  private final List<int[]> listedTargets = new ArrayList<>();

  /**
   * Prepares a plan for simulation.
   *
   * @throws InvalidInputException if it lasts no time or wakes a sensor that the instance lacks
   */
  public Simulation(Instance instance, Plan plan) {
    this.instance = instance;
    steps = plan.schedule().stream().filter(step -> step.duration() > 0).toList();
    if (steps.isEmpty()) {
      throw new InvalidInputException(
          "the plan lasts no time, so there is nothing to simulate; give one with a schedule");
    }
    Map<String, Integer> index = instance.sensorIndex();
    awakeSteps = new BitSet[index.size()];
    Arrays.setAll(awakeSteps, unused -> new BitSet());
    for (int s = 0; s < steps.size(); s++) {
      for (String id : steps.get(s).active()) {
        awakeSteps[indexOf(id, index)].set(s);
      }
    }
    Area area = instance.area();
    sampler = area == null ? null : new AreaSampler(area);
    List<Point> placed = new ArrayList<>();
    for (Target target : instance.targets()) {
      if (target instanceof Target.Placed at) {
        placed.add(at.position());
      } else if (target instanceof Target.Listed listed) {
        listedTargets.add(listed.sensors().stream().mapToInt(id -> indexOf(id, index)).toArray());
      }
    }
    placedTargets = new Spots(placed.stream());
  }

  private static int indexOf(String id, Map<String, Integer> index) {
    Integer found = index.get(id);
    if (found == null) {
      throw new InvalidInputException(
          "the plan wakes sensor \""
              + id
              + "\", which the instance lacks; give the instance that the plan was made for");
    }
    return found;
  }

  /** Returns the share of the area that one random deployment watches; NaN without an area. */
  public double areaShare(Disturbance disturbance, long seed) {
    return trial(disturbance, seed).area();
  }

  /** Simulates at least two deployments. The result does not depend on the threads. */
  public Watched run(Disturbance disturbance, int trials, long seed, int threads) {
    Require.that(trials >= 2 && trials <= MOST_TRIALS, "--trials", trials, "2 to " + MOST_TRIALS);
    long[] seeds = new SplittableRandom(seed).longs(trials).toArray();
    double[] area = new double[trials];
    double[] targets = new double[trials];
    Parallel.run(
        threads,
        thread -> {
          for (int t = thread; t < trials; t += threads) {
            Shares shares = trial(disturbance, seeds[t]);
            area[t] = shares.area();
            targets[t] = shares.targets();
          }
        });
    return new Watched(
        disturbance,
        sampler == null ? null : Estimate.of(area),
        instance.targets().isEmpty() ? null : Estimate.of(targets));
  }

  private Shares trial(Disturbance disturbance, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Spots points = samplePoints(random.split());
    Tally area = new Tally(points.count(), steps);
    Tally targets = new Tally(instance.targets().size(), steps);
    BitSet working = new BitSet();
    for (int i = 0; i < awakeSteps.length; i++) {
      SplittableRandom fate = random.split();
      BitSet awake = awakeSteps[i];
      if (awake.isEmpty() || fate.nextDouble() < disturbance.failureRate()) {
        continue;
      }
      working.set(i);
      Sensor sensor = instance.sensors().get(i);
      Point at = sensor.position();
      if (at != null && sensor.range() > 0) {
        Footprint footprint = Footprint.draw(at, sensor.range(), disturbance, fate);
        points.seenBy(footprint, point -> area.see(point, awake));
        placedTargets.seenBy(footprint, target -> targets.see(target, awake));
      }
    }
    for (int t = 0; t < listedTargets.size(); t++) {
      for (int sensor : listedTargets.get(t)) {
        if (working.get(sensor)) {
          targets.see(placedTargets.count() + t, awakeSteps[sensor]);
        }
      }
    }
    return new Shares(area.share(), targets.share());
  }

  private Spots samplePoints(SplittableRandom random) {
    AreaSampler area = sampler;
    return new Spots(
        area == null
            ? Stream.empty()
            : Stream.generate(() -> area.draw(random)).limit(POINTS_PER_TRIAL));
  }
}
