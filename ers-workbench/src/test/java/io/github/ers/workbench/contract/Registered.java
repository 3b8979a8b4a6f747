package io.github.ers.workbench.contract;

import io.github.ers.Deadline;
import io.github.ers.extension.Extension;
import io.github.ers.extension.Registry;
import io.github.ers.lp.LpBackend;
import io.github.ers.lp.MipBackend;
import io.github.ers.pricing.Pricer;
import io.github.ers.route.Router;
import io.github.ers.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Named;

/** One of each part that the extensions on the class path register. */
final class Registered implements Registry {
  final List<Named<Pricer>> pricers = new ArrayList<>();
  final List<Named<LpBackend>> lpBackends = new ArrayList<>();
  final List<Named<MipBackend>> mipBackends = new ArrayList<>();
  final List<Named<Router>> routers = new ArrayList<>();

  Registered() {
    ServiceLoader.load(Extension.class).forEach(extension -> extension.register(this));
  }

  /** Returns a deadline with no time limit that is cancelled once it has been asked this often. */
  static Deadline cancelledAfter(int questions) {
    AtomicInteger asked = new AtomicInteger();
    return Deadline.NONE.orWhen(() -> asked.incrementAndGet() > questions);
  }

  @Override
  public void solver(String name, String description, Class<? extends Solver> type) {}

  @Override
  public void pricer(String name, String description, Class<? extends Pricer> type) {
    pricers.add(build(name, type));
  }

  @Override
  public void lpBackend(String name, String description, Class<? extends LpBackend> type) {
    lpBackends.add(build(name, type));
  }

  @Override
  public void mipBackend(String name, String description, Class<? extends MipBackend> type) {
    mipBackends.add(build(name, type));
  }

  @Override
  public void router(String name, Class<? extends Router> type) {
    routers.add(build(name, type));
  }

  private static <T> Named<T> build(String name, Class<? extends T> type) {
    try {
      return Named.of(name, type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name + " cannot be built", e);
    }
  }
}
