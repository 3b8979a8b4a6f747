package io.github.ers.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.Deadline;
import io.github.ers.coverage.Coverage;
import io.github.ers.instance.Point;
import io.github.ers.ortools.CpSatPricer;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.pricing.PricingResult;
import io.github.ers.search.sweep.SweepPricer;
import io.github.ers.solver.Problem;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dynamic program against CP-SAT, on problems too large for brute force. */
class SweepTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void findsAndProvesTheLightestCoverOfAField(int seed) {
    assertAgreesWithCpSat(Problem.of(Fields.square(120, seed)).coverage(), seed);
  }

  @Test
  void doesSoWithoutAShapeToFollow() {
    Random random = new Random(1);
    List<int[]> points =
        Stream.generate(() -> random.ints(0, 40).distinct().limit(18).sorted().toArray())
            .limit(150)
            .toList();
    assertAgreesWithCpSat(
        new Coverage(40, points, Collections.nCopies(150, new Point(0, 0)), 1), 1);
  }

  private static void assertAgreesWithCpSat(Coverage coverage, int seed) {
    double[] weights = new Random(seed).doubles(coverage.sensorCount(), 0.7, 1).toArray();
    PricingRequest request = PricingRequest.lightest(weights, Deadline.NONE);
    try (Pricer.Session sweep = new SweepPricer().open(coverage, 0, 2);
        Pricer.Session reference = new CpSatPricer().open(coverage, 0, 1)) {
      double lightest = reference.price(request).covers().get(0).weight(weights);
      PricingResult result = sweep.price(request);
      assertThat(result.covers()).allMatch(coverage::isCover);
      assertThat(result.covers().get(0).weight(weights)).isCloseTo(lightest, within(1e-7));
      assertThat(result.lowerBound()).isBetween(lightest - 1e-7, lightest);
    }
  }
}
