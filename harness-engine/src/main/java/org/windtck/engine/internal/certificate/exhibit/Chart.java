package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;

/**
 * Layers on two axes, drawn in order. Values that an axis cannot show are left out.
 *
 * @param equalAxes whether both axes have the same range and length
 */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Layer> layers, boolean equalAxes)
    implements Exhibit {
  /** Makes a chart whose axes each follow their own data. */
  public Chart(String title, String caption, Axis x, Axis y, List<Layer> layers) {
    this(title, caption, x, y, layers, false);
  }
}
