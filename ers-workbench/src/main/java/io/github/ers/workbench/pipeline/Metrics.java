package io.github.ers.workbench.pipeline;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.plan.Provenance;
import io.github.ers.plan.Round;
import io.github.ers.plan.Step;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The figures that every plan records about its rounds. */
final class Metrics {
  private Metrics() {}

  static Map<String, Double> of(Instance instance, List<Round> rounds) {
    Map<String, Double> awake = new HashMap<>();
    Map<String, Double> received = new HashMap<>();
    Set<String> before = null;
    double switches = 0;
    for (Round round : rounds) {
      round.charge().forEach((id, charge) -> received.merge(id, charge, Double::sum));
      for (Step step : round.schedule()) {
        step.active().forEach(id -> awake.merge(id, step.duration(), Double::sum));
        if (before != null) {
          long staying = step.active().stream().filter(before::contains).count();
          switches += (double) (before.size() + step.active().size() - 2 * staying);
        }
        before = new HashSet<>(step.active());
      }
    }
    double used = 0;
    double[] residual = new double[instance.sensors().size()];
    for (int i = 0; i < residual.length; i++) {
      Sensor sensor = instance.sensors().get(i);
      double drained = sensor.rate() * awake.getOrDefault(sensor.id(), 0.0);
      used += drained;
      residual[i] = sensor.energy() + received.getOrDefault(sensor.id(), 0.0) - drained;
    }
    double mean = Arrays.stream(residual).average().orElse(0);
    double variance = Arrays.stream(residual).map(r -> (r - mean) * (r - mean)).average().orElse(0);
    double supply =
        instance.totalEnergy()
            + instance.charger().budget() * instance.charger().count() * instance.rounds();
    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put(Provenance.ENERGY_UTILITY, supply > 0 ? used / supply : 0);
    metrics.put(Provenance.RESIDUAL_SPREAD, Math.sqrt(variance));
    metrics.put(Provenance.SWITCHES, switches);
    return metrics;
  }
}
