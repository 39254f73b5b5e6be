package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.engine.internal.certificate.NumberText;

/** Finds adjacent points that are more alike, or less, than the others at that distance. */
public final class NeighbourFaults {
  /** The id of the criterion that these faults fail. */
  public static final String CRITERION = "neighbours";

  /** In Fisher's z, which near zero is the correlation itself. */
  private static final double TOLERATED = 0.1;

  private static final double IDENTICAL = 0.9999;

  /** So many pairs along a seam are worth one independent pair. */
  private static final double PAIRS_FOR_ONE = 2.5;

  /**
   * v and w may be coherent, but never lose so small a share of what u loses between neighbours.
   */
  private static final double LEAST_LOSS = 0.1;

  private static final int LEAST_CHANGES = 20;

  private NeighbourFaults() {}

  static Optional<RecordFault> find(SummarySpec spec, FieldMaps maps) {
    return IntStream.range(0, maps.changes() < LEAST_CHANGES ? 0 : maps.correlations().length)
        .boxed()
        .flatMap(
            c ->
                IntStream.range(0, spec.neighbours().size())
                    .mapToObj(
                        axis ->
                            describe(spec, maps, c, axis)
                                .map(
                                    text ->
                                        new RecordFault(
                                            CRITERION,
                                            Component.values()[c].symbol() + text,
                                            "correlation with the least like neighbour",
                                            map(spec, maps.correlations()[c])))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> describe(
      SummarySpec spec, FieldMaps maps, int component, int index) {
    Neighbours axis = spec.neighbours().get(index);
    List<Point> points = spec.shape().points();
    double[] correlations = maps.correlations()[component][index];

    int[] same =
        IntStream.range(0, axis.count()).filter(pair -> correlations[pair] > IDENTICAL).toArray();
    if (same.length > 0 && axis.spacing() > 0.05) {
      return Optional.of(
          same.length == axis.count()
              ? " has the same series at all "
                  + axis.direction().id()
                  + " neighbours, as when one series serves the whole grid"
              : " has the same series at "
                  + pairAt(points, axis, same[0])
                  + (same.length == 1
                      ? ""
                      : ", like " + NumberText.count(same.length - 1L, "other pair"))
                  + ", as when points are filled in from the nearest one");
    }
    double usual = Robust.median(correlations);
    double ofU = Robust.median(maps.correlations()[0][index]);
    if (1 - usual < LEAST_LOSS * (1 - ofU)) {
      return Optional.of(
          " is all but the same at "
              + axis.direction().id()
              + " neighbours, with a correlation of "
              + NumberText.of(usual)
              + " against "
              + NumberText.rough(ofU)
              + " of u");
    }
    return unlikeTheRest(points, axis, correlations, maps);
  }

  /** Successive changes share a mean, which costs a little freedom. */
  private static double chance(int changes) {
    return 1.1 * StepNoise.NEVER / Math.sqrt(changes - 3.0);
  }

  /**
   * Says whether one record at a speed in m/s would show a row or column that has lost its
   * neighbours.
   */
  public static boolean showsInOneRecord(Pool pool, double speed) {
    SummarySpec spec = pool.spec();
    double chance = chance(spec.shape().samples() / spec.neighbourWindow(speed));
    return IntStream.range(0, spec.neighbours().size())
        .allMatch(
            index -> {
              Neighbours axis = spec.neighbours().get(index);
              double pairs = (double) axis.count() / Arrays.stream(axis.seam()).distinct().count();
              return fisher(pool.mean().neighbours()[index])
                  > TOLERATED + chance / Math.sqrt(Math.max(1, pairs / PAIRS_FOR_ONE));
            });
  }

  private static String pairAt(List<Point> points, Neighbours axis, int pair) {
    return NumberText.of(points.get(axis.first()[pair]))
        + " and "
        + NumberText.of(points.get(axis.second()[pair]));
  }

  /** Looks at whole rows or columns first, then at single pairs. */
  private static Optional<String> unlikeTheRest(
      List<Point> points, Neighbours axis, double[] correlations, FieldMaps maps) {
    double usual = Robust.median(correlations);
    double chance = chance(maps.changes()) / Math.sqrt(maps.records());
    Map<Integer, List<Integer>> seams =
        IntStream.range(0, axis.count())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    pair -> axis.seam()[pair], TreeMap::new, Collectors.toList()));
    for (List<Integer> seam : seams.values()) {
      double mean = seam.stream().mapToDouble(pair -> correlations[pair]).average().orElseThrow();
      // Nearly equal series scatter together along the whole seam.
      double independent =
          Math.max(
              1,
              seam.size() * Math.min(1 / PAIRS_FOR_ONE, (1 - usual * usual) / (1 + usual * usual)));
      if (Math.abs(fisher(mean) - fisher(usual)) > TOLERATED + chance / Math.sqrt(independent)) {
        Point first = points.get(axis.first()[seam.get(0)]);
        Point second = points.get(axis.second()[seam.get(0)]);
        return Optional.of(
            unlike(
                axis.dz() > 0
                    ? "the rows z = "
                        + NumberText.of(first.z())
                        + " and "
                        + NumberText.of(second.z(), "m")
                    : "the columns y = "
                        + NumberText.of(first.y())
                        + " and "
                        + NumberText.of(second.y(), "m"),
                mean,
                usual));
      }
    }
    return IntStream.range(0, axis.count())
        .filter(pair -> Math.abs(fisher(correlations[pair]) - fisher(usual)) > TOLERATED + chance)
        .mapToObj(pair -> unlike(pairAt(points, axis, pair), correlations[pair], usual))
        .findFirst();
  }

  private static String unlike(String where, double found, double usual) {
    return " has a correlation of "
        + NumberText.rough(found)
        + " between "
        + where
        + ", but of "
        + NumberText.rough(usual)
        + " between other neighbours, as when "
        + (found < usual
            ? "one of them is reversed or shifted in time, out of its place, or made from other random numbers"
            : "one of them is interpolated or copied");
  }

  private static double fisher(double correlation) {
    return FastMath.atanh(Math.max(-IDENTICAL, Math.min(IDENTICAL, correlation)));
  }

  private static double[] map(SummarySpec spec, double[][] correlations) {
    double[] least = new double[spec.shape().points().size()];
    Arrays.fill(least, 1);
    for (int index = 0; index < correlations.length; index++) {
      Neighbours axis = spec.neighbours().get(index);
      for (int pair = 0; pair < axis.count(); pair++) {
        least[axis.first()[pair]] = Math.min(least[axis.first()[pair]], correlations[index][pair]);
        least[axis.second()[pair]] =
            Math.min(least[axis.second()[pair]], correlations[index][pair]);
      }
    }
    return least;
  }
}
