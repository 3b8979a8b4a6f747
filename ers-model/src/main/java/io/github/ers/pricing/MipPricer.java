package io.github.ers.pricing;

import io.github.ers.BackendException;
import io.github.ers.Internal;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.lp.LinearProgram;
import io.github.ers.lp.MipBackend;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the lightest cover by solving weighted set cover as an integer program. Exact. */
@Internal
public class MipPricer implements Pricer {
  /** The share taken off a bound, since a floating-point solver proves it only to its tolerance. */
  private static final double BOUND_SLACK = 1e-9;

  private final MipBackend backend;

  protected MipPricer(MipBackend backend) {
    this.backend = backend;
  }

  @Override
  public final Session open(Coverage coverage, long seed, int threads) {
    return request -> price(coverage, request);
  }

  @Override
  public final boolean isExact() {
    return true;
  }

  private PricingResult price(Coverage coverage, PricingRequest request) {
    Ceiling ceiling = Ceiling.of(coverage, request);
    if (ceiling.weight() <= 0 || request.deadline().shouldStop()) {
      return ceiling.result(coverage, request, List.of(), 0);
    }
    double[] weights = request.weights();
    int[] usable =
        IntStream.range(0, weights.length).filter(s -> weights[s] <= ceiling.weight()).toArray();
    if (!coverage.isCover(Cover.of(usable))) {
      return ceiling.result(coverage, request, List.of(), Double.POSITIVE_INFINITY);
    }
    MipBackend.Solution solution =
        backend.solve(program(coverage, weights, usable), request.deadline());
    List<Double> values = solution.values();
    Cover found =
        Cover.of(
            IntStream.range(0, values.size())
                .filter(i -> values.get(i) > 0)
                .map(i -> usable[i])
                .toArray());
    if (solution.bound() == Double.NEGATIVE_INFINITY
        || (!values.isEmpty() && !coverage.isCover(found))) {
      throw new BackendException(
          "the integer solver lost its accuracy on a set cover; try another --pricing");
    }
    return ceiling.result(
        coverage,
        request,
        values.isEmpty() ? List.of() : List.of(found),
        -solution.bound() * (1 - BOUND_SLACK));
  }

  private static LinearProgram program(Coverage coverage, double[] weights, int[] usable) {
    LinearProgram program = new LinearProgram();
    for (int point = 0; point < coverage.pointCount(); point++) {
      program.addRow(coverage.demand(point), Double.POSITIVE_INFINITY);
    }
    for (int sensor : usable) {
      int[] points = coverage.pointsSeenBy(sensor);
      double[] ones = new double[points.length];
      Arrays.fill(ones, 1);
      program.addIntegerColumn(-weights[sensor], 1, points, ones);
    }
    return program;
  }
}
