package io.github.ers.instance;

import io.github.ers.InvalidInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checks between the parts of an instance. */
final class Consistency {
  private Consistency() {}

  static void check(
      List<Sensor> sensors, @Nullable Area area, List<Target> targets, Charger charger) {
    Limits.check("sensors", sensors.size(), Limits.SENSORS);
    Limits.check("targets", targets.size(), Limits.TARGETS);
    if (sensors.isEmpty()) {
      throw new InvalidInputException("there are no sensors; give at least one");
    }
    if (area == null && targets.isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to watch; give an area (--area) or targets (--targets)");
    }
    Set<String> sensorIds = distinct("sensor", sensors.stream().map(Sensor::id).toList());
    distinct("target", targets.stream().map(Target::id).toList());
    for (Target target : targets) {
      if (target instanceof Target.Listed listed) {
        requireKnown(listed, sensorIds);
      }
    }
    boolean needsDiscs = area != null || targets.stream().anyMatch(Target.Placed.class::isInstance);
    for (Sensor sensor : sensors) {
      if (sensor.position() == null && (needsDiscs || charger.depot() != null)) {
        throw new InvalidInputException(
            "sensor \""
                + sensor.id()
                + "\" has no position, which "
                + (needsDiscs ? "an area or a target with a position needs" : "a tour needs")
                + "; give its x and y");
      }
      if (needsDiscs && sensor.range() == 0) {
        throw new InvalidInputException(
            "sensor \""
                + sensor.id()
                + "\" has no range above 0; give it one, or pass --range for all sensors");
      }
    }
  }

  private static void requireKnown(Target.Listed target, Set<String> sensorIds) {
    for (String id : target.sensors()) {
      if (!sensorIds.contains(id)) {
        throw new InvalidInputException(
            "target \""
                + target.id()
                + "\" lists the unknown sensor \""
                + id
                + "\"; correct the id or add the sensor");
      }
    }
  }

  private static Set<String> distinct(String kind, List<String> ids) {
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new InvalidInputException(
            "the " + kind + " id \"" + id + "\" is a duplicate; give each " + kind + " its own");
      }
    }
    return seen;
  }
}
