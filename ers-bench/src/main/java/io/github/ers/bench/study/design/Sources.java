package io.github.ers.bench.study.design;

import io.github.ers.bench.generate.FieldSettings;
import io.github.ers.bench.stress.Disturbance;
import io.github.ers.instance.Area;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.io.file.InputFile;
import io.github.ers.io.instance.InstanceFlags;
import io.github.ers.io.instance.InstanceReader;
import io.github.ers.io.instance.InstanceWriter;
import io.github.ers.io.tree.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Reads and checks a study's instance tables, and the files that they name. */
final class Sources {
  /** The instance flags that make sense for a generated field. */
  private static final List<String> ON_GENERATED =
      List.of(
          "energy",
          "rate",
          "capacity",
          "budget",
          "slot",
          "redundancy",
          "range-margin",
          "efficiency",
          "depot",
          "chargers",
          "travel-cost",
          "rounds");

  private static final Instance STAND_IN =
      Instance.builder().sensor(Sensor.at("1", 0, 0, 1, 0)).area(Area.rectangle(1, 1)).build();

  private final Path folder;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final Map<Setting, String> given = new HashMap<>();
  private final Map<Setting, String> digests = new HashMap<>();

  /** Takes the folder that file names are relative to. */
  Sources(Path folder, Consumer<String> notes) {
    this.folder = folder;
    this.notes = notes;
  }

  List<Setting> settings(Node table) {
    boolean fromFile = table.has(Setting.FILE);
    List<String> known = new ArrayList<>(fromFile ? InstanceFlags.NAMES : FieldSettings.FLAGS);
    known.addAll(fromFile ? List.of() : ON_GENERATED);
    known.addAll(List.of(Setting.FILE, Setting.DOI));
    table.allowOnly(known);
    Setting defaults =
        new Setting(fromFile ? Map.of(Setting.FILE, "") : FieldSettings.PAPER.flags())
            .without(table.has("budget") ? Setting.BUDGETS : Set.of());
    table.find(Setting.DOI).stream()
        .flatMap(list -> Grid.each(list).stream())
        .forEach(doi -> checkDoi(doi, doi.number()));
    return Grid.unfold(table, defaults).stream()
        .map(setting -> table.check(() -> fromFile ? read(setting) : checkGenerated(setting)))
        .toList();
  }

  private static void checkDoi(Node node, double doi) {
    node.check(() -> Disturbance.ofDoi(doi));
  }

  /** Returns what changes when a file of this setting does; empty text for a generated field. */
  String digest(Setting setting) {
    return digests.getOrDefault(Trial.fieldOf(setting), "");
  }

  Map<Setting, String> given() {
    return Map.copyOf(given);
  }

  private static Setting checkGenerated(Setting setting) {
    FieldSettings.parse(setting.flags());
    InstanceFlags.apply(STAND_IN, setting.only(InstanceFlags.NAMES).flags(), note -> {});
    return setting;
  }

  private Setting read(Setting setting) {
    Map<String, String> paths = new TreeMap<>();
    for (String name : List.of(Setting.FILE, "area", "targets")) {
      Path file = folder.resolve(setting.get(name));
      if (name.equals(Setting.FILE) || Files.isRegularFile(file)) {
        paths.put(name, file.toString());
      }
    }
    Path file = folder.resolve(setting.get(Setting.FILE));
    Setting flags = setting.with(paths).only(InstanceFlags.NAMES);
    InstanceReader.read(file, flags.flags(), note -> noteOnce(file, note));
    Setting field = Trial.fieldOf(setting);
    given.computeIfAbsent(
        field,
        unused ->
            InstanceWriter.json(
                InstanceReader.read(file, Trial.fieldOf(flags).flags(), note -> {})));
    digests.computeIfAbsent(field, unused -> digestOf(paths.values()));
    return setting;
  }

  private void noteOnce(Path file, String note) {
    String placed = note.startsWith(file.toString()) ? note : file + ": " + note;
    if (noted.add(placed)) {
      notes.accept(placed);
    }
  }

  private static String digestOf(Collection<String> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (String file : files) {
        digest.update(InputFile.read(Path.of(file)).stream().readAllBytes());
      }
      return HexFormat.of().formatHex(digest.digest(), 0, 8);
    } catch (NoSuchAlgorithmException | IOException e) {
      throw new IllegalStateException(e);
    }
  }
}
