package io.github.ers.exact;

import io.github.ers.Deadline;
import io.github.ers.coverage.Cover;
import io.github.ers.exact.master.Master;
import io.github.ers.solver.Batteries;
import io.github.ers.solver.Problem;
import io.github.ers.solver.Run;
import io.github.ers.solver.Schedule;
import java.util.Arrays;
import java.util.Collection;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A master that several threads feed. Whoever brings covers while it is free solves it; the others
 * leave theirs and search on under the last duals, so that no core waits.
 */
final class SharedMaster implements AutoCloseable {
  /** The share of the way that the centre moves to each new set of weights. */
  private static final double CENTRE_SPEED = 0.05;

  /** A thread waits for a slow master rather than flood it with more covers than this. */
  private static final int MOST_WAITING = 100;

  /** Strain adds this many times the gap to the weight of a cover in use. */
  private static final double STRAIN = 2;

  private final Batteries batteries;
  private final Run run;
  private final Master master;
  private final ReentrantLock lock = new ReentrantLock();
  private final Queue<Cover> waiting = new ConcurrentLinkedQueue<>();
  private volatile Duals latest;
  private boolean unfinished;

  SharedMaster(Problem problem, Run run, Master master) {
    this.batteries = problem.batteries();
    this.run = run;
    this.master = master;
    double[] prices = run.bound().prices();
    double[] weights = batteries.weights(prices);
    latest =
        new Duals(
            Schedule.EMPTY, prices, weights, weights, strain(Schedule.EMPTY), run.options().gap());
  }

  /** Moves the centre to these weights, under which good covers weigh about 1. */
  void centreOn(double[] weights) {
    Duals old = latest;
    latest =
        new Duals(
            old.schedule,
            old.prices,
            old.weights,
            weights,
            strain(old.schedule),
            run.options().gap());
  }

  Duals duals() {
    return latest;
  }

  /**
   * Hands in covers, and solves unless another thread is at it. Returns false if it saw that none
   * was new.
   */
  boolean submit(Collection<Cover> covers, Deadline deadline) {
    waiting.addAll(covers);
    if (waiting.size() > MOST_WAITING) {
      lock.lock();
    } else if (!lock.tryLock()) {
      return true;
    }
    try {
      boolean anyNew = false;
      for (Cover cover = waiting.poll(); cover != null; cover = waiting.poll()) {
        anyNew |= master.add(cover);
      }
      if (anyNew || unfinished) {
        unfinished = !master.solve(deadline);
        publish();
      }
      return anyNew;
    } finally {
      lock.unlock();
    }
  }

  private void publish() {
    Schedule schedule = master.schedule();
    run.offer(schedule.stretched(batteries));
    double[] prices = master.prices();
    double budgetPrice = master.budgetPrice();
    for (int i = 0; i < prices.length; i++) {
      // An empty battery adds nothing to the bound, so its price may as well be the highest
      // allowed.
      if (batteries.energy(i) == 0) {
        prices[i] =
            Math.max(
                prices[i], batteries.longestAwake(i) == 0 ? 1 / batteries.rate(i) : budgetPrice);
      }
    }
    double[] weights = batteries.weights(prices);
    double[] centre = latest.centre.clone();
    Arrays.setAll(centre, i -> centre[i] + CENTRE_SPEED * (weights[i] - centre[i]));
    latest = new Duals(schedule, prices, weights, centre, strain(schedule), run.options().gap());
  }

  /** Rises with the share of its own energy that a sensor would have used after one more cover. */
  private double[] strain(Schedule schedule) {
    double[] strain = schedule.awakeTime(batteries.count());
    double bound = run.bound().value();
    double next = bound / (schedule.durations().size() + 1);
    Arrays.setAll(
        strain,
        i -> {
          double used = batteries.rate(i) * (strain[i] + next);
          return used < batteries.energy(i) ? Math.pow(used / batteries.energy(i), 2) : 1;
        });
    double perCover =
        schedule.durations().keySet().stream()
            .mapToDouble(cover -> cover.weight(strain))
            .average()
            .orElse(0);
    double scale =
        perCover > 0 ? STRAIN * Math.max(0, 1 - schedule.lifetime() / bound) / perCover : 0;
    Arrays.setAll(strain, i -> scale * strain[i]);
    return strain;
  }

  @Override
  public void close() {
    master.close();
  }
}
