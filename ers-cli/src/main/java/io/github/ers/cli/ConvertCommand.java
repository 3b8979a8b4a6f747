package io.github.ers.cli;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Instance;
import io.github.ers.io.file.WholeFile;
import io.github.ers.io.instance.InstanceWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves any input, with its flags applied, as an instance file. */
@Command(
    name = "convert",
    description = "Save a table, map or list, with its flags applied, as an instance file.",
    footer = {
      "",
      "Example:",
      "  ers convert sensors.csv --range 30 --area site.geojson --budget 50 --out site.json"
    })
final class ConvertCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "INSTANCE.json",
      description = "The ers-instance/1 file to write.")
  Path file;

  @Mixin InstanceOptions source;

  @Override
  public Integer call() {
    Outputs.requireWritable("--out", file, source.files());
    if (!List.of("json", "").contains(WholeFile.extension(file))) {
      throw new InvalidInputException(
          "--out " + file + ": an instance is written as JSON; end the name in .json");
    }
    Instance instance = source.read(this::note);
    InstanceWriter.write(file, instance);
    out()
        .println(
            "Wrote "
                + file
                + ": "
                + Wording.size(instance)
                + ", budget "
                + Wording.figure(instance.charger().budget()));
    return ExitCode.OK;
  }
}
