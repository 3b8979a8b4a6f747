package io.github.ers.exact.bound;

import io.github.ers.Deadline;
import io.github.ers.coverage.Coverage;
import io.github.ers.plan.Certificate;
import io.github.ers.solver.Bound;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The best bound that weights on points can give. It can be tightened in stages, on one thread at a
 * time.
 */
public final class CompactBound {
  /** Close enough to prove an optimum that equals the bound. */
  public static final double EXACT = 1e-8;

  /** Close enough to judge a plan that is not optimal. */
  public static final double ROUGH = 1e-4;

  /** The last digits can take without end, and pricing proves them sooner. */
  private static final int MOST_STEPS = 40_000;

  private final Problem problem;
  private final CompactProgram program;
  private Bound best;
  private double floor;
  private int steps;

  public CompactBound(Problem problem) {
    this.problem = problem;
    program =
        new CompactProgram(
            pointInequalities(problem.coverage()),
            problem.batteries(),
            new double[0],
            new double[0]);
    best = current();
  }

  static List<Inequality> pointInequalities(Coverage coverage) {
    return IntStream.range(0, coverage.pointCount())
        .mapToObj(point -> new Inequality(coverage.sensorsSeeing(point), coverage.demand(point)))
        .toList();
  }

  /**
   * Offers ever better bounds to a run until within a share of the best possible, or until the
   * deadline.
   */
  public void tighten(Run run, double tolerance, Deadline deadline) {
    if (run.bound().certificate(problem) instanceof Certificate.Points
        && run.bound().value() < best.value()) {
      best = run.bound();
    }
    floor = Math.max(floor, program.floor());
    while (floor < best.value() * (1 - tolerance) && steps < MOST_STEPS && !deadline.shouldStop()) {
      program.improve();
      steps += CompactProgram.STEPS_PER_BATCH;
      floor = Math.max(floor, program.floor());
      Bound bound = current();
      if (bound.value() < best.value()) {
        best = bound;
        run.offer(bound);
      }
    }
    run.offer(best);
  }

  private Bound current() {
    double[] weights = program.weights();
    Arrays.setAll(weights, point -> weights[point] / problem.coverage().demand(point));
    return Bound.fromPoints(problem, weights);
  }

  public Bound bound() {
    return best;
  }

  /** Returns a value that no weights on points can bring the bound below. */
  public double floor() {
    return floor;
  }

  CompactProgram program() {
    return program;
  }
}
