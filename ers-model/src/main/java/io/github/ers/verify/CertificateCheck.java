package io.github.ers.verify;

import io.github.ers.geometry.Discs;
import io.github.ers.geometry.Region;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import io.github.ers.instance.Target;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Plan;
import io.github.ers.plan.Step;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.Batteries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Works out the bound that a certificate proves, and holds the plan's bound against it. */
final class CertificateCheck {
  /** Another program may put a point on the border, and rounding may put it just outside. */
  private static final double BORDER_SLACK = 1e-6;

  private final Instance instance;
  private final Faults faults;
  private final Map<String, Integer> index;
  private final Batteries batteries;
  private final double[] prices;

  private CertificateCheck(Instance instance, Faults faults) {
    this.instance = instance;
    this.faults = faults;
    index = instance.sensorIndex();
    batteries = Batteries.of(instance);
    prices = new double[batteries.count()];
  }

  static void check(Instance instance, Plan plan, Discs discs, Faults faults) {
    CertificateCheck check = new CertificateCheck(instance, faults);
    int faultsBefore = faults.list.size();
    double lightestCover =
        plan.certificate() instanceof Certificate.Points points
            ? check.pricePoints(points, discs)
            : check.takePrices((Certificate.Prices) plan.certificate(), plan.schedule());
    if (faults.list.size() > faultsBefore) {
      return;
    }
    if (!(lightestCover > 0 && Double.isFinite(lightestCover))) {
      faults.add("the certificate proves no bound: its lightest cover weighs %s", lightestCover);
      return;
    }
    double proven =
        Tolerances.boundInSlots(
            check.batteries.worth(check.prices) / lightestCover, instance.slot());
    if (Faults.exceeds(proven, plan.upperBound())) {
      faults.add(
          "the upper bound is given as %s, but the certificate proves only %s",
          plan.upperBound(), proven);
    }
  }

  /** Prices the sensors by the points that they see, and returns what any cover must weigh. */
  private double pricePoints(Certificate.Points certificate, Discs discs) {
    Map<String, Target> targets = new HashMap<>();
    instance.targets().forEach(target -> targets.put(target.id(), target));
    Area area = instance.area();
    Region region = area == null ? null : new Region(area);
    double demanded = 0;
    for (Certificate.WeightedPlace weighted : certificate.points()) {
      faults.requireAmount("a weight in the certificate", weighted.weight());
      Target target =
          weighted.place() instanceof Place.OfTarget named ? targets.get(named.id()) : null;
      int[] sensors;
      if (target != null) {
        sensors = discs.seeing(target, index);
      } else if (weighted.place() instanceof Point point
          && region != null
          && region.reaches(point, BORDER_SLACK)) {
        sensors = discs.seeing(point);
      } else {
        faults.addAt("the certificate counts a place that need not be watched:", weighted.place());
        continue;
      }
      int demand =
          instance.ignoreHoles()
              ? Math.min(sensors.length, instance.redundancy())
              : instance.redundancy();
      demanded += demand * weighted.weight();
      for (int sensor : sensors) {
        prices[sensor] += weighted.weight() / batteries.rate(sensor);
      }
    }
    return demanded;
  }

  /** Only a solver can prove the lightest cover; the plan's own covers can at least refute it. */
  private double takePrices(Certificate.Prices certificate, List<Step> steps) {
    faults.requireKnown("the certificate", certificate.prices().keySet(), index);
    certificate
        .prices()
        .forEach((id, price) -> faults.requireAmount("the price of sensor \"" + id + "\"", price));
    Arrays.setAll(
        prices, i -> certificate.prices().getOrDefault(instance.sensors().get(i).id(), 0.0));
    double[] weights = batteries.weights(prices);
    for (int step = 0; step < steps.size(); step++) {
      double weight =
          steps.get(step).active().stream()
              .distinct()
              .mapToDouble(id -> weights[Objects.requireNonNull(index.get(id))])
              .sum();
      if (Faults.exceeds(certificate.lightestCover(), weight)) {
        faults.add(
            "step %s weighs %s, less than the certificate's lightest cover %s",
            step + 1, weight, certificate.lightestCover());
      }
    }
    return certificate.lightestCover();
  }
}
