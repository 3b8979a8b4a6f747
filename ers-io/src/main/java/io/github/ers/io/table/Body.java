package io.github.ers.io.table;

import io.github.ers.InvalidInputException;
import io.github.ers.instance.Limits;
import io.github.ers.io.file.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows that hold data, and the headings with the units that a row below the header adds. */
record Body(List<Heading> headings, List<Row> rows) {
  /** A comment that announces a table of its own. */
  private static final Pattern SECTION =
      Pattern.compile("(?i)\\W*+(targets?|sensors?|depots?)\\W*+");

  static Body of(Header header, TableOptions options, Consumer<String> notes) {
    Grid grid = header.grid();
    List<Heading> headings = header.headings();
    boolean mixed = headings.stream().anyMatch(heading -> heading.role() == Role.KIND);
    int limit = options.ofTargets() ? Limits.TARGETS : Limits.SENSORS;
    List<Row> rows = new ArrayList<>();
    List<Integer> left = new ArrayList<>();
    int dataAbove = 0;
    List<String> names = headings.stream().map(Heading::text).toList();
    for (Row row : grid.rows()) {
      if (row.isBlank() || (header.inFile() && row.number() == header.number())) {
        continue;
      }
      if (options.skipped().test(row.number()) || row.cells().equals(names)) {
        left.add(row.number());
      } else if (header.isComment(row)) {
        if (!rows.isEmpty() && !mixed) {
          refuseSection(grid, row);
        }
        left.add(row.number());
      } else if (row.number() <= header.number()) {
        header.requireAgreement(row, options);
        left.add(row.number());
        // One such row may be a title like "Field, 100, 80"; more are a table of their own.
        if (header.numericCells(row).filter(Decimals::looksNumeric).count() > 1) {
          dataAbove++;
        }
        if (dataAbove > 1) {
          throw grid.error(
              row,
              "holds data, but stands above the header in "
                  + grid.rowWord()
                  + " "
                  + header.number()
                  + "; keep one table a file"
                  + (options.ofTargets()
                      ? ""
                      : ", or pass --skip-rows 1-" + (header.number() - 1)));
        }
      } else if (rows.isEmpty() && isUnits(header, row)) {
        headings = withUnits(headings, row);
      } else {
        rows.add(row);
        if (rows.size() > limit + (mixed ? Limits.TARGETS : 0)) {
          refuseCount(grid, options, limit);
        }
      }
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          grid.source() + ": has a header but no rows; give at least one " + options.noun());
    }
    Totals.refuse(header, rows, options);
    if (grid.separator() != Grid.CELLS) {
      requireWidth(header, rows, options);
    }
    if (!left.isEmpty()) {
      notes.accept(
          grid.source() + ": left out as title, comment or on request: " + numbers(grid, left));
    }
    List<Integer> marked = rows.stream().filter(Row::startsAsComment).map(Row::number).toList();
    if (!marked.isEmpty() && marked.size() < rows.size()) {
      notes.accept(
          grid.source()
              + ": read as data, not as comments: "
              + numbers(grid, marked)
              + "; a comment has a space after its #");
    }
    return new Body(headings, rows);
  }

  private static void refuseSection(Grid grid, Row comment) {
    String text = String.join(" ", comment.cells()).strip();
    if (SECTION.matcher(text).matches()) {
      throw grid.error(
          comment,
          Words.quote(text)
              + " seems to start a second table; put targets in a file of their own for --targets, or add a column \"kind\" that says sensor or target");
    }
  }

  private static void refuseCount(Grid grid, TableOptions options, int limit) {
    try {
      Limits.check(options.noun() + "s", limit + 1L, limit);
    } catch (InvalidInputException e) {
      throw e.at(grid.source());
    }
  }

  static String numbers(Grid grid, List<Integer> numbers) {
    String first = numbers.stream().limit(8).map(String::valueOf).collect(Collectors.joining(", "));
    return grid.rowWord()
        + (numbers.size() > 1 ? "s " : " ")
        + first
        + (numbers.size() > 8 ? " and " + (numbers.size() - 8) + " more" : "");
  }

  private static boolean isUnits(Header header, Row row) {
    return row.cells().stream().noneMatch(Decimals::looksNumeric)
        && (row.cells().stream().allMatch(cell -> unit(cell).isEmpty())
            || header
                .numericCells(row)
                .anyMatch(cell -> Heading.isUnit(unit(cell)) || cell.matches("[(\\[].*[)\\]]")));
  }

  private static List<Heading> withUnits(List<Heading> headings, Row row) {
    return IntStream.range(0, headings.size())
        .mapToObj(i -> headings.get(i).withUnit(unit(row.cell(i))))
        .toList();
  }

  private static String unit(String cell) {
    return cell.replaceAll("^in |[()\\[\\]]|^-+$", "");
  }

  /**
   * A cell too many or too few shifts numbers into the wrong columns. Only text may be left off.
   */
  private static void requireWidth(Header header, List<Row> rows, TableOptions options) {
    int width = header.headings().size();
    int needed = width;
    while (header.inFile()
        && needed > 0
        && header.headings().get(needed - 1).role() == null
        && !holdsNumbers(rows, needed - 1)) {
      needed--;
    }
    int usual = Math.max(width, rows.get(0).cells().size());
    for (Row row : rows) {
      int cells = row.cells().size();
      boolean tooMany = row.filledWidth() > width || (cells > usual && row.filledWidth() > needed);
      if (tooMany || cells < needed) {
        String remedy =
            !header.inFile()
                ? "name every column in order, with - for each one to skip"
                : tooMany
                    ? "put quotes around any cell that holds "
                        + (header.grid().separator() == ' '
                            ? "a space"
                            : "the separator, such as a decimal comma")
                    : "give every cell, even an empty one";
        throw header
            .grid()
            .error(
                row,
                Words.quote(String.join(" | ", row.cells()))
                    + " has "
                    + Words.count(cells, "cell")
                    + ", but "
                    + (header.inFile() ? "the header" : options.columnsFlag())
                    + " names "
                    + width
                    + "; "
                    + remedy
                    + ", or "
                    + options.leaveOut(row));
      }
    }
  }

  static boolean holdsNumbers(List<Row> rows, int column) {
    return rows.stream().anyMatch(row -> Decimals.looksNumeric(row.cell(column)));
  }
}
