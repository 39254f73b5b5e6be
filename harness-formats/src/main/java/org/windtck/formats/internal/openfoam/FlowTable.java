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
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.ColumnRoles;
import org.windtck.formats.internal.mast.IntensityUnit;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.DirectionText;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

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
      Optional<Column> energy = columns.find(Term.ENERGY);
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
                site.sensor(),
                east,
                north,
                table.number(turbulence) * factor,
                energy.isEmpty(),
                velocity.size() == 2);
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
      ColumnRoles roles =
          site.roles()
              .with("direction", direction.orElse(null))
              .with(energy.isPresent() ? "k" : "ti", turbulence);
      return new FlowTable(points, notes(table, roles, velocity));
    }
  }

  private static List<String> notes(TableReader table, ColumnRoles roles, List<Column> velocity) {
    for (int axis = 0; axis < velocity.size(); axis++) {
      roles.with(velocity.size() == 1 ? "speed" : axis == 0 ? "ux" : "uy", velocity.get(axis));
    }
    return Stream.concat(
            Stream.of(roles.note(String.valueOf(table.file().getFileName()))),
            table.notes().stream())
        .toList();
  }

  /** Finds the two horizontal components, or else the speed, or else nothing. */
  private static List<Column> velocity(Columns columns) {
    Optional<Column> east = columns.find(Term.EAST).filter(column -> !column.name().contains("*"));
    Optional<Column> north = columns.find(Term.NORTH);
    return east.isPresent() && north.isPresent()
        ? List.of(east.get(), north.get())
        : SiteColumns.speed(columns).stream().toList();
  }
}
