package io.github.ers.coverage;

import io.github.ers.InvalidInputException;
import io.github.ers.geometry.SpatialOrder;
import io.github.ers.instance.Place;
import io.github.ers.instance.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Collects points, fewest sensors first, and drops each whose sensors include all of an earlier
 * one's: whoever watches the earlier point watches it too.
 */
final class PointSieve {
  /**
   * Dropping points only saves time later, so a point is compared with at most this many others.
   */
  private static final int MOST_COMPARISONS = 4000;

  /** And with fewer where the comparisons of all points would exceed this. */
  private static final int MOST_IN_ALL = 100_000_000;

  /** Each entry is stored by point and by sensor, and solvers need as much room again. */
  private static final int BYTES_PER_ENTRY = 16;

  private final int redundancy;
  private final boolean reduce;
  private final int mostComparisons;
  private final List<int[]> rows = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  /** Each kept point is filed under one of its sensors. */
  private final int[][][] filed;

  private final int[] filedCount;
  private final boolean[] marked;
  private long entries;

  PointSieve(int sensorCount, int redundancy, boolean reduce, int candidates) {
    mostComparisons = Math.min(MOST_COMPARISONS, MOST_IN_ALL / Math.max(1, candidates));
    this.redundancy = redundancy;
    this.reduce = reduce;
    filed = new int[sensorCount][0][];
    filedCount = new int[sensorCount];
    marked = new boolean[sensorCount];
  }

  void add(Place place, int[] sensors) {
    if (sensors.length == 0 || (reduce && isImplied(sensors))) {
      return;
    }
    entries += sensors.length;
    if (entries * BYTES_PER_ENTRY > Runtime.getRuntime().maxMemory()) {
      throw tooDense();
    }
    rows.add(sensors);
    places.add(place);
    if (reduce && sensors.length >= redundancy) {
      file(sensors);
    }
  }

  static InvalidInputException tooDense() {
    return new InvalidInputException(
        "the instance is too dense to fit in "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB of memory; use fewer or shorter-ranged sensors, or give Java a larger heap (JAVA_OPTS=-Xmx...)");
  }

  private void file(int[] sensors) {
    int emptiest = sensors[0];
    for (int sensor : sensors) {
      if (filedCount[sensor] < filedCount[emptiest]) {
        emptiest = sensor;
      }
    }
    if (filedCount[emptiest] == filed[emptiest].length) {
      filed[emptiest] = Arrays.copyOf(filed[emptiest], 2 * filedCount[emptiest] + 2);
    }
    filed[emptiest][filedCount[emptiest]++] = sensors;
  }

  private boolean isImplied(int[] sensors) {
    mark(sensors, true);
    boolean implied = false;
    int perSensor = Math.max(1, mostComparisons / sensors.length);
    for (int i = 0; i < sensors.length && !implied; i++) {
      int[][] candidates = filed[sensors[i]];
      int count = Math.min(perSensor, filedCount[sensors[i]]);
      for (int k = 0; k < count && !implied; k++) {
        implied = allMarked(candidates[k]);
      }
    }
    mark(sensors, false);
    return implied;
  }

  private void mark(int[] sensors, boolean value) {
    for (int sensor : sensors) {
      marked[sensor] = value;
    }
  }

  private boolean allMarked(int[] sensors) {
    for (int sensor : sensors) {
      if (!marked[sensor]) {
        return false;
      }
    }
    return true;
  }

  /** Takes a rough position for a point from its place and its sensors. */
  Coverage coverage(BiFunction<Place, int[], Point> position) {
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to watch: no sensor sees any of the area or any target; check the positions, the ranges and their units");
    }
    int[] order =
        SpatialOrder.of(
            IntStream.range(0, rows.size())
                .mapToObj(i -> position.apply(places.get(i), rows.get(i)))
                .toList());
    return new Coverage(
        marked.length,
        Arrays.stream(order).mapToObj(rows::get).toList(),
        Arrays.stream(order).mapToObj(places::get).toList(),
        redundancy);
  }
}
