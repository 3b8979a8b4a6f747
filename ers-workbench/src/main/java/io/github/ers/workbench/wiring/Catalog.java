package io.github.ers.workbench.wiring;

import io.github.ers.BackendException;
import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.MipBackend;
import io.github.ers.pricing.Pricer;
import io.github.ers.route.Router;
import io.github.ers.solver.Solver;
import io.github.ers.workbench.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The classes that extensions have registered, by name. */
public final class Catalog implements Registry {
  final Map<String, Class<? extends Solver>> solvers = new TreeMap<>();
  final Map<String, Class<? extends Pricer>> pricers = new TreeMap<>();
  final Map<String, Class<? extends LpBackend>> lpBackends = new TreeMap<>();
  final Map<String, Class<? extends MipBackend>> mipBackends = new TreeMap<>();
  final Map<String, Class<? extends Router>> routers = new TreeMap<>();
  private final List<Part> parts = new ArrayList<>();

  public Catalog(Iterable<Extension> extensions) {
    extensions.forEach(extension -> extension.register(this));
  }

  public List<Part> parts() {
    return parts.stream()
        .sorted(Comparator.comparing(Part::kind).thenComparing(Part::name))
        .toList();
  }

  @Override
  public void solver(String name, String description, Class<? extends Solver> type) {
    add(solvers, name, type);
    parts.add(new Part(Part.Kind.SOLVER, name, description));
  }

  @Override
  public void pricer(String name, String description, Class<? extends Pricer> type) {
    add(pricers, name, type);
    parts.add(new Part(Part.Kind.PRICER, name, description));
  }

  @Override
  public void lpBackend(String name, String description, Class<? extends LpBackend> type) {
    add(lpBackends, name, type);
    parts.add(new Part(Part.Kind.LP_BACKEND, name, description));
  }

  @Override
  public void mipBackend(String name, String description, Class<? extends MipBackend> type) {
    add(mipBackends, name, type);
  }

  @Override
  public void router(String name, Class<? extends Router> type) {
    add(routers, name, type);
  }

  private static <T> void add(
      Map<String, Class<? extends T>> known, String name, Class<? extends T> type) {
    Class<?> earlier = known.putIfAbsent(name, type);
    if (earlier != null) {
      throw new BackendException(
          "both "
              + earlier.getName()
              + " and "
              + type.getName()
              + " are registered as \""
              + name
              + "\"; rename one, or take it off the class path");
    }
  }
}
