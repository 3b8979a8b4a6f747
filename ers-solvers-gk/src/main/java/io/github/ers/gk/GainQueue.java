package io.github.ers.gk;

import io.github.ers.instance.Limits;
import java.util.Arrays;

/**
 * Finds the sensor with the most gain per weight while gains fall. It remembers the leader of each
 * of √N blocks of sensors. A remembered key may be out of date but is never too low, so only the
 * leading block is looked at again. A key holds its sensor in its last bits, so scans do not
 * branch.
 */
final class GainQueue {
  static final int NONE = -1;

  /** Room for any sensor's index. The score keeps 34 bits, so closer scores count as ties. */
  private static final long INDEX_MASK = Integer.highestOneBit(Limits.SENSORS) * 2L - 1;

  /** Stands for the reciprocal of a weight of 0, and leaves room to multiply by any gain. */
  private static final double FREE = Double.MAX_VALUE / Integer.MAX_VALUE;

  private final int[] gains;
  private final double[] reciprocals;
  private final int blockSize;
  private final long[] leaders;

  /** Takes the array in which the caller keeps the gains. */
  GainQueue(int[] gains) {
    this.gains = gains;
    reciprocals = new double[gains.length];
    blockSize = (int) Math.sqrt(gains.length) + 1;
    leaders = new long[(gains.length + blockSize - 1) / blockSize];
  }

  void reset(double[] weights) {
    for (int sensor = 0; sensor < gains.length; sensor++) {
      reciprocals[sensor] = weights[sensor] > 1 / FREE ? 1 / weights[sensor] : FREE;
    }
    Arrays.setAll(leaders, this::leaderOf);
  }

  /** Returns the best sensor that has a gain and a finite weight, or {@link #NONE}. */
  int best() {
    while (true) {
      long top = 0;
      for (long leader : leaders) {
        top = Math.max(top, leader);
      }
      if (top <= INDEX_MASK) {
        return NONE;
      }
      int sensor = (int) (~top & INDEX_MASK);
      if (key(sensor) == top) {
        return sensor;
      }
      leaders[sensor / blockSize] = leaderOf(sensor / blockSize);
    }
  }

  /** Orders as the scores do, since positive doubles order as their bits; the first wins a tie. */
  private long key(int sensor) {
    return (Double.doubleToRawLongBits(gains[sensor] * reciprocals[sensor]) | INDEX_MASK) - sensor;
  }

  private long leaderOf(int block) {
    int end = Math.min(gains.length, (block + 1) * blockSize);
    long leader = 0;
    for (int sensor = block * blockSize; sensor < end; sensor++) {
      leader = Math.max(leader, key(sensor));
    }
    return leader;
  }
}
