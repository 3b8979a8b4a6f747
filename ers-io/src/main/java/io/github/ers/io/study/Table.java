package io.github.ers.io.study;

import io.github.ers.io.file.CsvText;
import io.github.ers.io.file.WholeFile;
import io.github.ers.io.file.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Rows of cells by column name. A cell that a row lacks is empty.
 *
 * @param caption what the rows are
 * @param columns in order
 * @param rows in order
 */
public record Table(String caption, List<String> columns, List<Map<String, String>> rows) {
  /** Returns a table of the columns that these rows have, each placed after its forerunner. */
  public static Table of(String caption, List<Map<String, String>> rows) {
    List<String> columns = new ArrayList<>();
    for (Map<String, String> row : rows) {
      int next = 0;
      for (String column : row.keySet()) {
        if (!columns.contains(column)) {
          columns.add(next, column);
        }
        next = Math.max(next, columns.indexOf(column) + 1);
      }
    }
    return new Table(caption, columns, rows);
  }

  /** Returns each row's cells in the order of the columns. */
  public List<List<String>> cells() {
    return rows.stream()
        .map(row -> columns.stream().map(column -> row.getOrDefault(column, "")).toList())
        .toList();
  }

  /** Writes the table as CSV. */
  public void write(Path file) {
    WholeFile.write(
        file,
        out -> {
          out.write(CsvText.line(columns));
          for (List<String> row : cells()) {
            out.write(CsvText.line(row.stream().map(Table::typed).toList()));
          }
        });
  }

  /** A negative number must not be taken for a formula. */
  private static Object typed(String cell) {
    return cell.startsWith("-") && Words.number(cell).isPresent() ? Double.valueOf(cell) : cell;
  }
}
