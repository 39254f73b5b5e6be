package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.windtck.api.InputException;
import org.windtck.formats.internal.mast.IntensityUnit;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.DirectionText;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;

/**
 * A plain table from any solver: a name or position, velocity or speed, and k or intensity.
 *
 * @param byDirection the points of each inflow direction; under NaN if the table names none
 */
public record FlowTable(NavigableMap<Double, List<FlowPoint>> byDirection, List<String> notes) {

  /**
   * Reads a table.
   *
   * @param intensityFactor what turns its intensities into fractions, if the user has said
   */
  public static FlowTable read(Path file, TableOptions options, OptionalDouble intensityFactor) {
    try (TableReader table = TableReader.open(file, options)) {
      Columns columns = table.columns();
      SiteColumns site = new SiteColumns(table);
      Optional<Column> energy =
          columns.find(
              "k",
              "tke",
              "turbulent kinetic energy",
              "turbulence kinetic energy",
              "turb kinetic energy");
      Column turbulence =
          energy
              .or(() -> SiteColumns.intensity(columns))
              .orElseThrow(() -> columns.absent("column 'k' or 'ti'", ""));
      double factor =
          energy.isPresent()
              ? columns.factor(turbulence, Quantity.ENERGY)
              : IntensityUnit.factor(table, turbulence, intensityFactor);
      List<Column> velocity = velocity(columns);
      if (velocity.isEmpty() && energy.isPresent()) {
        throw columns.absent("column 'speed', or 'ux' and 'uy',", "k alone gives no intensity");
      }
      if (!site.identifiesRows()) {
        throw columns.absent("column 'mast', or 'x', 'y' and 'z',", "");
      }
      double[] factors =
          velocity.stream().mapToDouble(c -> columns.factor(c, Quantity.SPEED)).toArray();
      Optional<Column> direction = SiteColumns.direction(columns);
      NavigableMap<Double, List<FlowPoint>> points = new TreeMap<>();
      Map<List<?>, Long> lines = new HashMap<>();
      while (table.next()) {
        SiteColumns.checkRoom(table, lines.size());
        if (site.isTotal()) {
          continue;
        }
        double east = velocity.isEmpty() ? Double.NaN : table.number(velocity.get(0)) * factors[0];
        double north = velocity.size() == 2 ? table.number(velocity.get(1)) * factors[1] : 0;
        FlowPoint point =
            new FlowPoint(
                site.sensor(), east, north, table.number(turbulence) * factor, energy.isEmpty());
        if (velocity.size() == 1 && east < 0 && !point.isOutsideMesh()) {
          throw table.error(
              velocity.get(0),
              "is a negative speed; if it stands for no value, list it in the option 'missing'");
        }
        double degrees =
            direction.map(column -> DirectionText.read(table, column)).orElse(Double.NaN);
        Long earlier = lines.put(List.of(point.place(), degrees), table.line());
        if (earlier != null) {
          throw table.error("line " + earlier + " has the same place and direction; keep one");
        }
        points.computeIfAbsent(degrees, key -> new ArrayList<>()).add(point);
      }
      if (points.isEmpty()) {
        throw InputException.of(file, "has a header but no rows");
      }
      return new FlowTable(points, table.notes());
    }
  }

  /** Finds the two horizontal components, or else the speed, or else nothing. */
  private static List<Column> velocity(Columns columns) {
    Optional<Column> east =
        columns.find("ux", "u0", "vx", "x velocity", "velocity x", "velocity u", "velocity 0", "u");
    Optional<Column> north =
        columns.find("uy", "u1", "vy", "y velocity", "velocity y", "velocity v", "velocity 1", "v");
    return east.isPresent() && north.isPresent()
        ? List.of(east.get(), north.get())
        : SiteColumns.speed(columns).stream().toList();
  }
}
