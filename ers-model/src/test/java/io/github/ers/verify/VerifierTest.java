package io.github.ers.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Round;
import io.github.ers.plan.Status;
import io.github.ers.plan.Step;
import io.github.ers.plan.StopReason;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test spoils a sound plan in one way. */
class VerifierTest {
  /**
   * Either "whole" watches the strip, or "left" with "right". Its left end gets at most 2 + 1 + 1.
   */
  private static final Instance STRIP =
      Instance.builder()
          .area(Area.rectangle(20, 2))
          .budget(1)
          .sensor(Sensor.at("whole", 10, 1, 11, 2).withCapacity(2.5))
          .sensor(Sensor.at("left", 5, 1, 6, 1))
          .sensor(Sensor.at("right", 15, 1, 6, 4).withRate(2))
          .build();

  private static final Map<String, Double> CHARGE = Map.of("left", 1.0);
  private static final Step WHOLE = new Step(2, List.of("whole"));
  private static final Step HALVES = new Step(2, List.of("left", "right"));
  private static final Certificate LEFT_END = at(0, 1);

  private static Certificate at(double x, double weight) {
    return new Certificate.Points(List.of(new Certificate.WeightedPlace(new Point(x, 1), weight)));
  }

  private static Plan plan(
      Status status, double lifetime, double bound, Round round, Certificate certificate) {
    return new Plan(
        "other",
        status,
        StopReason.FINISHED,
        lifetime,
        bound,
        Plan.gapBetween(lifetime, bound),
        List.of(round),
        certificate,
        Provenance.UNKNOWN);
  }

  private static Round round(Map<String, Double> charge, Step... steps) {
    return new Round(charge, List.of(steps), List.of());
  }

  private static Plan with(Round round) {
    return plan(Status.FEASIBLE, round.lifetime(), 4, round, LEFT_END);
  }

  private static Plan with(Certificate certificate) {
    return plan(Status.OPTIMAL, 4, 4, round(CHARGE, WHOLE, HALVES), certificate);
  }

  @Test
  void acceptsTheSoundPlanWithEitherCertificate() {
    assertThat(Verifier.verify(STRIP, with(LEFT_END), 2)).isEmpty();
    assertThat(
            Verifier.verify(
                STRIP, with(new Certificate.Prices(Map.of("whole", 1.0, "left", 1.0), 1)), 2))
        .isEmpty();
  }

  static Stream<Arguments> tampered() {
    Round sound = round(CHARGE, WHOLE, HALVES);
    return Stream.of(
        Arguments.of(
            "step 2 leaves unwatched", with(round(CHARGE, WHOLE, new Step(2, List.of("left"))))),
        Arguments.of("\"left\" runs out", with(round(Map.of(), WHOLE, HALVES))),
        Arguments.of(
            "\"right\" runs out",
            with(round(CHARGE, new Step(1, List.of("whole", "right")), HALVES))),
        Arguments.of(
            "the budget delivers only 1", with(round(Map.of("left", 1.01), WHOLE, HALVES))),
        Arguments.of("above its capacity", with(round(Map.of("whole", 1.0), WHOLE))),
        Arguments.of(
            "the charge of sensor \"right\"",
            with(round(Map.of("left", 1.0, "right", -1.0), WHOLE))),
        Arguments.of("the duration of", with(round(CHARGE, WHOLE, new Step(-1, List.of("whole"))))),
        Arguments.of(
            "the duration of",
            plan(
                Status.FEASIBLE,
                2,
                4,
                round(CHARGE, WHOLE, new Step(Double.NaN, List.of("whole"))),
                LEFT_END)),
        Arguments.of("ghost", with(round(CHARGE, new Step(1, List.of("whole", "ghost"))))),
        Arguments.of(
            "the durations add up to 2",
            plan(Status.OPTIMAL, 4, 4, round(CHARGE, WHOLE), LEFT_END)),
        Arguments.of(
            "the status is optimal", plan(Status.OPTIMAL, 2, 4, round(CHARGE, WHOLE), LEFT_END)),
        Arguments.of("is below the lifetime", plan(Status.OPTIMAL, 4, 3, sound, LEFT_END)),
        Arguments.of("proves only 4", plan(Status.OPTIMAL, 2, 2, round(CHARGE, WHOLE), LEFT_END)),
        Arguments.of("proves only 6", with(at(10, 1))),
        Arguments.of("need not be watched", with(at(-0.5, 1))),
        Arguments.of("a weight in the certificate", with(at(0, -1))),
        Arguments.of("proves no bound", with(at(0, 0))),
        Arguments.of(
            "less than the certificate's lightest cover",
            with(new Certificate.Prices(Map.of("whole", 1.0, "left", 1.0), 2))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("tampered")
  void namesTheFault(String words, Plan plan) {
    assertThat(Verifier.verify(STRIP, plan, 2).toString()).contains(words);
  }

  static Stream<Arguments> stricter() {
    return Stream.of(
        Arguments.of("not a whole number of slots", STRIP.toBuilder().slot(0.8).build()),
        Arguments.of("too few awake sensors", STRIP.toBuilder().redundancy(2).build()),
        Arguments.of("leaves unwatched", STRIP.toBuilder().rangeMargin(0.2).build()),
        Arguments.of("gate", STRIP.toBuilder().target(Target.seenBy("gate", "left")).build()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("stricter")
  void holdsThePlanToTheInstancesOptions(String words, Instance instance) {
    assertThat(Verifier.verify(instance, with(LEFT_END), 1).toString()).contains(words);
  }
}
