package io.github.ers.io.plan;

import io.github.ers.instance.Area;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Progress;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Round;
import io.github.ers.plan.Status;
import io.github.ers.plan.Step;
import io.github.ers.plan.StopReason;
import io.github.ers.plan.Tour;
import java.util.List;
import java.util.Map;

/** A small instance with two rounds and a depot, and a plan for it that uses every field. */
public final class Samples {
  public static final Instance INSTANCE =
      Instance.builder()
          .sensor(Sensor.at("=1+1", 3, 4, 20, 1))
          .sensor(Sensor.at("b, \"é\"", 0, 2, 20, 0).withRate(2))
          .area(Area.rectangle(4, 4))
          .target(Target.at("gate", 1, 1))
          .charger(new Charger(9, 1, 1, new Point(0, 0), 0.1))
          .rounds(2)
          .build();

  public static final Plan PLAN =
      new Plan(
          "exact",
          Status.FEASIBLE,
          StopReason.TIME_LIMIT,
          10.5,
          19,
          1 - 10.5 / 19,
          List.of(
              new Round(
                  Map.of("=1+1", 8.0),
                  List.of(new Step(9, List.of("=1+1"))),
                  List.of(new Tour(List.of("=1+1"), 10))),
              new Round(
                  Map.of("b, \"é\"", 3.0),
                  List.of(new Step(1.5, List.of("b, \"é\""))),
                  List.of(new Tour(List.of("b, \"é\""), 4)))),
          new Certificate.Points(
              List.of(
                  new Certificate.WeightedPlace(new Point(1, 2), 0.5),
                  new Certificate.WeightedPlace(new Place.OfTarget("gate"), 0.5))),
          new Provenance(
              "1.0.0",
              0.25,
              Map.of("seed", "007"),
              Map.of(Provenance.ENERGY_UTILITY, 0.63),
              List.of(
                  new Progress(0.1, 3, Double.POSITIVE_INFINITY), new Progress(0.2, 10.5, 19))));

  private Samples() {}
}
