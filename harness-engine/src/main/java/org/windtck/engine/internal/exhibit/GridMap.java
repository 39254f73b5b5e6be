package org.windtck.engine.internal.exhibit;

import java.util.List;
import org.windtck.api.Point;
import org.windtck.engine.internal.result.Range;

/**
 * One value at each point of the rotor plane, coloured by its distance from a centre.
 *
 * @param quantity what the values are, with the unit
 * @param scale the values at the two ends of the colour scale, which is neutral in its middle
 */
public record GridMap(
    String title, String caption, String quantity, List<Point> points, double[] values, Range scale)
    implements Exhibit {}
