package org.windtck.formats.internal.mast;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Options;
import org.windtck.api.Sensor;

/**
 * What a user may state about a file of mast data.
 *
 * @param kind what the rows are; null to detect it
 * @param place the mast's name and position, for a file that has none; empty or NaN if not given
 */
public record MastOptions(TenMinuteOptions records, @Nullable Kind kind, Sensor place) {

  /** Detects everything. */
  public static final MastOptions DETECT = from(Options.of(Map.of()));

  /** What a row of the file is. */
  public enum Kind {
    /** One mast and direction. */
    SECTORS,
    /** Ten minutes. */
    RECORDS
  }

  /**
   * Reads the keys of {@link TenMinuteOptions}, {@code kind}, {@code name}, {@code x} and {@code
   * y}.
   */
  public static MastOptions from(Options options) {
    TenMinuteOptions records = TenMinuteOptions.from(options);
    return new MastOptions(
        records,
        options.choice("kind", Kind.class).orElse(null),
        new Sensor(
            options.text("name").orElse(""),
            options.number("x").orElse(Double.NaN),
            options.number("y").orElse(Double.NaN),
            records.height().orElse(Double.NaN)));
  }

  /** Fills in what a row does not say. */
  Sensor complete(Sensor row) {
    return new Sensor(
        row.name().isEmpty() ? place.name() : row.name(),
        Double.isNaN(row.x()) ? place.x() : row.x(),
        Double.isNaN(row.y()) ? place.y() : row.y(),
        Double.isNaN(row.z()) ? place.z() : row.z());
  }
}
