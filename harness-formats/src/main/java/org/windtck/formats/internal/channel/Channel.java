package org.windtck.formats.internal.channel;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.formats.internal.table.CellSample;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Heights;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.Term;

/**
 * What a column holds, judged from its name, unit and values.
 *
 * @param sensor the name without the word for the statistic
 * @param certain false where only a letter such as V or D, or an unknown unit, speaks for the kind
 */
public record Channel(
    Column column, Kind kind, Statistic statistic, String sensor, boolean certain) {
  /** What is measured. */
  public enum Kind {
    SPEED,
    DIRECTION,
    FLAG,
    /** Nothing speaks for or against wind, as in "Ref_SD" or "std_80m". */
    UNNAMED,
    OTHER
  }

  /** How a row sums up the samples. Of several words in a name, the first here counts. */
  public enum Statistic {
    SIGMA(Term.SIGMA),
    INTENSITY(Term.INTENSITY),
    GUST(Term.GUST),
    MAXIMUM(Term.MAXIMUM),
    MINIMUM(Term.MINIMUM),
    /** A mean, or one sample. */
    MEAN(Term.MEAN);

    private final Term words;

    Statistic(Term words) {
      this.words = words;
    }

    private static Optional<Statistic> in(String text) {
      String rest = AVERAGING_TIME.matcher(text).replaceAll("");
      return Stream.of(values()).filter(each -> each.words.isIn(rest)).findFirst();
    }
  }

  private static final Pattern AVERAGING_TIME =
      Pattern.compile("(?i)(?<!\\d)10(?:[ -]?min(?![a-z])|_min(?=[ _]))");
  private static final Pattern FRICTION_VELOCITY = Pattern.compile("(?i)(?<![a-z])u[ _]?[*∗]");

  /** In any usual unit, no anemometer's median is higher. */
  private static final double HIGHEST_MEDIAN = 75;

  private static final int LAST_DAY = 31;

  static Channel of(Column column, CellSample values) {
    String name = column.name().length() > 200 ? "" : column.name();
    Statistic statistic =
        Statistic.in(name)
            .or(() -> Statistic.in(column.processing()))
            .or(() -> Statistic.in(column.description()))
            .orElse(Statistic.MEAN);
    String sensor = withoutStatistic(name);
    Channel other = new Channel(column, Kind.OTHER, statistic, sensor, true);
    if (Term.FLAG.isIn(sensor)) {
      return other.as(Kind.FLAG, true);
    }
    boolean ruledOut =
        name.isEmpty()
            || values.isText()
            || Term.OTHER_UNIT.matches(column.unit())
            || Term.NOT_WIND.isIn(sensor)
            || isVertical(sensor)
            || Term.VERTICAL.starts(column.description())
            || FRICTION_VELOCITY.matcher(name).find();
    return ruledOut ? other : other.asDirection(values).orElseGet(() -> other.asSpeed(values));
  }

  private static boolean isVertical(String sensor) {
    boolean cup = Term.SPEED.isIn(sensor) || sensor.matches("(?i)[uv]\\d*[ _]?\\d+ ?m.*");
    return Term.VERTICAL.isIn(sensor)
        || (!cup && !Term.DIRECTION.isIn(sensor) && Term.VERTICAL_LETTER.isIn(sensor));
  }

  private static String withoutStatistic(String name) {
    String sensor = name;
    for (Statistic each : Statistic.values()) {
      if (each != Statistic.MINIMUM || Statistic.in(sensor).equals(Optional.of(each))) {
        sensor = each.words.removeFrom(sensor);
      }
    }
    return sensor
        .replace("()", "")
        .replaceAll("^[ _.;-]+|[ _.;-]+$", "")
        .replaceAll("([ _])[ _.]+", "$1");
  }

  private Optional<Channel> asDirection(CellSample values) {
    if (hasUnitOf(Quantity.SPEED)) {
      return Optional.empty();
    }
    if (Term.DIRECTION.isIn(sensor)
        || (hasUnitOf(Quantity.ANGLE) && Term.DIRECTION.isIn(column.description()))) {
      boolean other = Term.NOT_DIRECTION.isIn(sensor) || hasUnitOf(Quantity.FRACTION);
      return Optional.of(as(other ? Kind.OTHER : Kind.DIRECTION, true));
    }
    boolean input = sensor.matches("(?i)ch\\d+") && column.description().isEmpty();
    boolean hinted = Term.DIRECTION_LETTER.starts(sensor) || (input && hasUnitOf(Quantity.ANGLE));
    if (hinted && values.high() > LAST_DAY && values.median() <= 360) {
      return Optional.of(as(Kind.DIRECTION, false));
    }
    return hasUnitOf(Quantity.ANGLE) ? Optional.of(this) : Optional.empty();
  }

  private Channel asSpeed(CellSample values) {
    boolean unit = hasUnitOf(Quantity.SPEED);
    boolean named = Term.SPEED.isIn(sensor);
    if (statistic == Statistic.INTENSITY) {
      return unit ? this : as(named ? Kind.SPEED : Kind.UNNAMED, true);
    }
    if (column.hasUnit() && !unit) {
      // A speed in a unit that is not known is refused by name, unless the table has a better one.
      return named && !hasUnitOf(Quantity.FRACTION) ? as(Kind.SPEED, false) : this;
    }
    if (values.low() < -1) {
      return as(Kind.UNNAMED, false);
    }
    if (named || unit) {
      return as(Kind.SPEED, true);
    }
    boolean hinted = Term.SPEED_LETTER.isIn(sensor) || isBare();
    if (statistic == Statistic.MEAN && hinted && suitsSpeeds(values)) {
      return as(Kind.SPEED, Term.SPEED_LETTER.starts(sensor) && height() > 0);
    }
    return as(Kind.UNNAMED, false);
  }

  /** Says whether values could be speeds, for a column whose name leaves that open. */
  public static boolean suitsSpeeds(CellSample values) {
    return !(values.low() < -1 || values.median() > HIGHEST_MEDIAN || values.isSteady(0.02));
  }

  Channel as(Kind other, boolean sure) {
    return new Channel(column, other, statistic, sensor, sure);
  }

  private boolean hasUnitOf(Quantity quantity) {
    return quantity.factor(column.unit()).isPresent();
  }

  /** Returns metres above ground, or NaN. A vane's description may stand in for its name. */
  public double height() {
    return Double.isNaN(column.height())
            && kind == Kind.DIRECTION
            && column.description().matches("(?i).*\\d ?m")
        ? Heights.in(column.description())
        : column.height();
  }

  /** Returns what all columns of one instrument share: "ref" for Ref_WS, Ref_SD and Ref_WD. */
  public String instrument() {
    String rest = sensor.replaceAll("(?i)direction", "");
    for (Term words : List.of(Term.SPEED, Term.DIRECTION, Term.FILLER)) {
      rest = words.removeFrom(rest);
    }
    return Column.key(rest);
  }

  /** Says whether the name has only a statistic and a height, as "std_80m" has. */
  public boolean isBare() {
    return instrument().matches("\\d*m?");
  }
}
