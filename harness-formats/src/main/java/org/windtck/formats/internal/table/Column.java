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
 * @param description what the lines above the table say of it; possibly empty
 * @param height metres above ground, from the name or those lines; NaN if they give none
 */
public record Column(
    int index,
    String heading,
    String name,
    String unit,
    String processing,
    String description,
    double height) {
  private static final Pattern WITHIN = Pattern.compile("(.+?)\\s*[(\\[]([^\\[\\]()]+)[)\\]](.+)");

  private static final int LONGEST_NAME = 200;
  private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");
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
    // windPRO follows a signal's name with its label and limits.
    String name =
        text.matches("(?i)[^|]*uid[^|]*\\|.*") ? text.substring(0, text.indexOf('|')) : text;
    List<String> parts = name.length() < LONGEST_NAME ? nameAndUnit(name) : List.of(name, "");
    return new Column(
        index,
        text,
        parts.get(0),
        unit.isEmpty() ? parts.get(1) : unit,
        processing,
        "",
        name.length() < LONGEST_NAME ? Heights.in(parts.get(0)) : Double.NaN);
  }

  private static List<String> nameAndUnit(String written) {
    // East Asian keyboards give wide brackets, and units as one sign.
    String text =
        written.chars().anyMatch(c -> c >= 0x3000)
            ? Normalizer.normalize(written, Normalizer.Form.NFKC)
                .replace('∕', '/')
                .replace('【', '[')
                .replace('】', ']')
            : written;
    for (Pattern pattern : List.of(BRACKETED, SUFFIX, AXIS_SUFFIX)) {
      Matcher match = pattern.matcher(text);
      if (match.matches() && !match.group(1).isEmpty()) {
        String stated = match.group(2).strip().replace('_', '/').replaceFirst("(?i)^in ", "");
        if (!qualifies(match.group(1), stated)) {
          return List.of(match.group(1), stated);
        }
      }
    }
    Matcher within = WITHIN.matcher(text);
    return within.matches() && Quantity.isUnit(within.group(2)) && !within.group(2).equals("1")
        ? List.of(within.group(1) + within.group(3), within.group(2))
        : List.of(text, "");
  }

  /** "Speed (80 m)", "U(0)", "speed (max)" and a boom in "Speed 80m (N)" are no units. */
  private static boolean qualifies(String name, String bracket) {
    boolean sensor = Term.SPEED.isIn(name) || Term.DIRECTION.isIn(name);
    return Quantity.SPEED.factor(bracket).isEmpty()
        && (bracket.matches("(?i)\\d.*|avg|mean|std|sd|max|gust")
            || (sensor
                && (bracket.matches("(?i)[ab]|min") || DirectionText.point(bracket).isPresent())));
  }

  /** What the heading itself states comes first. */
  Column described(String words, String statedUnit, double statedHeight) {
    return new Column(
        index,
        heading,
        name,
        hasUnit() ? unit : statedUnit,
        processing,
        words,
        Double.isNaN(height) && statedHeight > 0 ? statedHeight : height);
  }

  /** Reduces a name to lower-case letters and digits, so that spellings compare equal. */
  public static String key(String name) {
    return NO_LETTER
        .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
        .replaceAll("");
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
