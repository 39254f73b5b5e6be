package org.windtck.formats.internal.mast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;

/**
 * What a user may state about a file of ten-minute records.
 *
 * @param columns names of columns by role: mean, sigma, ti, max and direction
 * @param height metres above ground: the anemometers to keep, or the height of one that has none
 * @param speedFactor what turns the file's speeds into m/s
 * @param intensityFactor what turns the file's intensities into fractions
 */
public record TenMinuteOptions(
    TableOptions table,
    Map<String, String> columns,
    OptionalDouble height,
    OptionalDouble speedFactor,
    OptionalDouble intensityFactor) {

  /** Detects everything. */
  public static final TenMinuteOptions DETECT = from(Options.of(Map.of()));

  /**
   * Reads the table's options, {@code mean-column}, {@code sigma-column}, {@code ti-column}, {@code
   * max-column}, {@code direction-column}, {@code height}, {@code speed-unit} and {@code ti-unit}.
   */
  public static TenMinuteOptions from(Options options) {
    Map<String, String> columns = new HashMap<>();
    for (String role : List.of("mean", "sigma", "ti", "max", "direction")) {
      options.text(role + "-column").ifPresent(name -> columns.put(role, name));
    }
    return new TenMinuteOptions(
        TableOptions.from(options),
        Map.copyOf(columns),
        options.positive("height"),
        Quantity.SPEED.factor(options, "speed-unit"),
        Quantity.FRACTION.factor(options, "ti-unit"));
  }

  Optional<Column> column(String role, Columns header) {
    return Optional.ofNullable(columns.get(role)).map(header::named);
  }
}
