package org.windtck.formats.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Directions as people write them: degrees, points of the compass, or a sector's two edges. */
public final class DirectionText {
  private static final List<String> POINTS =
      List.of("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split(" "));
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?) ?°?";
  private static final Pattern ONE = Pattern.compile(NUMBER);
  private static final Pattern RANGE = Pattern.compile(NUMBER + " ?(?:-|–|to) ?" + NUMBER);

  private DirectionText() {}

  /** Reads a point such as "WSW" or "south-west". */
  public static OptionalDouble point(String text) {
    int index =
        POINTS.indexOf(Column.key(text).replaceAll("(n)orth|(e)ast|(s)outh|(w)est", "$1$2$3$4"));
    return index < 0 ? OptionalDouble.empty() : OptionalDouble.of(22.5 * index);
  }

  /** Reads the current row's direction, in degrees from 0 up to but not including 360. */
  public static double read(TableReader table, Column column) {
    String text = table.text(column);
    Matcher range = RANGE.matcher(text);
    Matcher one = ONE.matcher(text);
    double degrees;
    if (range.matches()) {
      double from = number(range, 1);
      degrees = (from + (number(range, 2) - from + 360) % 360 / 2) % 360;
    } else if (text.endsWith("°") && one.matches()) {
      degrees = number(one, 1);
    } else {
      degrees =
          point(text)
              .orElseGet(
                  () ->
                      table.requiredNumber(column)
                          * table.columns().factor(column, Quantity.ANGLE));
    }
    if (degrees < -180 || degrees > 360) {
      throw table.error(column, "is not a direction from 0 to 360 degrees");
    }
    return (degrees < 0 ? degrees + 360 : degrees + 0.0) % 360;
  }

  private static double number(Matcher match, int group) {
    return Double.parseDouble(match.group(group).replace(',', '.'));
  }
}
