package io.github.ers.solver;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The energy side of a problem, by sensor index. Several chargers and several rounds are pooled and
 * travel is free, so whatever bounds these batteries bounds the instance.
 */
public final class Batteries {
  private final double[] energy;
  private final double[] rate;
  private final double[] headroom;
  private final double budget;

  private Batteries(Instance instance) {
    List<Sensor> sensors = instance.sensors();
    int rounds = instance.rounds();
    energy = sensors.stream().mapToDouble(Sensor::energy).toArray();
    rate = sensors.stream().mapToDouble(Sensor::rate).toArray();
    headroom = sensors.stream().mapToDouble(s -> rounds * s.capacity() - s.energy()).toArray();
    budget = rounds * instance.charger().deliverable();
  }

  public static Batteries of(Instance instance) {
    return new Batteries(instance);
  }

  public int count() {
    return energy.length;
  }

  public double energy(int sensor) {
    return energy[sensor];
  }

  public double rate(int sensor) {
    return rate[sensor];
  }

  /** Returns the most charge that a battery can take; infinite without a capacity. */
  public double headroom(int sensor) {
    return headroom[sensor];
  }

  /** Returns the energy that can reach all batteries together. */
  public double budget() {
    return budget;
  }

  /** Returns the longest that a sensor can be awake when it is charged before all others. */
  public double longestAwake(int sensor) {
    return (energy[sensor] + Math.min(headroom[sensor], budget)) / rate[sensor];
  }

  /** Returns the least charges that let each sensor stay awake for its time. */
  public double[] chargeFor(double[] awakeTime) {
    double[] charge = new double[count()];
    Arrays.setAll(
        charge, i -> Math.min(headroom[i], Math.max(0, rate[i] * awakeTime[i] - energy[i])));
    return charge;
  }

  /**
   * Returns the largest factor by which these awake times can be multiplied and still be paid for,
   * or 0 if nobody is awake.
   */
  public double stretch(double[] awakeTime) {
    double factor = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count(); i++) {
      if (awakeTime[i] > 0) {
        factor = Math.min(factor, longestAwake(i) / awakeTime[i]);
      }
    }
    if (Double.isInfinite(factor)) {
      return 0;
    }
    // The charge needed is convex and piecewise linear in the factor, so Newton's method from above
    // lands on the root after finitely many steps.
    while (true) {
      double drain = 0;
      double available = budget;
      for (int i = 0; i < count(); i++) {
        if (factor * rate[i] * awakeTime[i] > energy[i]) {
          drain += rate[i] * awakeTime[i];
          available += energy[i];
        }
      }
      if (drain == 0 || available / drain >= factor) {
        return factor;
      }
      factor = available / drain;
    }
  }

  /** Returns the most that all energy is worth at these prices: the dearest are charged first. */
  public double worth(double[] prices) {
    double total = 0;
    double dearestUnlimited = 0;
    for (int i = 0; i < count(); i++) {
      total += prices[i] * energy[i];
      if (headroom[i] >= budget) {
        dearestUnlimited = Math.max(dearestUnlimited, prices[i]);
      }
    }
    List<Integer> dearer = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      if (prices[i] > dearestUnlimited) {
        dearer.add(i);
      }
    }
    dearer.sort(Comparator.comparingDouble(i -> -prices[i]));
    double left = budget;
    for (int i : dearer) {
      double given = Math.min(left, headroom[i]);
      total += prices[i] * given;
      left -= given;
    }
    return total + dearestUnlimited * left;
  }

  /** Returns what each sensor costs per unit of time awake at these prices of energy. */
  public double[] weights(double[] prices) {
    double[] weights = new double[count()];
    Arrays.setAll(weights, i -> rate[i] * prices[i]);
    return weights;
  }
}
