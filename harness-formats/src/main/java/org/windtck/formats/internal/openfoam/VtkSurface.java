package org.windtck.formats.internal.openfoam;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.text.TextFile;

/** The arrays of a sampled surface in either of VTK's formats, as they are read. */
final class VtkSurface {
  private static final Pattern NAME = Pattern.compile("(?i)(.+)\\.(vtk|vtp)(\\.gz)?");

  /** The most values of one array. */
  static final int MOST_VALUES = 6_000_000;

  private final Path file;
  private double[] points = new double[0];
  private double[] corners = new double[0];
  private double[] ends = new double[0];
  private final Map<String, double[]> atPoints = new HashMap<>();
  private final Map<String, double[]> atFaces = new HashMap<>();

  private VtkSurface(Path file) {
    this.file = file;
  }

  /**
   * Reads U and k, at the points or else at the faces' centres; nothing if the file has neither.
   */
  static Optional<SetFile> read(Path file) {
    Matcher name = NAME.matcher(CaseFolders.name(file));
    if (!name.matches()) {
      return Optional.empty();
    }
    VtkSurface surface = new VtkSurface(file);
    try (InputStream in = TextFile.bytes(file)) {
      if (name.group(2).equalsIgnoreCase("vtp")) {
        new XmlVtk(surface).read(in);
      } else {
        new LegacyVtk(in, surface).read();
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    // Older releases write one file for each field, as U_NAME.vtk or NAME/U.vtk.
    String set =
        name.group(1).matches("U|k")
            ? CaseFolders.name(Objects.requireNonNull(file.toAbsolutePath().getParent()))
            : name.group(1).replaceFirst("^(U|k)_", "");
    return surface.toSet(set);
  }

  /** Says whether a field's values are wanted. */
  static boolean needs(String field) {
    return field.equals("U") || field.equals("k");
  }

  void points(double[] coordinates) {
    points = coordinates;
  }

  /** Takes the points of all faces in a row. */
  void corners(double[] all) {
    corners = all;
  }

  /** Takes the place among the corners at which each face ends. */
  void ends(double[] all) {
    ends = all;
  }

  void field(boolean ofFaces, String name, double[] values) {
    if (needs(name)) {
      (ofFaces ? atFaces : atPoints).put(name, values);
    }
  }

  Path file() {
    return file;
  }

  InputException error(String problem) {
    return InputException.of(file, problem);
  }

  private Optional<SetFile> toSet(String set) {
    boolean ofFaces = atFaces.size() > atPoints.size();
    Map<String, double[]> fields = ofFaces ? atFaces : atPoints;
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    int count = ofFaces ? ends.length : points.length / 3;
    double[] u = fields.getOrDefault("U", new double[0]);
    double[] k = fields.getOrDefault("k", new double[0]);
    if (count == 0
        || (u.length > 0 && u.length != 3 * count)
        || (k.length > 0 && k.length != count)) {
      throw error(
          "has "
              + count
              + (ofFaces ? " faces" : " points")
              + ", which its values of U or k do not fit");
    }
    return Optional.of(
        new SetFile(
            file,
            set,
            IntStream.range(0, count)
                .mapToObj(i -> ofFaces ? centre(set, i) : centre(set, new double[] {i}))
                .toList(),
            SampledSet.Axis.Z,
            IntStream.range(0, u.length / 3)
                .mapToObj(i -> new double[] {u[3 * i], u[3 * i + 1]})
                .toList(),
            DoubleStream.of(k).boxed().toList()));
  }

  private Sensor centre(String set, int face) {
    double from = face == 0 ? 0 : ends[face - 1];
    if (!(from >= 0 && from < ends[face] && ends[face] <= corners.length)) {
      throw error("face " + face + " has no corners");
    }
    return centre(set, Arrays.copyOfRange(corners, (int) from, (int) ends[face]));
  }

  private Sensor centre(String set, double[] members) {
    double[] mean = new double[3];
    for (double point : members) {
      if (!(point >= 0 && 3 * point + 2 < points.length)) {
        throw error("a face names the point " + (long) point + ", which the file lacks");
      }
      for (int axis = 0; axis < 3; axis++) {
        mean[axis] += points[3 * (int) point + axis] / members.length;
      }
    }
    return new Sensor(set, mean[0], mean[1], mean[2]);
  }
}
