package org.windtck.formats.internal.channel;

import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.formats.internal.table.CellSample;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Heights;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/** The columns that say whose row it is, in a time series that stacks several masts or heights. */
public final class RowPlaces {
  private final Optional<Column> name;
  private final Optional<Column> height;
  private final double heightFactor;
  private final MastNames names = new MastNames();

  /** Finds the columns; either may be absent. */
  public RowPlaces(Columns columns) {
    name = columns.first(Term.MAST).filter(column -> repeats(columns.sample(column)));
    height =
        columns
            .first(Term.HEIGHT)
            .filter(
                column -> !column.hasUnit() || Quantity.LENGTH.factor(column.unit()).isPresent())
            .filter(column -> repeats(columns.sample(column)) && columns.sample(column).low() > 0);
    heightFactor = height.map(column -> columns.factor(column, Quantity.LENGTH)).orElse(1.0);
  }

  /** A place comes again and again; a measurement that is named like one does not. */
  private static boolean repeats(CellSample values) {
    return values.distinct() <= Math.max(4, values.filled() / 2);
  }

  /** Returns the mast's name in the current row, possibly empty. */
  public String name(TableReader row) {
    return name.map(column -> names.of(row.text(column))).orElse("");
  }

  /** Returns the metres above ground in the current row, or NaN. */
  public double height(TableReader row) {
    return height.isEmpty()
        ? Double.NaN
        : heightFactor
            * row.numberIfAny(height.get()).orElseGet(() -> Heights.in(row.text(height.get())));
  }

  /** Says whether the first rows of a table belong to several places. */
  public boolean areSeveral(Columns columns) {
    return Stream.concat(name.stream(), height.stream())
        .anyMatch(column -> columns.sample(column).distinct() > 1);
  }

  /** Adds these columns to a list of roles. */
  public ColumnRoles addTo(ColumnRoles roles) {
    return roles.with("mast", name.orElse(null)).with("height", height.orElse(null));
  }
}
