package org.windtck.formats.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/** Reads one column in SI units, and counts the values that it does not trust. */
public final class ScreenedColumn {
  private final Column column;
  private final Measurand measurand;
  private final double factor;
  private final List<Column> switches;
  private final boolean needed;
  private long codes;
  private long disabled;
  private String example = "";

  /**
   * Prepares to read a column.
   *
   * @param factor what turns its values into the measurand's unit
   * @param needed whether a cell that is no number refuses the file, or is only left out
   */
  public ScreenedColumn(
      Channels channels, Column column, Measurand measurand, double factor, boolean needed) {
    this.column = column;
    this.measurand = measurand;
    this.factor = factor;
    this.needed = needed;
    switches = channels.switchesOf(column);
  }

  /** Prepares to read a vane in degrees. */
  public static ScreenedColumn ofVane(Channels channels, Column vane, Measurand measurand) {
    return new ScreenedColumn(
        channels, vane, measurand, Quantity.ANGLE.factor(vane.unit()).orElse(1), false);
  }

  /** Returns the value in a table's current row, or NaN. Call it once for each row. */
  public double read(TableReader row) {
    for (int i = 0; i < switches.size(); i++) {
      if (row.numberIfAny(switches.get(i)).orElse(0) != 0) {
        disabled++;
        return Double.NaN;
      }
    }
    double written = needed ? row.number(column) : row.numberIfAny(column).orElse(Double.NaN);
    double value = measurand.screen(written, factor);
    if (Double.isNaN(value) && !row.isMissing(column) && codes++ == 0) {
      example = TableReader.quote(row.text(column)) + " on line " + row.line();
    }
    return value;
  }

  /** Counts the values that were left out so far. */
  public long leftOut() {
    return codes + disabled;
  }

  /** Counts what was left out so far, as sentences for the report. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (codes > 0) {
      notes.add(
          "Codes and impossible values left out of "
              + column
              + ", such as "
              + example
              + ": "
              + codes
              + ".");
    }
    if (disabled > 0) {
      notes.add("Values of " + column + " that the file marks as disabled: " + disabled + ".");
    }
    return notes;
  }
}
