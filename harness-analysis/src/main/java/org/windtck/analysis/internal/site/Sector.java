package org.windtck.analysis.internal.site;

import java.util.List;
import java.util.stream.IntStream;

/** A range of directions in degrees, which includes its first edge and not its second. */
public record Sector(double centre, double width) {

  /** Brings the centre into 0 to 360. */
  public Sector {
    if (!Double.isFinite(centre) || !(width > 0 && width <= 360)) {
      throw new IllegalArgumentException("no sector has centre " + centre + " and width " + width);
    }
    centre = wrap(centre);
  }

  /** Divides the compass evenly, with the first sector centred on north. */
  public static List<Sector> evenly(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Sector(360.0 * i / count, 360.0 / count))
        .toList();
  }

  /** Centres sectors on given directions, as wide as the nearest two allow and at most 30°. */
  public static List<Sector> around(List<Double> centres) {
    double width =
        centres.stream()
            .flatMapToDouble(a -> centres.stream().mapToDouble(b -> separation(a, b)))
            .filter(gap -> gap > 0)
            .reduce(30, Math::min);
    return centres.stream().map(centre -> new Sector(centre, width)).distinct().toList();
  }

  /** Returns the smaller angle between two directions. */
  public static double separation(double first, double second) {
    return Math.abs(Math.IEEEremainder(first - second, 360));
  }

  /** Says whether a direction lies in the sector. */
  public boolean contains(double direction) {
    // The nudge gives an edge to exactly one of two neighbours, whatever the rounding.
    return wrap(direction - centre + width / 2 + 1e-9) < width;
  }

  private static double wrap(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360) + 0.0;
  }
}
