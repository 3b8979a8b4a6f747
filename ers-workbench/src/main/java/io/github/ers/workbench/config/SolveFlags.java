package io.github.ers.workbench.config;

import io.github.ers.InvalidInputException;
import io.github.ers.Spelling;
import io.github.ers.io.file.Words;
import io.github.ers.io.plan.PlanReader;
import io.github.ers.solver.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns solver flags into options. An error names the flag, the value and what to give. */
public final class SolveFlags {
  /** Every solver flag. */
  public static final List<String> NAMES =
      List.of(
          "solver",
          "lp",
          "pricing",
          "epsilon",
          "gap",
          "threads",
          "seed",
          "time-limit",
          "max-covers",
          "start");

  private static final Pattern TIME = Pattern.compile("(.*?)\\s*(s|min|h|)");
  private static final Map<String, Integer> SECONDS_IN = Map.of("s", 1, "min", 60, "h", 3600);

  private SolveFlags() {}

  /** Returns the default options as these flags change them. */
  public static SolveOptions options(Map<String, String> flags) {
    return apply(SolveOptions.defaults(), flags);
  }

  /** Returns some options as these flags change them. */
  public static SolveOptions apply(SolveOptions options, Map<String, String> flags) {
    SolveOptions.Builder builder = options.toBuilder();
    flags.forEach((name, text) -> set(builder, name, Words.trim(text)));
    return builder.build();
  }

  private static void set(SolveOptions.Builder builder, String name, String text) {
    switch (name) {
      case "solver" -> builder.solver(text);
      case "lp" -> builder.lp(text);
      case "pricing" -> builder.pricing(List.of(text.split("\\s*,\\s*", -1)));
      case "epsilon" -> builder.epsilon(number(name, text, "a number, such as 0.2"));
      case "gap" -> builder.gap(gap(text));
      case "threads" ->
          builder.threads(
              text.equals("all") ? SolveOptions.defaults().threads() : count(name, text));
      case "seed" -> builder.seed(seed(text));
      case "time-limit" -> builder.timeLimit(timeLimit(text));
      case "max-covers" -> builder.maxCovers(count(name, text));
      case "start" -> builder.start(PlanReader.read(Path.of(text)));
      default ->
          throw new InvalidInputException(
              "unknown solver flag " + Words.quote(name) + "; " + Spelling.advice(name, NAMES));
    }
  }

  private static double number(String name, String text, String wanted) {
    return Words.number(text).orElseThrow(() -> refusal(name, text, wanted));
  }

  private static double gap(String text) {
    boolean percent = text.endsWith("%");
    double number =
        Words.number(percent ? text.substring(0, text.length() - 1) : text)
            .orElseThrow(() -> refusal("gap", text, "a share, such as 0.01 or 1%"));
    return percent ? number / 100 : number;
  }

  private static int count(String name, String text) {
    String wanted = "a whole number, 1 or more";
    double count = number(name, text, wanted);
    if (count < 1 || count > Integer.MAX_VALUE || count != Math.rint(count)) {
      throw refusal(name, text, wanted);
    }
    return (int) count;
  }

  private static long seed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException notWhole) {
      throw refusal("seed", text, "a whole number of at most 18 digits");
    }
  }

  private static Duration timeLimit(String text) {
    Matcher parts = TIME.matcher(text);
    double amount = parts.matches() ? Words.number(parts.group(1)).orElse(0) : 0;
    if (amount <= 0) {
      throw refusal("time-limit", text, "seconds above 0, or a time such as 5min or 2h");
    }
    // The cast saturates at 292 years.
    return Duration.ofNanos(
        (long) Math.ceil(amount * SECONDS_IN.getOrDefault(parts.group(2), 1) * 1e9));
  }

  private static InvalidInputException refusal(String name, String text, String wanted) {
    return new InvalidInputException("--" + name + " is " + Words.quote(text) + "; give " + wanted);
  }
}
