package io.github.ers.workbench.pipeline;

import io.github.ers.InvalidInputException;
import io.github.ers.coverage.Cover;
import io.github.ers.instance.Sensor;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Round;
import io.github.ers.plan.Step;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Converts between a solver's schedule, by index, and a plan's round, by id. */
public final class Rounds {
  private Rounds() {}

  /** Returns a round without tours, its steps ordered so that few sensors switch. */
  public static Round of(Problem problem, Schedule schedule) {
    List<Sensor> sensors = problem.instance().sensors();
    double[] amounts = schedule.charge(problem.batteries());
    Map<String, Double> charge = new LinkedHashMap<>();
    for (int i = 0; i < amounts.length; i++) {
      // A battery that is used up exactly can seem to need a charge of rounding error.
      if (amounts[i] > Tolerances.ROUNDING * sensors.get(i).energy()) {
        charge.put(sensors.get(i).id(), amounts[i]);
      }
    }
    List<Step> steps = new ArrayList<>();
    for (Cover cover : StepOrder.of(List.copyOf(schedule.durations().keySet()), sensors.size())) {
      steps.add(
          new Step(
              Objects.requireNonNull(schedule.durations().get(cover)),
              Arrays.stream(cover.sensors()).mapToObj(i -> sensors.get(i).id()).toList()));
    }
    return new Round(charge, steps, List.of());
  }

  /**
   * Returns those steps of an earlier plan that, without any sensors now gone, still watch
   * everything.
   */
  static Schedule carriedOver(Problem problem, Plan plan, Run run) {
    Map<String, Integer> index = problem.instance().sensorIndex();
    Map<Cover, Double> durations = new LinkedHashMap<>();
    int dropped = 0;
    for (Step step : plan.schedule()) {
      Cover cover =
          Cover.of(
              step.active().stream()
                  .mapToInt(id -> index.getOrDefault(id, -1))
                  .filter(i -> i >= 0)
                  .distinct()
                  .toArray());
      if (Double.isFinite(step.duration())
          && step.duration() >= 0
          && problem.coverage().isCover(cover)) {
        durations.merge(cover, step.duration(), Double::sum);
      } else {
        dropped++;
      }
    }
    if (dropped > 0 && durations.isEmpty()) {
      throw new InvalidInputException(
          "--start: no step of that plan watches this instance; give a plan made for it, or leave --start out");
    }
    if (dropped > 0) {
      run.note(
          "--start: "
              + dropped
              + " of "
              + plan.schedule().size()
              + " steps do not fit this instance and were left out");
    }
    return Schedule.of(durations);
  }
}
