package org.windtck.formats.internal.openfoam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/**
 * U and k along a line or at a cloud of points. A line written with one coordinate has it as z, and
 * NaN for x and y.
 *
 * @param byDistance whether that coordinate is the distance from the line's start
 */
public record SampledSet(
    String name, double time, List<FlowPoint> points, boolean byDistance, List<Path> files) {

  /** Reads a function object's sets that have both U and k, from the last time that has any. */
  public static List<SampledSet> read(Path folder) {
    List<Path> times = CaseFolders.times(folder);
    for (int i = times.size() - 1; i >= 0; i--) {
      List<SampledSet> sets = readTime(times.get(i));
      if (!sets.isEmpty()) {
        return sets;
      }
    }
    return List.of();
  }

  private static List<SampledSet> readTime(Path time) {
    Map<String, SetFile> velocities = new TreeMap<>();
    Map<String, SetFile> energies = new TreeMap<>();
    for (Path file : CaseFolders.children(time)) {
      SetFile.read(file)
          .ifPresent(
              part -> {
                if (!part.velocity().isEmpty()) {
                  velocities.putIfAbsent(part.set(), part);
                }
                if (!part.energy().isEmpty()) {
                  energies.putIfAbsent(part.set(), part);
                }
              });
    }
    List<SampledSet> sets = new ArrayList<>();
    velocities.forEach(
        (name, velocity) -> {
          SetFile energy = energies.get(name);
          if (energy != null) {
            sets.add(join(velocity, energy, CaseFolders.time(time)));
          }
        });
    return sets;
  }

  private static SampledSet join(SetFile velocity, SetFile energy, double time) {
    if (!velocity.places().equals(energy.places())) {
      throw InputException.of(
          energy.file(),
          "has other points than "
              + CaseFolders.name(velocity.file())
              + "; sample U and k together");
    }
    List<FlowPoint> points = new ArrayList<>();
    for (int i = 0; i < velocity.places().size(); i++) {
      double[] u = velocity.velocity().get(i);
      points.add(
          new FlowPoint(velocity.places().get(i), u[0], u[1], energy.energy().get(i), false));
    }
    return new SampledSet(
        velocity.set(),
        time,
        points,
        velocity.byDistance(),
        Stream.of(velocity.file(), energy.file()).distinct().toList());
  }
}
