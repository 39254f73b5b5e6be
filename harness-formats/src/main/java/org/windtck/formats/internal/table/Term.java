package org.windtck.formats.internal.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An entry of the vocabulary of columns, which {@code vocabulary.properties} spells out. */
public enum Term {
  TIMESTAMP,
  DATE,
  CLOCK,
  YEAR,
  MONTH,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  MAST,
  X,
  Y,
  HEIGHT,
  GROUND,
  INFLOW,
  LOCAL_DIRECTION,
  TURNING,
  TURBULENCE,
  HORIZONTAL_SPEED,
  EAST,
  NORTH,
  ENERGY,
  COUNT,
  LINE_OF_SIGHT,
  AZIMUTH,
  ELEVATION,
  RANGE,
  POSITION,
  TOTAL,
  OTHER_UNIT,
  SPEED,
  DIRECTION,
  SPEED_LETTER,
  DIRECTION_LETTER,
  AXES,
  SIGMA,
  INTENSITY,
  GUST,
  MAXIMUM,
  MINIMUM,
  MEAN,
  FILLER,
  FLAG,
  GAS_ANALYSER,
  SONIC_TEMPERATURE,
  SOUND_SPEED,
  TEMPERATURE,
  DISABLED,
  VERTICAL,
  VERTICAL_LETTER,
  NOT_WIND,
  NOT_DIRECTION;

  private static final String CAPITAL = "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})";

  /** A word also starts after a height and its boom, as in Spd80mNTI, and in WSSD. */
  private static final String START =
      "(?:(?<!\\p{L})|"
          + CAPITAL
          + "|(?<=\\d(?i:m[nsewab]{0,3})|(?i:ws|wd|spd|speed|dir))(?=\\p{L}{2}))";

  private static final String END = "(?:(?!\\p{L})|" + CAPITAL + ")";
  private static final Map<Term, Entry> ENTRIES = load();

  private record Entry(List<String> spellings, Set<String> keys, Pattern words) {}

  /** Returns the spellings in order of preference. */
  public List<String> spellings() {
    return entry().spellings();
  }

  /** Says whether a whole text is one of the spellings. */
  public boolean matches(String text) {
    return entry().keys().contains(Column.key(text));
  }

  /** Says whether a text has one of the spellings as a word. */
  public boolean isIn(String text) {
    return entry().words().matcher(text).find();
  }

  /** Says whether a text has one of the spellings as its first word. */
  public boolean starts(String text) {
    return entry().words().matcher(text).lookingAt();
  }

  /** Returns a text without this term's words. */
  public String removeFrom(String text) {
    return entry().words().matcher(text).replaceAll("");
  }

  private Entry entry() {
    return Objects.requireNonNull(ENTRIES.get(this));
  }

  private static Map<Term, Entry> load() {
    Properties file = new Properties();
    try (Reader text =
        new InputStreamReader(
            Objects.requireNonNull(Term.class.getResourceAsStream("vocabulary.properties")),
            StandardCharsets.UTF_8)) {
      file.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Map<Term, Entry> entries = new HashMap<>();
    for (Term term : values()) {
      String key = term.name().toLowerCase(Locale.ROOT).replace('_', '-');
      List<String> spellings =
          List.of(Objects.requireNonNull(file.getProperty(key), key).split(",\\s*"));
      String words =
          spellings.stream()
              .sorted(Comparator.comparingInt(spelling -> -Column.key(spelling).length()))
              .map(Term::pattern)
              .collect(Collectors.joining("|"));
      Set<String> keys = spellings.stream().map(Column::key).collect(Collectors.toSet());
      entries.put(term, new Entry(spellings, keys, Pattern.compile(words)));
    }
    return entries;
  }

  private static String pattern(String spelling) {
    String letters =
        Stream.of(spelling.replace("*", "").split(" "))
            .map(Pattern::quote)
            .collect(Collectors.joining("[ _.-]{0,3}"));
    // The look-ahead spares most places the test for the start of a word.
    return "(?=(?iu:"
        + letters
        + "))"
        + (spelling.startsWith("*") ? "" : START)
        + "(?iu:"
        + letters
        + ")"
        + (spelling.endsWith("*") ? "" : END);
  }
}
