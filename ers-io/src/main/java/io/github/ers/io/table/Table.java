package io.github.ers.io.table;

import io.github.ers.InvalidInputException;
import io.github.ers.io.file.InputFile;
import io.github.ers.io.file.Words;
import io.github.ers.io.geo.MapFile;
import io.github.ers.io.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose columns have been told apart. Each error names the row, the column and the cell.
 */
public final class Table {
  private final Grid grid;
  private final Body body;
  private final TableOptions options;
  private final Map<Role, Integer> columns;
  private final Decimals decimals;
  private final Set<Role> negated;

  private Table(Header header, Body given, TableOptions options, boolean namesAreIds) {
    grid = header.grid();
    body = CellUnits.movedToHeadings(given);
    this.options = options;
    try {
      columns = Columns.choose(body, options, namesAreIds);
    } catch (InvalidInputException e) {
      throw e.at(grid.source());
    }
    List<Integer> numeric =
        columns.entrySet().stream()
            .filter(entry -> entry.getKey().isNumeric())
            .map(Map.Entry::getValue)
            .toList();
    decimals = Decimals.of(grid, body.rows(), numeric, options.decimalMark());
    negated =
        Stream.of(Role.LAT, Role.LON).filter(this::countsBackwards).collect(Collectors.toSet());
  }

  /** A column that has signs or hemispheres of its own already says on which side it lies. */
  private boolean countsBackwards(Role role) {
    return has(role)
        && heading(role).countsBackwards()
        && rows().stream().noneMatch(row -> text(row, role).matches("[-−NSEW].*|.*[NSEW]"));
  }

  public static Table ofText(
      String text, String source, TableOptions options, Consumer<String> notes) {
    return of(Delimited.grids(text, source), options, notes);
  }

  public static Table ofWorkbook(InputFile file, TableOptions options, Consumer<String> notes) {
    return of(List.of(Workbook.grid(file, options, notes)), options, notes);
  }

  /** Reads a JSON list of objects. */
  public static Table ofObjects(Node list, String source, TableOptions options) {
    return of(Records.ofObjects(list.items(), source, options), options, true);
  }

  /** Reads the points of a map, with their coordinates in the columns lon and lat. */
  public static Table ofFeatures(MapFile map, TableOptions options) {
    return of(Records.ofFeatures(map.spots(), map.source(), options), options, false);
  }

  private static Table of(List<Grid> grids, TableOptions options, Consumer<String> notes) {
    Header header = Header.find(grids, options).orElseThrow(() -> Header.missing(grids, options));
    return new Table(header, Body.of(header, options, notes), options, true);
  }

  private static Table of(Header header, TableOptions options, boolean namesAreIds) {
    List<Row> rows = new ArrayList<>();
    header.grid().rows().forEach(rows::add);
    rows.removeIf(row -> options.skipped().test(row.number()));
    return new Table(header, new Body(header.headings(), rows), options, namesAreIds);
  }

  public String source() {
    return grid.source();
  }

  public List<Row> rows() {
    return body.rows();
  }

  public String place(Row row) {
    return grid.place(row);
  }

  /** Words a list of row numbers for a note. */
  public String name(List<Integer> numbers) {
    return Body.numbers(grid, numbers);
  }

  public boolean has(Role role) {
    return columns.containsKey(role);
  }

  /** Takes the columns of these roles out of use. */
  public void ignore(Role... roles) {
    Arrays.stream(roles).forEach(columns::remove);
  }

  /** Returns the unit that the header or a row of units gives a column, or empty. */
  public String unit(Role role) {
    return has(role) ? heading(role).unit() : "";
  }

  public boolean isInDegrees(Role role) {
    return has(role) && heading(role).isInDegrees();
  }

  public Kind kind(Row row) {
    return Kind.named(text(row, Role.KIND));
  }

