package io.github.ers.gk;

import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 2: take the sensor with the least weight per newly covered point until
 * every demand is met. The cover weighs at most H(k) times the lightest, where k is the most points
 * that one sensor sees. One search takes time linear in the coverage, plus a heap's. One thread.
 */
public final class GreedyCover {
  private final Coverage coverage;
  private final int[] demands;
  private final int[] fullGains;
  private final int[] missing;
  private final int[] gains;
  private final int[] chosen;
  private final GainQueue queue;

  public GreedyCover(Coverage coverage) {
    this.coverage = coverage;
    demands = IntStream.range(0, coverage.pointCount()).map(coverage::demand).toArray();
    fullGains =
        IntStream.range(0, coverage.sensorCount())
            .map(s -> coverage.pointsSeenBy(s).length)
            .toArray();
    missing = new int[demands.length];
    gains = new int[fullGains.length];
    chosen = new int[fullGains.length];
    queue = new GainQueue(gains);
  }

  /** Returns a cover of sensors with finite weights, or nothing if those cannot make one. */
  public Optional<Cover> find(double[] weights) {
    System.arraycopy(demands, 0, missing, 0, demands.length);
    System.arraycopy(fullGains, 0, gains, 0, gains.length);
    queue.reset(weights);
    int pointsLeft = demands.length;
    int size = 0;
    while (pointsLeft > 0) {
      int sensor = queue.best();
      if (sensor == GainQueue.NONE) {
        return Optional.empty();
      }
      chosen[size++] = sensor;
      pointsLeft -= wake(sensor);
      // Under redundancy it still sees points in need, but it cannot be woken twice.
      gains[sensor] = 0;
    }
    return Optional.of(Cover.of(Arrays.copyOf(chosen, size)));
  }

  /** Returns a cover as {@link #find} does, less the sensors that later choices made redundant. */
  public Optional<Cover> findMinimal(double[] weights) {
    return find(weights).map(cover -> coverage.withoutRedundant(cover, weights));
  }

  /** Returns how many points have their demand met by this sensor. */
  private int wake(int sensor) {
    int met = 0;
    for (int point : coverage.pointsSeenBy(sensor)) {
      if (--missing[point] == 0) {
        met++;
        for (int other : coverage.sensorsSeeing(point)) {
          gains[other]--;
        }
      }
    }
    return met;
  }
}
