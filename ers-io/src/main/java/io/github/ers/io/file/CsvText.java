package io.github.ers.io.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Lines of CSV in which no text can become a formula when a spreadsheet opens them. */
public final class CsvText {
  private CsvText() {}

  /** Returns one line with its line feed. See {@link #line(List)}. */
  public static String line(Object... cells) {
    return line(Arrays.asList(cells));
  }

  /**
   * Returns one line with its line feed. Numbers are written exactly, NaN is an empty cell, and
   * text that a spreadsheet would compute gets an apostrophe before it.
   */
  public static String line(List<?> cells) {
    StringBuilder line = new StringBuilder();
    try {
      for (int i = 0; i < cells.size(); i++) {
        CSVFormat.DEFAULT.print(text(cells.get(i)), line, i == 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.append('\n').toString();
  }

  /** Returns one cell as it stands in a line. */
  public static String cell(String text) {
    String line = line(text);
    return line.substring(0, line.length() - 1);
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Words.exact(number);
    }
    String text = cell.toString();
    String start = Words.trim(text);
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    boolean control = !text.isEmpty() && Character.isISOControl(text.charAt(0));
    return !(cell instanceof Number) && (formula || control) ? "'" + text : text;
  }
}
