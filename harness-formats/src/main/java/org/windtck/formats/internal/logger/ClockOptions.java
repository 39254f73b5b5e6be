package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * What a user may state about a table whose rows follow each other in time.
 *
 * @param timeColumns one column, or a date and a time column; empty to recognise them
 * @param rate rows per second
 */
public record ClockOptions(TableOptions table, List<String> timeColumns, OptionalDouble rate) {

  /** Reads the table's options, {@code time-column} and {@code rate}. */
  public static ClockOptions from(Options options) {
    List<String> columns = options.texts("time-column");
    if (columns.size() > 2) {
      throw options.invalid("time-column", "must name one column, or a date and a time column");
    }
    return new ClockOptions(TableOptions.from(options), columns, options.positive("rate"));
  }

  Optional<Timestamps> timestamps(TableReader reader) {
    return timeColumns.isEmpty()
        ? Timestamps.find(reader)
        : Optional.of(
            Timestamps.of(reader, timeColumns.stream().map(reader.columns()::named).toList()));
  }

  ClockOptions dayFirst() {
    TableOptions stated =
        new TableOptions(
            table.delimiter(),
            table.decimal(),
            table.encoding(),
            TableOptions.DateOrder.DAY_FIRST,
            table.headerLine(),
            table.missing());
    return new ClockOptions(stated, timeColumns, rate);
  }
}
