package io.github.ers.exact.master;

import io.github.ers.coverage.Cover;
import io.github.ers.solver.Batteries;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * How long each sensor is awake, and where that lies against its two limits: its own energy and its
 * capacity. Times are shares of an upper bound on the lifetime and costs shares of the budget. The
 * index after the last sensor stands for the budget.
 */
final class Loads {
  /** Each limit is lowered by a random share up to this, so that ties cannot stall the simplex. */
  private static final double PERTURBATION = 1e-9;

  final int budget;

  /** The share of the budget that a unit of awake time costs once a sensor's own energy is gone. */
  final double[] cost;

  /** Whether a sensor's awake time now counts against the budget. */
  final boolean[] charged;

  final double[] load;

  /** The load stays between these until {@link #cross} moves it to the next stretch. */
  final double[] lower;

  final double[] upper;

  private final double[] own;
  private final double[] full;

  /** By sensor: the share by which its true limits exceed these. */
  private final double[] withheld;

  Loads(Batteries batteries, double timeUnit) {
    budget = batteries.count();
    cost = new double[budget];
    charged = new boolean[budget];
    own = new double[budget];
    full = new double[budget];
    withheld = new double[budget];
    load = new double[budget + 1];
    lower = new double[budget + 1];
    upper = new double[budget + 1];
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < budget; i++) {
      withheld[i] = PERTURBATION * random.nextDouble();
      double unit = batteries.rate(i) * timeUnit * (1 + withheld[i]);
      own[i] = batteries.energy(i) / unit;
      full[i] = own[i] + (batteries.budget() > 0 ? batteries.headroom(i) / unit : 0);
      cost[i] = batteries.budget() > 0 ? batteries.rate(i) * timeUnit / batteries.budget() : 0;
    }
    reset();
  }

  /** Puts every sensor to sleep. */
  void reset() {
    Arrays.fill(load, 0);
    for (int i = 0; i < budget; i++) {
      setCharged(i, own[i] == 0 && full[i] > 0);
    }
    lower[budget] = Double.NEGATIVE_INFINITY;
    upper[budget] = 1;
  }

  /** Tells whether there is a stretch beyond the limit that a sensor's load stands at. */
  boolean canCross(int sensor, boolean atUpper) {
    return sensor != budget && (charged[sensor] ? !atUpper : full[sensor] > own[sensor]);
  }

  /** Moves a sensor whose own energy is just used up from one side of that limit to the other. */
  void cross(int sensor) {
    setCharged(sensor, !charged[sensor]);
  }

  private void setCharged(int sensor, boolean value) {
    charged[sensor] = value;
    lower[sensor] = value && own[sensor] > 0 ? own[sensor] : Double.NEGATIVE_INFINITY;
    upper[sensor] = value ? full[sensor] : own[sensor];
  }

  /** Adds a multiple of what each sensor contributes to one sensor's load or to the budget's. */
  void addRow(int limit, double factor, double[] weights) {
    if (limit != budget) {
      weights[limit] += factor;
      return;
    }
    for (int i = 0; i < budget; i++) {
      weights[i] += charged[i] ? factor * cost[i] : 0;
    }
  }

  /** Returns the budget that a unit of time with this cover takes. */
  double costOf(Cover cover) {
    double sum = 0;
    for (int sensor : cover.sensors()) {
      sum += charged[sensor] ? cost[sensor] : 0;
    }
    return sum;
  }

  /** Fills in each sensor's and the budget's load from covers with these amounts. */
  void sum(Cover[] covers, double[] amounts, int count, double[] sums) {
    Arrays.fill(sums, 0);
    for (int j = 0; j < count; j++) {
      double amount = amounts[j];
      if (amount != 0) {
        for (int sensor : covers[j].sensors()) {
          sums[sensor] += amount;
        }
      }
    }
    double spent = 0;
    for (int i = 0; i < budget; i++) {
      spent += charged[i] ? cost[i] * sums[i] : 0;
    }
    sums[budget] = spent;
  }

  /** Sets the loads from durations. */
  void recompute(Cover[] covers, double[] durations, int count) {
    sum(covers, durations, count, load);
    for (int i = 0; i < budget; i++) {
      load[budget] -= charged[i] ? cost[i] * own[i] : 0;
    }
  }

  /** Returns how far a true limit lies above the perturbed one. */
  double withheld(int limit, boolean atUpper) {
    if (limit != budget) {
      return withheld[limit] * (atUpper ? upper : lower)[limit];
    }
    double sum = 0;
    for (int i = 0; i < budget; i++) {
      sum += charged[i] ? cost[i] * own[i] * withheld[i] : 0;
    }
    return sum;
  }
}
