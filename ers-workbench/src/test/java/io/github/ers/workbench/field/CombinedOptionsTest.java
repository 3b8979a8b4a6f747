package io.github.ers.workbench.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Round;
import io.github.ers.plan.StopReason;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.ErsFiles;
import io.github.ers.workbench.Monitor;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinedOptionsTest {
  private static final int OPTIONS = 5;
  private static final Monitor CANCELLED =
      new Monitor() {
        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  private static SolveOptions.Builder with(String solver) {
    return SolveOptions.builder().solver(solver).threads(1);
  }

  private static Instance.Builder toured(long seed) {
    return Sites.random(seed, 6, 4, 3).charger(new Charger(6, 0.8, 2, Sites.DEPOT, 0.01)).rounds(2);
  }

  static IntStream subsets() {
    return IntStream.range(0, 1 << OPTIONS);
  }

  @ParameterizedTest
  @MethodSource("subsets")
  void everyCombinationVerifiesAndIsBounded(int subset) {
    boolean tours = (subset & 1) > 0;
    int mostCovers = (subset & 2) > 0 ? 2 : 0;
    Instance site =
        Sites.random(subset, 6, 4, 3)
            .charger(new Charger(6, 0.8, 2, tours ? Sites.DEPOT : null, tours ? 0.01 : 0))
            .slot((subset & 4) > 0 ? 0.25 : 0)
            .redundancy((subset & 8) > 0 ? 2 : 1)
            .rounds((subset & 16) > 0 ? 3 : 1)
            .build();
    double withFreeTravel =
        BruteForce.optimum(site.toBuilder().charger(Charger.of(2 * 6 * 0.8)).build());

    Plan plan = Sites.WORKBENCH.solve(site, with("exact").maxCovers(mostCovers).build());

    assertThat(Sites.WORKBENCH.verify(site, plan)).isEmpty();
    assertThat(plan.lifetime()).isBetween(withFreeTravel / 2, withFreeTravel + 1e-6);
    assertThat(plan.upperBound()).isGreaterThan(withFreeTravel - 1e-6);
    assertThat(plan.rounds()).hasSize(site.rounds());
    if (mostCovers > 0) {
      assertThat(plan.rounds()).allMatch(round -> round.schedule().size() <= mostCovers);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "gk", "gk-joint", "baseline"})
  void approximateSolversPlanToursAndRoundsButRefuseSlots(String solver) {
    Instance.Builder site = toured(1).redundancy(2);
    site.sensors(site.build().sensors().stream().map(sensor -> sensor.withEnergy(1)).toList());

    Plan plan = Sites.WORKBENCH.solve(site.build(), with(solver).build());

    assertThat(plan.rounds()).hasSize(2).allMatch(round -> round.lifetime() > 0);
    assertThat(plan.rounds()).flatMap(Round::tours).isNotEmpty();
    assertThatThrownBy(() -> Sites.WORKBENCH.solve(site.slot(1).build(), with(solver).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--solver auto");
  }

  @Test
  void theSameSeedGivesTheSameToursAndRounds() {
    Instance site = toured(2).build();

    assertThat(Sites.solve(site).rounds()).isEqualTo(Sites.solve(site).rounds());
  }

  @Test
  void aCancelledRunKeepsThePlanThatItStartedFrom() {
    Instance site = toured(3).build();
    Plan earlier = Sites.solve(site);

    Plan plan = Sites.WORKBENCH.solve(site, with("exact").start(earlier).build(), CANCELLED);

    assertThat(plan.lifetime()).isGreaterThan(earlier.lifetime() - 1e-6);
    assertThat(plan.stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void aCancelledRunStillFillsEveryRound() {
    Instance site = toured(3).rounds(50).build();

    Plan plan = Sites.WORKBENCH.solve(site, with("gk-joint").build(), CANCELLED);

    assertThat(plan.rounds()).hasSize(50).allMatch(round -> round.lifetime() > 0);
  }

  @Test
  void theQuarrysPlanSendsBothChargersAndVerifies() {
    Instance quarry = ErsFiles.readInstance(Path.of("../examples/quarry.json"));
    Plan plan = ErsFiles.readPlan(Path.of("../examples/quarry-plan.json"));

    assertThat(Sites.WORKBENCH.verify(quarry, plan)).isEmpty();
    assertThat(plan.rounds().get(0).tours()).hasSize(2);
  }
}
