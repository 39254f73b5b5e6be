package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.model.PointPair;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.engine.internal.turbulence.summary.RotorDisc;

/**
 * The share of a point's spectrum of u that each of a rotor's signals has under a model: Σ w_i w_j
 * coh_ij(f), on the source's own grid.
 */
public final class RotorAdmittance {
  /**
   * The model's coherence is taken at offsets that grow by this factor, and interpolated between
   * them.
   */
  private static final double GROWTH = 1.3;

  private static final int MOST_POINTS = 1500;

  private static final Function<Evidence, RotorAdmittance> OF = RotorAdmittance::new;

  /** The speeds of a load case share their grid. */
  private static final Map<RotorDisc, Map<Point, double[]>> OFFSETS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final double[][] shares;

  private RotorAdmittance(Evidence evidence) {
    RotorDisc disc = evidence.spec().disc().orElseThrow();
    FrequencyBins bins = evidence.spec().bins();
    shares = new double[disc.weights().length][bins.count()];
    WindModel model = evidence.model();
    List<Point> points =
        Arrays.stream(disc.points()).mapToObj(evidence.shape().points()::get).toList();
    if (model.isHomogeneous()) {
      int[] all = IntStream.range(0, points.size()).toArray();
      double[] ones = DoubleStream.generate(() -> 1).limit(bins.count()).toArray();
      add(
          OFFSETS.computeIfAbsent(disc, key -> new Sums(points, disc).between(all, all)),
          model,
          ones,
          bins);
      return;
    }
    double[] atProbes =
        Arrays.stream(bins.frequencies())
            .map(
                f ->
                    evidence.spec().probePoints().stream()
                        .mapToDouble(probe -> model.at(probe.z()).spectrum(Component.U, f))
                        .average()
                        .orElseThrow())
            .toArray();
    Sums sums = new Sums(points, disc);
    List<int[]> rows =
        points.stream()
            .map(Point::z)
            .distinct()
            .map(
                z ->
                    IntStream.range(0, points.size()).filter(i -> points.get(i).z() == z).toArray())
            .toList();
    for (int[] row : rows) {
      for (int[] other : rows) {
        PointPair pair = PointPair.of(model, points.get(row[0]), points.get(other[0]));
        double[] strengths =
            Arrays.stream(bins.frequencies()).map(f -> pair.spectrum(Component.U, f)).toArray();
        add(
            sums.between(row, other),
            pair.between(),
            MathArrays.ebeDivide(strengths, atProbes),
            bins);
      }
    }
  }

  /** Adds pairs whose spectrum, over that of the probes, is given by bin. */
  private void add(
      Map<Point, double[]> byOffset, WindModel model, double[] strengths, FrequencyBins bins) {
    byOffset.forEach(
        (offset, weights) -> {
          for (int bin = 0; bin < bins.count(); bin++) {
            double coherence =
                offset.y() == 0 && offset.z() == 0
                    ? 1
                    : model.coherence(Component.U, bins.frequency(bin), offset.y(), offset.z());
            for (int signal = 0; signal < weights.length; signal++) {
              shares[signal][bin] += weights[signal] * coherence * strengths[bin];
            }
          }
        });
  }

  /** Returns the admittance for a condition whose grid holds a disc. */
  public static RotorAdmittance of(Evidence evidence) {
    return evidence.once(OF);
  }

  /** Returns a signal's share by bin. */
  public double[] of(RotorDisc.Signal signal) {
    return shares[signal.ordinal()];
  }

  /** Sums w_i w_j of each signal by offset, dealt to a few offsets on each axis. */
  private record Sums(RotorDisc disc, Offsets across, Offsets up) {
    Sums(List<Point> points, RotorDisc disc) {
      this(
          disc,
          new Offsets(points.stream().mapToDouble(Point::y).toArray()),
          new Offsets(points.stream().mapToDouble(Point::z).toArray()));
    }

    /** Takes the pairs between two groups of the disc's points. */
    Map<Point, double[]> between(int[] first, int[] second) {
      double[][][] sums =
          new double[across.offsets.length + 1][up.offsets.length + 1][disc.weights().length];
      // A very fine grid is summed from a part of its points, each of which stands for several.
      int stride = 1 + first.length / MOST_POINTS;
      for (int at = 0; at < first.length; at += stride) {
        int i = first[at];
        for (int j : second) {
          double y = across.between(i, j);
          double z = up.between(i, j);
          for (int corner = 0; corner < 4; corner++) {
            double share =
                stride * (corner % 2 == 0 ? 1 - y % 1 : y % 1) * (corner < 2 ? 1 - z % 1 : z % 1);
            double[] into = sums[(int) y + corner % 2][(int) z + corner / 2];
            for (int signal = 0; signal < into.length && share > 0; signal++) {
              into[signal] += share * disc.weights()[signal][i] * disc.weights()[signal][j];
            }
          }
        }
      }
      Map<Point, double[]> byOffset = new LinkedHashMap<>();
      for (int y = 0; y < across.offsets.length; y++) {
        for (int z = 0; z < up.offsets.length; z++) {
          if (sums[y][z][0] > 0) {
            byOffset.put(new Point(across.offsets[y], up.offsets[z]), sums[y][z]);
          }
        }
      }
      return byOffset;
    }
  }

  /** Offsets on one axis: every multiple of the spacing at first, then ever fewer. */
  private static final class Offsets {
    private final double[] offsets;
    private final int[] onAxis;
    private final double[][] places;

    Offsets(double[] positions) {
      double[] axis = Arrays.stream(positions).distinct().sorted().toArray();
      double spacing = Lattice.spacing(axis);
      offsets =
          IntStream.concat(
                  IntStream.iterate(
                      0,
                      step -> step < axis.length - 1,
                      step -> Math.max(step + 1, (int) (GROWTH * step))),
                  IntStream.of(axis.length - 1))
              .mapToDouble(step -> step * spacing)
              .toArray();
      onAxis =
          Arrays.stream(positions)
              .mapToInt(position -> Arrays.binarySearch(axis, position))
              .toArray();
      places =
          Arrays.stream(axis)
              .mapToObj(from -> Arrays.stream(axis).map(to -> place(Math.abs(to - from))).toArray())
              .toArray(double[][]::new);
    }

    /** Returns the {@link #place} of the offset between two of the points. */
    double between(int first, int second) {
      return places[onAxis[first]][onAxis[second]];
    }

    /** Returns the index of the offset below, plus the share of the way to the next. */
    double place(double offset) {
      int found = Arrays.binarySearch(offsets, offset + 1e-6);
      int below = found >= 0 ? found : -found - 2;
      return below == offsets.length - 1
          ? below
          : below
              + Math.max(0, offset - offsets[below] - 1e-6) / (offsets[below + 1] - offsets[below]);
    }
  }
}
