package io.github.ers.gk;

/** A binary heap of sensors with the least key on top, in primitive arrays. */
final class SensorHeap {
  private final int[] sensors;
  private final double[] keys;
  private int size;

  SensorHeap(int capacity) {
    sensors = new int[capacity];
    keys = new double[capacity];
  }

  /**
   * Replaces the content by the sensors that have a gain and a finite weight, keyed by the ratio.
   */
  void fill(double[] weights, int[] gains) {
    size = 0;
    for (int sensor = 0; sensor < gains.length; sensor++) {
      if (gains[sensor] > 0 && weights[sensor] < Double.POSITIVE_INFINITY) {
        sensors[size] = sensor;
        keys[size++] = weights[sensor] / gains[sensor];
      }
    }
    for (int slot = size / 2 - 1; slot >= 0; slot--) {
      sink(slot, sensors[slot], keys[slot]);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int top() {
    return sensors[0];
  }

  double topKey() {
    return keys[0];
  }

  void raiseTop(double key) {
    sink(0, sensors[0], key);
  }

  void removeTop() {
    size--;
    sink(0, sensors[size], keys[size]);
  }

  private void sink(int from, int sensor, double key) {
    int slot = from;
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size) {
        child += keys[child + 1] < keys[child] ? 1 : 0;
      }
      if (keys[child] >= key) {
        break;
      }
      sensors[slot] = sensors[child];
      keys[slot] = keys[child];
      slot = child;
    }
    sensors[slot] = sensor;
    keys[slot] = key;
  }
}
