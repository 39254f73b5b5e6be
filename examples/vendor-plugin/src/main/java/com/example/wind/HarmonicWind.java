package com.example.wind;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jtransforms.fft.DoubleFFT_1D;
import org.windtck.api.Point;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** Sums random harmonics with the Kaimal spectra and the coherence of IEC 61400-1. */
public final class HarmonicWind implements SyntheticSource {
  /** L_u over the standard's scale parameter. Halve it to see the build fail. */
  private static final double LENGTH_SCALE = 8.1;

  /** Called by WindTCK. */
  public HarmonicWind() {}

  @Override
  public SourceInfo info() {
    return SourceInfo.of("harmonic-wind", "Example vendor", "1.0");
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public WindRecord generate(WindRequest request) {
    Random random = new Random(request.seed());
    double scale = Math.min(0.7 * request.hubHeight(), 42);
    double[][] u = component(request, request.sigma(), LENGTH_SCALE * scale, true, random);
    double[][] v = component(request, 0.8 * request.sigma(), 2.7 * scale, false, random);
    double[][] w = component(request, 0.5 * request.sigma(), 0.66 * scale, false, random);
    for (int point = 0; point < u.length; point++) {
      double mean =
          request.meanSpeed()
              * Math.pow(request.points().get(point).z() / request.hubHeight(), 0.2);
      for (int step = 0; step < u[point].length; step++) {
        u[point][step] += mean;
      }
    }
    return WindRecord.of(request, u, v, w);
  }

  /** Returns one component's fluctuations in m/s, as {@code [point][step]}. */
  private static double[][] component(
      WindRequest request, double sigma, double length, boolean coherent, Random random) {
    int points = request.points().size();
    int samples = request.samples();
    double timeScale = length / request.meanSpeed();
    double[][] series = new double[points][samples];
    for (int line = 1; line < samples / 2; line++) {
      double frequency = line / request.duration();
      double spectrum =
          4 * sigma * sigma * timeScale / Math.pow(1 + 6 * frequency * timeScale, 5.0 / 3);
      double amplitude = samples / 2.0 * Math.sqrt(spectrum / request.duration());
      RealMatrix mixing =
          coherent
              ? mixing(request, frequency, length)
              : MatrixUtils.createRealIdentityMatrix(points);
      // JTransforms keeps a line's real and imaginary parts side by side.
      for (int part = 0; part < 2; part++) {
        double[] noise = new double[points];
        Arrays.setAll(noise, unused -> amplitude * random.nextGaussian());
        double[] mixed = mixing.operate(noise);
        for (int point = 0; point < points; point++) {
          series[point][2 * line + part] = mixed[point];
        }
      }
    }
    DoubleFFT_1D transform = new DoubleFFT_1D(samples);
    for (double[] lines : series) {
      transform.realInverse(lines, true);
    }
    return series;
  }

  /** Returns the Cholesky factor of the coherence between the points. */
  private static RealMatrix mixing(WindRequest request, double frequency, double length) {
    List<Point> points = request.points();
    double decay = 12 * Math.hypot(frequency / request.meanSpeed(), 0.12 / length);
    RealMatrix coherence = MatrixUtils.createRealMatrix(points.size(), points.size());
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j <= i; j++) {
        coherence.setEntry(i, j, Math.exp(-decay * points.get(i).distanceTo(points.get(j))));
        coherence.setEntry(j, i, coherence.getEntry(i, j));
      }
    }
    return new CholeskyDecomposition(coherence).getL();
  }
}
