package org.windtck.formats.internal.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.channel.ScreenedColumn;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/**
 * Turns the rows of fast records into numbers. Each instrument has its wind in m/s, then its vane
 * in degrees, its flag, and its temperature in kelvin if it has one. A value that is absent or
 * impossible, such as -9999, is NaN.
 */
public final class LoggerReader {
  /** Seconds. Slower rows are statistics, and cannot show a gust. */
  public static final double LONGEST_STEP = 10;

  private final List<ScreenedColumn> screened = new ArrayList<>();
  private final List<ToDoubleFunction<TableReader>> cells = new ArrayList<>();

  /** Prepares to read instruments that are all judged. */
  public LoggerReader(Columns columns, List<Instrument> instruments, OptionalDouble speedFactor) {
    this(columns, instruments, instruments.size(), speedFactor);
  }

  /**
   * Prepares to read some of a table's instruments.
   *
   * @param judged how many of them, from the first, refuse the file for a cell that is no number
   * @throws InputException if a column has a unit that is no speed
   */
  public LoggerReader(
      Columns columns, List<Instrument> instruments, int judged, OptionalDouble speedFactor) {
    Channels channels = new Channels(columns);
    for (Instrument instrument : instruments) {
      Measurand measurand =
          instrument.wind().size() == 1 ? Measurand.CUP_SAMPLE : Measurand.COMPONENT;
      for (Column column : instrument.wind()) {
        double factor = speedFactor.orElseGet(() -> columns.factor(column, Quantity.SPEED));
        ScreenedColumn wind =
            new ScreenedColumn(
                channels, column, measurand, factor, instruments.indexOf(instrument) < judged);
        screened.add(wind);
        cells.add(wind::read);
      }
      Column vane = instrument.vane();
      Column flag = instrument.flag();
      cells.add(vane == null ? row -> Double.NaN : screenVane(channels, vane));
      cells.add(row -> flag == null ? Double.NaN : row.number(flag));
      SonicTemperature temperature = instrument.temperature();
      if (temperature != null) {
        cells.add(temperature::read);
      }
    }
  }

  private ToDoubleFunction<TableReader> screenVane(Channels channels, Column vane) {
    ScreenedColumn direction = ScreenedColumn.ofVane(channels, vane, Measurand.VANE_SAMPLE);
    screened.add(direction);
    return direction::read;
  }

  /** Counts the codes and impossible values so far. */
  public long leftOut() {
    return screened.stream().mapToLong(ScreenedColumn::leftOut).sum();
  }

  /** Returns how many values an instrument has in a row. */
  public static int width(Instrument instrument) {
    return instrument.wind().size() + (instrument.temperature() == null ? 2 : 3);
  }

  /** Returns how many values a row has. */
  public int width() {
    return cells.size();
  }

  /** Reads the table's current row. */
  public void read(TableReader table, double[] values) {
    for (int i = 0; i < cells.size(); i++) {
      values[i] = cells.get(i).applyAsDouble(table);
    }
  }
}
