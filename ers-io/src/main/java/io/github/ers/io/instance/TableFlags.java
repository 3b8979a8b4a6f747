package io.github.ers.io.instance;

import io.github.ers.io.table.Role;
import io.github.ers.io.table.TableOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the flags that say how to read a table into its options. */
final class TableFlags {
  private TableFlags() {}

  static TableOptions forSensors(Flags flags) {
    Set<Role> overridden =
        Stream.of(Role.RANGE, Role.ENERGY, Role.RATE, Role.CAPACITY)
            .filter(role -> flags.has(role.label()))
            .collect(Collectors.toSet());
    IntPredicate skipped =
        flags
            .parse("skip-rows", "line numbers, such as 57 or 2,60-62", TableFlags::ranges)
            .orElse(number -> false);
    return new TableOptions(
        false,
        flags.text("columns").orElse(""),
        skipped,
        flags.text("sheet").orElse(""),
        decimalMark(flags),
        overridden);
  }

  static TableOptions forTargets(Flags flags) {
    return new TableOptions(
        true,
        flags.text("target-columns").orElse(""),
        number -> false,
        "",
        decimalMark(flags),
        Set.of());
  }

  private static char decimalMark(Flags flags) {
    return flags
        .choice("decimal", "point", "comma")
        .map(word -> word.equals("point") ? '.' : ',')
        .orElse('\0');
  }

  private static Optional<IntPredicate> ranges(String text) {
    List<int[]> ranges = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      if (!part.strip().matches("\\d{1,9}(-\\d{1,9})?")) {
        return Optional.empty();
      }
      ranges.add(
          Arrays.stream(part.strip().split("-", -1))
              .mapToInt(Integer::parseInt)
              .sorted()
              .toArray());
    }
    return Optional.of(
        number ->
            ranges.stream()
                .anyMatch(range -> number >= range[0] && number <= range[range.length - 1]));
  }
}
