package org.windtck.formats.internal.mast;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Heights;
import org.windtck.formats.internal.table.Quantity;

/**
 * What a logger's column holds, judged from its name, unit and processing word.
 *
 * @param instrument the name without the word for the statistic
 * @param height metres, or NaN
 */
record Channel(Column column, Kind kind, Statistic statistic, String instrument, double height) {
  enum Kind {
    SPEED,
    DIRECTION,
    /** Named by its statistic and height alone, as in "std_80m". */
    BARE,
    OTHER
  }

  enum Statistic {
    SIGMA("standard[ _]?deviation|st[d_. ]*dev|std|sigma|σ|(?<![a-z])sd|sd$"),
    INTENSITY("turbulence[ _]?intensity|(?<![a-z])ti(?![a-z])|(?<=\\dm[a-z]?)ti$"),
    MAXIMUM("maximum|max"),
    GUST("gust"),
    MINIMUM("minimum|(?<!10[ _-]?)min(?![a-z])"),
    MEAN("average|avg|mean|(?<![a-z])ave(?![a-z])");

    private final Pattern word;

    Statistic(String word) {
      this.word = Pattern.compile(word, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
  }

  private static final Pattern DIRECTION =
      Pattern.compile("dir(?!ect(?!ion))|vane|richtung|^(wd|dd)(?![a-z])");
  private static final Pattern SPEED =
      Pattern.compile("spd|speed|anem|veloc|geschw|^(ws|v|u|ff|vel|wind|cup)(?![a-z])");
  private static final Pattern NOT_WIND =
      Pattern.compile("vert|rotor|generator|sound|diag|flag|time|status");

  static Channel of(Column column) {
    String instrument = column.name();
    Statistic statistic = null;
    for (Statistic candidate : Statistic.values()) {
      Matcher word = candidate.word.matcher(instrument);
      if (word.find()) {
        statistic = statistic == null ? candidate : statistic;
        instrument = word.replaceFirst("");
      }
    }
    if (statistic == null) {
      statistic =
          Stream.of(Statistic.values())
              .filter(candidate -> candidate.word.matcher(column.processing()).matches())
              .findFirst()
              .orElse(Statistic.MEAN);
    }
    instrument =
        instrument
            .replace("()", "")
            .replaceAll("^[ _.-]+|[ _.-]+$", "")
            .replaceAll("([ _])[ _]+", "$1");
    String text = instrument.toLowerCase(Locale.ROOT);
    return new Channel(column, kind(column, text), statistic, instrument, Heights.in(text));
  }

  private static Kind kind(Column column, String text) {
    if (NOT_WIND.matcher(text).find()) {
      return Kind.OTHER;
    }
    if (DIRECTION.matcher(text).find()) {
      return Kind.DIRECTION;
    }
    if (text.matches("[\\d.,]*[ _]?m?")) {
      return column.name().isEmpty() ? Kind.OTHER : Kind.BARE;
    }
    boolean speed = SPEED.matcher(text).find() || Quantity.SPEED.factor(column.unit()).isPresent();
    return speed && !column.unit().matches("(?i)v|volts?") ? Kind.SPEED : Kind.OTHER;
  }
}
