package io.github.ers.io.instance;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.io.file.Words;
import io.github.ers.io.geo.Degrees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The flags that fill in or override what a file says. Keys have no dashes before them. */
public final class InstanceFlags {
  /** Every instance flag. Those from "columns" on say how a file is read. */
  public static final List<String> NAMES =
      List.of(
          "range",
          "energy",
          "rate",
          "capacity",
          "budget",
          "budget-ratio",
          "area",
          "targets",
          "ignore-holes",
          "slot",
          "redundancy",
          "range-margin",
          "efficiency",
          "depot",
          "chargers",
          "travel-cost",
          "rounds",
          "columns",
          "target-columns",
          "skip-rows",
          "sheet",
          "decimal",
          "encoding",
          "coordinates");

  private InstanceFlags() {}

  /** Returns the instance as the flags change it. */
  public static Instance apply(
      Instance instance, Map<String, String> flags, Consumer<String> notes) {
    return flags.isEmpty() ? instance : complete(Draft.of(instance), new Flags(flags), notes);
  }

  static Instance complete(Draft draft, Flags flags, Consumer<String> notes) {
    List<Sensor> sensors = sensors(draft, flags, notes);
    settleWhatIsWatched(draft, flags, notes);
    Degrees degrees = draft.frame.degrees();
    Instance.Builder builder =
        draft
            .rest
            .sensors(sensors)
            .area(draft.area)
            .targets(draft.targets)
            .charger(charger(draft, sensors, flags, notes))
            .projection(degrees == null ? null : degrees.projection());
    flags
        .parse(
            "ignore-holes",
            "true or false",
            text -> text.isEmpty() ? Optional.of(true) : Words.truth(text))
        .ifPresent(builder::ignoreHoles);
    flags.amount("slot").ifPresent(builder::slot);
    flags.count("redundancy").ifPresent(builder::redundancy);
    flags
        .share(
            "range-margin",
            "a share from 0 to below 1, such as 0.1",
            share -> share >= 0 && share < 1)
        .ifPresent(builder::rangeMargin);
    flags.count("rounds").ifPresent(builder::rounds);
    return draft.check(builder::build);
  }

  private static void settleWhatIsWatched(Draft draft, Flags flags, Consumer<String> notes) {
    flags.text("area").ifPresent(text -> draft.area = Areas.of(text, draft, flags, notes));
    flags
        .path("targets")
        .ifPresent(
            file -> {
              draft.targets.clear();
              draft.targets.addAll(TargetFile.read(file, draft, flags, notes));
            });
    if (draft.hullByDefault && draft.area == null && draft.targets.isEmpty()) {
      draft.area = Areas.hull(draft);
      notes.accept(
          "no area is given, so it is the sensors' convex hull; --area or --targets sets what to watch");
    }
  }

  private static List<Sensor> sensors(Draft draft, Flags flags, Consumer<String> notes) {
    if (draft.sensors.isEmpty()) {
      throw new InvalidInputException(draft.source + ": there are no sensors; give at least one");
    }
    SensorDraft forAll =
        new SensorDraft(
            () -> "the flags",
            "",
            null,
            flags
                .parse(
                    "range",
                    "a length above 0, such as 30, 250m or 3km",
                    text -> draft.frame.length(text, notes))
                .orElse(SensorDraft.ABSENT),
            flags.amount("energy").orElse(SensorDraft.ABSENT),
            flags.positive("rate").orElse(SensorDraft.ABSENT),
            flags.amount("capacity").orElse(SensorDraft.ABSENT));
    Map<String, SensorDraft> seen = new HashMap<>();
    List<Sensor> sensors = new ArrayList<>();
    for (SensorDraft sensor : draft.sensors) {
      SensorDraft twin = seen.putIfAbsent(sensor.id(), sensor);
      if (twin != null) {
        throw new InvalidInputException(
            sensor.place().get()
                + ": the sensor id "
                + Words.quote(sensor.id())
                + " is a duplicate of the one at "
                + twin.place().get().replace(draft.source + ", ", "")
                + "; give each sensor its own");
      }
      sensors.add(sensor.build(forAll));
    }
    return sensors;
  }

  private static Charger charger(
      Draft draft, List<Sensor> sensors, Flags flags, Consumer<String> notes) {
    if (flags.has("budget") && flags.has("budget-ratio")) {
      throw new InvalidInputException(
          "--budget and --budget-ratio both set the charger's energy; give one of them");
    }
    double stated =
        flags
            .amount("budget-ratio")
            .map(ratio -> ratio * sensors.stream().mapToDouble(Sensor::energy).sum())
            .or(() -> flags.amount("budget"))
            .orElse(draft.budget);
    if (Double.isNaN(stated)) {
      notes.accept("no budget is given, so the charger has 0; --budget or --budget-ratio sets it");
    }
    double efficiency =
        flags
            .share(
                "efficiency",
                "a share above 0 and at most 1, such as 0.8",
                share -> share > 0 && share <= 1)
            .orElse(draft.efficiency);
    int count = flags.count("chargers").orElse(draft.chargers);
    double travelCost = flags.amount("travel-cost").orElse(draft.travelCost);
    Point depot = depot(draft, flags, notes);
    return draft.check(
        () -> new Charger(Double.isNaN(stated) ? 0 : stated, efficiency, count, depot, travelCost));
  }

  private static @Nullable Point depot(Draft draft, Flags flags, Consumer<String> notes) {
    boolean inDegrees = draft.frame.degrees() != null;
    Optional<Point> given =
        flags.parse(
            "depot",
            inDegrees ? "LONGITUDE,LATITUDE in degrees" : "X,Y, such as 0,12.5",
            InstanceFlags::point);
    if (given.isEmpty()) {
      return draft.depot;
    }
    try {
      Point depot = draft.frame.place(given.get());
      if (inDegrees) {
        notes.accept("the depot is at " + Degrees.words(given.get()));
      }
      return depot;
    } catch (InvalidInputException e) {
      throw e.at("--depot LONGITUDE,LATITUDE");
    }
  }

  private static Optional<Point> point(String text) {
    String[] parts = text.split(",", -1);
    return parts.length != 2
        ? Optional.empty()
        : Flags.number(parts[0]).flatMap(x -> Flags.number(parts[1]).map(y -> new Point(x, y)));
  }
}
