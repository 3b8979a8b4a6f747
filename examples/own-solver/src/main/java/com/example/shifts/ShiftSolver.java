package com.example.shifts;

import io.github.ers.coverage.Cover;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import io.github.ers.solver.Solver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Builds shifts of equal length. Each starts with everyone awake and sends to sleep whoever is not
 * needed, those who have worked most first. It guarantees nothing; ERS adds a bound and verifies.
 */
public final class ShiftSolver implements Solver {
  private static final int SHIFTS = 200;

  @Override
  public void solve(Problem problem, Run run) {
    Cover everyone = Cover.of(IntStream.range(0, problem.sensorCount()).toArray());
    double[] drained = new double[problem.sensorCount()];
    Map<Cover, Double> shifts = new LinkedHashMap<>();
    for (int shift = 0; shift < SHIFTS && !run.shouldStop(); shift++) {
      Cover awake = problem.coverage().withoutRedundant(everyone, drained);
      for (int sensor : awake.sensors()) {
        drained[sensor] += problem.batteries().rate(sensor);
      }
      shifts.merge(awake, 1.0, Double::sum);
      // Stretching lengthens the shifts until the charger's budget or a capacity binds.
      run.offer(Schedule.of(shifts).stretched(problem.batteries()));
    }
  }
}
