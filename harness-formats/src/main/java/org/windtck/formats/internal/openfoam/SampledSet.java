package org.windtck.formats.internal.openfoam;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windtck.api.InputException;

/**
 * U and k along a line, on a surface or at a cloud of points. A line written with one coordinate
 * has it as z, and NaN for x and y.
 *
 * @param axis what that coordinate means
 */
public record SampledSet(
    String name, double time, List<FlowPoint> points, Axis axis, List<Path> files) {
  /** What the z of the points is. */
  public enum Axis {
    /** The mesh's z. */
    Z,
    /** The distance from the line's start. */
    DISTANCE,
    /** Either, since the file has no header. */
    UNSTATED
  }

  /** Reads a function object's sets that have both U and k, from the last time that has any. */
  public static List<SampledSet> read(Path folder) {
    return latest(
        folder,
        time ->
            CaseFolders.children(time).stream()
                .filter(file -> isTable(file) && !SetFile.isRawSurface(file))
                .flatMap(file -> SetFile.read(file).stream()));
  }

  /** Reads its raw and VTK surfaces likewise. */
  public static List<SampledSet> readSurfaces(Path folder) {
    return latest(
        folder, time -> CaseFolders.filesIn(time).stream().flatMap(file -> surface(file).stream()));
  }

  private static boolean isTable(Path file) {
    return SetFile.NAME.matcher(CaseFolders.name(file)).matches() && Files.isRegularFile(file);
  }

  private static Optional<SetFile> surface(Path file) {
    return isTable(file) && SetFile.isRawSurface(file) ? SetFile.read(file) : VtkSurface.read(file);
  }

  private static List<SampledSet> latest(Path folder, Function<Path, Stream<SetFile>> parts) {
    List<Path> times = CaseFolders.times(folder);
    for (int i = times.size() - 1; i >= 0; i--) {
      List<SampledSet> sets = pair(times.get(i), parts.apply(times.get(i)).toList());
      if (!sets.isEmpty()) {
        return sets;
      }
    }
    return List.of();
  }

  private static List<SampledSet> pair(Path time, List<SetFile> parts) {
    Map<String, SetFile> velocities = new TreeMap<>();
    Map<String, SetFile> energies = new TreeMap<>();
    for (SetFile part : parts) {
      if (!part.velocity().isEmpty()) {
        velocities.putIfAbsent(part.set(), part);
      }
      if (!part.energy().isEmpty()) {
        energies.putIfAbsent(part.set(), part);
      }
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
        velocity.axis(),
        Stream.of(velocity.file(), energy.file()).distinct().toList());
  }
}
