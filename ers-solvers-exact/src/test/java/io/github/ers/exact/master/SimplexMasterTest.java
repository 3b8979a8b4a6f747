package io.github.ers.exact.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.Deadline;
import io.github.ers.backend.CommonsMathBackend;
import io.github.ers.coverage.Cover;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.lp.LifetimeProgram;
import io.github.ers.solver.Batteries;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimplexMasterTest {
  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  /** Odd seeds have whole energies, so that many limits tie. */
  private static Batteries batteries(int seed, Random random, int count) {
    Instance.Builder builder =
        Instance.builder()
            .target(Target.seenBy("t", "s0"))
            .budget(seed % 4 * random.nextDouble(count));
    for (int i = 0; i < count; i++) {
      double energy = seed % 2 == 1 ? random.nextInt(3) : Math.max(0, random.nextDouble(-0.3, 2));
      Sensor sensor =
          Sensor.unplaced("s" + i, energy).withRate(seed % 3 == 0 ? random.nextDouble(0.1, 5) : 1);
      builder.sensor(
          random.nextBoolean() ? sensor : sensor.withCapacity(energy + 1 + random.nextInt(2)));
    }
    return Batteries.of(builder.build());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void followsAnIndependentSolverAsCoversArriveAndItsPricesProveIt(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int count = 20;
    Batteries batteries = batteries(seed, random, count);
    Master master = new SimplexMaster(batteries, 50);
    LifetimeProgram program = new LifetimeProgram(batteries);
    for (int batch = 0; batch < 4; batch++) {
      for (int k = 0; k < 15; k++) {
        Cover cover =
            Cover.of(random.ints(0, count).distinct().limit(2 + random.nextInt(5)).toArray());
        master.add(cover);
        program.add(cover);
      }
      assertThat(master.solve(Deadline.NONE)).isTrue();
      double optimum = new CommonsMathBackend().solve(program.program(), Deadline.NONE).objective();
      double[] weights = batteries.weights(master.prices());
      assertThat(master.schedule().lifetime()).isCloseTo(optimum, within(1e-6));
      assertThat(master.schedule().stretched(batteries).lifetime())
          .isCloseTo(optimum, within(1e-6));
      assertThat(batteries.worth(master.prices())).isCloseTo(optimum, within(1e-6));
      assertThat(program.covers()).allMatch(cover -> cover.weight(weights) > 1 - 1e-8);
    }
  }
}
