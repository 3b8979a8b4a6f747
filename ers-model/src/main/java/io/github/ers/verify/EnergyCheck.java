package io.github.ers.verify;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.plan.Round;
import io.github.ers.plan.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Follows each battery through the rounds. */
final class EnergyCheck {
  private EnergyCheck() {}

  static void check(Instance instance, List<Round> rounds, Faults faults) {
    Map<String, Double> received = new HashMap<>();
    Map<String, Double> awake = new HashMap<>();
    for (int r = 0; r < rounds.size(); r++) {
      String when = rounds.size() > 1 ? " in round " + (r + 1) : "";
      rounds.get(r).charge().forEach((id, charge) -> received.merge(id, charge, Double::sum));
      for (Sensor sensor : instance.sensors()) {
        double had = sensor.energy() + received.getOrDefault(sensor.id(), 0.0);
        double used = sensor.rate() * awake.getOrDefault(sensor.id(), 0.0);
        if (Faults.exceeds(had, sensor.capacity() + used)) {
          faults.add(
              "sensor \"%s\" is charged to %s%s, above its capacity %s",
              sensor.id(), had - used, when, sensor.capacity());
        }
      }
      for (Step step : rounds.get(r).schedule()) {
        new HashSet<>(step.active()).forEach(id -> awake.merge(id, step.duration(), Double::sum));
      }
      for (Sensor sensor : instance.sensors()) {
        double had = sensor.energy() + received.getOrDefault(sensor.id(), 0.0);
        double used = sensor.rate() * awake.getOrDefault(sensor.id(), 0.0);
        if (Faults.exceeds(used, had)) {
          faults.add(
              "sensor \"%s\" runs out%s: it needs %s and has %s", sensor.id(), when, used, had);
        }
      }
    }
  }
}
