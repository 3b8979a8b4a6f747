package io.github.ers.io.table;

import java.util.Set;
import java.util.function.IntPredicate;

/**
 * What the user has said about how to read a table.
 *
 * @param ofTargets whether this is the table behind --targets
 * @param columns the value of --columns or --target-columns, or empty
 * @param skipped which row numbers to leave out
 * @param sheet the name of the sheet of a workbook, or empty
 * @param decimalMark a point or a comma, or 0 to go by the cells
 * @param overridden the roles that a flag sets for all rows, whose columns are not read
 */
public record TableOptions(
    boolean ofTargets,
    String columns,
    IntPredicate skipped,
    String sheet,
    char decimalMark,
    Set<Role> overridden) {
  String columnsFlag() {
    return ofTargets ? "--target-columns" : "--columns";
  }

  String noun() {
    return ofTargets ? "target" : "sensor";
  }

  boolean wants(Role role) {
    boolean ofSensors = role.isNumeric() && !role.isPosition();
    return !overridden.contains(role) && (ofTargets ? !ofSensors : role != Role.SENSORS);
  }

  /** Returns the advice on how to be rid of a row. */
  public String leaveOut(Row row) {
    return ofTargets ? "delete the row" : "leave the row out with --skip-rows " + row.number();
  }
}
