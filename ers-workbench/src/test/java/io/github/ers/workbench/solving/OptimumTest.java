package io.github.ers.workbench.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.ers.coverage.Cover;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Status;
import io.github.ers.plan.StopReason;
import io.github.ers.solver.SolveOptions;
import io.github.ers.workbench.Workbench;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimising solvers against programs over every cover. */
class OptimumTest {
  private static final Workbench WORKBENCH = Workbench.create();

  static Stream<Arguments> trials() {
    return IntStream.range(0, 24)
        .mapToObj(seed -> Arguments.of(seed % 3 == 1 ? "auto" : "exact", seed));
  }

  private static SolveOptions.Builder options(String solver) {
    return SolveOptions.builder().solver(solver).threads(2).timeLimit(Duration.ofMinutes(10));
  }

  private static void assertProves(
      Instance instance, SolveOptions.Builder options, double optimum) {
    Plan plan = WORKBENCH.solve(instance, options.build());
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.lifetime()).isCloseTo(optimum, within(2e-6 * optimum));
    assertThat(plan.upperBound()).isGreaterThanOrEqualTo(optimum * (1 - 1e-8));
  }

  @ParameterizedTest
  @MethodSource("trials")
  void equalsTheProgramOverAllCovers(String solver, int seed) {
    Instance instance = Fields.small(seed);
    assertProves(instance, options(solver), Fields.optimum(instance));
    Instance twice = instance.toBuilder().redundancy(2).build();
    assertProves(twice, options(solver), Fields.optimum(twice));
  }

  @ParameterizedTest
  @MethodSource("trials")
  void equalsTheIntegerProgramInWholeSlots(String solver, int seed) {
    Instance fractional = Fields.small(seed).toBuilder().redundancy(seed % 5 == 0 ? 2 : 1).build();
    double slot = 0.7;
    Instance instance = fractional.toBuilder().slot(slot).build();
    Plan plan = WORKBENCH.solve(instance, options(solver).build());
    assertThat(plan.lifetime()).isCloseTo(Fields.optimum(instance), within(1e-6));
    assertThat(plan.upperBound())
        .isCloseTo(Math.floor(Fields.optimum(fractional) / slot) * slot, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void findsTheBestPairOfCovers(int seed) {
    Instance instance = Fields.small(seed);
    List<Cover> covers = Fields.covers(instance);
    double best = 0;
    for (int k = 0; k < covers.size(); k++) {
      for (Cover other : covers.subList(0, k)) {
        best = Math.max(best, Fields.optimum(instance, List.of(covers.get(k), other)));
      }
    }
    assertThat(WORKBENCH.solve(instance, options("auto").maxCovers(2).build()).lifetime())
        .isCloseTo(best, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void survivesShufflingMovingAndRescaling(int seed) {
    Instance instance = Fields.square(50, seed);
    double optimum = WORKBENCH.solve(instance, options("exact").gap(1e-7).build()).lifetime();
    double length = seed % 2 == 0 ? 1e3 : 1e-2;
    double energy = seed < 2 ? 1e6 : 1e-5;
    double rate = 1e-3;
    UnaryOperator<Point> move =
        point -> new Point(length * (5e3 - point.y()), length * (point.x() - 7e3));
    List<Sensor> sensors = new ArrayList<>();
    for (Sensor sensor : instance.sensors()) {
      Point moved = move.apply(sensor.position());
      sensors.add(
          Sensor.at(
                  sensor.id(),
                  moved.x(),
                  moved.y(),
                  sensor.range() * length,
                  sensor.energy() * energy)
              .withRate(rate));
    }
    Collections.shuffle(sensors, new Random(seed));
    Area area =
        Area.polygon(instance.area().polygons().get(0).rings().get(0).stream().map(move).toList());
    Instance changed =
        instance.toBuilder()
            .sensors(sensors)
            .area(area)
            .budget(instance.charger().budget() * energy)
            .build();
    assertProves(changed, options("exact"), optimum * energy / rate);
  }

  @ParameterizedTest
  @CsvSource({
    ", local-search sweep",
    "ojalgo, local-search ojalgo",
    "commons-math, greedy scip",
    "clp, sweep"
  })
  void everyChoiceOfBackendsProvesWhatTextbookColumnGenerationDoes(String lp, String pricing) {
    Instance instance = Fields.square(45, 5);
    double optimum =
        WORKBENCH
            .solve(
                instance, options("exact").lp("glop").pricing(List.of("cp-sat")).gap(1e-7).build())
            .lifetime();
    assertProves(
        instance, options("exact").lp(lp).pricing(List.of(pricing.split(" ", -1))), optimum);
  }

  /** Any two of three sensors are a cover, and the points alone prove only that each gets 2. */
  @Test
  void heuristicsAloneReachTheOptimumButDoNotCallItThat() {
    Instance.Builder triangle = Instance.builder();
    for (int i = 0; i < 3; i++) {
      triangle
          .sensor(Sensor.unplaced("s" + i, 1))
          .target(Target.seenBy("t" + i, "s" + i, "s" + (i + 1) % 3));
    }
    Plan plan =
        WORKBENCH.solve(
            triangle.build(), options("exact").pricing(List.of("greedy", "local-search")).build());
    assertThat(plan.lifetime()).isCloseTo(1.5, within(1e-6));
    assertThat(plan.upperBound()).isCloseTo(2, within(1e-6));
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
    assertThat(plan.stopReason()).isEqualTo(StopReason.FINISHED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact"})
  void neverEndsBelowThePlanThatItStartsFrom(String solver) {
    Instance instance = Fields.square(300, 3);
    Plan start = WORKBENCH.solve(instance, options("gk-joint").epsilon(0.5).build());
    Plan plan =
        WORKBENCH.solve(
            instance, options(solver).start(start).timeLimit(Duration.ofNanos(1)).build());
    assertThat(plan.lifetime()).isGreaterThanOrEqualTo(start.lifetime() * (1 - 1e-9)).isPositive();
    Plan few =
        WORKBENCH.solve(
            instance,
            options(solver).start(start).maxCovers(3).timeLimit(Duration.ofNanos(1)).build());
    assertThat(few.schedule()).hasSizeBetween(1, 3);
    assertThat(few.provenance().metrics().get(Provenance.UNLIMITED_LIFETIME))
        .isGreaterThanOrEqualTo(start.lifetime() * (1 - 1e-9));
  }
}
