package org.windtck.formats.internal.mast;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Timestamps;

/**
 * Streams a logger's ten-minute statistics in SI units, for every anemometer in the file. A value
 * that is absent or impossible, such as -999 or 9999, is NaN.
 */
public final class TenMinuteReader implements AutoCloseable {
  /** Above the strongest gust on record, 113 m/s, and below loggers' codes for no value. */
  private static final double FASTEST = 120;

  private final TableReader table;
  private final List<Anemometer> anemometers;
  private final double[] factors;
  private @Nullable DoubleSupplier clock;

  private TenMinuteReader(TableReader table, TenMinuteOptions options) {
    this.table = table;
    Columns columns = table.columns();
    anemometers = select(columns, options);
    factors = new double[columns.all().size()];
    for (Anemometer each : anemometers) {
      double speed =
          options.speedFactor().orElseGet(() -> columns.factor(each.mean(), Quantity.SPEED));
      for (Column column : Arrays.asList(each.mean(), each.sigma(), each.maximum())) {
        if (column != null) {
          boolean own = column.hasUnit() && options.speedFactor().isEmpty();
          factors[column.index()] = own ? columns.factor(column, Quantity.SPEED) : speed;
        }
      }
      if (each.sigma() == null && each.intensity() != null) {
        factors[each.intensity().index()] =
            IntensityUnit.factor(table, each.intensity(), options.intensityFactor());
      }
      if (each.direction() != null) {
        factors[each.direction().index()] =
            Quantity.ANGLE.factor(each.direction().unit()).orElse(1);
      }
    }
  }

  /** Opens a file, placed before its first record. */
  public static TenMinuteReader open(Path file, TenMinuteOptions options) {
    TableReader table = TableReader.open(file, options.table());
    try {
      return new TenMinuteReader(table, options);
    } catch (InputException e) {
      table.close();
      throw e;
    }
  }

  /** Says whether a header has a mean speed with its σ or intensity, as fast records have not. */
  public static boolean recognises(Columns columns) {
    return Anemometers.recognise(columns).stream().anyMatch(Anemometer::hasTurbulence);
  }

  private static List<Anemometer> select(Columns columns, TenMinuteOptions options) {
    List<Anemometer> all = Anemometers.recognise(columns);
    Optional<Column> mean = options.column("mean", columns);
    List<Anemometer> kept;
    if (mean.isPresent()) {
      double height = options.height().orElse(Channel.of(mean.get()).height());
      Column vane = Anemometers.nearestVane(columns, height).orElse(null);
      kept =
          List.of(
              all.stream()
                  .filter(each -> each.mean().equals(mean.get()))
                  .findFirst()
                  .orElse(
                      new Anemometer(
                          mean.get().name(), height, mean.get(), null, null, null, vane)));
    } else {
      double height = options.height().orElse(Double.NaN);
      // A comparison with NaN is false, so an unknown height keeps the anemometer.
      kept = all.stream().filter(each -> !(Math.abs(each.height() - height) > 0.5)).toList();
    }
    if (kept.isEmpty()) {
      throw columns.absent(
          "mean wind speed" + (all.isEmpty() ? "" : " at " + options.height().orElseThrow() + " m"),
          "name its column in the option 'mean-column'");
    }
    if (kept.size() > 1
        && Stream.of("sigma", "ti", "max").anyMatch(options.columns()::containsKey)) {
      throw columns.error(
          "the file has several anemometers; say which one the named columns belong to with the option 'mean-column'");
    }
    return kept.stream().map(each -> withStated(each, columns, options)).toList();
  }

  private static Anemometer withStated(
      Anemometer found, Columns columns, TenMinuteOptions options) {
    Optional<Column> intensity = options.column("ti", columns);
    return new Anemometer(
        found.name(),
        Double.isNaN(found.height()) ? options.height().orElse(Double.NaN) : found.height(),
        found.mean(),
        options.column("sigma", columns).orElse(intensity.isPresent() ? null : found.sigma()),
        intensity.orElse(found.intensity()),
        options.column("max", columns).orElse(found.maximum()),
        options.column("direction", columns).orElse(found.direction()));
  }

  /** Returns the anemometers in the file's order; at least one. */
  public List<Anemometer> anemometers() {
    return anemometers;
  }

  /** Returns the table, for its line, preamble, notes and errors. */
  public TableReader table() {
    return table;
  }

  /** Moves to the next record, and says whether there is one. */
  public boolean next() {
    return table.next();
  }

  /**
   * Returns the record's time by the rules of {@link Timestamps}, or NaN if the file has none.
   * Dates are examined only once this is called.
   */
  public double seconds() {
    if (clock == null) {
      Optional<Timestamps> found = Timestamps.find(table);
      clock = found.isPresent() ? found.get()::seconds : () -> Double.NaN;
    }
    return clock.getAsDouble();
  }

  /** Returns the mean speed in m/s. */
  public double mean(Anemometer anemometer) {
    return value(anemometer.mean(), FASTEST);
  }

  /** Returns the speed's standard deviation in m/s. */
  public double sigma(Anemometer anemometer) {
    return anemometer.sigma() != null
        ? value(anemometer.sigma(), FASTEST / 4)
        : value(anemometer.intensity(), 5) * mean(anemometer);
  }

  /** Returns the largest speed in m/s. */
  public double maximum(Anemometer anemometer) {
    return value(anemometer.maximum(), FASTEST);
  }

  /** Returns the mean direction in degrees, from 0 up to but not including 360. */
  public double direction(Anemometer anemometer) {
    Column column = anemometer.direction();
    double degrees = column == null ? Double.NaN : table.number(column) * factors[column.index()];
    // Some vanes count from -180 to 180, but -99 and -99.9 are codes for no value.
    boolean code = degrees == -99 || degrees == -99.9 || degrees == -99.99;
    return degrees >= -180 && degrees <= 360 && !code
        ? (degrees < 0 ? degrees + 360 : degrees) % 360
        : Double.NaN;
  }

  private double value(@Nullable Column column, double most) {
    double value = column == null ? Double.NaN : table.number(column) * factors[column.index()];
    return value >= 0 && value <= most ? value : Double.NaN;
  }

  @Override
  public void close() {
    table.close();
  }
}
