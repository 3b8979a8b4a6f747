package io.github.ers.workbench.field;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.MinimalCovers;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.lp.LinearProgram;
import io.github.ers.ortools.GlopBackend;
import io.github.ers.ortools.ScipBackend;
import io.github.ers.solver.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The true optimum of a small field plan. It tries every way to give sensors to chargers in every
 * round, and for each solves a program over all minimal covers, written with running totals.
 */
final class BruteForce {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Charger charger;
  private final List<Sensor> sensors;
  private final List<Cover> covers;
  private final int count;
  private final int rounds;

  private BruteForce(Instance instance) {
    this.instance = instance;
    charger = instance.charger();
    sensors = instance.sensors();
    covers = MinimalCovers.of(Problem.of(instance).coverage(), 1000).orElseThrow();
    count = sensors.size();
    rounds = instance.rounds();
  }

  static double optimum(Instance instance) {
    BruteForce search = new BruteForce(instance);
    int[] visitor = new int[search.rounds * search.count];
    return instance.charger().depot() == null ? search.solve(visitor) : search.best(visitor, 0);
  }

  /** A visitor is a charger's number, or -1. */
  private double best(int[] visitor, int decided) {
    if (decided == visitor.length) {
      return solve(visitor);
    }
    // Chargers are alike, so each is used only after the one before it.
    int used = Arrays.stream(visitor, decided - decided % count, decided).max().orElse(-1);
    double best = 0;
    for (int choice = -1; choice <= Math.min(used + 1, charger.count() - 1); choice++) {
      visitor[decided] = choice;
      best = Math.max(best, best(visitor, decided + 1));
    }
    return best;
  }

  /**
   * Rows 2k and 2k + 1, for k = round · N + sensor: never empty after the round, never overfull
   * before.
   */
  private double solve(int[] visitor) {
    LinearProgram program = new LinearProgram();
    for (int k = 0; k < visitor.length; k++) {
      Sensor sensor = sensors.get(k % count);
      program.addRow(-sensor.energy(), NO_LIMIT);
      program.addRow(-NO_LIMIT, sensor.capacity() - sensor.energy());
    }
    for (int k = 0; k < rounds * charger.count(); k++) {
      int round = k / charger.count();
      int who = k % charger.count();
      int[] stops =
          IntStream.range(0, count).filter(i -> visitor[round * count + i] == who).toArray();
      double allowance = allowance(stops);
      if (allowance < 0) {
        return 0;
      }
      program.addRow(-NO_LIMIT, allowance);
    }
    for (int k = 0; k < visitor.length; k++) {
      if (visitor[k] >= 0) {
        int budget = 2 * visitor.length + k / count * charger.count() + visitor[k];
        int[] rows =
            IntStream.concat(rowsFrom(k / count, k % count), IntStream.of(budget)).toArray();
        program.addColumn(0, NO_LIMIT, rows, Arrays.stream(rows).mapToDouble(row -> 1).toArray());
      }
    }
    double unit = instance.slot() > 0 ? instance.slot() : 1;
    for (int k = 0; k < rounds * covers.size(); k++) {
      int round = k % rounds;
      int[] rows =
          Arrays.stream(covers.get(k / rounds).sensors())
              .flatMap(i -> rowsFrom(round, i).filter(row -> row != 2 * (round * count + i) + 1))
              .toArray();
      program.addIntegerColumn(
          unit,
          NO_LIMIT,
          rows,
          Arrays.stream(rows)
              .mapToDouble(row -> -unit * sensors.get(row / 2 % count).rate())
              .toArray());
    }
    return instance.slot() > 0
        ? new ScipBackend().solve(program, Deadline.NONE).bound()
        : new GlopBackend().solve(program, Deadline.NONE).objective();
  }

  private IntStream rowsFrom(int round, int sensor) {
    return IntStream.range(round, rounds)
        .map(r -> 2 * (r * count + sensor))
        .flatMap(row -> IntStream.of(row, row + 1));
  }

  private double allowance(int[] stops) {
    if (charger.depot() == null) {
      return charger.deliverable();
    }
    double length =
        Sites.shortestTour(Arrays.stream(stops).mapToObj(i -> sensors.get(i).position()).toList());
    return (charger.budget() - charger.travelCost() * length) * charger.efficiency();
  }
}
