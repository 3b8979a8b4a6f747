package io.github.ers.search;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;
import io.github.ers.search.sweep.SweepPricer;

/** Registers the pricers that search. */
public final class SearchExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.pricer(
        "local-search",
        "local search from the covers in use; quick, proves nothing",
        LocalSearchPricer.class);
    registry.pricer(
        "sweep",
        "dynamic programming in pure Java; exact on narrow fields and small covers, else gives up",
        SweepPricer.class);
  }
}
