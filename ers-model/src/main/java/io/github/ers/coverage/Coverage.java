package io.github.ers.coverage;

import io.github.ers.Internal;
import io.github.ers.instance.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points to watch and the sensors that see each. A set of sensors watches the whole instance
 * exactly when it meets the demand of every point. Arrays are shared for speed: do not change them.
 */
public final class Coverage {
  private static final int DEEP = 150;

  private final int[][] sensorsByPoint;
  private final int[][] pointsBySensor;
  private final List<Place> places;
  private final int redundancy;

  /** Takes for each point its place and its distinct sensors in ascending order, at least one. */
  @Internal
  public Coverage(int sensorCount, List<int[]> sensorsByPoint, List<Place> places, int redundancy) {
    this.sensorsByPoint = sensorsByPoint.toArray(int[][]::new);
    this.places = List.copyOf(places);
    this.redundancy = redundancy;
    int[] counts = new int[sensorCount];
    for (int[] sensors : sensorsByPoint) {
      for (int sensor : sensors) {
        counts[sensor]++;
      }
    }
    pointsBySensor = new int[sensorCount][];
    Arrays.setAll(pointsBySensor, sensor -> new int[counts[sensor]]);
    for (int point = pointCount() - 1; point >= 0; point--) {
      for (int sensor : this.sensorsByPoint[point]) {
        pointsBySensor[sensor][--counts[sensor]] = point;
      }
    }
  }

  public int sensorCount() {
    return pointsBySensor.length;
  }

  public int pointCount() {
    return sensorsByPoint.length;
  }

  /** Returns the sensors that see a point, in ascending order. */
  public int[] sensorsSeeing(int point) {
    return sensorsByPoint[point];
  }

  /** Returns the points that a sensor sees, in ascending order. */
  public int[] pointsSeenBy(int sensor) {
    return pointsBySensor[sensor];
  }

  /** Returns how many awake sensors must see a point: the redundancy, or all if fewer see it. */
  public int demand(int point) {
    return Math.min(redundancy, sensorsByPoint[point].length);
  }

  public int redundancy() {
    return redundancy;
  }

  public Place place(int point) {
    return places.get(point);
  }

  /** Returns the number of pairs of a sensor and a point that it sees. */
  public long entryCount() {
    return Arrays.stream(sensorsByPoint).mapToLong(sensors -> sensors.length).sum();
  }

  /**
   * Tells whether so many sensors see each point that a good schedule has hundreds of covers with
   * no sensor in common.
   */
  @Internal
  public boolean isDeep() {
    return entryCount() >= (long) DEEP * pointCount();
  }

  /** Tells whether these sensors meet every point's demand. */
  public boolean isCover(Cover cover) {
    int[] watchers = watchers(cover);
    return IntStream.range(0, pointCount()).allMatch(point -> watchers[point] >= demand(point));
  }

  /** Returns the cover without the sensors that it does not need, dropping the heaviest first. */
  public Cover withoutRedundant(Cover cover, double[] weights) {
    int[] watchers = watchers(cover);
    int[] kept = new int[cover.size()];
    int keptCount = 0;
    List<Integer> spare = new ArrayList<>();
    for (int sensor : cover.sensors()) {
      if (isNeeded(sensor, watchers)) {
        kept[keptCount++] = sensor;
      } else {
        spare.add(sensor);
      }
    }
    spare.sort(Comparator.comparingDouble(sensor -> -weights[sensor]));
    for (int sensor : spare) {
      if (isNeeded(sensor, watchers)) {
        kept[keptCount++] = sensor;
      } else {
        for (int point : pointsBySensor[sensor]) {
          watchers[point]--;
        }
      }
    }
    return Cover.of(Arrays.copyOf(kept, keptCount));
  }

  boolean isNeeded(int sensor, int[] watchers) {
    for (int point : pointsBySensor[sensor]) {
      if (watchers[point] <= redundancy) {
        return true;
      }
    }
    return false;
  }

  private int[] watchers(Cover cover) {
    int[] watchers = new int[pointCount()];
    for (int sensor : cover.sensors()) {
      for (int point : pointsBySensor[sensor]) {
        watchers[point]++;
      }
    }
    return watchers;
  }
}
