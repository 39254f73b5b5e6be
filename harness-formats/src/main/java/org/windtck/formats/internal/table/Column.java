package org.windtck.formats.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param index its place, counted from 0
 * @param heading its header cell as written; empty in a table without a header
 * @param name the heading without its unit
 * @param unit from the heading or a row of units; possibly empty
 * @param processing a logger's word for the statistic, such as Avg or Std; possibly empty
 */
public record Column(int index, String heading, String name, String unit, String processing) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^\\[\\]]*)[)\\]]");
  // Without brackets only unmistakable units count: the 'm' of speed_85m and the 's' of Spd_S
  // are no units.
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?i)(.+?)(?:[ _,/]+(?:in[ _])?|(?=%))(%|pct|percent|°|deg|degrees|rad|[ck]?m/[sh]|ft/s"
              + "|kmh|km_h|kph|mph|mps|m_s|knots|kts?|m\\^?[2²]/s\\^?[2²])");
  private static final Pattern AXIS_SUFFIX =
      Pattern.compile(
          "(?i)([xyz]|height|easting|northing|elevation|t|time)[ _,/]+(?:in[ _])?(m|km|ft|s|ms|min|h)");

  static Column of(int index, String heading, String unitCell, String processing) {
    String text = heading.replaceAll("\\s+", " ");
    String unit = unitCell.replaceAll("^[(\\[](.*)[)\\]]$", "$1").strip();
    for (Pattern pattern : List.of(BRACKETED, SUFFIX, AXIS_SUFFIX)) {
      Matcher match = pattern.matcher(text);
      if (text.length() < 200 && match.matches() && !match.group(1).isEmpty()) {
        String stated = match.group(2).strip().replace('_', '/');
        // "Speed (80 m)", "U(0)" and "speed (max)" qualify the name.
        if (!stated.matches("(?i)\\d.*|avg|mean|std|sd|max")) {
          return new Column(
              index, text, match.group(1), unit.isEmpty() ? stated : unit, processing);
        }
      }
    }
    return new Column(index, text, text, unit, processing);
  }

  /** Reduces a name to lower-case letters and digits, so that spellings compare equal. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Returns the {@link #key(String)} of the name. */
  public String key() {
    return key(name);
  }

  /** Says whether a unit is given. A dash is none. */
  public boolean hasUnit() {
    return !Numbers.isMissing(unit);
  }

  /** Names the column in a message. */
  @Override
  public String toString() {
    return heading.isEmpty() ? "column " + (index + 1) : "column " + TableReader.quote(heading);
  }
}
