package org.windtck.engine.internal.certificate.exhibit;

import java.util.List;

/** Shares by direction, drawn as wedges on a compass. */
public record Rose(String title, String caption, List<Petal> petals) implements Exhibit {
  /**
   * One sector.
   *
   * @param direction its centre, in degrees clockwise from north
   * @param width in degrees
   * @param share as a fraction
   */
  public record Petal(double direction, double width, double share) {}
}
