package io.github.ers.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ers.Deadline;
import io.github.ers.extension.Backends;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.lp.MipBackend;
import io.github.ers.solver.Problem;
import io.github.ers.workbench.Workbench;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallestCoverTest {
  private static final int SENSORS = 12;

  private static List<Integer> targets(long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> threeSensors(random)).limit(20).toList();
  }

  private static int threeSensors(Random random) {
    return random.ints(0, SENSORS).distinct().limit(3).map(sensor -> 1 << sensor).sum();
  }

  private static Problem problem(List<Integer> targets, int redundancy) {
    Instance.Builder instance = Instance.builder().redundancy(redundancy);
    IntStream.range(0, SENSORS).forEach(i -> instance.sensor(Sensor.unplaced("s" + i, 1)));
    for (int t = 0; t < targets.size(); t++) {
      BitSet seeing = BitSet.valueOf(new long[] {targets.get(t)});
      instance.target(new Target.Listed("t" + t, seeing.stream().mapToObj(i -> "s" + i).toList()));
    }
    return Problem.of(instance.build());
  }

  private static int bruteForce(List<Integer> targets, int redundancy) {
    return IntStream.range(0, 1 << SENSORS)
        .filter(set -> targets.stream().allMatch(t -> Integer.bitCount(t & set) >= redundancy))
        .map(Integer::bitCount)
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void equalsBruteForce(int redundancy) {
    Backends backends = Workbench.create().backends();
    for (long seed = 0; seed < 5; seed++) {
      int size = bruteForce(targets(seed), redundancy);
      assertThat(SmallestCover.of(problem(targets(seed), redundancy), backends, Deadline.NONE))
          .isEqualTo(new SmallestCover(size, size));
    }
  }

  @Test
  void stillBracketsTheSizeWhenTheBackendProvesNothing() {
    MipBackend outOfTime =
        (program, deadline) -> new MipBackend.Solution(List.of(), Double.POSITIVE_INFINITY);
    for (long seed = 0; seed < 5; seed++) {
      SmallestCover cover =
          SmallestCover.of(problem(targets(seed), 1).coverage(), outOfTime, Deadline.NONE);
      assertThat(cover.atLeast()).isPositive();
      assertThat(bruteForce(targets(seed), 1)).isBetween(cover.atLeast(), cover.atMost());
    }
  }
}
