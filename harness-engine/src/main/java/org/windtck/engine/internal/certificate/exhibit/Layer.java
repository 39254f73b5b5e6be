package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One data set of a chart.
 *
 * @param name its legend entry; empty for none
 * @param colour layers with the same number share a colour; see the constants
 * @param y the values, or the lower ends of a band or of error bars
 * @param top the upper ends of a band or of error bars; otherwise the same as {@code y}
 */
public record Layer(String name, Mark mark, int colour, double[] x, double[] y, double[] top) {

  /** The colour of the source under test. Higher numbers give further distinct colours. */
  public static final int SOURCE = 0;

  /** The colour of the reference model: black. */
  public static final int REFERENCE = -1;

  /** The colour of limits: red. */
  public static final int LIMIT = -2;

  /** How a layer is drawn. */
  public enum Mark {
    LINE,
    DASHED,
    POINTS,
    BARS,
    BAND,
    ERROR_BARS
  }

  /** Returns a layer with one value at each x. */
  public static Layer of(String name, Mark mark, int colour, double[] x, double[] y) {
    return new Layer(name, mark, colour, x, y, y);
  }

  /** Returns one figure of each of some items. */
  public static <T> double[] values(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }
}
