package io.github.ers.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Status;
import io.github.ers.plan.StopReason;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Monitor;
import io.github.ers.workbench.Part;
import io.github.ers.workbench.Workbench;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every registered solver. */
@ParameterizedClass(name = "{0}")
@MethodSource("solvers")
class SolverContractTest {
  private static final Workbench WORKBENCH = Workbench.create();

  @Parameter String solver;

  static Stream<String> solvers() {
    return WORKBENCH.parts().stream()
        .filter(part -> part.kind() == Part.Kind.SOLVER)
        .map(Part::name);
  }

  private SolveOptions.Builder options() {
    return SolveOptions.builder().solver(solver).threads(1).timeLimit(Duration.ofMinutes(10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 9, 14})
  void noPlanBeatsTheOptimumAndNoBoundIsBelowIt(int seed) {
    Instance instance = Fields.small(seed);
    double optimum = Fields.optimum(instance);
    Plan plan = WORKBENCH.solve(instance, options().build());
    assertThat(WORKBENCH.verify(instance, plan)).isEmpty();
    assertThat(plan.lifetime()).isLessThanOrEqualTo(optimum + 1e-7);
    assertThat(plan.upperBound()).isGreaterThanOrEqualTo(optimum - 1e-7);
    assertThat(plan.status() == Status.OPTIMAL).isEqualTo(plan.gap() <= 1e-6);
  }

  @Test
  void oneThreadAndOneSeedGiveOnePlan() {
    Instance instance = Fields.square(60, 1);
    Plan plan = WORKBENCH.solve(instance, options().seed(7).build());
    assertThat(plan.lifetime()).isPositive();
    assertThat(WORKBENCH.solve(instance, options().seed(7).build()).rounds())
        .isEqualTo(plan.rounds());
  }

  @Test
  void handsOverASoundPlanWhenCancelled() {
    Instance instance = Fields.square(400, 2);
    AtomicInteger questions = new AtomicInteger();
    Plan plan =
        WORKBENCH.solve(
            instance,
            options().threads(2).build(),
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return questions.incrementAndGet() > 60;
              }
            });
    assertThat(plan.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(WORKBENCH.verify(instance, plan)).isEmpty();
  }

  @Test
  void keepsToTheMostCoversAndReportsWhatThatCosts() {
    Instance instance = Fields.small(2);
    Plan free = WORKBENCH.solve(instance, options().build());
    Plan few = WORKBENCH.solve(instance, options().maxCovers(2).build());
    assertThat(free.schedule()).hasSizeGreaterThan(2);
    assertThat(few.schedule()).hasSizeBetween(1, 2);
    assertThat(few.provenance().metrics().get(Provenance.UNLIMITED_LIFETIME))
        .isCloseTo(Math.max(free.lifetime(), few.lifetime()), within(1e-4));
  }

  @Test
  void aNetworkWithNoEnergyLivesForNoTimeAndThatIsOptimal() {
    Instance instance =
        Instance.builder().sensor(Sensor.unplaced("a", 0)).target(Target.seenBy("t", "a")).build();
    Plan plan = WORKBENCH.solve(instance, options().build());
    assertThat(plan.lifetime()).isZero();
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }
}
