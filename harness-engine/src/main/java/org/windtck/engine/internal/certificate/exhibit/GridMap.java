package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;
import java.util.Optional;
import org.windtck.api.Point;
import org.windtck.api.Sensor;

/**
 * One value at each point of the rotor plane, coloured by its distance from a centre.
 *
 * @param quantity what the values are, with the unit
 * @param low the value at one end of the colour scale, which is neutral in its middle
 * @param high the value at its other end
 * @param axes what the points' two coordinates stand for
 * @param site makes it a map seen from above, on which a point's y lies east and its z north, and
 *     colours darken from low to high
 */
public record GridMap(
    String title,
    String caption,
    String quantity,
    List<Point> points,
    double[] values,
    double low,
    double high,
    Axes axes,
    Optional<Site> site)
    implements Exhibit {
  /** The labels of the horizontal and the vertical axis. */
  public record Axes(String across, String up) {}

  /** Makes a map of the rotor plane. */
  public GridMap(
      String title,
      String caption,
      String quantity,
      List<Point> points,
      double[] values,
      double low,
      double high) {
    this(
        title,
        caption,
        quantity,
        points,
        values,
        low,
        high,
        new Axes("y (m)", "z (m)"),
        Optional.empty());
  }

  /** What is drawn over the map of a site. */
  public record Site(List<Arrow> arrows, List<Sensor> masts) {}

  /** An arrow by its middle, and how far its head lies east and north of its tail, all in m. */
  public record Arrow(double x, double y, double east, double north) {}
}
