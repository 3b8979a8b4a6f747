package io.github.ers.verify;

import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.plan.Round;
import io.github.ers.plan.Tour;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks that the chargers can deliver one round's charges, travel included. */
final class ChargerCheck {
  private ChargerCheck() {}

  static void check(Instance instance, Round round, Map<String, Integer> index, Faults faults) {
    Charger charger = instance.charger();
    double total = round.charge().values().stream().mapToDouble(Double::doubleValue).sum();
    if (Faults.exceeds(total, charger.deliverable())) {
      faults.add(
          "the charges add up to %s, but the budget delivers only %s",
          total, charger.deliverable());
    }
    Point depot = charger.depot();
    if (depot == null) {
      if (!round.tours().isEmpty()) {
        faults.add("the plan has tours, but the instance has no depot");
      }
      return;
    }
    if (round.tours().size() > charger.count()) {
      faults.add("there are %s tours for %s chargers", round.tours().size(), charger.count());
    }
    Set<String> visited = new HashSet<>();
    for (int t = 0; t < round.tours().size(); t++) {
      Tour tour = round.tours().get(t);
      double length = 0;
      double delivered = 0;
      Point at = depot;
      for (String id : tour.stops()) {
        if (!visited.add(id)) {
          faults.add("sensor \"%s\" is visited twice in one round", id);
        }
        Sensor sensor = instance.sensors().get(Objects.requireNonNull(index.get(id)));
        Point next = Objects.requireNonNull(sensor.position());
        length += at.distanceTo(next);
        delivered += round.charge().getOrDefault(id, 0.0);
        at = next;
      }
      length += at.distanceTo(depot);
      if (Faults.exceeds(length, tour.length()) || Faults.exceeds(tour.length(), length)) {
        faults.add("tour %s is given as %s long, but is %s", t + 1, tour.length(), length);
      }
      double spent = delivered / charger.efficiency() + length * charger.travelCost();
      if (Faults.exceeds(spent, charger.budget())) {
        faults.add(
            "tour %s spends %s on travel and deliveries, above the budget %s",
            t + 1, spent, charger.budget());
      }
    }
    round
        .charge()
        .forEach(
            (id, charge) -> {
              if (charge > 0 && !visited.contains(id)) {
                faults.add("sensor \"%s\" is charged, but no tour visits it", id);
              }
            });
  }
}
