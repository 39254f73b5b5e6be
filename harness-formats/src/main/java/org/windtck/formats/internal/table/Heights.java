package org.windtck.formats.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an instrument's height from the name of its column. */
public final class Heights {
  /** Numbers that count a logger's inputs or name a model, and averaging times. */
  private static final Pattern NO_HEIGHT =
      Pattern.compile(
          "(?<![a-z])(ch|channel|aux)[ _]?\\d+|^[af]\\d\\d?(?=_w[sd])|nrg 200m"
              + "|(?<![\\d.])(10[ -]?min|\\d+[ _-]?hz)|[ _]s?d1_wvt");

  private static final Pattern STATED =
      Pattern.compile(
          "(?:(?<![\\d.])(\\d{1,4})[_ -])?(\\d{1,4}(?:[.,p]\\d+)?)[ _]?(m(?!in|ax|ean|ittel|/s|ps)|ft)");

  /** Kintech writes the height and then the boom's bearing. */
  private static final Pattern WITH_BEARING =
      Pattern.compile("_w[sd]_(\\d{1,3}(?:[.,]\\d+)?)_\\d{1,3}(?!\\d).*");

  /** A number under 10, as in Ux_2, more often counts instruments. */
  private static final Pattern BARE = Pattern.compile("\\D*([1-9]\\d\\d?(?:[.,]\\d+)?)\\D*");

  private Heights() {}

  /**
   * Returns the metres that a name such as speed_85m, WS260ft, WS_80_5m or Spd40 gives. It is NaN
   * where the name gives none, zero, or a choice, as WS_2_5m does.
   */
  public static double in(String name) {
    String text = NO_HEIGHT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    Matcher stated = STATED.matcher(text);
    if (stated.find()) {
      double height = stated(text, stated) * Quantity.LENGTH.factor(stated.group(3)).orElseThrow();
      return height > 0 ? height : Double.NaN;
    }
    return Stream.of(WITH_BEARING, BARE)
        .map(pattern -> pattern.matcher(text))
        .filter(Matcher::matches)
        .mapToDouble(match -> number(match.group(1)))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Loggers allow no point in a name, so an underscore may stand for one, or follow a count. */
  private static double stated(String text, Matcher match) {
    String before = match.group(1);
    String last = match.group(2);
    if (before == null || !last.matches("\\d\\d?")) {
      return number(last);
    }
    if (last.length() == 2) {
      boolean hundredths = last.matches("0\\d|25|50|75") && number(before) > number(last);
      return hundredths && before.length() < 4 ? Double.NaN : number(last);
    }
    if (before.length() > 1) {
      return before.length() < 4 && !before.startsWith("0")
          ? number(before + "." + last)
          : number(last);
    }
    boolean counts = match.start() > 0 && Character.isLetter(text.charAt(match.start() - 1));
    return counts || !last.equals("5") ? number(last) : Double.NaN;
  }

  private static double number(String text) {
    return Double.parseDouble(text.replaceAll("[,p]", "."));
  }
}
