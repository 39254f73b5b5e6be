package org.windtck.engine.internal.turbulence.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.field.Lattice;

/**
 * The changes from step to step of one component, summed over the grid's corners. A copy keeps
 * them, also if it is mirrored, scaled, negated, reversed or shifted in time.
 *
 * @param changes in sixteenths of their σ
 */
public record Signature(byte[] changes) {
  private static final int MOST_STEPS = 1 << 14;
  private static final double PER_SIGMA = 16;

  static Signature of(SummarySpec spec, double[][] series) {
    int samples = Math.min(MOST_STEPS, spec.shape().samples());
    int[] corners =
        Lattice.of(spec.probePoints())
            .map(
                grid ->
                    Stream.of(grid.indices()[0], grid.indices()[grid.zs().length - 1])
                        .flatMapToInt(row -> IntStream.of(row[0], row[row.length - 1]))
                        .toArray())
            .orElseGet(() -> IntStream.range(0, series.length).toArray());
    double[] sum = new double[samples];
    Arrays.stream(corners).forEach(probe -> Totals.addScaled(sum, series[probe], 1));
    double scale = PER_SIGMA / Math.sqrt(StepNoise.covariance(sum, samples, 0));
    byte[] changes = new byte[Double.isFinite(scale) ? samples - 1 : 0];
    for (int step = 0; step < changes.length; step++) {
      changes[step] =
          (byte)
              Math.max(
                  -Byte.MAX_VALUE,
                  Math.min(Byte.MAX_VALUE, Math.round(scale * (sum[step + 1] - sum[step]))));
    }
    return new Signature(changes);
  }
}
