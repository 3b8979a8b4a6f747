package io.github.ers.search;

import java.util.Arrays;

/** A set of small numbers with constant-time changes and access by position. */
final class IndexSet {
  final int[] members;
  int size;
  private final int[] position;

  IndexSet(int capacity) {
    members = new int[capacity];
    position = new int[capacity];
    Arrays.fill(position, -1);
  }

  boolean contains(int index) {
    return position[index] >= 0;
  }

  void add(int index) {
    position[index] = size;
    members[size++] = index;
  }

  void remove(int index) {
    int last = members[--size];
    members[position[index]] = last;
    position[last] = position[index];
    position[index] = -1;
  }

  void clear() {
    while (size > 0) {
      position[members[--size]] = -1;
    }
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
