package io.github.ers.search.sweep;

import java.util.Arrays;

/**
 * The partial covers whose first unwatched point is the same, one for each set of unwatched points.
 * When they grow too many, only those with the lowest floors stay.
 */
final class Layer {
  private static final int FIRST_ROOM = 16;

  private final int window;
  int size;

  /** By state: a window of words with its unwatched points. */
  long[] unwatched;

  /** By state: the least that a cover which extends it can weigh. */
  double[] floors = new double[FIRST_ROOM];

  /** By state: its last sensor in the low half, and in the high half the trail of the others. */
  long[] links = new long[FIRST_ROOM];

  /** No state with a floor below this was turned away. */
  double cutoff = Double.POSITIVE_INFINITY;

  private int[] table = new int[2 * FIRST_ROOM];

  Layer(int window) {
    this.window = window;
    unwatched = new long[FIRST_ROOM * window];
  }

  /** Adds a state, or improves the one with the same points. */
  void add(long[] words, int from, double floor, long link) {
    if (size == floors.length) {
      unwatched = Arrays.copyOf(unwatched, 2 * size * window);
      floors = Arrays.copyOf(floors, 2 * size);
      links = Arrays.copyOf(links, 2 * size);
      index();
    }
    int place = find(words, from);
    int state = table[place] - 1;
    if (state < 0) {
      state = size++;
      table[place] = size;
      System.arraycopy(words, from, unwatched, state * window, window);
    } else if (floors[state] <= floor) {
      return;
    }
    floors[state] = floor;
    links[state] = link;
  }

  /** Keeps at most this many states. */
  void narrow(int width) {
    if (size <= width) {
      return;
    }
    double[] sorted = Arrays.copyOf(floors, size);
    Arrays.sort(sorted);
    cutoff = sorted[width];
    int ties = width;
    while (ties > 0 && sorted[ties - 1] == cutoff) {
      ties--;
    }
    ties = width - ties;
    int kept = 0;
    for (int state = 0; state < size; state++) {
      if (floors[state] < cutoff || (floors[state] == cutoff && ties-- > 0)) {
        System.arraycopy(unwatched, state * window, unwatched, kept * window, window);
        floors[kept] = floors[state];
        links[kept++] = links[state];
      }
    }
    size = kept;
    index();
  }

  private void index() {
    table = new int[2 * floors.length];
    for (int state = 0; state < size; state++) {
      table[find(unwatched, state * window)] = state + 1;
    }
  }

  private int find(long[] words, int from) {
    long hash = 0;
    for (int k = 0; k < window; k++) {
      hash = (hash ^ (hash >>> 29) ^ words[from + k]) * 0x9e3779b97f4a7c15L;
    }
    int mask = table.length - 1;
    int place = (int) (((hash ^ (hash >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 32) & mask;
    while (table[place] != 0 && !holds(table[place] - 1, words, from)) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private boolean holds(int state, long[] words, int from) {
    for (int k = 0; k < window; k++) {
      if (unwatched[state * window + k] != words[from + k]) {
        return false;
      }
    }
    return true;
  }
}
