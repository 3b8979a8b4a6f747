package io.github.ers.search;

import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;

/** Registers the local-search pricer. */
public final class SearchExtension implements Extension {
  @Override
  public void register(Registry registry) {
    registry.pricer(
        "local-search",
        "row-weighting local search; quick, proves nothing",
        LocalSearchPricer.class);
  }
}
