package io.github.ers.bench.generate;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Limits;
import io.github.ers.instance.Require;
import io.github.ers.io.file.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What kind of field to draw.
 *
 * @param sensors how many
 * @param width of the rectangle to watch
 * @param height of that rectangle
 * @param range of every sensor
 * @param maxEnergy energies are uniform between 0 and this
 * @param budgetRatio the charger's budget as a multiple of the sensors' total energy
 * @param layout how the sensors are scattered
 * @param ignoreHoles whether to keep the first draw and watch only what its sensors see
 */
public record FieldSettings(
    int sensors,
    double width,
    double height,
    double range,
    double maxEnergy,
    double budgetRatio,
    Layout layout,
    boolean ignoreHoles) {
  /** The paper's default setting, from its Table III. */
  public static final FieldSettings PAPER =
      new FieldSettings(500, 1000, 1000, 100, 2, 1, Layout.UNIFORM, false);

  /** The flags that {@link #parse} reads, without their dashes. */
  public static final List<String> FLAGS =
      List.of("sensors", "field", "range", "max-energy", "budget-ratio", "layout", "ignore-holes");

  public FieldSettings {
    Require.that(sensors >= 1, "the number of sensors", sensors, "1 or more");
    Limits.check("sensors", sensors, Limits.SENSORS);
    Require.positive("the field's width", width);
    Require.positive("the field's height", height);
    Require.positive("range", range);
    Require.nonNegative("max-energy", maxEnergy);
    Require.nonNegative("budget-ratio", budgetRatio);
  }

  /** Returns the paper's setting with another number of sensors, on a square of equal density. */
  public static FieldSettings atPaperDensity(int sensors) {
    double side = PAPER.width * Math.sqrt((double) sensors / PAPER.sensors);
    return new FieldSettings(
        sensors, side, side, PAPER.range, PAPER.maxEnergy, PAPER.budgetRatio, PAPER.layout, false);
  }

  /** Reads the {@link #FLAGS} among these; what is left out is as in the paper. */
  public static FieldSettings parse(Map<String, String> flags) {
    double sensors = number(flags, "sensors", PAPER.sensors);
    Require.that(sensors == Math.rint(sensors), "sensors", sensors, "a whole number");
    String field = flags.getOrDefault("field", PAPER.width + "x" + PAPER.height);
    String[] sides = field.split("[xX×]", -1);
    if (sides.length != 2) {
      throw new InvalidInputException(
          "field is \"" + field + "\"; give a width and a height, such as 1000x1000");
    }
    String ignoreHoles = flags.getOrDefault("ignore-holes", "false");
    if (!ignoreHoles.matches("true|false")) {
      throw new InvalidInputException(
          "ignore-holes is \"" + ignoreHoles + "\"; give true or false");
    }
    return new FieldSettings(
        (int) sensors,
        number("the field's width", sides[0]),
        number("the field's height", sides[1]),
        number(flags, "range", PAPER.range),
        number(flags, "max-energy", PAPER.maxEnergy),
        number(flags, "budget-ratio", PAPER.budgetRatio),
        Layout.of(flags.getOrDefault("layout", PAPER.layout.label())),
        ignoreHoles.equals("true"));
  }

  /** Returns the flags that {@link #parse} reads back as these settings. */
  public Map<String, String> flags() {
    Map<String, String> flags = new LinkedHashMap<>();
    flags.put("sensors", Integer.toString(sensors));
    flags.put("field", Words.exact(width) + "x" + Words.exact(height));
    flags.put("range", Words.exact(range));
    flags.put("max-energy", Words.exact(maxEnergy));
    flags.put("budget-ratio", Words.exact(budgetRatio));
    flags.put("layout", layout.label());
    flags.put("ignore-holes", Boolean.toString(ignoreHoles));
    return flags;
  }

  private static double number(Map<String, String> flags, String name, double fallback) {
    String text = flags.get(name);
    return text == null ? fallback : number(name, text);
  }

  private static double number(String what, String text) {
    return Words.number(text)
        .orElseThrow(
            () -> new InvalidInputException(what + " is " + Words.quote(text) + "; give a number"));
  }
}
