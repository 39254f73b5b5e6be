package org.windtck.formats.internal.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an instrument's height from the name of its column. */
public final class Heights {
  private static final Pattern STATED =
      Pattern.compile("(\\d{1,4}(?:[.,p]\\d+)?)[ _]?(m(?!in|/s|ps)|ft)");

  /** A number under 10, as in Ux_2, more often counts instruments; so does one after "ch". */
  private static final Pattern BARE =
      Pattern.compile("(?!.*ch(?:annel)?[ _]?\\d)\\D*([1-9]\\d\\d?)(?![ _-]?(?:min|hz))\\D*");

  private Heights() {}

  /** Returns the metres that a name such as speed_85m, WS260ft or Spd40 gives, or NaN. */
  public static double in(String name) {
    String text = name.toLowerCase(Locale.ROOT);
    Matcher stated = STATED.matcher(text);
    if (stated.find()) {
      return Double.parseDouble(stated.group(1).replaceAll("[,p]", "."))
          * Quantity.LENGTH.factor(stated.group(2)).orElseThrow();
    }
    Matcher bare = BARE.matcher(text);
    return bare.matches() ? Double.parseDouble(bare.group(1)) : Double.NaN;
  }
}
