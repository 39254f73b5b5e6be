package org.windtck.api;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Named settings from a plan or the command line, read by type.
 *
 * <p>Each getter throws an {@link InputException} that names the file and line if the value has the
 * wrong type. Options remember which keys were asked for, so that a mistyped one is refused rather
 * than ignored. Not thread-safe: read them in {@link TurbulenceSource#configure}.
 */
public final class Options {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final Map<String, Entry> entries;
  private final String place;
  private final Set<String> asked = new TreeSet<>();
  private final Map<List<Object>, Options> opened = new LinkedHashMap<>();

  private Options(Map<String, Entry> entries, String place) {
    this.entries = new LinkedHashMap<>(entries);
    this.place = place;
  }

  /**
   * A value and where the user wrote it.
   *
   * @param value text, a number, a boolean, {@link Options}, a map, or a list of these
   * @param place what messages start with, such as {@code plan.yaml:12}; possibly empty
   * @param folder what a relative path in the value starts from
   */
  public record Entry(Object value, String place, Path folder) {}

  /** Wraps plain values, as in a plugin's own tests. Paths start from the working folder. */
  public static Options of(Map<String, ?> values) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    values.forEach((key, value) -> entries.put(key, new Entry(value, "", Path.of(""))));
    return new Options(entries, "");
  }

  /** Wraps values that know their places; {@code place} is where the group starts. */
  public static Options located(Map<String, Entry> entries, String place) {
    return new Options(entries, place);
  }

  /** Returns the values as given, in order. It marks none as read. */
  public Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }

  /** Says whether a key is given. It does not mark the key as read. */
  public boolean has(String key) {
    return entries.containsKey(key);
  }

  /** Marks a key as known without reading it, for a value taken from {@link #entries}. */
  public void skip(String key) {
    asked.add(key);
  }

  /** Returns a single value as text. */
  public Optional<String> text(String key) {
    return value(key).map(value -> scalar(key, value));
  }

  /**
   * Returns a list of values as text. A single value is a list of one; none gives an empty list.
   */
  public List<String> texts(String key) {
    return items(key).stream().map(item -> scalar(key, item)).toList();
  }

  /** Returns a finite number. */
  public OptionalDouble number(String key) {
    return text(key).stream().mapToDouble(text -> parse(key, text)).findFirst();
  }

  /** Returns a number above zero. */
  public OptionalDouble positive(String key) {
    OptionalDouble number = number(key);
    if (number.isPresent() && number.getAsDouble() <= 0) {
      throw invalid(key, "must be above 0, but is " + text(key).orElseThrow());
    }
    return number;
  }

  /** Returns a list of finite numbers, by the rules of {@link #texts}. */
  public List<Double> numbers(String key) {
    return texts(key).stream().map(text -> parse(key, text)).toList();
  }

  /** Returns a whole number from {@code least} to {@code most}, both included. */
  public OptionalLong integer(String key, long least, long most) {
    Optional<String> text = text(key);
    if (text.isEmpty()) {
      return OptionalLong.empty();
    }
    String rule =
        "must be a whole number from " + least + " to " + most + ", but is '" + text.get() + "'";
    long value;
    try {
      value = new BigDecimal(text.get()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw invalid(key, rule);
    }
    if (value < least || value > most) {
      throw invalid(key, rule);
    }
    return OptionalLong.of(value);
  }

  /** Returns true or false, which may also be written yes, no, on or off. */
  public boolean flag(String key, boolean fallback) {
    String text = text(key).orElse(String.valueOf(fallback));
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw invalid(key, "must be true or false, but is '" + text + "'");
    };
  }

  /** Returns a constant of an enum; users write {@code SOME_NAME} as {@code some-name}. */
  public <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
    }
    return text(key)
        .map(
            text ->
                Optional.ofNullable(choices.get(text.toLowerCase(Locale.ROOT)))
                    .orElseThrow(
                        () ->
                            invalid(
                                key,
                                "must be one of "
                                    + String.join(", ", choices.keySet())
                                    + ", but is '"
                                    + text
                                    + "'")));
  }

  /** Returns a path. A relative one starts from the folder of the plan that gives it. */
  public Optional<Path> path(String key) {
    return text(key).map(text -> resolve(key, text));
  }

  /** Returns a list of paths, by the rules of {@link #texts} and {@link #path}. */
  public List<Path> paths(String key) {
    return texts(key).stream().map(text -> resolve(key, text)).toList();
  }

  /** Returns a nested group of options, which is empty if the key is not given. */
  public Options section(String key) {
    return group(key, value(key).orElse(Map.of()));
  }

  /** Returns a list of nested groups, by the rules of {@link #texts}. */
  public List<Options> sections(String key) {
    return items(key).stream().map(item -> group(key, item)).toList();
  }

  /**
   * Makes the exception for a value that is wrong or missing.
   *
   * @param problem the rest of a sentence that starts with the key, such as "must be below 1"
   */
  public InputException invalid(String key, String problem) {
    return at(key, "'" + key + "' " + problem);
  }

  /**
   * Refuses any key, here or in a group opened from here, that no getter asked for. The harness
   * calls this after {@link TurbulenceSource#configure}.
   */
  public void rejectUnknownKeys() {
    for (String key : entries.keySet()) {
      if (!asked.contains(key)) {
        throw at(key, "unknown key '" + key + "'; " + Spelling.advice(key, asked));
      }
    }
    opened.values().forEach(Options::rejectUnknownKeys);
  }

  private InputException at(String key, String message) {
    Entry entry = entries.get(key);
    String where = entry == null ? place : entry.place();
    return new InputException(where.isEmpty() ? message : where + ": " + message);
  }

  private Optional<Object> value(String key) {
    asked.add(key);
    return Optional.ofNullable(entries.get(key)).map(Entry::value);
  }

  private List<?> items(String key) {
    Object value = value(key).orElse(List.of());
    return value instanceof List<?> list ? list : List.of(value);
  }

  private String scalar(String key, Object value) {
    if (value instanceof List || value instanceof Map || value instanceof Options) {
      throw invalid(key, "must be a single value, not a list or a group of keys");
    }
    return value.toString();
  }

  private double parse(String key, String text) {
    double number = NUMBER.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(number)) {
      String hint = text.contains(",") ? "; write decimals with a point, and a list as [1, 2]" : "";
      throw invalid(key, "must be a number, but is '" + text + "'" + hint);
    }
    return number;
  }

  private Path resolve(String key, String text) {
    try {
      return Objects.requireNonNull(entries.get(key)).folder().resolve(text);
    } catch (InvalidPathException e) {
      throw invalid(key, "is not a path: " + e.getReason());
    }
  }

  private Options group(String key, Object value) {
    Options group;
    if (value instanceof Options options) {
      group = options;
    } else if (value instanceof Map<?, ?> map) {
      Entry parent = entries.getOrDefault(key, new Entry(map, place, Path.of("")));
      Map<String, Entry> nested = new LinkedHashMap<>();
      map.forEach(
          (name, item) ->
              nested.put(name.toString(), new Entry(item, parent.place(), parent.folder())));
      group = new Options(nested, parent.place());
    } else {
      throw invalid(key, "must be a group of keys, as in {key: value}");
    }
    // A group that is opened twice must remember both readers' keys.
    return opened.computeIfAbsent(List.of(key, value), unused -> group);
  }
}
