package io.github.ers.io.instance;

import io.github.ers.InvalidInputException;
import io.github.ers.Spelling;
import io.github.ers.io.file.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The instance flags of one run, as typed values. An error names the flag. */
final class Flags {
  private final Map<String, String> values;

  Flags(Map<String, String> values) {
    for (String name : values.keySet()) {
      if (!InstanceFlags.NAMES.contains(name)) {
        throw new InvalidInputException(
            "unknown instance flag "
                + Words.quote(name)
                + "; "
                + Spelling.advice(name, InstanceFlags.NAMES));
      }
    }
    this.values = values;
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).map(Words::trim);
  }

  /**
   * Reads a flag's value if it is given; where {@code read} finds none, asks for what is wanted.
   */
  <T> Optional<T> parse(String name, String wanted, Function<String, Optional<T>> read) {
    return text(name)
        .map(
            text ->
                read.apply(text)
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "--" + name + " is " + Words.quote(text) + "; give " + wanted)));
  }

  Optional<Double> amount(String name) {
    return parse(
        name, "a finite number, 0 or more, such as 1.5", text -> number(text).filter(n -> n >= 0));
  }

  Optional<Double> positive(String name) {
    return parse(
        name, "a finite number above 0, such as 1.5", text -> number(text).filter(n -> n > 0));
  }

  Optional<Integer> count(String name) {
    return parse(
        name,
        "a whole number, 1 or more",
        text ->
            number(text)
                .filter(n -> n >= 1 && n <= Integer.MAX_VALUE && n == Math.rint(n))
                .map(Double::intValue));
  }

  /** Reads 0.1 or 10%. */
  Optional<Double> share(String name, String wanted, Predicate<Double> allowed) {
    return parse(
        name, wanted, text -> Words.share(text).stream().boxed().filter(allowed).findFirst());
  }

  Optional<String> choice(String name, String... choices) {
    return parse(
        name,
        String.join(" or ", choices),
        text -> Arrays.stream(choices).filter(text::equalsIgnoreCase).findFirst());
  }

  Optional<String> coordinates() {
    return choice("coordinates", "planar", "degrees");
  }

  Optional<Path> path(String name) {
    try {
      return text(name).map(Path::of);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "--" + name + " is " + Words.quote(e.getInput()) + "; give the name of a file", e);
    }
  }

  static Optional<Double> number(String text) {
    return Words.number(text).stream().boxed().findFirst();
  }
}
