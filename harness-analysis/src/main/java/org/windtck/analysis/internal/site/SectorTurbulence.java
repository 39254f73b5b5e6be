package org.windtck.analysis.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one anemometer's ten-minute records show in one sector.
 *
 * @param records all in the sector, for the wind rose
 * @param count those that are fast enough and have a σ above zero: the sector's weight
 * @param meanSpeed of the counted records, in m/s; NaN if there are none
 * @param meanIntensity of the counted records; NaN if there are none
 * @param bins the counted records in steps of 1 m/s, for plotting
 */
public record SectorTurbulence(
    Sector sector,
    int records,
    int count,
    double meanSpeed,
    double meanIntensity,
    IntensityDecay fit,
    List<Bin> bins) {

  /** The speed in m/s below which cups stall and turbines stand. */
  public static final double USUAL_LEAST_SPEED = 3;

  /** The means of the records in one step of speed. */
  public record Bin(double speed, double intensity, int count) {}

  /** Sorts records, given as arrays of equal length, into sectors. */
  public static List<SectorTurbulence> of(
      List<Sector> sectors,
      double[] speeds,
      double[] sigmas,
      double[] directions,
      double leastSpeed) {
    List<SectorTurbulence> all = new ArrayList<>();
    for (Sector sector : sectors) {
      int[] inside =
          IntStream.range(0, speeds.length).filter(i -> sector.contains(directions[i])).toArray();
      int[] used =
          IntStream.of(inside)
              .filter(i -> speeds[i] >= leastSpeed && speeds[i] > 0 && sigmas[i] > 0)
              .toArray();
      double[] speed = IntStream.of(used).mapToDouble(i -> speeds[i]).toArray();
      double[] intensity = IntStream.of(used).mapToDouble(i -> sigmas[i] / speeds[i]).toArray();
      Bin whole = bin(IntStream.range(0, used.length).boxed().toList(), speed, intensity);
      List<Bin> bins =
          IntStream.range(0, used.length)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      i -> Math.round(speed[i]), TreeMap::new, Collectors.toList()))
              .values()
              .stream()
              .map(members -> bin(members, speed, intensity))
              .toList();
      all.add(
          new SectorTurbulence(
              sector,
              inside.length,
              used.length,
              whole.speed(),
              whole.intensity(),
              IntensityDecay.fit(speed, intensity),
              bins));
    }
    return all;
  }

  private static Bin bin(List<Integer> members, double[] speed, double[] intensity) {
    return new Bin(
        members.stream().mapToDouble(i -> speed[i]).sum() / members.size(),
        members.stream().mapToDouble(i -> intensity[i]).sum() / members.size(),
        members.size());
  }
}
