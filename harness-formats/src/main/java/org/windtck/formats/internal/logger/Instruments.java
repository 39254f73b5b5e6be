package org.windtck.formats.internal.logger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Heights;
import org.windtck.formats.internal.table.Quantity;

/** Recognises cups and sonics by the names and units of a table's columns. */
final class Instruments {
  private static final List<List<String>> AXES =
      List.of(
          List.of("ux", "uy", "uz"),
          List.of("vx", "vy", "vz"),
          List.of("u", "v", "w"),
          List.of("x", "y", "z"));
  private static final Pattern SPEED =
      Pattern.compile("speed|spd|anem|veloc|geschw|\\b(ws|wsp|u|v|ff|vel|cup)\\b|^wind( \\d.*)?$");
  private static final Pattern DIRECTION = Pattern.compile("dir|vane|richtung|\\b(wd|dd)\\b");
  private static final Pattern FLAG = Pattern.compile("diag|flag");
  private static final Pattern GAS_ANALYSER = Pattern.compile("irga|gas|co 2|h 2 o|\\bli\\b");
  private static final Pattern NOT_WIND =
      Pattern.compile(
          "vert|rotor|generator|sound|status|batt|gust|std|sigma|\\b(sos|c|w|uz|vz|sd|max|min)\\b");

  private Instruments() {}

  /** Returns the sonics and then the cups, each in the file's order. */
  static List<Instrument> recognise(Columns columns) {
    List<Column> free = new ArrayList<>(columns.all());
    List<Column> flags = take(free, c -> has(FLAG, c));
    flags.removeIf(column -> has(GAS_ANALYSER, column));
    List<Column> vanes = take(free, c -> has(DIRECTION, c));
    vanes.removeIf(column -> has(NOT_WIND, column));
    List<List<Column>> winds = new ArrayList<>();
    AXES.forEach(axes -> winds.addAll(takeSonics(free, axes)));
    int sonics = winds.size();
    take(free, Instruments::isCup).forEach(column -> winds.add(List.of(column)));
    List<Instrument> found = new ArrayList<>();
    for (List<Column> wind : winds) {
      double height = heightOf(wind.get(0));
      Column flag = wind.size() == 1 ? null : flagOf(wind.get(0), flags, sonics == 1);
      found.add(new Instrument(height, wind, nearest(vanes, height), flag, Double.NaN));
    }
    return found;
  }

  /** Returns the height in metres that a column's name gives, or NaN. */
  static double heightOf(Column column) {
    return Heights.in(column.name());
  }

  /** A sonic is columns whose names differ only in the word for the axis. */
  private static List<List<Column>> takeSonics(List<Column> free, List<String> axes) {
    List<List<Column>> sonics = new ArrayList<>();
    for (Column first : List.copyOf(free)) {
      String axis = "\\b" + axes.get(0) + "\\b";
      // Bare x, y and z are a position.
      boolean speeds = !axes.get(0).equals("x") || isCup(first) || words(first).contains("sonic");
      List<Column> wind = new ArrayList<>(List.of(first));
      for (int i = 1; i < 3 && speeds && wind.size() == i; i++) {
        String name = words(first).replaceFirst(axis, axes.get(i));
        free.stream()
            .filter(other -> !name.equals(words(first)) && words(other).equals(name))
            .findFirst()
            .ifPresent(wind::add);
      }
      if (wind.size() > 1) {
        sonics.add(List.copyOf(wind));
        free.removeAll(wind);
      }
    }
    return sonics;
  }

  private static boolean isCup(Column column) {
    boolean speed = has(SPEED, column) || Quantity.SPEED.factor(column.unit()).isPresent();
    return speed && !has(NOT_WIND, column) && !column.unit().matches("(?i)m?v|volts?");
  }

  private static @Nullable Column flagOf(Column axis, List<Column> flags, boolean alone) {
    String number = axis.key().replaceAll("\\D", "");
    List<Column> own =
        flags.stream()
            .filter(flag -> alone || flag.key().replaceAll("csat3?|\\D", "").equals(number))
            .toList();
    return own.stream()
        .filter(flag -> own.size() == 1 || flag.key().matches(".*(csat|sonic).*"))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Column nearest(List<Column> vanes, double height) {
    return vanes.stream()
        .min(
            Comparator.comparingDouble((Column vane) -> Math.abs(heightOf(vane) - height))
                .thenComparing(Column::key))
        .orElse(null);
  }

  private static List<Column> take(List<Column> free, Predicate<Column> wanted) {
    List<Column> taken = new ArrayList<>(free.stream().filter(wanted).toList());
    free.removeAll(taken);
    return taken;
  }

  private static boolean has(Pattern pattern, Column column) {
    return pattern.matcher(words(column)).find();
  }

  /** Turns "SonicU_x10m" into "sonic ux 10 m". */
  private static String words(Column column) {
    return column
        .name()
        .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", " ")
        .replaceAll("\\b([uv]) ([xyz])\\b", "$1$2")
        .strip();
  }
}
