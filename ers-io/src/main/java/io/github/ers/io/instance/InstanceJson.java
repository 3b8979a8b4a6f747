package io.github.ers.io.instance;

import io.github.ers.Spelling;
import io.github.ers.instance.Area;
import io.github.ers.instance.Point;
import io.github.ers.instance.Projection;
import io.github.ers.instance.Target;
import io.github.ers.io.file.Words;
import io.github.ers.io.geo.Degrees;
import io.github.ers.io.geo.Geometries;
import io.github.ers.io.tree.Node;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Reads ers-instance/1. An unknown key is refused, since a misspelt one would change the answer.
 */
final class InstanceJson {
  static final String KIND = "ers-instance";
  static final int VERSION = 1;

  /** Keys that people add for themselves. They say nothing about the problem. */
  private static final Set<String> REMARKS =
      Set.of("name", "label", "title", "description", "comment", "note", "notes");

  private static final List<String> TOP =
      List.of(
          "format",
          "sensors",
          "area",
          "targets",
          "charger",
          "ignoreHoles",
          "slot",
          "redundancy",
          "rangeMargin",
          "rounds",
          "projection");
  private static final List<String> CHARGER =
      List.of("budget", "efficiency", "count", "depot", "travelCost");
  private static final List<String> SENSOR =
      List.of("id", "x", "y", "range", "energy", "rate", "capacity");
  private static final List<String> TARGET = List.of("id", "x", "y", "sensors");

  private final Draft draft;
  private final Set<String> ignored = new TreeSet<>();

  private InstanceJson(String source) {
    draft = new Draft(source);
  }

  static Draft read(Node root, String source, Consumer<String> notes) {
    if (root.has("format")) {
      root.requireFormat(KIND, VERSION);
    }
    InstanceJson reader = new InstanceJson(source);
    reader.top(root);
    if (!root.has("format")) {
      notes.accept(source + ": names no format, so it was read as " + KIND + "/" + VERSION);
    }
    if (!reader.ignored.isEmpty()) {
      notes.accept(source + ": ignored the keys " + String.join(", ", reader.ignored));
    }
    return reader.draft;
  }

  private void top(Node root) {
    requireKeys(root, TOP);
    root.get("sensors").items().forEach(this::sensor);
    root.find("targets").ifPresent(targets -> targets.items().forEach(this::target));
    root.find("charger").ifPresent(this::charger);
    root.find("area")
        .ifPresent(
            area -> {
              List<Area.Polygon> polygons = Geometries.polygons(area);
              draft.area = area.check(() -> new Area(polygons));
            });
    root.find("projection")
        .ifPresent(
            node -> {
              Projection projection = new Projection(node.text());
              draft.frame = Frame.of(node.check(() -> Degrees.of(projection)));
            });
    root.find("ignoreHoles").map(Node::bool).ifPresent(draft.rest::ignoreHoles);
    root.find("slot").map(Node::number).ifPresent(draft.rest::slot);
    root.find("redundancy").map(Node::integer).ifPresent(draft.rest::redundancy);
    root.find("rangeMargin").map(Node::number).ifPresent(draft.rest::rangeMargin);
    root.find("rounds").map(Node::integer).ifPresent(draft.rest::rounds);
  }

  private void charger(Node charger) {
    requireKeys(charger, CHARGER);
    draft.budget = number(charger, "budget");
    draft.efficiency = charger.find("efficiency").map(Node::number).orElse(1.0);
    draft.chargers = charger.find("count").map(Node::integer).orElse(1);
    draft.travelCost = charger.find("travelCost").map(Node::number).orElse(0.0);
    draft.depot =
        charger
            .find("depot")
            .map(depot -> depot.isList() ? Geometries.point(depot) : position(depot))
            .orElse(null);
  }

  private void sensor(Node sensor) {
    if (!isPlaced(sensor) && (sensor.has("lat") || sensor.has("latitude"))) {
      throw sensor.error(
          "has a latitude, but an instance file is planar; give the list of sensors alone, a table or GeoJSON, which ERS projects");
    }
    requireKeys(sensor, SENSOR);
    draft.sensors.add(
        new SensorDraft(
            sensor::place,
            sensor.get("id").text(),
            isPlaced(sensor) ? position(sensor) : null,
            number(sensor, "range"),
            number(sensor, "energy"),
            number(sensor, "rate"),
            number(sensor, "capacity")));
  }

  private void target(Node target) {
    requireKeys(target, TARGET);
    String id = target.get("id").text();
    if (id.isBlank()) {
      throw target.error("a target's id is empty; give every target a name");
    }
    if (isPlaced(target) == target.has("sensors")) {
      throw target.error(
          "target "
              + Words.quote(id)
              + " needs either x and y or a list of \"sensors\"; give just one of the two");
    }
    draft.targets.add(
        isPlaced(target)
            ? new Target.Placed(id, position(target))
            : new Target.Listed(id, target.get("sensors").texts()));
  }

  private void requireKeys(Node object, List<String> known) {
    for (String key : object.keys()) {
      if (REMARKS.contains(key) || key.equals("z") || key.startsWith("_") || key.startsWith("$")) {
        ignored.add(Words.quote(key));
      } else if (!known.contains(key)) {
        throw object.error(
            "unknown key "
                + Words.quote(key)
                + "; "
                + Spelling.advice(key, known)
                + ", or start the key with _ to have it ignored");
      }
    }
  }

  private static boolean isPlaced(Node object) {
    return object.has("x") || object.has("y");
  }

  private static Point position(Node object) {
    return new Point(object.get("x").number(), object.get("y").number());
  }

  private static double number(Node object, String key) {
    return object.find(key).map(Node::number).orElse(SensorDraft.ABSENT);
  }
}
