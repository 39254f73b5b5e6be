package org.windtck.engine.internal.turbulence.evidence;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * An estimator, ready for one condition. By default a correct source gives just what it gives on
 * the model.
 */
public final class Statistic {
  private final WorkingScale scale;
  private final List<String> parts;
  private final Function<Pool, double[]> working;
  private double[] shares;
  private @Nullable DoubleSupplier expected;
  private DoubleFunction<Range> correct = Range::at;
  private DoublePredicate atBound = estimate -> false;
  private Supplier<Statistic> unbiased = () -> this;
  private DoubleSupplier statedFactor = () -> 1;
  private @Nullable IntToDoubleFunction recordError;
  private double leastError;
  private double expectedError;

  /**
   * Makes a statistic whose figures take equal shares of the risk.
   *
   * @param parts names its figures; one empty name where there is a single figure
   * @param working gives the figures of any pool, on the working scale
   */
  public Statistic(WorkingScale scale, List<String> parts, Function<Pool, double[]> working) {
    this.scale = scale;
    this.parts = parts;
    this.working = working;
    this.shares = parts.stream().mapToDouble(part -> 1.0 / parts.size()).toArray();
  }

  /** Makes a statistic of one figure, from its natural value. */
  public static Statistic of(WorkingScale scale, ToDoubleFunction<Pool> natural) {
    return new Statistic(
        scale, List.of(""), pool -> new double[] {scale.working(natural.applyAsDouble(pool))});
  }

  /** Splits the risk of the joint interval between the figures, in shares that sum to 1. */
  public Statistic sharing(double[] ofRisk) {
    shares = ofRisk;
    return this;
  }

  /** States the expected value, where the model's mean spectra do not give it. */
  public Statistic expecting(DoubleSupplier value) {
    expected = value;
    return this;
  }

  /** States the values that a correct source may have, from the expected one. */
  public Statistic correctWithin(DoubleFunction<Range> values) {
    correct = values;
    return this;
  }

  /** Names the estimates that rest on a bound of their fit, and so show too little scatter. */
  public Statistic boundedAt(DoublePredicate estimates) {
    atBound = estimates;
    return this;
  }

  /** Gives the estimator for a stated expected value, which unlike the model's shares no bias. */
  public Statistic unbiasedAs(Supplier<Statistic> other) {
    unbiased = other;
    return this;
  }

  /** Gives the factor that moves a value which a profile states to this condition. */
  public Statistic movingStatedBy(DoubleSupplier factor) {
    statedFactor = factor;
    return this;
  }

  /** States each figure's standard error for one record, where simulated probes cannot show it. */
  public Statistic erringBy(IntToDoubleFunction ofOneRecord) {
    recordError = ofOneRecord;
    return this;
  }

  /** States the least error of one record, for a figure that can show no scatter at all. */
  public Statistic erringAtLeast(double ofOneRecord) {
    leastError = ofOneRecord;
    return this;
  }

  /** States the standard error that a simulated expected value adds to each figure. */
  public Statistic overSimulated(double error) {
    expectedError = error;
    return this;
  }

  double expectedError() {
    return expectedError;
  }

  Optional<IntToDoubleFunction> recordError() {
    return Optional.ofNullable(recordError);
  }

  double leastError() {
    return leastError;
  }

  public WorkingScale scale() {
    return scale;
  }

  public List<String> parts() {
    return parts;
  }

  public double[] shares() {
    return shares;
  }

  public Function<Pool, double[]> working() {
    return working;
  }

  public Statistic unbiased() {
    return unbiased.get();
  }

  public double statedFactor() {
    return statedFactor.getAsDouble();
  }

  public boolean isAtBound(double estimate) {
    return atBound.test(estimate);
  }

  /** Returns the values that a correct source may have, around which the limits are set. */
  public Range correct(double expectedValue) {
    return correct.apply(expectedValue);
  }

  /** Returns the first figure of a pool. */
  public double of(Pool pool) {
    return scale.natural(working.apply(pool)[0]);
  }

  /** Returns what the estimator gives on the reference model; all its parts expect the same. */
  public double expected(Evidence evidence) {
    return expected == null ? of(evidence.reference().expected()) : expected.getAsDouble();
  }

  /** Returns the logarithm of a single figure over its expected value. */
  public double logRatio(Evidence evidence) {
    return Math.log(of(evidence.pool()) / expected(evidence));
  }
}
