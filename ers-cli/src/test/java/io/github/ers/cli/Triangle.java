package io.github.ers.cli;

import io.github.ers.instance.Instance;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.workbench.ErsFiles;
import java.nio.file.Path;

/**
 * Three sensors with energy 1 and three doors that each lack one of them. Every cover has two
 * sensors, so the best lifetime is half of all energy: (3 + budget) / 2.
 */
final class Triangle {
  private Triangle() {}

  /** Writes the instance with a budget of 1, whose optimum is 2. */
  static Path writeInto(Path folder) {
    Path file = folder.resolve("triangle.json");
    ErsFiles.writeInstance(
        file,
        Instance.builder()
            .sensor(Sensor.unplaced("a", 1))
            .sensor(Sensor.unplaced("b", 1))
            .sensor(Sensor.unplaced("ç", 1))
            .target(Target.seenBy("north", "a", "b"))
            .target(Target.seenBy("east", "b", "ç"))
            .target(Target.seenBy("west", "a", "ç"))
            .budget(1)
            .build());
    return file;
  }
}
