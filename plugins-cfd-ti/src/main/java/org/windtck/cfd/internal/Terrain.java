package org.windtck.cfd.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.openfoam.CaseFolders;
import org.windtck.formats.internal.openfoam.CellCentres;
import org.windtck.formats.internal.openfoam.FoamField;
import org.windtck.formats.internal.openfoam.SampledSet;
import org.windtck.formats.internal.table.Column;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.formats.internal.table.Term;

/** Decides where a model's ground is, since masts give heights above it, and notes the choice. */
final class Terrain {
  private static final Pattern GROUND_NAME =
      Pattern.compile("(?i).*(ground|terrain|topo|bottom|floor|lowerwall|hill).*");

  private static final String LINE_START = "line-start";

  private final List<Path> cases;
  private final CaseInputs evidence;
  private final List<String> patches;
  private final boolean fromLines;
  private final @Nullable Ground stated;
  private @Nullable Ground found;

  /** Reads the options {@code ground}, {@code terrain} and {@code ground-patch}. */
  Terrain(Options options, TableOptions table, List<Path> cases, CaseInputs evidence) {
    this.cases = cases;
    this.evidence = evidence;
    patches = options.texts("ground-patch");
    fromLines = options.text("ground").filter(LINE_START::equalsIgnoreCase).isPresent();
    OptionalDouble level = fromLines ? OptionalDouble.empty() : options.number("ground");
    Optional<Path> file = options.path("terrain");
    if (Stream.of("ground", "terrain", "ground-patch").filter(options::has).count() > 1) {
      throw options.invalid(
          options.has("ground") ? "ground" : "terrain",
          "is one of three ways to give the ground; keep only one of 'ground', 'terrain' and 'ground-patch'");
    }
    if (level.isPresent()) {
      evidence.note(
          "Heights count from level ground at z = "
              + Text.number(level.getAsDouble())
              + " m, as the options state.");
      stated = (x, y) -> level.getAsDouble();
    } else {
      stated = file.map(path -> read(path, table)).orElse(null);
    }
  }

  private Ground read(Path file, TableOptions options) {
    DoubleStream.Builder points = DoubleStream.builder();
    try (TableReader table = TableReader.open(file, options)) {
      Columns columns = table.columns();
      List<Column> axes =
          columns.areNamed()
              ? Stream.of(columns.find(Term.X), columns.find(Term.Y), columns.find(Term.GROUND))
                  .flatMap(Optional::stream)
                  .toList()
              : columns.all();
      if (axes.size() != 3) {
        throw columns.absent("three columns 'x', 'y' and 'elevation'", "");
      }
      double[] factors =
          axes.stream().mapToDouble(axis -> columns.factor(axis, Quantity.LENGTH)).toArray();

      for (long rows = 0; table.next(); rows++) {
        SiteColumns.checkRoom(table, rows);
        IntStream.range(0, 3)
            .forEach(i -> points.add(table.requiredNumber(axes.get(i)) * factors[i]));
      }
    }
    evidence.used(List.of(file));
    evidence.note("Heights count from the ground interpolated in " + CaseFolders.name(file) + ".");
    return new Surface(points.build().toArray());
  }

  Ground ofTable() {
    if (stated != null) {
      return stated;
    }
    evidence.note(
        "The table's z is taken as height above ground; if it is the mesh's z, set the option 'terrain'.");
    return (x, y) -> 0;
  }

  /** The cases share one site, so the cell centres of any of them give the ground of all. */
  Ground ofMesh() {
    if (found == null) {
      found =
          stated != null
              ? stated
              : cases.stream()
                  .flatMap(each -> CellCentres.find(each).stream())
                  .findFirst()
                  .map(centres -> ofPatches(centres.read(FoamField.Part.PATCHES), centres))
                  .orElseGet(this::assumed);
    }
    return found;
  }

  Ground ofLines(List<SampledLine> lines) {
    List<Sensor> feet =
        lines.stream()
            .filter(line -> line.axis() != SampledSet.Axis.DISTANCE)
            .map(SampledLine::lowest)
            .toList();
    if (fromLines) {
      evidence.note(
          "Heights count from the lowest point of the nearest sampled line, as the options state.");
      return new LineFeet(feet);
    }
    Ground ground = ofMesh();
    if (ground instanceof Assumed && feet.stream().anyMatch(foot -> Math.abs(foot.z()) > 2)) {
      evidence.note(
          "Warning: a sampled line does not start near z = 0, so the ground may lie elsewhere; set the option 'terrain', or 'ground' to "
              + LINE_START
              + ".");
    }
    return ground;
  }

  Ground ofPatches(FoamField mesh, CellCentres centres) {
    if (stated != null) {
      return stated;
    }
    Map<String, double[]> all = new TreeMap<>(mesh.patches());
    all.values().removeIf(faces -> faces.length == 0);
    if (!all.keySet().containsAll(patches)) {
      throw InputException.of(
          centres.files().get(0),
          "lacks a patch that the option 'ground-patch' names; it has "
              + String.join(", ", all.keySet()));
    }
    List<String> names =
        patches.isEmpty()
            ? all.keySet().stream().filter(GROUND_NAME.asMatchPredicate()).toList()
            : patches;
    boolean guessed = names.isEmpty();
    if (guessed) {
      names =
          all.entrySet().stream()
              .min(Comparator.comparingDouble(patch -> top(patch.getValue())))
              .map(Map.Entry::getKey)
              .stream()
              .toList();
    }
    if (names.isEmpty()) {
      return assumed();
    }
    evidence.used(centres.files());
    evidence.note(
        "Heights count from the ground interpolated between the face centres of the patch '"
            + String.join("', '", names)
            + "'"
            + (guessed ? ", the lowest one; the option 'ground-patch' names another." : "."));
    return new Surface(names.stream().map(all::get).flatMapToDouble(DoubleStream::of).toArray());
  }

  /** Side patches reach up to the lid, so the ground has the lowest top. */
  private static double top(double[] faces) {
    return IntStream.range(0, faces.length / 3)
        .mapToDouble(i -> faces[3 * i + 2])
        .max()
        .orElseThrow();
  }

  private Ground assumed() {
    if (fromLines || !patches.isEmpty()) {
      throw InputException.of(
          cases.get(0),
          fromLines
              ? "'ground: "
                  + LINE_START
                  + "' needs sampled lines; set the option 'sampling' to sets"
              : "the option 'ground-patch' needs cell centres; run writeCellCentres in one case");
    }
    evidence.note(
        "No case has cell centres with a ground patch, so the ground is taken as level at z = 0. Over terrain, run writeCellCentres in one case, or set the option 'terrain'.");
    return new Assumed();
  }

  /** Level ground, for want of cell centres. */
  private record Assumed() implements Ground {
    @Override
    public double at(double x, double y) {
      return 0;
    }

    @Override
    public String remedy() {
      return "the ground is unknown without the file of cell centres, C, so run writeCellCentres in one case, or set the option 'terrain'";
    }
  }

  /** The ground at the feet of vertical lines. */
  private record LineFeet(List<Sensor> feet) implements Ground {
    @Override
    public double at(double x, double y) {
      return feet.stream()
          .min(Comparator.comparingDouble(foot -> Math.hypot(foot.x() - x, foot.y() - y)))
          .map(Sensor::z)
          .orElse(Double.NaN);
    }

    @Override
    public double under(String name, double x, double y) {
      return feet.stream()
          .filter(foot -> foot.name().equals(name))
          .findFirst()
          .map(Sensor::z)
          .orElseGet(() -> at(x, y));
    }
  }
}
