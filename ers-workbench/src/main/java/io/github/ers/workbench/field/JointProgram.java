package io.github.ers.workbench.field;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.extension.Backends;
import io.github.ers.lp.LinearProgram;
import io.github.ers.route.Tours;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The best durations and charges for all rounds together, over given covers and on given tours. It
 * follows each battery's level from round to round and gives each tour a budget of its own. With
 * slots it is an integer program.
 */
final class JointProgram {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** A duration below this share of the lifetime is the solver's noise. */
  private static final double NOISE = 1e-9;

  /** One round's tours and the covers that it may use. */
  record Choice(Tours tours, List<Cover> covers) {}

  private final Problem first;
  private final List<Choice> choices;
  private final int count;
  private final double timeUnit;
  private final LinearProgram program = new LinearProgram();
  private final List<Map<Integer, Integer>> chargeColumns = new ArrayList<>();
  private final List<Integer> firstCoverColumns = new ArrayList<>();

  /** Takes the problem of the first round alone, and a choice for every round. */
  JointProgram(Problem first, List<Choice> choices) {
    this.first = first;
    this.choices = choices;
    count = first.sensorCount();
    timeUnit = first.instance().slot() > 0 ? first.instance().slot() : 1;
    // Row round · N + i: what sensor i drains and keeps is at most what it had and receives.
    for (int row = 0; row < choices.size() * count; row++) {
      program.addRow(-NO_LIMIT, row < count ? first.batteries().energy(row) : 0);
    }
    for (int round = 0; round < choices.size(); round++) {
      addCharges(round);
      firstCoverColumns.add(program.columns().size());
      for (Cover cover : choices.get(round).covers()) {
        addCover(round, cover);
      }
    }
  }

  private void addCharges(int round) {
    Deliveries deliveries = new Deliveries(first, choices.get(round).tours());
    Map<Integer, Integer> budgetRows = new HashMap<>();
    for (int[] group : deliveries.groups(sensor -> true)) {
      int row = program.addRow(-NO_LIMIT, deliveries.allowance(group));
      Arrays.stream(group).forEach(sensor -> budgetRows.put(sensor, row));
    }
    Map<Integer, Integer> columns = new HashMap<>();
    for (int sensor = 0; sensor < count; sensor++) {
      int balance = round * count + sensor;
      Integer budget = budgetRows.get(sensor);
      double headroom = first.batteries().headroom(sensor);
      if (round == 0) {
        if (budget != null) {
          columns.put(
              sensor,
              program.addColumn(0, headroom, new int[] {balance, budget}, new double[] {-1, 1}));
        }
        continue;
      }
      int full = program.addRow(-NO_LIMIT, first.batteries().energy(sensor) + headroom);
      program.addColumn(
          0, NO_LIMIT, new int[] {balance - count, balance, full}, new double[] {1, -1, 1});
      if (budget != null) {
        columns.put(
            sensor,
            program.addColumn(
                0, NO_LIMIT, new int[] {balance, budget, full}, new double[] {-1, 1, 1}));
      }
    }
    chargeColumns.add(columns);
  }

  private void addCover(int round, Cover cover) {
    int[] rows = Arrays.stream(cover.sensors()).map(sensor -> round * count + sensor).toArray();
    double[] drain =
        Arrays.stream(cover.sensors())
            .mapToDouble(s -> timeUnit * first.batteries().rate(s))
            .toArray();
    // An LP backend takes the column as continuous, which is right where there are no slots.
    program.addIntegerColumn(1, NO_LIMIT, rows, drain);
  }

  /** Returns the rounds to the solver's accuracy, or none if the deadline left it without any. */
  List<RoundPlan> solve(Backends backends, Run run, Deadline deadline) {
    double[] values =
        first.instance().slot() > 0
            ? backends.mip(run).solve(program, deadline).values().stream()
                .mapToDouble(value -> value)
                .toArray()
            : backends.master(run).solve(program, deadline).values();
    if (values.length == 0) {
      return List.of();
    }
    double total =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i] * program.columns().get(i).objective())
            .sum();
    List<RoundPlan> plans = new ArrayList<>();
    for (int round = 0; round < choices.size(); round++) {
      Map<Cover, Double> durations = new LinkedHashMap<>();
      int column = firstCoverColumns.get(round);
      for (Cover cover : choices.get(round).covers()) {
        double value = values[column++];
        durations.put(cover, value > NOISE * total ? value * timeUnit : 0);
      }
      double[] charge = new double[count];
      chargeColumns.get(round).forEach((sensor, index) -> charge[sensor] = values[index]);
      plans.add(
          new RoundPlan(Schedule.of(durations).withCharge(charge), choices.get(round).tours()));
    }
    return plans;
  }
}
