package io.github.ers.io.page;

import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Progress;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Round;
import io.github.ers.plan.Status;
import io.github.ers.plan.Step;
import io.github.ers.plan.StopReason;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Small instances and plans whose every figure can be followed by hand. */
final class Samples {
  private Samples() {}

  /** Two sensors that each see the whole field; the second drains twice as fast. */
  static Instance.Builder pair(String first, String second) {
    return Instance.builder()
        .area(Area.rectangle(40, 30))
        .sensor(Sensor.at(first, 20, 15, 60, 2).withCapacity(6))
        .sensor(Sensor.at(second, 40, 0, 60, 4).withRate(2))
        .budget(5);
  }

  static Round round(Map<String, Double> charge, Step... steps) {
    return new Round(charge, List.of(steps), List.of());
  }

  static Step step(double duration, String... active) {
    return new Step(duration, List.of(active));
  }

  static Certificate heaviestAt(Place heavy, Place light) {
    return new Certificate.Points(
        List.of(new Certificate.WeightedPlace(light, 1), new Certificate.WeightedPlace(heavy, 3)));
  }

  static Plan plan(Round... rounds) {
    return plan(heaviestAt(new Point(1, 2), new Point(30, 20)), rounds);
  }

  /** Returns a plan with the bound 20. */
  static Plan plan(Certificate certificate, Round... rounds) {
    double lifetime = Stream.of(rounds).mapToDouble(Round::lifetime).sum();
    return new Plan(
        "sample",
        Status.FEASIBLE,
        StopReason.TIME_LIMIT,
        lifetime,
        20,
        Plan.gapBetween(lifetime, 20),
        List.of(rounds),
        certificate,
        new Provenance("1", 2, Map.of(), Map.of(), List.of(new Progress(0.5, 0, 24))));
  }
}
