package io.github.ers.search;

import java.util.Arrays;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
/** One cover under annealing. It stays a cover with no sensor to spare through every move. */
final class Slot {
  private final Coverage coverage;
  final IndexSet awake;

  /** By point: how many more sensors watch it than must. */
  private final int[] surplus;

  /** By point: the exclusive or of its awake sensors, which names a sole watcher at once. */
  private final int[] watchers;

  /** By sensor: how many points cannot do without it. */
  private final int[] needed;

  double duration;

  Slot(Coverage coverage, Cover cover, double duration) {
    this.coverage = coverage;
    this.duration = duration;
    awake = new IndexSet(coverage.sensorCount());
    surplus = new int[coverage.pointCount()];
    watchers = new int[coverage.pointCount()];
    needed = new int[coverage.sensorCount()];
    Arrays.setAll(surplus, point -> -coverage.demand(point));
    for (int sensor : cover.sensors()) {
      wake(sensor);
    }
  }

  Cover cover() {
    return Cover.of(awake.toArray());
  }

  boolean isNeeded(int sensor) {
    return needed[sensor] > 0;
  }

  /** Lists the sensors that waking this one would make spare, each on its own, and returns their number. */
  int freedBy(int sensor, int[] tally, int[] freed) {
    int count = 0;
    int touched = freed.length;
    for (int point : coverage.pointsSeenBy(sensor)) {
      if (surplus[point] == 0) {
        int watcher = watchers[point];
        int seen = ++tally[watcher];
        if (seen == 1) {
          freed[--touched] = watcher;
        }
        if (seen == needed[watcher]) {
          freed[count++] = watcher;
        }
      }
    }
    for (int k = touched; k < freed.length; k++) {
      tally[freed[k]] = 0;
    }
    return count;
  }

  void wake(int sensor) {
    for (int point : coverage.pointsSeenBy(sensor)) {
      int now = ++surplus[point];
      if (now <= 0) {
        needed[sensor]++;
      } else if (now == 1) {
        needed[watchers[point]]--;
      }
      watchers[point] ^= sensor;
    }
    awake.add(sensor);
  }

  void drop(int sensor) {
    awake.remove(sensor);
    for (int point : coverage.pointsSeenBy(sensor)) {
      watchers[point] ^= sensor;
      if (--surplus[point] == 0) {
        needed[watchers[point]]++;
      }
    }
  }
}
