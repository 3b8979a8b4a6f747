package io.github.ers.extension;

import io.github.ers.Internal;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.MipBackend;
import io.github.ers.pricing.Pricer;
import io.github.ers.solver.Run;
import java.util.List;
import java.util.function.Supplier;

/**
 * Hands a solver the backends that the user chose for a run. Where the user chose none and native
 * code cannot load, it falls back to pure Java and notes that on the run. Ask only when about to
 * use one.
 */
public interface Backends {
  /** Returns the backend for a small LP that is solved once, such as replenishment. */
  LpBackend replenishment(Run run);

  /** Returns the backend for an LP that is large or solved again and again. */
  LpBackend master(Run run);

  /** Returns the pricers in the order to try them; each loads when first asked for. */
  List<Supplier<Pricer>> pricers(Run run);

  /** Returns the backend for integer programs. */
  @Internal
  MipBackend mip(Run run);
}
