package io.github.ers.lp;

import io.github.ers.Internal;
import io.github.ers.coverage.Cover;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The paper's Eq. (1) over a growing list of covers, in the user's units. Row i is sensor i's
 * energy and the last row the budget; column i is sensor i's charge and each further one a cover's
 * duration.
 */
@Internal
public final class LifetimeProgram {
  private final Batteries batteries;
  private final LinearProgram program = new LinearProgram();
  private final List<Cover> covers = new ArrayList<>();

  public LifetimeProgram(Batteries batteries) {
    this.batteries = batteries;
    int count = batteries.count();
    for (int sensor = 0; sensor < count; sensor++) {
      program.addRow(Double.NEGATIVE_INFINITY, batteries.energy(sensor));
    }
    int budget = program.addRow(Double.NEGATIVE_INFINITY, batteries.budget());
    for (int sensor = 0; sensor < count; sensor++) {
      program.addColumn(
          0, batteries.headroom(sensor), new int[] {sensor, budget}, new double[] {-1, 1});
    }
  }

  public void add(Cover cover) {
    covers.add(cover);
    program.addColumn(
        1,
        Double.POSITIVE_INFINITY,
        cover.sensors(),
        Arrays.stream(cover.sensors()).mapToDouble(batteries::rate).toArray());
  }

  public LinearProgram program() {
    return program;
  }

  public List<Cover> covers() {
    return Collections.unmodifiableList(covers);
  }

  /** Returns the durations in an optimal solution. */
  public Schedule schedule(LpSolution solution) {
    Map<Cover, Double> durations = new LinkedHashMap<>();
    for (int i = 0; i < covers.size(); i++) {
      durations.merge(covers.get(i), solution.values()[batteries.count() + i], Double::sum);
    }
    return Schedule.of(durations);
  }
}
