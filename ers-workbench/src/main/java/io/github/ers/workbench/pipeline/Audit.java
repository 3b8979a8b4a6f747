package io.github.ers.workbench.pipeline;

import io.github.ers.Deadline;
import io.github.ers.coverage.Witnesses;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Numbers;
import io.github.ers.plan.Certificate;
import io.github.ers.plan.Fault;
import io.github.ers.plan.Plan;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingRequest;
import io.github.ers.run.Tolerances;
import io.github.ers.solver.SolveOptions;
import io.github.ers.verify.Verifier;
import io.github.ers.workbench.wiring.Parts;
import jakarta.inject.Inject;
import java.util.List;

/** Verifies a plan from elsewhere, and searches for a cover that refutes its prices certificate. */
public final class Audit {
  private static final int EFFORT = 8;

  private final Parts<Pricer> pricers;

  @Inject
  Audit(Parts<Pricer> pricers) {
    this.pricers = pricers;
  }

  public List<Fault> faults(Instance instance, Plan plan) {
    int threads = SolveOptions.defaults().threads();
    List<Fault> faults = Verifier.verify(instance, plan, threads);
    if (!faults.isEmpty() || !(plan.certificate() instanceof Certificate.Prices certificate)) {
      return faults;
    }
    double[] weights =
        instance.sensors().stream()
            .mapToDouble(s -> s.rate() * certificate.prices().getOrDefault(s.id(), 0.0))
            .toArray();
    double refuting = certificate.lightestCover() * (1 - Tolerances.VERIFY);
    try (Pricer.Session search =
        pricers.build("local-search").open(Witnesses.reduced(instance, threads), 0, threads)) {
      return search
          .price(new PricingRequest(weights, refuting, List.of(), EFFORT, Deadline.NONE))
          .covers()
          .stream()
          .limit(1)
          .map(
              cover ->
                  new Fault(
                      "the certificate's lightest cover is given as "
                          + Numbers.text(certificate.lightestCover(), 9)
                          + ", but there is one of weight "
                          + Numbers.text(cover.weight(weights), 9),
                      null))
          .toList();
    }
  }
}
