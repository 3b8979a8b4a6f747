package io.github.ers.io.plan;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Instance;
import io.github.ers.io.file.WholeFile;
import io.github.ers.io.tree.JsonOut;
import io.github.ers.plan.Plan;
import java.nio.file.Path;
import java.util.List;

/** Writes a plan in the format that its file's extension names. */
public final class PlanWriter {
  private static final List<String> EXTENSIONS = List.of("json", "csv", "geojson");

  private PlanWriter() {}

  /** Returns the plan as ers-plan/1. The instance tells whether places also get degrees. */
  public static String json(Instance instance, Plan plan) {
    return JsonOut.toText(out -> new PlanJson(out, instance).write(plan));
  }

  public static void write(Path file, Instance instance, Plan plan) {
    requireWritable(file, instance);
    WholeFile.Content content =
        switch (WholeFile.extension(file)) {
          case "csv" -> out -> PlanCsv.write(out, instance, plan);
          case "geojson" -> JsonOut.document(out -> new PlanGeoJson(out, instance, plan).write());
          default -> JsonOut.document(out -> new PlanJson(out, instance).write(plan));
        };
    WholeFile.write(file, content);
  }

  public static void requireKnownExtension(Path file) {
    if (!EXTENSIONS.contains(WholeFile.extension(file))) {
      throw new InvalidInputException(
          file
              + ": the extension names no format for a plan; end the name in .json, .csv or .geojson");
    }
  }

  /** Refuses, before any solving, whatever {@link #write} would refuse after it. */
  public static void requireWritable(Path file, Instance instance) {
    requireKnownExtension(file);
    WholeFile.requireWritable(file);
    if (WholeFile.extension(file).equals("geojson")
        && instance.sensors().stream().allMatch(sensor -> sensor.position() == null)) {
      throw new InvalidInputException(
          file + ": the sensors have no positions to put on a map; write .json or .csv");
    }
  }
}
