package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/**
 * The output of one probes function object.
 *
 * @param time the last iteration that has both U and k
 * @param drift for each point, the range of its horizontal speed or of its k over the last tenth of
 *     the iterations, whichever is the larger share of its value; NaN after a single write
 */
public record ProbeOutput(
    Path folder, double time, List<FlowPoint> points, double[] drift, List<Path> files) {

  /** Reads the probes in a function object's folder; nothing if it has none of U and k. */
  public static Optional<ProbeOutput> read(Path folder) {
    ProbeHistory velocity = history(folder, "U", 3);
    ProbeHistory energy = history(folder, "k", 1);
    if (velocity.files.isEmpty() || energy.files.isEmpty()) {
      return Optional.empty();
    }
    NavigableSet<Double> times = new TreeSet<>(velocity.rows.keySet());
    times.retainAll(energy.rows.keySet());
    if (times.isEmpty() || !velocity.places().equals(energy.places())) {
      throw InputException.of(
          folder,
          "the probes of U and of k have no late iteration at the same places in common; write both with one function object");
    }
    double last = times.last();
    Double before = times.lower(last);
    Set<Double> window = times.tailSet(Math.min(0.9 * last, before == null ? last : before));
    List<FlowPoint> points = new ArrayList<>();
    double[] drift = new double[velocity.places().size()];
    for (int i = 0; i < drift.length; i++) {
      List<FlowPoint> course = new ArrayList<>();
      for (double time : window) {
        double[] u = Objects.requireNonNull(velocity.rows.get(time));
        double k = Objects.requireNonNull(energy.rows.get(time))[i];
        course.add(new FlowPoint(velocity.places().get(i), u[3 * i], u[3 * i + 1], k, false));
      }
      points.add(course.get(course.size() - 1));
      drift[i] =
          before == null
              ? Double.NaN
              : Math.max(
                  range(course, p -> Math.hypot(p.east(), p.north())),
                  range(course, FlowPoint::turbulence));
    }
    return Optional.of(
        new ProbeOutput(
            folder,
            last,
            points,
            drift,
            Stream.concat(velocity.files.stream(), energy.files.stream()).toList()));
  }

  private static ProbeHistory history(Path folder, String field, int components) {
    ProbeHistory history = new ProbeHistory(components);
    for (Path time : CaseFolders.times(folder)) {
      CaseFolders.file(time, field).filter(ProbeHistory::recognises).ifPresent(history::append);
    }
    return history;
  }

  private static double range(List<FlowPoint> course, ToDoubleFunction<FlowPoint> value) {
    DoubleSummaryStatistics all = course.stream().mapToDouble(value).summaryStatistics();
    double range = all.getMax() - all.getMin();
    return range == 0 ? 0 : range / Math.abs(value.applyAsDouble(course.get(course.size() - 1)));
  }
}
