package io.github.ers.io.table;

import io.github.ers.InvalidInputException;
import io.github.ers.Spelling;
import io.github.ers.instance.Limits;
import io.github.ers.io.file.InputFile;
import io.github.ers.io.file.Words;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Picks the sheet of an .xlsx workbook that holds the table. */
final class Workbook {
  /** What is left of a number format without its quoted text, colours and escaped characters. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general|standard)");

  private Workbook() {}

  static Grid grid(InputFile file, TableOptions options, Consumer<String> notes) {
    try {
      requireUnpackedSize(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.stream(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        String name = file.name();
        Sheet sheet = choose(sheets, name, options);
        String others =
            sheets.stream()
                .filter(
                    other ->
                        other.getIndex() != sheet.getIndex()
                            && other.getVisibility() == SheetVisibility.VISIBLE)
                .map(other -> Words.quote(other.getName()))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty() && !options.ofTargets()) {
          notes.accept(
              name
                  + ": no sensors were taken from "
                  + others
                  + "; --targets with this file reads a sheet named \"targets\"");
        }
        return grid(
            sheet,
            sheets.size() == 1 ? name : name + ", sheet " + Words.quote(sheet.getName()),
            2 * Limits.TARGETS);
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library answers a damaged archive with any of several unchecked exceptions.
      throw new InvalidInputException(
          file.name() + ": is not a readable .xlsx workbook; save it again as .xlsx or as CSV", e);
    }
  }

  /** A small archive can unpack to any size, and can misstate it. */
  private static void requireUnpackedSize(InputFile file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(file.stream().readAllBytes()).get()) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            size += read;
            InputFile.requireSize(file.name() + ", unpacked", size);
          }
        }
      }
    }
  }

  private static Sheet choose(List<Sheet> sheets, String source, TableOptions options)
      throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (!options.sheet().isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().equalsIgnoreCase(options.sheet()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      source
                          + ": has no sheet "
                          + Words.quote(options.sheet())
                          + "; "
                          + Spelling.advice(options.sheet(), names)));
    }
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          && Header.find(List.of(grid(sheet, source, Header.SAMPLE)), options).isPresent()) {
        tables.add(sheet);
      }
    }
    List<Sheet> named =
        tables.stream()
            .filter(sheet -> Words.trim(sheet.getName()).matches("(?i)" + options.noun() + "s?"))
            .toList();
    if (tables.size() > 1 && named.size() != 1) {
      throw new InvalidInputException(
          source
              + ": the sheets "
              + tables.stream()
                  .map(sheet -> Words.quote(sheet.getName()))
                  .collect(Collectors.joining(" and "))
              + " each hold a table; "
              + (options.ofTargets() ? "" : "choose one with --sheet NAME, or ")
              + "name one of them \""
              + options.noun()
              + "s\"");
    }
    return !named.isEmpty() ? named.get(0) : tables.isEmpty() ? sheets.get(0) : tables.get(0);
  }

  private static Grid grid(Sheet sheet, String source, int mostRows) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return new Grid(
          source,
          "row",
          Grid.CELLS,
          rows.map(Workbook::row).filter(row -> !row.isBlank()).limit(mostRows).toList());
    }
  }

  private static Row row(org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (Cell cell : row) {
      if (cell == null) {
        cells.add("");
      } else if (cell.getValue() instanceof BigDecimal number) {
        // A spreadsheet turns a typed 1.5 into the first of May, and stores that as about 45,000.
        typed.set(cells.size(), !isDate(cell));
        cells.add(isDate(cell) ? "a date or time" : Words.exact(number.doubleValue()));
      } else {
        cells.add(text(cell));
      }
    }
    return new Row(row.getRowNum(), cells, typed::get);
  }

  private static String text(Cell cell) {
    String text =
        Words.trim(
            cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText());
    return text.isEmpty() && cell.getFormula() != null && cell.getRawValue() == null
        ? "a formula with no saved result"
        : text;
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)))
        || (format != null
            && LITERAL
                .matcher(format)
                .replaceAll("")
                .chars()
                .anyMatch(c -> "dmyhDMYH".indexOf(c) >= 0));
  }
}
