package io.github.ers.run;

import io.github.ers.Deadline;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * Passes a deadline on to a library that cannot ask for it, from a thread that ends with the call.
 */
public final class Watchdog {
  private static final long POLL_MILLIS = 5;

  private Watchdog() {}

  /**
   * Returns the work's result. Once the deadline says so, the stop action runs again and again
   * until the work ends, because solvers forget a request that comes before they have started.
   */
  public static <T> T guard(Deadline deadline, Runnable stop, Supplier<T> work) {
    if (deadline.equals(Deadline.NONE)) {
      return work.get();
    }
    CountDownLatch done = new CountDownLatch(1);
    AtomicReference<T> result = new AtomicReference<>();
    Parallel.run(
        2,
        thread -> {
          if (thread > 0) {
            watch(deadline, stop, done);
            return;
          }
          try {
            result.set(work.get());
          } finally {
            done.countDown();
          }
        });
    return Objects.requireNonNull(result.get());
  }

  private static void watch(Deadline deadline, Runnable stop, CountDownLatch done) {
    try {
      while (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (deadline.shouldStop()) {
          stop.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
