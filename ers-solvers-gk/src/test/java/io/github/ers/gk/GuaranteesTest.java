package io.github.ers.gk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import org.junit.jupiter.api.Test;

class GuaranteesTest {
  private static Instance with(Sensor second) {
    return Instance.builder()
        .sensor(Sensor.unplaced("a", 6))
        .sensor(second)
        .target(Target.seenBy("t", "a", "b"))
        .build();
  }

  @Test
  void followsThePapersFormulas() {
    Instance instance = with(Sensor.unplaced("b", 2));

    // 1.5 · (1 + 2 ln 2) = 3.5794, and ΣE = 8.
    assertThat(Guarantees.rho0(0.5, 2)).isCloseTo(3.5794, within(1e-4));
    assertThat(Guarantees.rho1(instance, 0.5, 1).orElseThrow()).isCloseTo(3.5794 * 4, within(1e-3));
    assertThat(Guarantees.tighterRho1(instance, 0.5, 1, 8).orElseThrow())
        .isCloseTo(3.5794, within(1e-4));
  }

  @Test
  void promisesNothingForAnEmptyBattery() {
    assertThat(Guarantees.rho1(with(Sensor.unplaced("b", 0)), 0.5, 1))
        .hasValue(Double.POSITIVE_INFINITY);
  }

  @Test
  void isNotStatedForRatesOrCapacities() {
    assertThat(Guarantees.rho1(with(Sensor.unplaced("b", 2).withRate(2)), 0.5, 1)).isEmpty();
    assertThat(Guarantees.rho1(with(Sensor.unplaced("b", 2).withCapacity(9)), 0.5, 1)).isEmpty();
  }
}
