package io.github.ers.instance;

import java.util.List;

/** A single thing to watch. It has a position, or it lists the sensors that see it. */
public sealed interface Target {
  String id();

  static Target at(String id, double x, double y) {
    return new Placed(id, new Point(x, y));
  }

  static Target seenBy(String id, String... sensors) {
    return new Listed(id, List.of(sensors));
  }

  /** A target that every sensor within range sees. */
  record Placed(String id, Point position) implements Target {}

  /** A target that just the sensors with these ids see. */
  record Listed(String id, List<String> sensors) implements Target {
    public Listed {
      sensors = List.copyOf(sensors);
    }
  }
}
