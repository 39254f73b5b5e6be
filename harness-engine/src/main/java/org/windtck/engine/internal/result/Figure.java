package org.windtck.engine.internal.result;

/**
 * One estimate in the form that a later run needs to test it for drift.
 *
 * @param part which of a criterion's several figures this is, such as a band; or empty
 * @param error its standard error, with {@code freedom} degrees of freedom
 * @param opening the estimate from the first few records, then the same without each of them in
 *     turn; empty where it is not kept
 */
public record Figure(String part, double value, double error, int freedom, double[] opening) {

  /** Returns a figure that has no sampling error. */
  public static Figure exact(double value) {
    return new Figure("", value, 0, 1, new double[0]);
  }
}
