package io.github.ers.io.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ers.instance.Area;
import io.github.ers.instance.Charger;
import io.github.ers.instance.Instance;
import io.github.ers.instance.Point;
import io.github.ers.instance.Sensor;
import io.github.ers.instance.Target;
import io.github.ers.io.geo.Degrees;
import io.github.ers.io.geo.Geometries;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceJsonTest {
  static final String SMALL =
      """
      {"format": "ers-instance/1", "charger": {"budget": 3},
       "area": {"type": "Polygon", "coordinates": [[[0, 0], [9, 0], [9, 8], [0, 8], [0, 0]]]},
       "targets": [{"id": "safe", "sensors": ["7"]}],
       "sensors": [
        {"id": "7", "x": 1, "y": 2, "range": 20, "energy": 1.5, "capacity": 4}]}
      """;

  private static final Instance EXPECTED =
      Instance.builder()
          .budget(3)
          .area(Area.rectangle(9, 8))
          .target(Target.seenBy("safe", "7"))
          .sensor(Sensor.at("7", 1, 2, 20, 1.5).withCapacity(4))
          .build();

  static Stream<String> forms() {
    return Stream.of(
        SMALL,
        "\uFEFF" + SMALL,
        SMALL.replace("\"7\"", "7"),
        SMALL.replace("1.5", "\"1.5\""),
        SMALL.replace("4}", "4, \"rate\": null, \"name\": \"oak\", \"_serial\": 5,}"),
        "// the yard\n" + SMALL,
        """
        format = "ers-instance/1"
        charger.budget = 3
        area = {type = "Polygon", coordinates = [[[0, 0], [9, 0], [9, 8], [0, 8]]]}
        targets = [{id = "safe", sensors = [7]}]
        sensors = [{id = 7, x = 1, y = 2, range = 20, energy = 1.5, capacity = 4}]
        """);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void eachFormGivesTheSameInstance(String text) {
    assertThat(Reading.of(text).instance()).isEqualTo(EXPECTED);
    assertThat(Reading.of(text.getBytes(StandardCharsets.UTF_16)).instance()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "capacity"       | "capacty"           | line 5, sensors[0]: unknown key "capacty"; did you mean "capacity"?
      "charger"        | "Charger"           | did you mean "charger"?
      1.5              | -1                  | line 5, sensors[0]: sensor "7": energy is -1
      1.5              | NaN                 | sensors[0].energy: found "NaN"
      1.5              | "1,5"               | sensors[0].energy: found "1,5"
      1.5              | 5                   | above its capacity
      1.5              | null                | has no energy
      1.5              | 1.5, "energy": 2    | line 5: the key "energy" is given twice
      "y": 2,          | ''                  | "y" is missing
      ["7"]            | ["8"]               | unknown sensor "8"
      "safe",          | "",                 | targets[0]: a target's id is empty
      "x": 1, "y": 2   | "lat": 1, "lon": 2  | an instance file is planar
      "safe",          | "safe", "x": 1,     | either x and y or a list
      [9, 0], [9, 8]   | [9, 8], [9, 0]      | self-intersection at (4.5, 4)
      "budget": 3      | "count": 1.5        | charger.count: found "1.5"
      "budget": 3      | "efficiency": 80    | efficiency is 80
      "x": 1,          | "x": 1              | not valid JSON
      4}]}             | 4}]                 | ends too early
      4}]}             | 4}]} {}             | more follows
      instance/1       | instance/2          | ers-instance/2 is newer than this release
      instance/1       | plan/1              | give a file of the format ers-instance/1
      """)
  void aFaultIsRefusedWithItsPlace(String right, String wrong, String message) {
    assertThat(Reading.refusal(SMALL.replace(right, wrong))).startsWith("site").contains(message);
  }

  @Test
  void anInstanceMustSayWhatToWatch() {
    assertThat(Reading.refusal(SMALL.replaceAll(" \"(area|targets)\".*\n", "")))
        .contains("nothing to watch");
  }

  @Test
  void everyFieldSurvivesWritingAndReading() {
    Random random = new Random(1);
    Instance.Builder builder =
        EXPECTED.toBuilder()
            .target(Target.at("\"é\n", -1e-9, 1e22))
            .ignoreHoles(true)
            .slot(0.1)
            .redundancy(2)
            .rangeMargin(0.05)
            .rounds(3)
            .charger(new Charger(7, 0.8, 2, new Point(1, 2), 0.01))
            .projection(Degrees.around(List.of(new Point(8, 50))).projection())
            .area(
                new Area(
                    List.of(
                        Area.rectangle(1, 1).polygons().get(0),
                        Geometries.moved(
                            Area.rectangle(1, 1).polygons().get(0),
                            at -> new Point(at.x() + 2, at.y())))));
    for (int i = 0; i < 300; i++) {
      double size = Math.pow(10, random.nextInt(40) - 20);
      builder.sensor(
          Sensor.at(
                  "s" + i,
                  random.nextGaussian() * size,
                  random.nextGaussian(),
                  size,
                  random.nextDouble() * size)
              .withRate(size / 3));
    }
    Instance instance = builder.build();
    assertThat(Reading.of(InstanceWriter.json(instance)).instance()).isEqualTo(instance);
  }
}
