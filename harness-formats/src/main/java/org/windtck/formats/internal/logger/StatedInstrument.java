package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;

/** An entry of the option {@code sensors}: an {@link Instrument} by the names of its columns. */
public record StatedInstrument(
    OptionalDouble height,
    List<String> wind,
    Optional<String> vane,
    Optional<String> flag,
    OptionalDouble bearing,
    Optional<String> temperature) {

  static StatedInstrument from(Options entry) {
    Optional<String> speed = entry.text("speed");
    List<String> axes = Stream.of("u", "v", "w").flatMap(k -> entry.text(k).stream()).toList();
    StatedInstrument stated =
        new StatedInstrument(
            entry.positive("height"),
            speed.map(List::of).orElse(axes),
            entry.text("direction"),
            entry.text("flag"),
            entry.number("bearing"),
            entry.text("temperature"));
    if (speed.isPresent() ? !axes.isEmpty() : !(entry.has("u") && entry.has("v"))) {
      entry.rejectUnknownKeys();
      throw entry.invalid(
          "speed", "must name a cup's column, or else 'u', 'v' and perhaps 'w' those of a sonic");
    }
    if (stated.temperature.isPresent() && axes.size() < 3) {
      throw entry.invalid(
          "temperature", "needs a sonic with 'u', 'v' and 'w', since the heat flux is vertical");
    }
    return stated;
  }

  Instrument in(Columns columns) {
    List<Column> found = wind.stream().map(columns::named).toList();
    return new Instrument(
        height.orElse(found.get(0).height()),
        found,
        vane.map(columns::named).orElse(null),
        flag.map(columns::named).orElse(null),
        bearing.orElse(Double.NaN),
        temperature.map(name -> thermometer(columns.named(name), columns)).orElse(null));
  }

  private static SonicTemperature thermometer(Column column, Columns columns) {
    return SonicTemperature.of(column, columns)
        .orElseThrow(
            () ->
                columns.error(
                    column
                        + " has the unit '"
                        + column.unit()
                        + "', but a sonic's temperature must be in °C, K or °F, or be the speed of sound in m/s"));
  }
}
