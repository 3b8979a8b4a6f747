package io.github.ers.io.table;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a row stands for, in a table that holds more than sensors. */
public enum Kind {
  SENSOR,
  TARGET,
  DEPOT,
  /** A point that ERS marked on the map of a plan; no part of the instance. */
  BOTTLENECK;

  private static final Pattern DOUBTFUL =
      Pattern.compile("(?i)gateway|sink|base([ _-]?station)?|router|relay|repeater|charger|poi");

  /** Tells whether a word names something that may well watch nothing. */
  static boolean isDoubtful(String word) {
    return DOUBTFUL.matcher(word).matches();
  }

  /** Any other word, such as a make of sensor, stands for a sensor. */
  static Kind named(String word) {
    return Arrays.stream(values())
        .filter(
            kind ->
                kind.name().equalsIgnoreCase(word) || (kind.name() + "s").equalsIgnoreCase(word))
        .findFirst()
        .orElse(SENSOR);
  }
}
