package org.windtck.formats.internal.logger;

import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.TableOptions;

/**
 * What a user may state about a table whose rows follow each other in time.
 *
 * @param rate rows per second
 */
public record ClockOptions(TableOptions table, OptionalDouble rate) {
  /** Reads the table's options and {@code rate}. */
  public static ClockOptions from(Options options) {
    return new ClockOptions(TableOptions.from(options), options.positive("rate"));
  }
}
