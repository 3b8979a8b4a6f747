package io.github.ers.exact.master;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.lp.LifetimeProgram;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.MipBackend;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Eq. (1) over given covers as an integer program: in whole slots, with few covers, or both. */
public final class IntegerMaster {
  private final Problem problem;
  private final List<Cover> covers;
  private final LinearProgram program;

  /** The time that a cover's variable counts in. */
  private final double unit;

  /**
   * Builds the program.
   *
   * @param mostCovers how many may be used, or 0 for all
   */
  public IntegerMaster(Problem problem, Collection<Cover> covers, int mostCovers) {
    this.problem = problem;
    this.covers = List.copyOf(covers);
    program = new LifetimeProgram(problem.batteries()).program();
    unit = problem.instance().slot() > 0 ? problem.instance().slot() : 1;
    if (mostCovers == 0 || mostCovers >= covers.size()) {
      covers.forEach(cover -> addDuration(cover, IntStream.empty()));
      return;
    }
    int count = program.addRow(Double.NEGATIVE_INFINITY, mostCovers);
    covers.forEach(
        cover -> addDuration(cover, IntStream.of(program.addRow(Double.NEGATIVE_INFINITY, 0))));
    for (int k = 0; k < covers.size(); k++) {
      program.addIntegerColumn(
          0, 1, new int[] {count, count + 1 + k}, new double[] {1, -longest(this.covers.get(k))});
    }
  }

  /** Takes the row, if any, that ties the duration to the cover's being used. */
  private void addDuration(Cover cover, IntStream link) {
    int[] rows = IntStream.concat(Arrays.stream(cover.sensors()), link).toArray();
    double[] entries = new double[rows.length];
    Arrays.setAll(entries, k -> k < cover.size() ? unit * problem.batteries().rate(rows[k]) : 1);
    if (problem.instance().slot() > 0) {
      program.addIntegerColumn(1, longest(cover), rows, entries);
    } else {
      program.addColumn(1, longest(cover), rows, entries);
    }
  }

  private double longest(Cover cover) {
    double alone = Schedule.of(Map.of(cover, 1.0)).stretched(problem.batteries()).lifetime() / unit;
    return problem.instance().slot() > 0 ? Math.floor(alone * (1 + Tolerances.ROUNDING)) : alone;
  }

  /** Offers the run the best schedule found, and tells whether these covers allow no better. */
  public boolean solve(MipBackend backend, Run run, Deadline deadline) {
    MipBackend.Solution solution = backend.solve(program, deadline);
    if (!solution.values().isEmpty()) {
      Map<Cover, Double> durations = new LinkedHashMap<>();
      for (int k = 0; k < covers.size(); k++) {
        durations.put(covers.get(k), unit * solution.values().get(problem.sensorCount() + k));
      }
      run.offer(Schedule.of(durations));
    }
    double bound = Tolerances.boundInSlots(solution.bound() * unit, problem.instance().slot());
    return run.best().lifetime() >= bound * (1 - Tolerances.VERIFY);
  }
}
