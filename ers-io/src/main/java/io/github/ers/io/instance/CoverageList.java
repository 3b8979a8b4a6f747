package io.github.ers.io.instance;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Limits;
import io.github.ers.instance.Target;
import io.github.ers.io.file.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the number of sensors, the number of targets, a line of energies, and then a line for each
 * sensor with the targets that it sees. Sensors and targets count from 1.
 */
final class CoverageList {
  private record Line(int number, String text) {}

  private static final Pattern COUNT = Pattern.compile("(\\d{1,18})(?:\\.0+)?[\\h,;]*+");
  private static final Pattern GAP = Pattern.compile("[\\h;]++");
  private static final Pattern GAP_OR_COMMA = Pattern.compile("[\\h;,]++");

  private final String source;
  private final Draft draft;

  private CoverageList(String source) {
    this.source = source;
    draft = new Draft(source);
  }

  static boolean recognises(String text) {
    return lines(text)
            .filter(line -> !line.text.isEmpty())
            .limit(2)
            .filter(line -> COUNT.matcher(line.text).matches())
            .count()
        == 2;
  }

  static Draft read(String text, String source, Consumer<String> notes) {
    CoverageList list = new CoverageList(source);
    List<Line> head = lines(text).filter(line -> !line.text.isEmpty()).limit(3).toList();
    int sensors = list.count(head.get(0), "sensors", Limits.SENSORS);
    int targets = list.count(head.get(1), "targets", Limits.TARGETS);
    if (head.size() < 3) {
      throw list.error(
          head.get(1),
          "the coverage list ends here; add a line with the "
              + sensors
              + " energies, then one line a sensor");
    }
    list.energies(head.get(2), sensors);
    list.targets(list.sensorLines(text, head.get(2), sensors, notes), targets);
    notes.accept(
        source
            + ": read as a coverage list of "
            + Words.count(sensors, "sensor")
            + " and "
            + Words.count(targets, "target"));
    return list.draft;
  }

  private static Stream<Line> lines(String text) {
    AtomicInteger number = new AtomicInteger();
    return text.lines()
        .map(line -> new Line(number.incrementAndGet(), Words.trim(line)))
        .filter(line -> !line.text.startsWith("#"))
        .map(
            line ->
                line.text.indexOf('#') < 0
                    ? line
                    : new Line(
                        line.number, Words.trim(line.text.substring(0, line.text.indexOf('#')))));
  }

  private int count(Line line, String what, int limit) {
    long count = Long.parseLong(COUNT.matcher(line.text).replaceFirst("$1"));
    if (count == 0) {
      throw error(line, "the number of " + what + " is 0; give at least one");
    }
    try {
      Limits.check(what, count, limit);
    } catch (InvalidInputException e) {
      throw e.at(place(line));
    }
    return (int) count;
  }

  /** The count tells a decimal comma from one that separates. */
  private void energies(Line line, int sensors) {
    List<String> words = words(GAP, line);
    if (words.size() != sensors || words.get(0).endsWith(",")) {
      words = words(GAP_OR_COMMA, line);
      if (words.size() != sensors
          || (words(GAP, line).size() > 1 && line.text.matches(".*\\d,\\d.*"))) {
        throw error(
            line,
            "has "
                + words(line.text.contains(" ") ? GAP : GAP_OR_COMMA, line).size()
                + " energies, but the list starts by counting "
                + Words.count(sensors, "sensor")
                + "; give one energy for each, on one line");
      }
    }
    for (String word : words) {
      String id = String.valueOf(draft.sensors.size() + 1);
      if (word.matches("[1-9]\\d{0,2},\\d{3}")) {
        throw error(
            line,
            Words.quote(word)
                + " has either decimals or thousands; write it with a decimal point or without the comma");
      }
      double energy =
          Words.number(word.replace(',', '.'))
              .orElseThrow(
                  () ->
                      error(
                          line,
                          "the energy of sensor "
                              + id
                              + " is "
                              + Words.quote(word)
                              + "; give a finite number"));
      draft.sensors.add(
          new SensorDraft(
              () -> place(line),
              id,
              null,
              SensorDraft.ABSENT,
              energy,
              SensorDraft.ABSENT,
              SensorDraft.ABSENT));
    }
  }

  /** Empty lines are spacing if the others are enough, and else sensors that see nothing. */
  private List<Line> sensorLines(String text, Line energies, int sensors, Consumer<String> notes) {
    List<Line> filled =
        lines(text)
            .filter(line -> line.number > energies.number && !line.text.isEmpty())
            .limit(sensors + 1L)
            .toList();
    if (filled.size() == sensors) {
      return filled;
    }
    if (filled.size() > sensors) {
      throw error(
          filled.get(sensors),
          "is one line more than the "
              + sensors
              + " sensors that the list counts; correct the count or delete the line");
    }
    List<Line> all =
        lines(text).filter(line -> line.number > energies.number).limit(sensors).toList();
    if (all.size() < sensors
        || all.stream().filter(line -> !line.text.isEmpty()).count() < filled.size()) {
      throw new InvalidInputException(
          source
              + ": counts "
              + Words.count(sensors, "sensor")
              + " but lists targets for "
              + filled.size()
              + "; give one line a sensor, an empty one if it sees nothing");
    }
    int first =
        IntStream.range(0, sensors)
            .filter(i -> all.get(i).text.isEmpty())
            .findFirst()
            .orElseThrow();
    notes.accept(
        place(all.get(first))
            + ": is empty, so sensor "
            + (first + 1)
            + " sees no target; that holds for "
            + Words.count(sensors - filled.size(), "sensor"));
    return all;
  }

  private void targets(List<Line> lines, int count) {
    List<List<String>> watchers =
        Stream.<List<String>>generate(ArrayList::new).limit(count).toList();
    for (int sensor = 0; sensor < lines.size(); sensor++) {
      Line line = lines.get(sensor);
      String id = draft.sensors.get(sensor).id();
      for (String word : words(GAP_OR_COMMA, line)) {
        double target = Words.number(word).orElse(0);
        if (target < 1 || target > count || target != Math.rint(target)) {
          throw error(
              line,
              "sensor "
                  + id
                  + " lists the target "
                  + Words.quote(word)
                  + "; give whole numbers from 1 to "
                  + count);
        }
        List<String> own = watchers.get((int) target - 1);
        if (own.isEmpty() || !own.get(own.size() - 1).equals(id)) {
          own.add(id);
        }
      }
    }
    watchers.forEach(
        ids -> draft.targets.add(new Target.Listed(String.valueOf(draft.targets.size() + 1), ids)));
  }

  private static List<String> words(Pattern gap, Line line) {
    return gap.splitAsStream(line.text).filter(word -> !word.isEmpty()).toList();
  }

  private String place(Line line) {
    return source + ", line " + line.number;
  }

  private InvalidInputException error(Line line, String message) {
    return new InvalidInputException(place(line) + ": " + message);
  }
}
