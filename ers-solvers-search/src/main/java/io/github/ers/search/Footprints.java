package io.github.ers.search;

import io.github.ers.coverage.Coverage;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Each sensor's points as a sparse bit set, and a 64-bit sketch of each point's sensors. Immutable.
 */
final class Footprints {
  final Coverage coverage;
  final int wordCount;

  /**
   * A sensor's entries in {@link #words} and {@link #masks} run from its start to the next one's.
   */
  final int[] start;

  final int[] words;
  final long[] masks;

  /** By sensor: one of 64 colours, as far as possible unlike those of the sensors around it. */
  final byte[] colour;

  /** By point: the colours of its sensors. */
  final long[] colours;

  /** The bits needed to count the sensors of any point. */
  final int countBits;

  Footprints(Coverage coverage) {
    this.coverage = coverage;
    wordCount = (coverage.pointCount() + 63) / 64;
    start = new int[coverage.sensorCount() + 1];
    colour = new byte[coverage.sensorCount()];
    colours = new long[coverage.pointCount()];
    IntStream.Builder allWords = IntStream.builder();
    LongStream.Builder allMasks = LongStream.builder();
    for (int sensor = 0; sensor < coverage.sensorCount(); sensor++) {
      int[] points = coverage.pointsSeenBy(sensor);
      start[sensor + 1] = start[sensor];
      long mask = 0;
      for (int k = 0; k < points.length; k++) {
        mask |= 1L << points[k];
        if (k + 1 == points.length || points[k + 1] / 64 != points[k] / 64) {
          allWords.add(points[k] / 64);
          allMasks.add(mask);
          start[sensor + 1]++;
          mask = 0;
        }
      }
      paint(sensor, points);
    }
    words = allWords.build().toArray();
    masks = allMasks.build().toArray();
    int deepest =
        IntStream.range(0, coverage.pointCount())
            .map(p -> coverage.sensorsSeeing(p).length)
            .max()
            .orElse(1);
    countBits = Integer.SIZE - Integer.numberOfLeadingZeros(deepest);
  }

  private void paint(int sensor, int[] points) {
    long taken = 0;
    for (int point : points) {
      taken |= colours[point];
    }
    colour[sensor] =
        (byte) ((sensor + Long.numberOfTrailingZeros(Long.rotateRight(~taken, sensor))) % 64);
    for (int point : points) {
      colours[point] |= 1L << colour[sensor];
    }
  }
}
