package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.windtck.api.FrameReader;
import org.windtck.api.WindClaim;

/**
 * What a simulator makes of stored turbulence when it runs.
 *
 * @param sigmas m/s that u, v and w are scaled to at the grid's middle point; none for no scaling
 * @param removesMeans whether each point's own mean of u is taken out first
 * @param speed m/s at the reference height; 0 if it is not known
 * @param height the profile's reference height in metres
 */
record RunTimeWind(
    List<Double> sigmas, boolean removesMeans, MeanProfile profile, double speed, double height) {

  /** Each component is multiplied by its factor, and then each point's offset is added to u. */
  private record Change(double[] factors, double[] offsets) {
    void applyTo(double[][] frame) {
      double[] u = frame[0];
      for (int p = 0; p < offsets.length; p++) {
        u[p] = factors[0] * u[p] + offsets[p];
      }
      for (int c = 1; c < factors.length; c++) {
        double[] values = frame[c];
        for (int p = 0; factors[c] != 1 && p < offsets.length; p++) {
          values[p] *= factors[c];
        }
      }
    }
  }

  /** Returns what the simulator's input thereby states. */
  WindClaim claim(Path file, RegularGrid grid) {
    WindClaim claim = Statements.by(file);
    if (!sigmas.isEmpty() && speed > 0) {
      claim =
          claim
              .with(WindClaim.Key.SCALED, "hub")
              .with(WindClaim.Key.INTENSITY, Decimals.text(sigmas.get(0) / speed));
    }
    if (sigmas.size() == 3 && sigmas.get(0) > 0) {
      claim =
          claim
              .with(WindClaim.Key.SIGMA_V_RATIO, Decimals.text(sigmas.get(1) / sigmas.get(0)))
              .with(WindClaim.Key.SIGMA_W_RATIO, Decimals.text(sigmas.get(2) / sigmas.get(0)));
    }
    OptionalDouble exponent = profile.exponentOver(grid);
    return exponent.isPresent() && height > 0
        ? claim.with(WindClaim.Key.SHEAR, Decimals.text(exponent.getAsDouble()))
        : claim;
  }

  /** Rescales frames and adds the mean profile. With scaling, the first pass costs one more. */
  FrameReader.Opener applyTo(
      FrameReader.Opener stored, RegularGrid grid, int steps, int components) {
    AtomicReference<@Nullable Change> known = new AtomicReference<>();
    return () -> {
      Change earlier = known.get();
      Change change = earlier == null ? change(stored, grid, steps, components) : earlier;
      known.set(change);
      return new AdjustedFrames(stored.open(), change::applyTo);
    };
  }

  private Change change(FrameReader.Opener stored, RegularGrid grid, int steps, int components)
      throws IOException {
    double[] factors = new double[components];
    Arrays.fill(factors, 1);
    double[] offsets = profile.on(grid, speed, height);
    if (sigmas.isEmpty() && !removesMeans) {
      return new Change(factors, offsets);
    }
    int middle = (grid.rows() - 1) / 2 * grid.columns() + (grid.columns() - 1) / 2;
    double[][] frame = new double[components][grid.size()];
    double[] sumsOfU = new double[removesMeans ? grid.size() : 0];
    double[] sums = new double[components];
    double[] squares = new double[components];
    try (FrameReader reader = stored.open()) {
      for (int step = 0; step < steps; step++) {
        reader.next(frame);
        for (int c = 0; c < components; c++) {
          sums[c] += frame[c][middle];
          squares[c] += frame[c][middle] * frame[c][middle];
        }
        for (int p = 0; p < sumsOfU.length; p++) {
          sumsOfU[p] += frame[0][p];
        }
      }
    }
    for (int c = 0; c < components && !sigmas.isEmpty(); c++) {
      double variance = squares[c] / steps - Math.pow(sums[c] / steps, 2);
      factors[c] = variance <= 1e-12 ? 0 : sigmas.get(c) / Math.sqrt(variance);
    }
    for (int p = 0; p < sumsOfU.length; p++) {
      offsets[p] -= factors[0] * sumsOfU[p] / steps;
    }
    return new Change(factors, offsets);
  }
}
