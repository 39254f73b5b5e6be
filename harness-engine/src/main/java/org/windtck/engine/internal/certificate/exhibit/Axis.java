package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;

/**
 * An axis of a chart. Its range follows the data.
 *
 * @param label the quantity with its unit
 * @param categories names for the values 0, 1, 2 and so on; empty for a numeric axis
 */
public record Axis(String label, boolean logarithmic, List<String> categories) {

  /** Returns a linear axis. */
  public static Axis linear(String label) {
    return new Axis(label, false, List.of());
  }

  /** Returns a logarithmic axis. */
  public static Axis log(String label) {
    return new Axis(label, true, List.of());
  }
}
