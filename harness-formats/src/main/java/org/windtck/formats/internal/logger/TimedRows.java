package org.windtck.formats.internal.logger;

import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/** One pass through a {@link TimedFile}. */
public final class TimedRows implements AutoCloseable {
  private final TableReader table;
  private final @Nullable Timestamps stamps;
  private final double timeStep;
  private long rows;
  private double time = Double.NaN;

  TimedRows(TimedFile file) {
    table = TableReader.open(file.path(), file.options().table());
    timeStep = file.pace().timeStep();
    try {
      stamps = Timestamps.find(table).orElse(null);
    } catch (InputException e) {
      table.close();
      throw e;
    }
  }

  /** Moves to the next row, and says whether there is one. */
  public boolean next() {
    if (!table.next()) {
      return false;
    }
    time = stamps == null ? rows * timeStep : stamps.seconds();
    rows++;
    return true;
  }

  /** Moves to the next row that has a time, if the table has times. A total has none. */
  public boolean nextWithTime() {
    boolean found = next();
    while (found && stamps != null && Double.isNaN(time)) {
      found = next();
    }
    return found;
  }

  /** Returns the row's time in seconds, or NaN if it has none. */
  public double time() {
    return time;
  }

  /** Returns the table, placed on the row. */
  public TableReader table() {
    return table;
  }

  @Override
  public void close() {
    table.close();
  }
}
