package org.windtck.formats.internal.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/**
 * Turns the rows of fast records into numbers. Each instrument has its wind in m/s, then its vane
 * in degrees and its flag. A value that is absent or impossible, such as -9999, is NaN.
 */
public final class LoggerReader {
  /** Seconds. Slower rows are statistics, and cannot show a gust. */
  public static final double LONGEST_STEP = 10;

  /** m/s. No anemometer samples more, and loggers' codes for no value start here. */
  static final double FASTEST = 99;

  /** m/s. A cup's calibration may put a calm just below zero. */
  private static final double SLOWEST_CUP = -1;

  private final Channel[] channels;

  private record Channel(@Nullable Column column, double factor, double above, double below) {}

  /**
   * Prepares to read some of a table's instruments.
   *
   * @throws InputException if a column has a unit that is no speed
   */
  public LoggerReader(Columns columns, List<Instrument> instruments, OptionalDouble speedFactor) {
    List<Channel> all = new ArrayList<>();
    for (Instrument instrument : instruments) {
      double slowest = instrument.wind().size() == 1 ? SLOWEST_CUP : -FASTEST;
      for (Column column : instrument.wind()) {
        double factor = speedFactor.orElseGet(() -> columns.factor(column, Quantity.SPEED));
        all.add(new Channel(column, factor, slowest, FASTEST));
      }
      Column vane = instrument.vane();
      double toDegrees = vane == null ? 1 : Quantity.ANGLE.factor(vane.unit()).orElse(1);
      // Vanes count from -180 or, overlapping, up to 540.
      all.add(new Channel(vane, toDegrees, -181, 541));
      all.add(new Channel(instrument.flag(), 1, -Double.MAX_VALUE, Double.MAX_VALUE));
    }
    channels = all.toArray(Channel[]::new);
  }

  /** Returns how many values an instrument has in a row. */
  public static int width(Instrument instrument) {
    return instrument.wind().size() + 2;
  }

  /** Returns how many values a row has. */
  public int width() {
    return channels.length;
  }

  /** Reads the table's current row. */
  public void read(TableReader table, double[] values) {
    for (int i = 0; i < channels.length; i++) {
      Channel channel = channels[i];
      Column column = channel.column();
      double value = column == null ? Double.NaN : table.number(column) * channel.factor();
      values[i] = value > channel.above() && value < channel.below() ? value : Double.NaN;
    }
  }
}
