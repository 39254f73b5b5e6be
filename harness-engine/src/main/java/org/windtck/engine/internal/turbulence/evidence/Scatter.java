package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.stats.Estimate;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Resampled;
import org.windtck.engine.internal.verdict.WorkingScale;

/** The sampling errors of a statistic: the source's own, or the reference model's where few. */
public final class Scatter {
  /** Fewer records than this say too little about their own scatter. */
  public static final int LEAST_FOR_OWN = 6;

  /** Borrowed errors get wider tails than normal, as statistics of so few records have. */
  private static final int BORROWED_FREEDOM = 19;

  private final Evidence evidence;
  private final Function<Pool, double[]> statistic;
  private final List<Estimate> own;
  private final Optional<IntToDoubleFunction> recordError;
  private final double leastError;
  private double @Nullable [] referenceErrors;

  private Scatter(Evidence evidence, Statistic of) {
    this.evidence = evidence;
    this.statistic = of.working();
    this.recordError = of.recordError();
    this.leastError = of.leastError() / Math.sqrt(evidence.sample().records());
    this.own =
        evidence.sample().estimate(statistic).stream()
            .map(
                each ->
                    new Estimate(
                        each.value(),
                        Math.hypot(
                            each.error() < leastError ? leastError : each.error(),
                            of.expectedError()),
                        each.freedom(),
                        each.bias()))
            .toList();
  }

  /** Returns the errors of a statistic. */
  public static Scatter of(Evidence evidence, Statistic statistic) {
    return new Scatter(evidence, statistic);
  }

  /** Returns the errors of any figures. */
  public static Scatter of(Evidence evidence, Function<Pool, double[]> figures) {
    return of(evidence, new Statistic(WorkingScale.LINEAR, List.of(), figures));
  }

  public boolean isBorrowed() {
    return evidence.sample().records() < LEAST_FOR_OWN;
  }

  public List<Estimate> estimates() {
    return isBorrowed()
        ? IntStream.range(0, own.size())
            .mapToObj(
                part ->
                    new Estimate(
                        own.get(part).value(),
                        referenceError(part),
                        BORROWED_FREEDOM,
                        own.get(part).bias()))
            .toList()
        : own;
  }

  /** Returns the error that as many records of the reference model would have. */
  public double referenceError(int part) {
    if (recordError.isPresent()) {
      return Math.max(
          leastError,
          recordError.get().applyAsDouble(part) / Math.sqrt(evidence.sample().records()));
    }
    if (referenceErrors == null) {
      Resampled simulated = evidence.reference().simulated();
      double factor = Math.sqrt((double) simulated.records() / evidence.sample().records());
      referenceErrors =
          simulated.estimate(statistic).stream()
              .mapToDouble(estimate -> Math.max(leastError, factor * estimate.error()))
              .toArray();
    }
    // The reference covers the probes alone, so a figure for each point takes the probes' largest.
    return referenceErrors.length == own.size()
        ? referenceErrors[part]
        : Arrays.stream(referenceErrors).max().orElseThrow();
  }
}
