package org.windtck.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the lines above a table say of its columns: the sensor history of NRG's loggers, and the
 * lists of variables of weather archives.
 */
final class Preamble {
  private static final Pattern FIELD =
      Pattern.compile(
          "(?i)\\W*(channel|description|measurand|type|height|units)(?: #)?\"?[:\\t;,][\\s\":;,]*(.*)");
  private static final Pattern CHANNEL = Pattern.compile("(?i)ch ?(\\d+).*");
  private static final Pattern HEIGHT = Pattern.compile("(?i)(\\d{1,4}(?:[.,]\\d+)?) *(m|ft|).*");
  private static final Pattern VARIABLE =
      Pattern.compile("[#\\s\"]*(?:\\d+-\\d+ )?(\\w+)(?: *[:=] +| {2,})(\\p{L}.*)");
  private static final Pattern UNIT = Pattern.compile("\\((?:in )?([^()]+)\\)|\\bin (\\S+ ?\\S*)$");
  private static final int LONGEST_LINE = 600;

  private final Map<String, Map<String, String>> channels = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();

  Preamble(List<String> preamble) {
    Map<String, String> channel = new HashMap<>();
    for (String padded : preamble) {
      String line = padded.length() > 100 * LONGEST_LINE ? "" : trimmed(padded);
      if (line.length() > LONGEST_LINE) {
        continue;
      }
      Matcher field = FIELD.matcher(line);
      Matcher variable = VARIABLE.matcher(line);
      if (field.matches()) {
        String key = field.group(1).toLowerCase(Locale.ROOT);
        if (key.equals("channel")) {
          channel = channels.computeIfAbsent(field.group(2), number -> new HashMap<>());
        } else {
          // A sensor that was moved or exchanged within the file has no one height or unit.
          channel.merge(key, field.group(2), (a, b) -> a.equals(b) || isWords(key) ? b : "");
        }
      } else if (variable.matches()) {
        variables.put(Column.key(variable.group(1)), variable.group(2));
      }
    }
  }

  private static boolean isWords(String field) {
    return !field.equals("height") && !field.equals("units");
  }

  /** Spreadsheets pad every line to the table's width. */
  private static String trimmed(String line) {
    int end = line.length();
    while (end > 0 && " \t;,\"".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    return line.substring(0, end);
  }

  /** Returns a column with the unit, height and description that its heading leaves open. */
  Column complete(Column column) {
    Matcher number = CHANNEL.matcher(column.heading());
    Map<String, String> channel = number.matches() ? channels.get(number.group(1)) : null;
    if (channel != null) {
      String description =
          Stream.of("type", "measurand", "description")
              .map(key -> channel.getOrDefault(key, ""))
              .collect(Collectors.joining(" "))
              .strip();
      return column.described(
          description,
          channel.getOrDefault("units", ""),
          height(channel.getOrDefault("height", "")));
    }
    String description = variables.getOrDefault(column.key(), "");
    String unit =
        UNIT.matcher(description)
            .results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .filter(Quantity::isUnit)
            .findFirst()
            .orElse("");
    return column.described(description, unit, Double.NaN);
  }

  private static double height(String text) {
    Matcher height = HEIGHT.matcher(text);
    return height.matches()
        ? Double.parseDouble(height.group(1).replace(',', '.'))
            * Quantity.LENGTH.factor(height.group(2)).orElse(1)
        : Double.NaN;
  }
}
