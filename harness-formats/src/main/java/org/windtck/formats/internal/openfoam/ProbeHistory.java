package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.text.Lines;

/** The last tenth of one field's iterations at its probes, through any restarts. */
final class ProbeHistory {
  private static final double KEPT_SHARE = 0.1;
  private static final int MOST_KEPT_VALUES = 4_000_000;
  private static final int MOST_PROBES = 100_000;
  private static final Pattern LOCATION = Pattern.compile("#\\s*Probe\\s+\\d+\\s*\\(([^)]*)\\).*");
  private static final Pattern AXIS = Pattern.compile("#\\s*[xyz]\\s+([-\\d.].*)");
  private static final Pattern COLUMNS = Pattern.compile("#\\s*(?:Probe|Time)\\s+(\\d[\\d\\s]*)");

  final NavigableMap<Double, double[]> rows = new TreeMap<>();
  final List<Path> files = new ArrayList<>();
  private final int components;
  private List<Sensor> places = List.of();

  ProbeHistory(int components) {
    this.components = components;
  }

  List<Sensor> places() {
    return places;
  }

  /** Says whether a file starts as the output of probes does. */
  static boolean recognises(Path file) {
    try (Lines lines = Lines.open(file, null)) {
      String first = String.valueOf(lines.next()).strip();
      return LOCATION.matcher(first).matches() || AXIS.matcher(first).matches();
    }
  }

  /** Adds a run, which replaces earlier runs from its first iteration on. */
  void append(Path file) {
    files.add(file);
    Header header = new Header(file);
    int[] columns = null;
    try (Lines lines = Lines.open(file, null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = line.strip();
        if (text.startsWith("#")) {
          header = columns == null ? header : continued(header, text);
          columns = header.places.isEmpty() ? null : columns;
          header.read(text, lines.number());
        } else if (!text.isEmpty()) {
          if (columns == null) {
            columns = header.columns(lines.number());
            if (!header.places.equals(places)) {
              rows.clear();
              places = header.places;
            }
          }
          add(numbers(text, file, lines), columns, file, lines);
        }
      }
    }
  }

  /** A second header, as in files that were joined, starts afresh. */
  private static Header continued(Header header, String comment) {
    return comment.matches("#\\s*(Probe\\s+0\\s*\\(|x\\s).*") ? new Header(header.file) : header;
  }

  private static double[] numbers(String text, Path file, Lines lines) {

    DoubleStream.Builder numbers = DoubleStream.builder();
    StringTokenizer tokens = new StringTokenizer(text, " \t()");
    while (tokens.hasMoreTokens()) {
      String token = tokens.nextToken();
      if (!lines.ended() && !tokens.hasMoreTokens() && token.matches(".*[-+e]")) {
        break;
      }
      numbers.add(FoamNumbers.parse(token, file, lines.number()));
    }
    return numbers.build().toArray();
  }

  private void add(double[] numbers, int[] columns, Path file, Lines lines) {
    int expected = 1 + components * columns.length;
    // A solver that is still running, or was killed, leaves its last line half written.
    if (numbers.length < expected && !lines.ended()) {
      return;
    }
    if (numbers.length != expected || !Double.isFinite(numbers[0])) {
      throw InputException.of(
          file,
          lines.number(),
          "the row has "
              + numbers.length
              + " numbers, but a time and "
              + columns.length
              + " probes need "
              + expected);
    }
    double[] values = new double[components * places.size()];
    // With includeOutOfBounds off, a probe outside the mesh has no column.
    Arrays.fill(values, -1e300);
    for (int i = 0; i < columns.length; i++) {
      System.arraycopy(numbers, 1 + components * i, values, components * columns[i], components);
    }
    rows.tailMap(numbers[0], true).clear();
    rows.put(numbers[0], values);
    while (rows.size() > 3
        && (rows.firstKey() < (1 - KEPT_SHARE) * numbers[0]
            || (long) rows.size() * values.length > MOST_KEPT_VALUES)) {
      rows.pollFirstEntry();
    }
  }

  /**
   * The comments that give the probes: a line for each, or in old releases a line for each axis.
   */
  private static final class Header {
    final Path file;
    final List<Sensor> places = new ArrayList<>();
    private final List<double[]> axes = new ArrayList<>();
    private int @Nullable [] listed;

    Header(Path file) {
      this.file = file;
    }

    void read(String comment, long line) {
      Matcher location = LOCATION.matcher(comment);
      Matcher axis = AXIS.matcher(comment);
      Matcher columns = COLUMNS.matcher(comment);
      if (location.matches()) {
        add(numbers(location.group(1), line), line);
      } else if (columns.matches()) {
        listed =
            DoubleStream.of(numbers(columns.group(1), line))
                .mapToInt(index -> (int) index)
                .toArray();
      } else if (axis.matches() && axes.size() < 3) {
        axes.add(numbers(axis.group(1), line));
        for (int i = 0; axes.size() == 3 && i < axes.get(0).length; i++) {
          int probe = i;
          add(
              axes.stream().filter(a -> probe < a.length).mapToDouble(a -> a[probe]).toArray(),
              line);
        }
      }
    }

    private void add(double[] at, long line) {
      if (at.length != 3) {
        throw InputException.of(file, line, "a probe's position needs three numbers");
      }
      if (places.size() == MOST_PROBES) {
        throw InputException.of(
            file, line, "has more than the limit of " + MOST_PROBES + " probes");
      }
      places.add(new Sensor("", at[0], at[1], at[2]));
    }

    private double[] numbers(String text, long line) {
      return Stream.of(text.strip().split("\\s+"))
          .mapToDouble(token -> FoamNumbers.parse(token, file, line))
          .toArray();
    }

    int[] columns(long line) {
      int[] columns = listed != null ? listed : IntStream.range(0, places.size()).toArray();
      if (places.isEmpty() || IntStream.of(columns).anyMatch(index -> index >= places.size())) {
        throw InputException.of(
            file, line, "the header lacks a probe's position, as in '# Probe 0 (x y z)'");
      }
      return columns;
    }
  }
}
