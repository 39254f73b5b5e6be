package org.windtck.formats.internal.logger;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.logger.LidarOptions.Role;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Measurand;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableReader;

/** Turns the rows of a triple-lidar scan into m/s, degrees and metres. */
public final class LidarReader {
  private static final double TWO_TURNS = 720;

  private final Map<Role, List<Column>> columns = new EnumMap<>(Role.class);
  private final double[][] factors = new double[Role.values().length][3];

  /** Throws an {@link InputException} unless a table has three speeds with their angles. */
  public static void require(Columns header, LidarOptions options) {
    for (Role role : List.of(Role.LOS, Role.AZIMUTH, Role.ELEVATION)) {
      if (options.find(role, header).isEmpty()) {
        String word = role.name().toLowerCase(Locale.ROOT);
        throw header.absent(
            "columns " + word + "1, " + word + "2 and " + word + "3",
            "name them in the option '" + role.option() + "'");
      }
    }
  }

  /** Finds a table's columns, of which those in {@link #require} must be there. */
  public LidarReader(Columns header, LidarOptions options) {
    require(header, options);
    for (Role role : Role.values()) {
      List<Column> found = options.find(role, header);
      columns.put(role, found);
      for (int i = 0; i < found.size(); i++) {
        factors[role.ordinal()][i] = factor(header, found.get(i), role, options);
      }
    }
  }

  private static double factor(Columns header, Column column, Role role, LidarOptions options) {
    return switch (role) {
      case LOS ->
          (options.towards() ? -1 : 1)
              * options.speedFactor().orElseGet(() -> header.factor(column, Quantity.SPEED));
      case AZIMUTH, ELEVATION -> header.factor(column, Quantity.ANGLE);
      case RANGE, POSITION -> header.factor(column, Quantity.LENGTH);
    };
  }

  /** Returns the columns of one beam, counted from 0. */
  public ColumnRoles roles(int beam) {
    ColumnRoles roles = new ColumnRoles();
    for (Role role : List.of(Role.LOS, Role.AZIMUTH, Role.ELEVATION, Role.RANGE)) {
      roles.with(
          role.name().toLowerCase(Locale.ROOT),
          columns(role).isEmpty() ? null : columns(role).get(beam));
    }
    return roles;
  }

  /** Returns a role's three columns, or none. */
  public List<Column> columns(Role role) {
    return columns.getOrDefault(role, List.of());
  }

  /**
   * Returns a role's three values in the table's current row. Speeds are positive away from the
   * lidar. A value that is absent or impossible is NaN.
   */
  public double[] read(TableReader table, Role role) {

    double[] values = {Double.NaN, Double.NaN, Double.NaN};
    List<Column> found = columns(role);
    for (int i = 0; i < found.size(); i++) {
      double written = table.number(found.get(i));
      double factor = factors[role.ordinal()][i];
      double value = written * factor;
      values[i] =
          switch (role) {
            case LOS -> Measurand.COMPONENT.screen(written, factor);
            case AZIMUTH, ELEVATION -> Math.abs(value) <= TWO_TURNS ? value : Double.NaN;
            case RANGE -> value > 0 ? value : Double.NaN;
            case POSITION -> value;
          };
    }
    return values;
  }
}
