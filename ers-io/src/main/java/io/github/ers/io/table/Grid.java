package io.github.ers.io.table;

import io.github.ers.InvalidInputException;

/**
 * One way to cut a file into rows and cells.
 *
 * @param source the file, and the sheet if it has several
 * @param rowWord what its rows are called in messages
 * @param separator what stands between the cells of a text; {@link #CELLS} where the file has real
 *     cells
 * @param rows can be walked more than once
 */
record Grid(String source, String rowWord, char separator, Iterable<Row> rows) {
  static final char CELLS = 0;

  String place(Row row) {
    return source + ", " + rowWord + " " + row.number();
  }

  InvalidInputException error(Row row, String message) {
    return new InvalidInputException(place(row) + ": " + message);
  }
}
