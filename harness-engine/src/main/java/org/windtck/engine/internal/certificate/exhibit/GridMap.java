package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;
import org.windtck.api.Point;

/**
 * One value at each point of the rotor plane, coloured by its distance from a centre.
 *
 * @param quantity what the values are, with the unit
 * @param low the value at one end of the colour scale, which is neutral in its middle
 * @param high the value at its other end
 */
public record GridMap(
    String title,
    String caption,
    String quantity,
    List<Point> points,
    double[] values,
    double low,
    double high)
    implements Exhibit {}
