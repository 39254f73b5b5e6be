package org.windtck.formats.internal.logger;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Component;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.table.Column;

/**
 * The columns of one cup or sonic.
 *
 * @param height metres above ground, or NaN if unknown
 * @param wind a cup's speed, or a sonic's two or three components in right-handed axes
 * @param vane where the wind comes from
 * @param flag not zero where the instrument doubts its sample
 * @param bearing the compass direction that a sonic's first axis points to, or NaN
 * @param temperature of a sonic with three axes
 */
public record Instrument(
    double height,
    List<Column> wind,
    @Nullable Column vane,
    @Nullable Column flag,
    double bearing,
    @Nullable SonicTemperature temperature) {

  /** Returns the instrument at another height in metres. */
  public Instrument at(double other) {
    return new Instrument(other, wind, vane, flag, bearing, temperature);
  }

  /** Returns the names of the wind's columns. */
  public String name() {
    return wind.stream()
        .map(column -> column.name().isEmpty() ? column.toString() : column.name())
        .collect(Collectors.joining("/"));
  }

  /** Returns the columns that it is read from. */
  public ColumnRoles roles() {
    ColumnRoles roles = new ColumnRoles();
    for (int axis = 0; axis < wind.size(); axis++) {
      roles.with(wind.size() == 1 ? "speed" : Component.values()[axis].symbol(), wind.get(axis));
    }
    return roles
        .with("direction", vane)
        .with("flag", flag)
        .with("temperature", temperature == null ? null : temperature.column());
  }
}
