package io.github.ers.gk;

import io.github.ers.coverage.Cover;
import io.github.ers.solver.Batteries;

/**
 * The prices of the joint packing LP's rows: each battery, then each battery's headroom, then the
 * charger.
 */
public final class JointPrices {
  private final Batteries batteries;
  private final int count;
  private final int charger;
  final RowPrices prices;
  private final double[] weights;
  private final boolean[] fromCharger;

  public JointPrices(Batteries batteries, double epsilon) {
    this.batteries = batteries;
    count = batteries.count();
    charger = 2 * count;
    double[] capacities = new double[charger + 1];
    for (int i = 0; i < count; i++) {
      capacities[i] = batteries.energy(i);
      capacities[count + i] =
          batteries.headroom(i) < batteries.budget()
              ? batteries.headroom(i)
              : Double.POSITIVE_INFINITY;
    }
    capacities[charger] = batteries.budget();
    prices = new RowPrices(capacities, epsilon);
    weights = new double[count];
    fromCharger = new boolean[count];
  }

  /** Chooses each sensor's cheaper source, and returns what a unit of time awake then costs. */
  public double[] weights() {
    for (int i = 0; i < count; i++) {
      double charged = prices.price(charger) + prices.price(count + i);
      fromCharger[i] = charged < prices.price(i);
      weights[i] = batteries.rate(i) * (fromCharger[i] ? charged : prices.price(i));
    }
    return weights;
  }

  /** Runs a cover until one of its sources has given its whole capacity, and returns how long. */
  public double draw(Cover cover) {
    double chargerRate = 0;
    double duration = Double.POSITIVE_INFINITY;
    for (int sensor : cover.sensors()) {
      chargerRate += fromCharger[sensor] ? batteries.rate(sensor) : 0;
      duration = Math.min(duration, prices.lasts(row(sensor), batteries.rate(sensor)));
    }
    if (chargerRate > 0) {
      duration = Math.min(duration, prices.lasts(charger, chargerRate));
      prices.charge(charger, duration * chargerRate);
    }
    for (int sensor : cover.sensors()) {
      prices.charge(row(sensor), duration * batteries.rate(sensor));
    }
    return duration;
  }

  /** Tells whether the method has reached its guarantee. */
  public boolean isFinished() {
    return prices.isFinished();
  }

  private int row(int sensor) {
    return fromCharger[sensor] ? count + sensor : sensor;
  }
}
