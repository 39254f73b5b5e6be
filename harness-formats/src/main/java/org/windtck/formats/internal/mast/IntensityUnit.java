package org.windtck.formats.internal.mast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/** Tells turbulence intensity in per cent from a fraction. */
public final class IntensityUnit {
  /** Behind a cliff a fraction can pass 1, but the median of a site does not. */
  private static final double LARGEST_FRACTION = 1;

  private static final double SMALLEST_PER_CENT = 2;
  private static final int MOST_ROWS = 5000;

  private IntensityUnit() {}

  /**
   * Returns what turns a column's values into fractions: the stated factor, else that of the
   * column's unit or of per cent signs in its cells, else what the values' size shows.
   */
  public static double factor(TableReader table, Column column, OptionalDouble stated) {
    if (stated.isPresent()) {
      return stated.getAsDouble();
    }
    List<Double> values = new ArrayList<>();
    int signs = 0;
    try (TableReader ahead = table.reopen()) {
      while (values.size() < MOST_ROWS && ahead.next()) {
        double value = ahead.number(column);
        if (value > 0 && !Double.isNaN(Measurand.INTENSITY.screen(value, 0.01))) {
          values.add(value);
          signs += ahead.text(column).endsWith("%") ? 1 : 0;
        }
      }
    }
    if (signs > 0 && signs < values.size() && !column.hasUnit()) {
      throw table
          .columns()
          .error(
              column
                  + " has a per cent sign in only some cells; write all alike, or set the option 'ti-unit'");
    }
    if (signs > 0 || values.isEmpty()) {
      return 0.01;
    }
    Collections.sort(values);
    double median = values.get(values.size() / 2);
    boolean fraction = median <= LARGEST_FRACTION;
    double factor =
        column.hasUnit() ? table.columns().factor(column, Quantity.FRACTION) : fraction ? 1 : 0.01;
    if ((!fraction && median < SMALLEST_PER_CENT && !column.hasUnit())
        || (factor == 1 ? median >= SMALLEST_PER_CENT : median < 0.5)) {
      throw table
          .columns()
          .error(
              column
                  + " has values around "
                  + median
                  + (column.hasUnit()
                      ? ", which does not suit its unit"
                      : ", which may be per cent or fractions")
                  + "; set the option 'ti-unit' to percent or fraction");
    }
    return factor;
  }
}