  /** Returns the numbers of the rows whose type is one such as "gateway". */
  public List<Integer> rowsOfDoubtfulKind() {
    List<Integer> types =
        IntStream.range(0, body.headings().size())
            .filter(column -> body.headings().get(column).role() == Role.KIND)
            .boxed()
            .toList();
    return rows().stream()
        .filter(row -> types.stream().map(row::cell).anyMatch(Kind::isDoubtful))
        .map(Row::number)
        .toList();
  }

  /** Returns a cell, which is empty where the table has no such column. */
  public String text(Row row, Role role) {
    Integer column = columns.get(role);
    return column == null ? "" : row.cell(column);
  }

  /** Returns a cell's number, or nothing where it is empty or says that there is none. */
  public OptionalDouble number(Row row, Role role) {
    String cell = text(row, role);
    if (Decimals.isAbsent(cell)
        || (role == Role.CAPACITY && cell.matches("(?i)inf(inity|inite)?|∞|unlimited"))) {
      return OptionalDouble.empty();
    }
    OptionalDouble number;
    try {
      number =
          row.isTyped().test(Objects.requireNonNull(columns.get(role)))
              ? Words.number(cell)
              : decimals.read(cell);
    } catch (InvalidInputException e) {
      throw e.at(place(row) + ", column " + Words.quote(heading(role).text()));
    }
    if (number.isEmpty() && (role == Role.LAT || role == Role.LON)) {
      number = Decimals.angle(cell, role == Role.LAT ? "NS" : "EW");
    }
    if (number.isEmpty()) {
      throw error(row, role, "give a finite number without a unit, or " + options.leaveOut(row));
    }
    return negated.contains(role) ? OptionalDouble.of(-number.getAsDouble()) : number;
  }

  /** Returns a cell's number, which has no default. */
  public double requiredNumber(Row row, Role role) {
    String flag =
        role.isPosition() ? "" : "pass --" + role.label() + " to set it for all sensors, ";
    return number(row, role)
        .orElseThrow(
            () ->
                error(
                    row,
                    role,
                    "fill in the " + role.label() + ", " + flag + "or " + options.leaveOut(row)));
  }

  /** Returns the row's id: its cell, or {@code count} where the table has no ids. */
  public String id(Row row, int count) {
    String id = has(Role.ID) ? text(row, Role.ID) : String.valueOf(count);
    if (id.isEmpty() || id.indexOf('\n') >= 0) {
      throw error(
          row,
          Role.ID,
          "give an id on one line, number all rows with "
              + options.columnsFlag()
              + " id=-, or "
              + options.leaveOut(row));
    }
    return id;
  }

  private InvalidInputException error(Row row, Role role, String remedy) {
    String cell = text(row, role);
    return new InvalidInputException(
        place(row)
            + ", column "
            + Words.quote(heading(role).text())
            + ": found "
            + (cell.isEmpty() ? "nothing" : Words.quote(cell))
            + "; "
            + remedy);
  }

  /** Says which columns are used and which are not. */
  public String describeColumns() {
    List<String> used = new ArrayList<>();
    columns
        .keySet()
        .forEach(
            role -> {
              String name = heading(role).text();
              used.add(
                  name.equalsIgnoreCase(role.label())
                      ? role.label()
                      : role.label() + " from " + Words.quote(name));
            });
    List<String> ignored = new ArrayList<>();
    for (int column = 0; column < body.headings().size(); column++) {
      int index = column;
      String name = body.headings().get(column).text();
      if (!columns.containsValue(column)
          && (!name.isEmpty() || rows().stream().anyMatch(row -> !row.cell(index).isEmpty()))) {
        ignored.add(
            name.isEmpty() || name.equals("-") ? "column " + (column + 1) : Words.quote(name));
      }
    }
    String more = ignored.size() > 12 ? " and " + (ignored.size() - 12) + " more" : "";
    return "used "
        + String.join(", ", used)
        + (ignored.isEmpty()
            ? ""
            : "; ignored " + ignored.stream().limit(12).collect(Collectors.joining(", ")) + more)
        + (has(Role.ID) ? "" : "; no column gives ids, so they count from 1");
  }

  private Heading heading(Role role) {
    return body.headings().get(Objects.requireNonNull(columns.get(role)));
  }
}
