package org.windtck.analysis.internal.spectral;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.windtck.analysis.internal.model.ExponentialCoherence;

/** Fits C1 and C2 of {@link ExponentialCoherence} to co-coherence, by least squares. */
public final class CoherenceFit {
  /** The fit uses f r/U below this; beyond it IEC's coherence is under 0.05, and mostly noise. */
  public static final double TOP_REDUCED_FREQUENCY = 0.25;

  /** The least C1 that is told from total coherence. */
  public static final double LEAST_C1 = 0.01;

  /** The largest C1 that is told from no coherence. */
  public static final double LARGEST_C1 = 1000;

  private static final int MOST_ITERATIONS = 60;

  private final List<Value> values;
  private final double lengthScale;
  private final double speed;

  /**
   * One measured co-coherence.
   *
   * @param frequency Hz
   * @param separation m
   * @param weight how many lines and pairs of points it stands for
   */
  public record Value(double frequency, double separation, double coherence, double weight) {}

  /** Prepares a fit with L in metres and U in m/s held fixed. */
  public CoherenceFit(List<Value> values, double lengthScale, double speed) {
    this.values = List.copyOf(values);
    this.lengthScale = lengthScale;
    this.speed = speed;
  }

  /** Returns the weighted mean of the measured values. */
  public double meanCoherence() {
    return mean(Value::coherence);
  }

  /** Returns the same mean of the model with the given C1 and IEC's C2. */
  public double meanCoherence(double c1) {
    var model = new ExponentialCoherence(c1, ExponentialCoherence.IEC_C2, lengthScale, speed);
    return mean(value -> model.at(value.frequency(), value.separation()));
  }

  /**
   * Inverts {@link #meanCoherence(double)}, within the bounds on C1. Unlike the two-parameter fit,
   * this stays well posed for points that are independent or identical.
   */
  public double c1ForMean(double mean) {
    if (Double.isNaN(mean)) {
      return Double.NaN;
    }
    if (mean >= meanCoherence(LEAST_C1)) {
      return LEAST_C1;
    }
    if (mean <= meanCoherence(LARGEST_C1)) {
      return LARGEST_C1;
    }
    return Math.exp(
        new BrentSolver(1e-9)
            .solve(
                200,
                logC1 -> meanCoherence(Math.exp(logC1)) - mean,
                Math.log(LEAST_C1),
                Math.log(LARGEST_C1)));
  }

  /** Fits both constants; they are NaN if a value is. */
  public ExponentialCoherence solve() {
    double start = c1ForMean(meanCoherence());
    if (Double.isNaN(start)) {
      return new ExponentialCoherence(Double.NaN, Double.NaN, lengthScale, speed);
    }
    // The parameters are ln C1 and C1 C2: the second stays finite where coherence does not decay.
    RealVector best =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(1e-9)
            .optimize(
                new LeastSquaresBuilder()
                    .start(new double[] {Math.log(start), start * ExponentialCoherence.IEC_C2})
                    .model(this::residuals)
                    .target(new double[values.size()])
                    .checker((iteration, previous, current) -> iteration >= MOST_ITERATIONS)
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build())
            .getPoint();
    double c1 = boundedC1(best);
    return new ExponentialCoherence(c1, Math.abs(best.getEntry(1)) / c1, lengthScale, speed);
  }

  private static double boundedC1(RealVector parameters) {
    return Math.max(LEAST_C1, Math.min(LARGEST_C1, Math.exp(parameters.getEntry(0))));
  }

  private Pair<RealVector, RealMatrix> residuals(RealVector parameters) {
    double c1 = boundedC1(parameters);
    double byScale = parameters.getEntry(1) / lengthScale;
    double[] residuals = new double[values.size()];
    double[][] jacobian = new double[values.size()][2];
    for (int i = 0; i < residuals.length; i++) {
      Value value = values.get(i);
      double byFrequency = c1 * value.frequency() / speed;
      double decay = Math.sqrt(byFrequency * byFrequency + byScale * byScale);
      double model = Math.exp(-decay * value.separation());
      double root = Math.sqrt(value.weight());
      double slope = -root * model * value.separation() / decay;
      residuals[i] = root * (model - value.coherence());
      jacobian[i][0] = slope * byFrequency * byFrequency;
      jacobian[i][1] = slope * byScale / lengthScale;
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
  }

  private double mean(ToDoubleFunction<Value> quantity) {
    double sum = 0;
    double weights = 0;
    for (Value value : values) {
      sum += value.weight() * quantity.applyAsDouble(value);
      weights += value.weight();
    }
    return sum / weights;
  }
}
