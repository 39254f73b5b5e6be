package org.windtck.junit;

import java.util.List;
import java.util.Objects;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.junit.Failures;

/** The figures and the verdict of one criterion under one condition. */
public final class CriterionResult {
  private final Result result;
  private final List<Result> ofCondition;

  CriterionResult(Result result, List<Result> ofCondition) {
    this.result = result;
    this.ofCondition = ofCondition;
  }

  /** Returns the criterion's id, with its variant in brackets if it has one. */
  public String name() {
    return result.check().name();
  }

  /** Returns {@code pass}, {@code fail}, {@code inconclusive} or {@code not-applicable}. */
  public String verdict() {
    return result.verdict().id();
  }

  /** Returns the sentence that explains the verdict. */
  public String reason() {
    return result.finding().reason();
  }

  /** Returns the estimate. Like the other figures, it fails the test if nothing was measured. */
  public double estimate() {
    return measurement().estimate();
  }

  /** Returns the lower end of the 95 % interval, or the estimate if it has none. */
  public double low() {
    return interval().low();
  }

  /** Returns the upper end of the 95 % interval, or the estimate if it has none. */
  public double high() {
    return interval().high();
  }

  /** Returns what a correct source gives, or NaN if the criterion has no such value. */
  public double expected() {
    return Objects.requireNonNullElse(measurement().expected(), Double.NaN);
  }

  /** Returns the unit of the figures; empty for a pure number. */
  public String unit() {
    return measurement().unit();
  }

  /** Copies and dead points give narrow intervals that prove nothing. */
  void requireSoundRecords() {
    for (Result other : ofCondition) {
      if (other.check().criterion().equals(Check.CONTRACT) && other.verdict() == Verdict.FAIL) {
        throw new AssertionError(Failures.message(other));
      }
    }
  }

  Range interval() {
    return Objects.requireNonNullElse(measurement().interval(), Range.at(estimate()));
  }

  Measurement measurement() {
    Measurement measurement = result.finding().measurement();
    if (measurement == null) {
      throw new AssertionError("nothing was measured: " + message());
    }
    return measurement;
  }

  String message() {
    return Failures.message(result);
  }

  @Override
  public String toString() {
    return name();
  }
}
