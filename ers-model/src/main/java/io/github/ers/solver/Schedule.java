package io.github.ers.solver;

import io.github.ers.Internal;
import io.github.ers.coverage.Cover;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Covers with their durations, by sensor index. Immutable. */
public final class Schedule {
  public static final Schedule EMPTY = of(Map.of());

  private final Map<Cover, Double> durations;
  private final double lifetime;
  private final double @Nullable [] charge;

  private Schedule(Map<Cover, Double> durations, double @Nullable [] charge) {
    this.durations = durations;
    this.lifetime = durations.values().stream().mapToDouble(Double::doubleValue).sum();
    this.charge = charge;
  }

  /** Returns the covers that have a duration above 0, in the map's order. */
  public static Schedule of(Map<Cover, Double> durations) {
    Map<Cover, Double> used = new LinkedHashMap<>(durations);
    used.values().removeIf(duration -> duration <= 0);
    return new Schedule(Collections.unmodifiableMap(used), null);
  }

  /** Returns this schedule with charges that a method prescribes, rather than the least ones. */
  public Schedule withCharge(double[] charge) {
    return new Schedule(durations, charge.clone());
  }

  public Map<Cover, Double> durations() {
    return durations;
  }

  public double lifetime() {
    return lifetime;
  }

  /** Returns how long each sensor is awake. */
  public double[] awakeTime(int sensorCount) {
    double[] time = new double[sensorCount];
    durations.forEach(
        (cover, duration) -> {
          for (int sensor : cover.sensors()) {
            time[sensor] += duration;
          }
        });
    return time;
  }

  /** Returns the prescribed charges, or else the least that the schedule needs. */
  public double[] charge(Batteries batteries) {
    return charge != null ? charge.clone() : batteries.chargeFor(awakeTime(batteries.count()));
  }

  /** Returns this schedule with every duration multiplied by a factor. */
  public Schedule scaled(double factor) {
    Map<Cover, Double> scaled = new LinkedHashMap<>();
    durations.forEach((cover, duration) -> scaled.put(cover, duration * factor));
    return new Schedule(of(scaled).durations, charge);
  }

  /** Returns the schedule of this one's longest covers. */
  @Internal
  public Schedule longest(int count) {
    Map<Cover, Double> kept = new LinkedHashMap<>();
    durations.entrySet().stream()
        .sorted(Comparator.comparingDouble(step -> -step.getValue()))
        .limit(count)
        .forEach(step -> kept.put(step.getKey(), step.getValue()));
    return of(kept);
  }

  /** Returns this schedule scaled up or down until the budget or a capacity binds. */
  public Schedule stretched(Batteries batteries) {
    return of(durations).scaled(batteries.stretch(awakeTime(batteries.count())));
  }
}
