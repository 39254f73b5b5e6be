package org.windtck.formats.internal.channel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.Term;

/** Finds components of the wind: columns whose names differ only in the word for the axis. */
final class Sonics {
  private Sonics() {}

  static List<List<Column>> among(List<Channel> channels) {
    Map<String, Channel> free = new LinkedHashMap<>();
    channels.stream()
        .filter(each -> each.statistic() == Channel.Statistic.MEAN)
        .filter(each -> each.kind() != Channel.Kind.FLAG && each.kind() != Channel.Kind.DIRECTION)
        .filter(each -> !Term.OTHER_UNIT.matches(each.column().unit()))
        .forEach(each -> free.putIfAbsent(words(each.column()), each));
    List<List<Column>> sonics = new ArrayList<>();
    for (String spelling : Term.AXES.spellings()) {
      List<String> axes = List.of(spelling.split(" "));
      Pattern firstAxis = Pattern.compile("\\b" + axes.get(0) + "\\b");
      for (String name : List.copyOf(free.keySet())) {
        Channel first = free.get(name);
        Matcher axis = firstAxis.matcher(name);
        if (first == null || !axis.find() || !mayBeWind(first, axes.get(0))) {
          continue;
        }
        List<String> names =
            axes.stream().map(axis::replaceFirst).takeWhile(free::containsKey).toList();
        if (names.size() > 1) {
          sonics.add(names.stream().map(free::remove).map(Channel::column).toList());
        }
      }
    }
    return List.copyOf(sonics);
  }

  /** Bare x, y and z are a position. */
  private static boolean mayBeWind(Channel first, String axis) {
    Column column = first.column();
    return first.kind() != Channel.Kind.OTHER
        && (!axis.equals("x")
            || Quantity.SPEED.factor(column.unit()).isPresent()
            || Term.SPEED.isIn(column.name())
            || words(column).matches(".*(sonic|wind).*"));
  }

  /** Turns "SonicU_x10m" into "sonic ux 10 m", and LI-COR's "Aux 1 - U" into "u". */
  private static String words(Column column) {
    return column
        .name()
        .replaceAll("(?<=[a-z])(?=[A-Z])|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d]+", " ")
        .replaceAll("\\b([uv]) ([xyz])\\b", "$1$2")
        .replaceFirst("^(aux|ch) \\d+ ", "")
        .strip();
  }
}
