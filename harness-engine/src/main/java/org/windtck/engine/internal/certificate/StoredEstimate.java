package org.windtck.engine.internal.certificate;

/**
 * One estimate in the form that a later run needs to test it for drift.
 *
 * @param part which of a criterion's several figures this is, such as a band; or empty
 * @param error its standard error, with {@code freedom} degrees of freedom
 * @param opening the estimate from the first few records, then the same without each of them in
 *     turn; empty where it is not kept
 */
public record StoredEstimate(
    String part, double value, double error, int freedom, float[] opening) {

  /** As many degrees of freedom make an error normal. */
  private static final int NORMAL = 1000;

  /** Returns a figure that has no sampling error. */
  public static StoredEstimate exact(double value) {
    return new StoredEstimate("", value, 0, 1, new float[0]);
  }

  /** Returns a figure whose error is normal. */
  public static StoredEstimate normal(double value, double error) {
    return new StoredEstimate("", value, error, NORMAL, new float[0]);
  }
}
