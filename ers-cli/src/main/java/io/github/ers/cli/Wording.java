package io.github.ers.cli;

import static io.github.ers.io.file.Words.count;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Figures and lists as they read in a sentence. */
final class Wording {
  private Wording() {}

  /** Six digits are as many as the default gap vouches for. */
  static String figure(double value) {
    return Numbers.text(value, 6);
  }

  static String amount(double value) {
    return Numbers.text(value, 4);
  }

  static String percent(double share) {
    return Numbers.text(100 * share, 3) + "%";
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.1f s", seconds);
  }

  /** Joins the first few items and counts the rest. */
  static String some(List<String> items, int most) {
    return items.size() <= most + 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** Describes an instance's size, as in "81 sensors watching an area and 4 targets". */
  static String size(Instance instance) {
    StringJoiner watched = new StringJoiner(" and ");
    if (instance.area() != null) {
      watched.add("an area");
    }
    if (!instance.targets().isEmpty()) {
      watched.add(count(instance.targets().size(), "target"));
    }
    return count(instance.sensors().size(), "sensor") + " watching " + watched;
  }
}
