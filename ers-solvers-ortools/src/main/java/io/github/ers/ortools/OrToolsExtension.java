package io.github.ers.ortools;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;

/** Offers the OR-Tools parts by name, without touching OR-Tools. */
public final class OrToolsExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.lpBackend(
        "glop", "OR-Tools' simplex, warm-started as columns are added (native)", GlopBackend.class);
    registry.lpBackend("clp", "COIN-OR's simplex (native)", ClpBackend.class);
    registry.pricer(
        "cp-sat", "exact: OR-Tools' CP-SAT on integer weights (native)", CpSatPricer.class);
    registry.pricer("scip", "exact: SCIP's branch and cut (native)", ScipPricer.class);
    registry.mipBackend("scip", "SCIP's branch and cut (native)", ScipBackend.class);
    registry.router("or-tools", OrToolsRouter.class);
  }
}
