package io.github.ers.exact.bound;

import io.github.ers.Deadline;
import io.github.ers.solver.Batteries;
import java.util.Arrays;
import java.util.List;

/**
 * The compact program as a game: the charger places its energy, and an opponent weighs the
 * inequalities to expose the worst supplied. Any weights give an upper bound on the game's value
 * and any charges a lower one.
 *
 * <p>It is solved by the primal-dual hybrid gradient method with Halpern's anchoring, reflection
 * and restarts. A step takes time linear in the entries and needs no factorisation.
 */
final class CompactProgram {
  static final int STEPS_PER_BATCH = 40;

  /** A restart comes when the residual has shrunk to this share, or by {@link #STALE_SHARE}. */
  private static final double RESTART_DECAY = 0.2;

  /** The most of all steps so far that may pass without a restart. */
  private static final double STALE_SHARE = 0.25;

  private final Inequality[] rows;
  private final Batteries batteries;
  private final Player charger;
  private final Player opponent;
  private final double[] bySensor;
  private double balance;
  private double firstResidual;
  private int sinceRestart;
  private int stepCount;

  /** One side's position, with the anchor that it is drawn back to and its latest full step. */
  private static final class Player {
    final double[] steps;
    final BoxedSum set;
    final double[] position;
    final double[] anchor;
    final double[] next;

    Player(double[] limits, double[] steps, double sum, double[] start) {
      this.steps = steps;
      set = new BoxedSum(limits, steps, sum);
      next = Arrays.copyOf(start, steps.length);
      set.project(next);
      position = next.clone();
      anchor = next.clone();
    }

    double squaredDistanceTo(double[] other) {
      double sum = 0;
      for (int i = 0; i < next.length; i++) {
        sum += (next[i] - other[i]) * (next[i] - other[i]) / steps[i];
      }
      return sum;
    }

    void advance(double pull) {
      for (int i = 0; i < next.length; i++) {
        position[i] = (1 - pull) * (2 * next[i] - position[i]) + pull * anchor[i];
      }
    }

    void restart() {
      System.arraycopy(next, 0, position, 0, next.length);
      System.arraycopy(next, 0, anchor, 0, next.length);
    }
  }

  /** Starts from charges and weights, which may be shorter than needed or empty. */
  CompactProgram(
      List<Inequality> inequalities, Batteries batteries, double[] charge, double[] weights) {
    this.rows = inequalities.toArray(Inequality[]::new);
    this.batteries = batteries;
    int count = batteries.count();
    bySensor = new double[count];
    double[] slowness = new double[count];
    Arrays.setAll(slowness, i -> 1 / batteries.rate(i));
    double[] rowSteps = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      rowSteps[row] = rows[row].least / rows[row].sum(slowness);
      rows[row].spread(1.0 / rows[row].least, bySensor);
    }
    double[] sensorSteps = new double[count];
    double[] room = new double[count];
    Arrays.setAll(sensorSteps, i -> batteries.rate(i) / (bySensor[i] > 0 ? bySensor[i] : 1));
    Arrays.setAll(
        room, i -> bySensor[i] > 0 ? Math.min(batteries.budget(), batteries.headroom(i)) : 0);
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    charger = new Player(room, sensorSteps, batteries.budget(), charge);
    opponent = new Player(ones, rowSteps, 1, weights);
    double ratio =
        charger.squaredDistanceTo(new double[count])
            / opponent.squaredDistanceTo(new double[rows.length]);
    balance = ratio > 0 ? Math.sqrt(ratio) : 1;
  }

  /** Takes a batch of steps, unless the deadline comes first. */
  void improve(Deadline deadline) {
    for (int i = 1; i <= STEPS_PER_BATCH && !deadline.shouldStop(); i++) {
      step();
      stepCount++;
      if (sinceRestart == 0) {
        firstResidual = residual();
      }
      sinceRestart++;
      if (i == STEPS_PER_BATCH
          && (residual() <= RESTART_DECAY * firstResidual
              || sinceRestart >= STALE_SHARE * stepCount)) {
        restart();
      } else {
        charger.advance(1.0 / (sinceRestart + 1));
        opponent.advance(1.0 / (sinceRestart + 1));
      }
    }
  }

  private void step() {
    for (int i = 0; i < bySensor.length; i++) {
      bySensor[i] = (batteries.energy(i) + charger.position[i]) / batteries.rate(i);
    }
    for (int row = 0; row < rows.length; row++) {
      double supply = rows[row].sum(bySensor) / rows[row].least;
      opponent.next[row] = opponent.position[row] - opponent.steps[row] / balance * supply;
    }
    opponent.set.project(opponent.next);
    Arrays.fill(bySensor, 0);
    for (int row = 0; row < rows.length; row++) {
      double ahead = 2 * opponent.next[row] - opponent.position[row];
      if (ahead != 0) {
        rows[row].spread(ahead / rows[row].least, bySensor);
      }
    }
    for (int i = 0; i < bySensor.length; i++) {
      charger.next[i] =
          charger.position[i] + charger.steps[i] * balance * bySensor[i] / batteries.rate(i);
    }
    charger.set.project(charger.next);
  }

  private double residual() {
    return Math.sqrt(
        charger.squaredDistanceTo(charger.position) / balance
            + opponent.squaredDistanceTo(opponent.position) * balance);
  }

  /** Also shifts the step lengths towards the side that has moved further. */
  private void restart() {
    double moved =
        Math.sqrt(
            charger.squaredDistanceTo(charger.anchor)
                / opponent.squaredDistanceTo(opponent.anchor));
    if (moved > 0 && Double.isFinite(moved)) {
      balance *= Math.sqrt(Math.max(0.1, Math.min(10, moved / balance)));
    }
    charger.restart();
    opponent.restart();
    sinceRestart = 0;
  }

  /** Returns each inequality's share of the opponent's weight. */
  double[] weights() {
    return opponent.next.clone();
  }

  double[] charge() {
    return charger.next.clone();
  }

  /** Returns how long each sensor can be awake with the present charges. */
  double[] awakeTime() {
    double[] time = new double[bySensor.length];
    Arrays.setAll(time, i -> (batteries.energy(i) + charger.next[i]) / batteries.rate(i));
    return time;
  }

  /** Returns a value that no weights can bring the bound below. */
  double floor() {
    double[] time = awakeTime();
    double least = Double.POSITIVE_INFINITY;
    for (Inequality row : rows) {
      least = Math.min(least, row.sum(time) / row.least);
    }
    return least;
  }
}
