package org.windtck.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cell in which NOAA's Integrated Surface Database packs the wind: direction, its quality, a
 * type, speed in 0.1 m/s and its quality. It is read as two further columns.
 *
 * @param cell the packed cell's place
 * @param width the number of columns that the file itself has
 */
record PackedWind(int cell, int width) {
  private static final Pattern FORM = Pattern.compile("\\d{3},\\w,\\w,\\d{4},\\w");

  /** The quality codes for suspect and for erroneous values. */
  private static final String REJECTED = "2367";

  static @Nullable PackedWind in(List<Column> columns) {
    return columns.stream()
        .filter(column -> column.key().equals("wnd") && !column.hasUnit())
        .findFirst()
        .map(column -> new PackedWind(column.index(), columns.size()))
        .orElse(null);
  }

  static boolean resembles(String text) {
    return text.length() == 14 && FORM.matcher(text).matches();
  }

  List<Column> columns() {
    return List.of(
        Column.of(width, "WND direction", "deg", ""),
        Column.of(width + 1, "WND speed", "0.1 m/s", ""));
  }

  void unpack(Cells cells) {
    String text = cells.text(cell);
    int start = cells.start(cell);
    boolean sound = resembles(text);
    cells.put(width, start, sound && REJECTED.indexOf(text.charAt(4)) < 0 ? start + 3 : start);
    boolean speed = sound && REJECTED.indexOf(text.charAt(13)) < 0;
    cells.put(width + 1, speed ? start + 8 : start, speed ? start + 12 : start);
  }
}
