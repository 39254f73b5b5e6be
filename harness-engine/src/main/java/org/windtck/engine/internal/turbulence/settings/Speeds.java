package org.windtck.engine.internal.turbulence.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.Options;

/** Reads mean speeds, each a number or a range such as 4:24:2. */
public final class Speeds {
  private static final Pattern RANGE =
      Pattern.compile("(\\d+\\.?\\d*):(\\d+\\.?\\d*)(?::(\\d+\\.?\\d*))?");

  /** The step that IEC 61400-1 calls enough, in m/s. */
  public static final int USUAL_STEP = 2;

  private static final int MOST_IN_RANGE = 1000;

  private Speeds() {}

  /** Returns a key's values in m/s, in the order given. */
  public static List<Double> read(Options keys, String key) {
    List<Double> speeds = new ArrayList<>();
    for (String text : keys.texts(key)) {
      Matcher range = RANGE.matcher(text.strip());
      if (!range.matches()) {
        Options.Entry given = Objects.requireNonNull(keys.entries().get(key));
        speeds.addAll(
            Options.located(
                    Map.of(key, new Options.Entry(text, given.place(), given.folder())),
                    given.place())
                .numbers(key));
        continue;
      }
      BigDecimal first = new BigDecimal(range.group(1));
      BigDecimal last = new BigDecimal(range.group(2));
      BigDecimal step =
          range.group(3) == null ? BigDecimal.valueOf(USUAL_STEP) : new BigDecimal(range.group(3));
      if (step.signum() == 0
          || last.compareTo(first) < 0
          || last.subtract(first).remainder(step).signum() != 0) {
        throw keys.invalid(
            key,
            "has the range '"
                + text
                + "'; write first:last:step, as in 4:24:2, with whole steps from the first to the last");
      }
      Stream.iterate(first, speed -> speed.compareTo(last) <= 0, step::add)
          .limit(MOST_IN_RANGE)
          .forEach(speed -> speeds.add(speed.doubleValue()));
    }
    return speeds;
  }
}
