package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;

/**
 * What a user may state about the columns of fast records.
 *
 * @param sensors empty to recognise them
 * @param speedFactor what turns the file's speeds into m/s
 * @param bearing for every sonic that states none; see {@link Instrument}
 * @param flags whether to heed diagnostic flags
 */
public record LoggerOptions(
    List<StatedInstrument> sensors,
    OptionalDouble speedFactor,
    OptionalDouble bearing,
    boolean flags) {

  /** Reads {@code sensors}, {@code speed-unit}, {@code bearing} and {@code flags}. */
  public static LoggerOptions from(Options options) {
    return new LoggerOptions(
        options.sections("sensors").stream().map(StatedInstrument::from).toList(),
        Quantity.SPEED.factor(options, "speed-unit"),
        options.number("bearing"),
        options.flag("flags", true));
  }

  /**
   * Returns a table's cups and sonics.
   *
   * @throws InputException if it has none
   */
  public List<Instrument> instruments(Columns columns) {
    Channels channels = new Channels(columns);
    List<Instrument> found =
        sensors.isEmpty()
            ? Instruments.recognise(channels)
            : sensors.stream().map(sensor -> sensor.in(columns)).toList();
    if (found.isEmpty()) {
      throw columns.absent(
          "wind speed",
          "name or number the columns in the option 'sensors', as in -O 'sensors=[{speed: NAME, height: 80}]' or -O 'sensors=[{u: 1, v: 2, w: 3, height: 2}]'");
    }
    return found.stream()
        .map(
            each ->
                new Instrument(
                    each.height(),
                    each.wind(),
                    each.vane(),
                    flags ? each.flag() : null,
                    Double.isNaN(each.bearing()) ? bearing.orElse(Double.NaN) : each.bearing(),
                    Optional.ofNullable(each.temperature())
                        .or(() -> SonicTemperature.recognise(each.wind(), columns, channels))
                        .orElse(null)))
        .toList();
  }
}
