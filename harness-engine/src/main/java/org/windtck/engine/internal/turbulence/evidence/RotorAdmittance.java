package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.field.Lattice;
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
    OFFSETS
        .computeIfAbsent(disc, key -> offsets(evidence.shape().points(), disc))
        .forEach(
            (offset, weights) -> {
              for (int bin = 0; bin < bins.count(); bin++) {
                double coherence =
                    offset.y() == 0 && offset.z() == 0
                        ? 1
                        : evidence
                            .model()
                            .coherence(Component.U, bins.frequency(bin), offset.y(), offset.z());
                for (int signal = 0; signal < weights.length; signal++) {
                  shares[signal][bin] += weights[signal] * coherence;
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

  /** Returns Σ w_i w_j of each signal by offset, dealt to a few offsets on each axis. */
  private static Map<Point, double[]> offsets(List<Point> points, RotorDisc disc) {
    double[] ys =
        Arrays.stream(disc.points()).mapToDouble(index -> points.get(index).y()).toArray();
    double[] zs =
        Arrays.stream(disc.points()).mapToDouble(index -> points.get(index).z()).toArray();
    Offsets across = new Offsets(ys);
    Offsets up = new Offsets(zs);
    double[][][] sums =
        new double[across.offsets.length + 1][up.offsets.length + 1][disc.weights().length];
    // A very fine grid is summed from a part of its points, each of which stands for several.
    int stride = 1 + ys.length / MOST_POINTS;
    for (int i = 0; i < ys.length; i += stride) {
      for (int j = 0; j < ys.length; j++) {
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
