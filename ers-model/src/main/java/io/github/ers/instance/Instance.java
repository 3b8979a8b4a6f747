package io.github.ers.instance;

import io.github.ers.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole problem. Build one with {@link #builder()}.
 *
 * @param sensors at least one, with distinct ids
 * @param area the region to watch, if any
 * @param targets single things to watch, with distinct ids
 * @param charger who hands out energy
 * @param ignoreHoles whether a place that too few sensors see is watched by just those that do
 * @param slot the length that every duration is a multiple of, or 0 for any duration
 * @param redundancy how many awake sensors must see each place
 * @param rangeMargin the share by which ranges are shrunk for planning
 * @param rounds how often the chargers come
 * @param projection how positions map to degrees, if they came from degrees
 */
public record Instance(
    List<Sensor> sensors,
    @Nullable Area area,
    List<Target> targets,
    Charger charger,
    boolean ignoreHoles,
    double slot,
    int redundancy,
    double rangeMargin,
    int rounds,
    @Nullable Projection projection) {
  @Internal
  public Instance {
    sensors = List.copyOf(sensors);
    targets = List.copyOf(targets);
    Require.nonNegative("slot", slot);
    Require.that(redundancy >= 1, "redundancy", redundancy, "1 or more");
    Require.that(
        rangeMargin >= 0 && rangeMargin < 1,
        "the range margin",
        rangeMargin,
        "a share from 0 to below 1");
    Require.that(rounds >= 1, "rounds", rounds, "1 or more");
    Consistency.check(sensors, area, targets, charger);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return builder()
        .sensors(sensors)
        .area(area)
        .targets(targets)
        .charger(charger)
        .ignoreHoles(ignoreHoles)
        .slot(slot)
        .redundancy(redundancy)
        .rangeMargin(rangeMargin)
        .rounds(rounds)
        .projection(projection);
  }

  /** Returns the sum of the sensors' energies at the start. */
  public double totalEnergy() {
    return sensors.stream().mapToDouble(Sensor::energy).sum();
  }

  /** Returns the range that plans rely on: the sensor's own, less the margin. */
  public double plannedRange(Sensor sensor) {
    return sensor.range() * (1 - rangeMargin);
  }

  /** Returns a new map from each sensor's id to its index in {@link #sensors()}. */
  public Map<String, Integer> sensorIndex() {
    Map<String, Integer> index = new HashMap<>();
    for (int i = 0; i < sensors.size(); i++) {
      index.put(sensors.get(i).id(), i);
    }
    return index;
  }

  /** Collects the parts of an instance. What is left out is as in the paper, with no budget. */
  public static final class Builder {
    private List<Sensor> sensors = new ArrayList<>();
    private @Nullable Area area;
    private List<Target> targets = new ArrayList<>();
    private Charger charger = Charger.of(0);
    private boolean ignoreHoles;
    private double slot;
    private int redundancy = 1;
    private double rangeMargin;
    private int rounds = 1;
    private @Nullable Projection projection;

    private Builder() {}

    /** Adds a sensor. */
    public Builder sensor(Sensor sensor) {
      sensors.add(sensor);
      return this;
    }

    /** Replaces all sensors. */
    public Builder sensors(List<Sensor> sensors) {
      this.sensors = new ArrayList<>(sensors);
      return this;
    }

    public Builder area(@Nullable Area area) {
      this.area = area;
      return this;
    }

    /** Adds a target. */
    public Builder target(Target target) {
      targets.add(target);
      return this;
    }

    /** Replaces all targets. */
    public Builder targets(List<? extends Target> targets) {
      this.targets = new ArrayList<>(targets);
      return this;
    }

    public Builder charger(Charger charger) {
      this.charger = charger;
      return this;
    }

    /** Sets each charger's budget and keeps the rest of the charger. */
    public Builder budget(double budget) {
      return charger(
          new Charger(
              budget,
              charger.efficiency(),
              charger.count(),
              charger.depot(),
              charger.travelCost()));
    }

    public Builder ignoreHoles(boolean ignoreHoles) {
      this.ignoreHoles = ignoreHoles;
      return this;
    }

    public Builder slot(double slot) {
      this.slot = slot;
      return this;
    }

    public Builder redundancy(int redundancy) {
      this.redundancy = redundancy;
      return this;
    }

    public Builder rangeMargin(double rangeMargin) {
      this.rangeMargin = rangeMargin;
      return this;
    }

    public Builder rounds(int rounds) {
      this.rounds = rounds;
      return this;
    }

    public Builder projection(@Nullable Projection projection) {
      this.projection = projection;
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws io.github.ers.InvalidInputException if the parts do not make one
     */
    public Instance build() {
      return new Instance(
          sensors,
          area,
          targets,
          charger,
          ignoreHoles,
          slot,
          redundancy,
          rangeMargin,
          rounds,
          projection);
    }
  }
}
