package io.github.ers.io.plan;

import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Shapes;
import io.github.ers.instance.Target;
import io.github.ers.io.geo.Geometries;
import io.github.ers.io.geo.PlaceNames;
import io.github.ers.io.tree.JsonOut;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Step;
import io.github.ers.plan.Tour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A plan as a feature collection for a map. Each feature's "kind" says what it shows. */
final class PlanGeoJson {
  private final JsonOut out;
  private final Instance instance;
  private final Plan plan;
  private final PlaceNames places;
  private final Map<String, Point> sensorPositions = new HashMap<>();
  private final Map<String, Point> targetPositions = new HashMap<>();

  PlanGeoJson(JsonOut out, Instance instance, Plan plan) {
    this.out = out;
    this.instance = instance;
    this.plan = plan;
    places = PlaceNames.of(instance);
  }

  void write() {
    out.key("type").text("FeatureCollection");
    out.key("status").text(plan.status().label());
    out.key("lifetime").number(plan.lifetime()).key("upperBound").number(plan.upperBound());
    out.key("features")
        .list(
            () -> {
              area();
              sensors();
              targets();
              tours();
              bottlenecks();
            });
  }

  private void area() {
    Area area = instance.area();
    if (area != null) {
      List<Area.Polygon> polygons =
          area.polygons().stream()
              .map(polygon -> Geometries.moved(rightHanded(polygon), places::asGiven))
              .toList();
      feature("area", () -> Geometries.write(out, polygons), () -> {});
    }
  }

  /**
   * GeoJSON wants outer rings anticlockwise and holes clockwise; JTS's normal form is the reverse.
   */
  private static Area.Polygon rightHanded(Area.Polygon polygon) {
    return Shapes.toArea(Shapes.toGeometry(List.of(polygon)).norm().reverse()).polygons().get(0);
  }

  private void sensors() {
    Map<String, Double> charge = plan.charge();
    Map<String, List<Integer>> awake = new HashMap<>();
    List<Step> steps = plan.schedule();
    for (int step = 0; step < steps.size(); step++) {
      Integer number = step + 1;
      steps
          .get(step)
          .active()
          .forEach(id -> awake.computeIfAbsent(id, key -> new ArrayList<>()).add(number));
    }
    for (Sensor sensor : instance.sensors()) {
      Point position = sensor.position();
      if (position != null) {
        sensorPositions.put(sensor.id(), position);
        List<Integer> own = awake.getOrDefault(sensor.id(), List.of());
        double time = own.stream().mapToDouble(number -> steps.get(number - 1).duration()).sum();
        double given = charge.getOrDefault(sensor.id(), 0.0);
        point(
            "sensor",
            position,
            () -> {
              out.key("id").text(sensor.id()).key("range").number(sensor.range());
              out.key("energy").number(sensor.energy()).key("rate").number(sensor.rate());
              if (Double.isFinite(sensor.capacity())) {
                out.key("capacity").number(sensor.capacity());
              }
              out.key("charge").number(given).key("awakeTime").number(time);
              out.key("left").number(Math.max(0, sensor.energy() + given - sensor.rate() * time));
              out.key("steps").list(own, number -> out.number(number));
            });
      }
    }
  }

  private void targets() {
    for (Target target : instance.targets()) {
      if (target instanceof Target.Placed placed) {
        targetPositions.put(placed.id(), placed.position());
        point("target", placed.position(), () -> out.key("id").text(placed.id()));
      }
    }
  }

  private void tours() {
    Point depot = instance.charger().depot();
    if (depot == null) {
      return;
    }
    point("depot", depot, () -> {});
    for (int round = 0; round < plan.rounds().size(); round++) {
      List<Tour> tours = plan.rounds().get(round).tours();
      for (int charger = 0; charger < tours.size(); charger++) {
        tour(depot, tours.get(charger), round + 1, charger + 1);
      }
    }
  }

  private void tour(Point depot, Tour tour, int round, int charger) {
    List<Point> path = new ArrayList<>(List.of(depot));
    tour.stops().forEach(id -> path.add(Objects.requireNonNull(sensorPositions.get(id))));
    path.add(depot);
    feature(
        "tour",
        () ->
            out.key("type")
                .text("LineString")
                .key("coordinates")
                .list(path, at -> Geometries.write(out, places.asGiven(at))),
        () ->
            out.key("round")
                .number(round)
                .key("charger")
                .number(charger)
                .key("length")
                .number(tour.length())
                .key("stops")
                .list(tour.stops(), out::text));
  }

  private void bottlenecks() {
    if (plan.certificate() instanceof Certificate.Points points) {
      for (Certificate.WeightedPlace weighted : points.points()) {
        Point at =
            weighted.place() instanceof Place.OfTarget target
                ? targetPositions.get(target.id())
                : (Point) weighted.place();
        if (at != null) {
          point("bottleneck", at, () -> out.key("weight").number(weighted.weight()));
        }
      }
    }
  }

  private void point(String kind, Point at, Runnable properties) {
    feature(
        kind,
        () ->
            Geometries.write(out.key("type").text("Point").key("coordinates"), places.asGiven(at)),
        properties);
  }

  private void feature(String kind, Runnable geometry, Runnable properties) {
    out.object(
        () -> {
          out.key("type").text("Feature").key("geometry").object(geometry);
          out.key("properties")
              .object(
                  () -> {
                    out.key("kind").text(kind);
                    properties.run();
                  });
        });
  }
}
