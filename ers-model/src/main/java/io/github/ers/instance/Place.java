package io.github.ers.instance;

/** Something that must be watched: a point of the area, or a target by its id. */
public sealed interface Place permits Point, Place.OfTarget {
  /** The target with this id. */
  record OfTarget(String id) implements Place {
    @Override
    public String toString() {
      return "target \"" + id + "\"";
    }
  }
}
