package io.github.ers.gk;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import io.github.ers.instance.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GreedyCoverTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void choosesAsAPlainScanOfAllSensorsDoes(int redundancy) {
    Random random = new Random(redundancy);
    List<int[]> seeing =
        Stream.generate(() -> random.ints(0, 70).distinct().limit(5).sorted().toArray())
            .limit(120)
            .toList();
    Coverage coverage =
        new Coverage(70, seeing, Collections.nCopies(120, new Point(0, 0)), redundancy);
    GreedyCover greedy = new GreedyCover(coverage);

    for (int trial = 0; trial < 20; trial++) {
      double[] weights = random.doubles(70).toArray();
      assertThat(greedy.find(weights)).contains(byScanning(coverage, weights));
    }
  }

  @Test
  void prefersFreeSensorsAndNeverTakesOneOfInfiniteWeight() {
    Coverage coverage =
        new Coverage(
            3,
            List.of(new int[] {0, 1}, new int[] {1, 2}),
            Collections.nCopies(2, new Point(0, 0)),
            1);
    double never = Double.POSITIVE_INFINITY;

    assertThat(new GreedyCover(coverage).find(new double[] {0, 1e-9, 0})).contains(Cover.of(0, 2));
    assertThat(new GreedyCover(coverage).find(new double[] {never, never, 1})).isEmpty();
  }

  private static Cover byScanning(Coverage coverage, double[] weights) {
    Set<Integer> chosen = new HashSet<>();
    IntPredicate inNeed =
        p ->
            Arrays.stream(coverage.sensorsSeeing(p)).filter(chosen::contains).count()
                < coverage.demand(p);
    while (IntStream.range(0, coverage.pointCount()).anyMatch(inNeed)) {
      chosen.add(
          IntStream.range(0, weights.length)
              .boxed()
              .filter(sensor -> !chosen.contains(sensor))
              .min(
                  Comparator.comparingDouble(
                      s ->
                          weights[s]
                              / (double)
                                  Arrays.stream(coverage.pointsSeenBy(s)).filter(inNeed).count()))
              .orElseThrow());
    }
    return Cover.of(chosen.stream().mapToInt(sensor -> sensor).toArray());
  }
}
