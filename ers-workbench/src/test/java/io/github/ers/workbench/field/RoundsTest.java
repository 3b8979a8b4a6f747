package io.github.ers.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Round;
import io.github.ers.plan.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundsTest {
  private static Instance.Builder loneSensor(double energy, double capacity) {
    return Instance.builder()
        .sensor(Sensor.unplaced("a", energy).withCapacity(capacity))
        .target(Target.seenBy("gate", "a"));
  }

  @Test
  void aFullBatteryTakesNothingUntilTheNextRound() {
    Plan plan = Sites.solve(loneSensor(4, 4).budget(3).rounds(3).build());

    assertThat(plan.rounds()).hasSize(3);
    assertThat(plan.rounds().get(0).charge()).isEmpty();
    assertThat(plan.lifetime()).isCloseTo(4 + 3 + 3, within(1e-6));
  }

  @Test
  void savesUpOverRoundsForASlotThatNoOneChargePaysFor() {
    Plan plan = Sites.solve(loneSensor(0, 9).budget(0.5).slot(1).rounds(2).build());

    assertThat(plan.rounds()).extracting(Round::lifetime).containsExactly(0.0, 1.0);
  }

  @Test
  void theLastRoundChargesNothingThatItDoesNotUse() {
    Plan plan = Sites.solve(loneSensor(0, 9).budget(1.4).slot(1).rounds(2).build());

    assertThat(plan.lifetime()).isEqualTo(2);
    assertThat(plan.charge().get("a")).isCloseTo(2, within(1e-6));
  }

  @Test
  void refusesMoreRoundsThanAPlanCanList() {
    assertThatThrownBy(() -> Sites.solve(loneSensor(1, 2).rounds(1001).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("at most 1000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void provesTheOptimumOfLossyChargers(double efficiency) {
    for (int seed = 0; seed < 5; seed++) {
      Instance.Builder site = Sites.random(seed, 8, 5, 3);
      double lossless = BruteForce.optimum(site.budget(2 * 4 * efficiency).build());

      Plan plan = Sites.solve(site.charger(new Charger(4, efficiency, 2, null, 0)).build());

      assertThat(plan.lifetime()).isCloseTo(lossless, within(1e-5));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    }
  }

  @ParameterizedTest
  @CsvSource({"2, Infinity, 0, 1", "3, 2.5, 0, 1", "4, 2, 0, 2", "3, 2.5, 0.5, 1"})
  void reachesTheOptimumOfAllRoundsTogether(
      int rounds, double capacity, double slot, int redundancy) {
    for (int seed = 0; seed < 8; seed++) {
      Instance site =
          Sites.random(seed, 7, 5, capacity)
              .charger(new Charger(6, 0.8, 1, null, 0))
              .rounds(rounds)
              .slot(slot)
              .redundancy(redundancy)
              .build();
      double optimum = BruteForce.optimum(site);

      Plan plan = Sites.solve(site);

      assertThat(plan.lifetime()).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
      assertThat(plan.upperBound()).isGreaterThan(optimum - 1e-6);
      assertThat(plan.rounds()).hasSize(rounds);
    }
  }
}
