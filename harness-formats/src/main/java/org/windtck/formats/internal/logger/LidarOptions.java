package org.windtck.formats.internal.logger;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.Term;

/**
 * What a user may state about the columns of a lidar scan.
 *
 * @param columns the three names for a role, where stated
 * @param speedFactor what turns the file's speeds into m/s
 * @param towards whether speeds are positive towards the lidar
 */
public record LidarOptions(
    Map<Role, List<String>> columns, OptionalDouble speedFactor, boolean towards) {

  /** What three columns hold: one value for each beam, or the scan point's x, y and z. */
  public enum Role {
    LOS(Term.LINE_OF_SIGHT),
    AZIMUTH(Term.AZIMUTH),
    ELEVATION(Term.ELEVATION),
    RANGE(Term.RANGE),
    POSITION(Term.POSITION);

    private final Term word;

    Role(Term word) {
      this.word = word;
    }

    /** Returns the option that names this role's columns. */
    public String option() {
      return name().toLowerCase(Locale.ROOT) + "-columns";
    }

    private boolean names(Column column, int index) {
      String key = column.key().replaceAll("lidar|beam", "");
      String mark = this == POSITION ? "xyz".substring(index, index + 1) : "" + (index + 1);
      String rest = key.replaceFirst(mark, "");
      return key.contains(mark) && (word.matches(rest) || (this == POSITION && rest.isEmpty()));
    }
  }

  private enum Positive {
    AWAY,
    TOWARDS
  }

  /** Reads each role's option, {@code speed-unit} and {@code positive}. */
  public static LidarOptions from(Options options) {
    Map<Role, List<String>> columns = new EnumMap<>(Role.class);
    for (Role role : Role.values()) {
      List<String> names = options.texts(role.option());
      if (names.size() == 3) {
        columns.put(role, names);
      } else if (options.has(role.option())) {
        throw options.invalid(role.option(), "must list three columns");
      }
    }
    return new LidarOptions(
        columns,
        Quantity.SPEED.factor(options, "speed-unit"),
        options.choice("positive", Positive.class).orElse(Positive.AWAY) == Positive.TOWARDS);
  }

  /** Returns a role's three columns, or none if the table lacks any of them. */
  public List<Column> find(Role role, Columns header) {
    List<String> stated = columns.get(role);
    if (stated != null) {
      return stated.stream().map(header::named).toList();
    }
    List<Column> found = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int index = i;
      List<Column> fitting = header.all().stream().filter(c -> role.names(c, index)).toList();
      if (fitting.size() > 1) {
        throw header.error(
            fitting.get(0)
                + " and "
                + fitting.get(1)
                + " seem to hold the same; choose with the option '"
                + role.option()
                + "'");
      }
      found.addAll(fitting);
    }
    return found.size() == 3 ? found : List.of();
  }
}
