package io.github.ers.search;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;
import io.github.ers.search.sweep.SweepPricer;

/** Registers the pricers that search. */
public final class SearchExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.pricer(
        "local-search", "heuristic: local search from the covers in use", LocalSearchPricer.class);
    registry.pricer(
        "sweep",
        "exact: dynamic programming, which gives up on wide fields (pure Java)",
        SweepPricer.class);
  }
}
