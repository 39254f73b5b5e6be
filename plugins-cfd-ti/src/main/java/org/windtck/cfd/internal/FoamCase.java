package org.windtck.cfd.internal;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.cfd.internal.CfdOptions.Sampling;
import org.windtck.formats.internal.openfoam.CaseFolders;
import org.windtck.formats.internal.openfoam.CellCentres;
import org.windtck.formats.internal.openfoam.FlowPoint;
import org.windtck.formats.internal.openfoam.FoamField;
import org.windtck.formats.internal.openfoam.ProbeOutput;
import org.windtck.formats.internal.openfoam.SampledSet;

/** One OpenFOAM case, read when it is first asked about. */
final class FoamCase implements Sampler {
  /** The share by which speed or k may still move in a run that has settled. */
  private static final double SETTLED = 0.01;

  private static final int MOST_NAMED = 8;

  private final Path folder;
  private final double direction;
  private final CfdOptions settings;
  private final Terrain terrain;
  private final CaseInputs evidence;

  // Whole fields of all directions need not fit in memory together.
  private SoftReference<@Nullable Sampler> loaded = new SoftReference<>(null);
  private SoftReference<@Nullable List<FlowArea>> areas = new SoftReference<>(null);

  FoamCase(
      Path folder, double direction, CfdOptions settings, Terrain terrain, CaseInputs evidence) {
    this.folder = folder;
    this.direction = direction;
    this.settings = settings;
    this.terrain = terrain;
    this.evidence = evidence;
  }

  @Override
  public SampledFlow at(Sensor sensor) {
    Sampler sampler = loaded.get();
    if (sampler == null) {
      sampler = load();
      loaded = new SoftReference<>(sampler);
    }
    return sampler.at(sensor);
  }

  /** Returns the fields or else the surfaces, whichever output gives the values at the masts. */
  @Override
  public List<FlowArea> areas() {
    List<FlowArea> found = areas.get();
    if (found == null) {
      found = loaded.get() instanceof FlowArea same ? List.of(same) : loadAreas();
      areas = new SoftReference<>(found);
    }
    return found;
  }

  private List<FlowArea> loadAreas() {
    List<Path> functions = CaseFolders.samplers(folder);
    Optional<FieldSampler> fields =
        settings.sampling().equals(Optional.of(Sampling.SURFACES))
            ? Optional.empty()
            : fields(functions);
    if (fields.isPresent()) {
      return List.of(fields.get());
    }
    return surfaces()
        .flatMap(set -> SurfaceArea.of(set.points(), terrain.ofMesh(), settings).stream())
        .map(FlowArea.class::cast)
        .toList();
  }

  private Stream<SampledSet> surfaces() {
    return CaseFolders.samplers(folder).stream()
        .flatMap(each -> SampledSet.readSurfaces(each).stream());
  }

  @Override
  public String whyNoArea() {
    return surfaces().findAny().isPresent()
        ? "no surface of the case keeps one height above ground; sample one that follows the terrain, and check the options 'ground' and 'terrain'"
        : "the case has only probes or lines, which say nothing of the flow between them; a map needs the fields U, k and C, or a sampled surface";
  }

