package org.windtck.recorded.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindField;

/**
 * Finds fields that a folder holds in several formats, by their first samples: names prove nothing.
 * Two equal files of one format are no concern here, but a fault for the engine to report.
 */
final class Copies {
  private static final int STEPS = 16;
  private static final int POINTS = 16;

  /** In m/s; well above the coarsest format's rounding. */
  private static final double TOLERANCE = 0.02;

  private Copies() {}

  /** Returns the fields to leave out, so that the most self-contained form of each stays. */
  static Set<WindField> among(List<WindField> fields) {
    Map<Path, List<WindField>> folders = new LinkedHashMap<>();
    for (WindField field : fields) {
      Path folder = field.files().get(0).toAbsolutePath().resolveSibling("");
      folders.computeIfAbsent(FileSearch.identity(folder), key -> new ArrayList<>()).add(field);
    }
    Set<WindField> copies = new LinkedHashSet<>();
    for (List<WindField> folder : folders.values()) {
      if (folder.stream().map(WindField::format).distinct().count() > 1) {
        collect(folder, copies);
      }
    }
    return copies;
  }

  private static void collect(List<WindField> folder, Set<WindField> copies) {
    folder.sort(
        Comparator.comparing((WindField field) -> !field.isComplete())
            .thenComparing(field -> field.files().size())
            .thenComparing(field -> field.notes().size()));
    Map<WindField, double[]> kept = new LinkedHashMap<>();
    for (WindField field : folder) {
      double[] start = start(field);
      if (kept.entrySet().stream()
          .anyMatch(
              other ->
                  !other.getKey().format().equals(field.format())
                      && alike(start, other.getValue()))) {
        copies.add(field);
      } else {
        kept.put(field, start);
      }
    }
  }

  /** Returns how u moves from its first value, which does not depend on a mean being known. */
  private static double[] start(WindField field) {
    WindRecord record = field.record();
    int points = Math.min(POINTS, record.points().size());
    double[][] frame = new double[record.components().size()][record.points().size()];
    double[] moves = new double[Math.min(STEPS, record.samples()) * points];
    try (FrameReader reader = record.open()) {
      for (int at = 0; at < moves.length; at += points) {
        reader.next(frame);
        System.arraycopy(frame[0], 0, moves, at, points);
      }
    } catch (IOException e) {
      throw InputException.of(field.files().get(0), e);
    }
    for (int i = moves.length - 1; i >= 0; i--) {
      moves[i] -= moves[i % points];
    }
    return moves;
  }

  /** Wind that starts steady looks like any other such wind, and so is never called a copy. */
  private static boolean alike(double[] first, double[] second) {
    return first.length == second.length
        && IntStream.range(0, first.length)
            .allMatch(i -> Math.abs(first[i] - second[i]) <= TOLERANCE)
        && Arrays.stream(first).anyMatch(move -> Math.abs(move) > 5 * TOLERANCE);
  }
}