  private Sampler load() {
    List<Sampling> kinds = settings.sampling().map(List::of).orElse(List.of(Sampling.values()));
    List<Path> functions =
        CaseFolders.samplers(folder).stream()
            .filter(each -> settings.function().map(CaseFolders.name(each)::equals).orElse(true))
            .toList();
    if (settings.function().isPresent() && functions.isEmpty()) {
      return nothing(
          "the case has no output of the function object '" + settings.function().get() + "'");
    }
    for (Sampling kind : kinds) {
      Optional<? extends Sampler> found =
          switch (kind) {
            case PROBES -> probes(functions);
            case SETS -> sets(functions, "sets", SampledSet::read);
            case FIELDS -> fields(functions);
            case SURFACES -> sets(functions, "surfaces", SampledSet::readSurfaces);
          };
      if (found.isPresent()) {
        noteUnused();
        return found.get();
      }
    }
    noteUnused();
    String wanted =
        kinds.stream()
            .map(kind -> kind.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" or "));
    boolean decomposed =
        CaseFolders.children(folder).stream()
            .anyMatch(each -> CaseFolders.name(each).startsWith("processor"));
    return nothing(
        "the case has no "
            + wanted
            + " with both U and k"
            + (decomposed ? "; run reconstructPar" : ""));
  }

  /** Names the latest output of each function object that gave no value. */
  private void noteUnused() {
    List<String> unused =
        CaseFolders.samplers(folder).stream()
            .flatMap(
                function ->
                    CaseFolders.times(function).stream().reduce((earlier, later) -> later).stream())
            .flatMap(time -> CaseFolders.filesIn(time).stream())
            .filter(file -> !evidence.hasUsed(file))
            .map(file -> folder.relativize(file).toString().replace('\\', '/'))
            .toList();
    if (!unused.isEmpty()) {
      evidence.note(
          "Found and not used: "
              + String.join(", ", unused.subList(0, Math.min(MOST_NAMED, unused.size())))
              + (unused.size() > MOST_NAMED
                  ? " and " + (unused.size() - MOST_NAMED) + " more"
                  : ""),
          direction);
    }
  }

  private static Sampler nothing(String reason) {
    return sensor -> SampledFlow.gap(reason);
  }

  private Optional<Sampler> probes(List<Path> functions) {
    List<FlowPoint> points = new ArrayList<>();
    // Of two probes at one place the first wins, so the latest output goes first.
    for (ProbeOutput probes :
        functions.stream()
            .flatMap(each -> ProbeOutput.read(each).stream())
            .sorted(Comparator.comparingDouble(p -> -p.time()))
            .toList()) {
      evidence.used(probes.files());
      evidence.note(
          "Values come from the probes '"
              + CaseFolders.name(probes.folder())
              + "' at iteration "
              + Text.number(probes.time()),
          direction);
      evidence.note(
          "Check that the probes use 'interpolationScheme cellPoint'. Otherwise each gives its cell's value, which near the ground can be far from that at the sensor.");
      warnIfUnsettled(probes);
      points.addAll(named(probes));
    }
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PointSampler(points, List.of(), "probe", settings, terrain::ofMesh, evidence));
  }

  private List<FlowPoint> named(ProbeOutput probes) {
    List<String> names = settings.probeNames();
    if (names.isEmpty()) {
      return probes.points();
    }
    if (names.size() != probes.points().size()) {
      throw InputException.of(
          probes.folder(),
          "has "
              + probes.points().size()
              + " probes, but the option 'probe-names' has "
              + names.size()
              + " names; name each, or choose other probes with the option 'function'");
    }
    List<FlowPoint> points = new ArrayList<>();
    for (FlowPoint point : probes.points()) {
      Sensor at = point.place();
      points.add(
          new FlowPoint(
              new Sensor(names.get(points.size()), at.x(), at.y(), at.z()),
              point.east(),
              point.north(),
              point.turbulence(),
              false));
    }
    return points;
  }

  private void warnIfUnsettled(ProbeOutput probes) {
    double[] drift = probes.drift();
    String name = "the probes '" + CaseFolders.name(probes.folder()) + "'";
    if (DoubleStream.of(drift).allMatch(Double::isNaN)) {
      evidence.note(
          "Whether "
              + name
              + " have settled is unknown: they need values from two iterations or more",
          direction);
    }
    List<Integer> moving =
        IntStream.range(0, drift.length).filter(i -> drift[i] > SETTLED).boxed().toList();
    moving.stream()
        .max(Comparator.comparingDouble(i -> drift[i]))
        .ifPresent(
            worst ->
                evidence.note(
                    "Warning: "
                        + name
                        + " have not settled: at "
                        + moving.size()
                        + " of "
                        + drift.length
                        + ", speed or k moved by more than 1 % in the last iterations, and by "
                        + Text.number(100 * drift[worst])
                        + " % at probe "
                        + worst,
                    direction));
  }

  private Optional<Sampler> sets(
      List<Path> functions, String kind, Function<Path, List<SampledSet>> reader) {
    List<SampledSet> sets = new ArrayList<>();
    for (Path function : functions) {
      for (SampledSet set : reader.apply(function)) {
        evidence.used(set.files());
        evidence.note(
            "Values come from the "
                + kind
                + " '"
                + CaseFolders.name(function)
                + "' at iteration "
                + Text.number(set.time())
                + (kind.equals("sets")
                    ? ", interpolated linearly along lines"
                    : ", at the nearest point"),
            direction);
        sets.add(set);
      }
    }
    sets.sort(Comparator.comparingDouble(set -> -set.time()));
    List<FlowPoint> points = new ArrayList<>();
    List<SampledLine> lines = new ArrayList<>();
    for (SampledSet set : sets) {
      SampledLine.of(set).ifPresentOrElse(lines::add, () -> points.addAll(set.points()));
    }
    return sets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new PointSampler(
                points, lines, "sampled point", settings, () -> terrain.ofLines(lines), evidence));
  }

  private Optional<FieldSampler> fields(List<Path> functions) {
    // Time 0 holds the initial guess, not a result.
    Optional<Path> time =
        CaseFolders.times(folder).stream()
            .filter(
                each ->
                    CaseFolders.time(each) > 0
                        && Stream.of("U", "k")
                            .allMatch(field -> CaseFolders.file(each, field).isPresent()))
            .reduce((earlier, later) -> later);
    if (time.isEmpty()) {
      return Optional.empty();
    }
    Optional<CellCentres> found = CellCentres.find(folder);
    if (found.isEmpty()
        && !settings.sampling().equals(Optional.of(Sampling.FIELDS))
        && functions.stream().anyMatch(each -> !SampledSet.readSurfaces(each).isEmpty())) {
      return Optional.empty();
    }
    CellCentres centres =
        found.orElseThrow(
            () ->
                InputException.of(
                    folder,
                    "has fields but no cell centres; run 'postProcess -func writeCellCentres -latestTime' there (foamPostProcess in newer openfoam.org releases)"));
    FoamField mesh = centres.read(FoamField.Part.BOTH);
    evidence.used(centres.files());
    evidence.note(
        "Values come from the fields at iteration "
            + CaseFolders.name(time.get())
            + ", interpolated between the cells around each sensor at its height above ground",
        direction);
    return Optional.of(
        new FieldSampler(
            mesh,
            field(time.get(), "U", 3, mesh),
            field(time.get(), "k", 1, mesh),
            terrain.ofPatches(mesh, centres)));
  }

  private FoamField field(Path time, String name, int components, FoamField mesh) {
    Path file = CaseFolders.file(time, name).orElseThrow();
    FoamField field = FoamField.read(file, components, FoamField.Part.CELLS);
    if (!field.uniform() && field.size() != mesh.size()) {
      throw InputException.of(
          file,
          "has "
              + field.size()
              + " cells, but there are "
              + mesh.size()
              + " cell centres; run writeCellCentres again");
    }
    evidence.used(List.of(file));
    return field;
  }
}
