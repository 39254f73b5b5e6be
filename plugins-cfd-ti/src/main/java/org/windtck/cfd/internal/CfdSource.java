package org.windtck.cfd.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.api.SourceInfo;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;
import org.windtck.formats.internal.openfoam.FlowTable;

/** A CFD model: a folder with one OpenFOAM case or table for each direction, or one table. */
public final class CfdSource implements SteadySource {
  private final CaseInputs evidence = new CaseInputs();
  private final NavigableMap<Double, Sampler> samplers = new TreeMap<>();
  private CfdOptions settings = CfdOptions.from(Options.of(Map.of()));
  private double tolerance;

  @Override
  public SourceInfo info() {
    return SourceInfo.of("cfd", "WindTCK", HarnessVersion.get())
        .withDescription("OpenFOAM cases, or a table from any solver, as turbulence intensity");
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public void configure(Options options) {
    settings = CfdOptions.from(options);
    tolerance = options.positive("direction-tolerance").orElse(0.5);
    Optional<Path> path = options.path("path");
    Optional<Path> table = path.filter(place -> !Files.isDirectory(place));
    NavigableMap<Double, Path> cases = Cases.find(options);
    Terrain terrain = new Terrain(options, settings.table(), List.copyOf(cases.values()), evidence);
    table.ifPresent(file -> addTable(file, Double.NaN, terrain));
    cases.forEach(
        (direction, place) -> {
          if (!Files.isDirectory(place)) {
            addTable(place, direction, terrain);
          } else {
            samplers.put(direction, new FoamCase(place, direction, settings, terrain, evidence));
          }
        });
  }

  private void addTable(Path file, double named, Terrain terrain) {
    FlowTable table = FlowTable.read(file, settings.table(), settings.intensityFactor());
    evidence.used(List.of(file));
    table.notes().forEach(evidence::note);
    table
        .byDirection()
        .forEach(
            (stated, points) -> {
              double direction = Double.isNaN(stated) ? named : stated;
              if (Double.isNaN(direction)) {
                throw InputException.of(
                    file,
                    "has no column 'direction'; add one, or give the file its direction in the option 'cases'");
              }
              if (samplers.put(
                      direction,
                      new PointSampler(
                          points, List.of(), "row", settings, terrain::ofTable, evidence))
                  != null) {
                throw InputException.of(
                    file,
                    "gives "
                        + Text.number(direction)
                        + "°, which another file of the model gives too");
              }
            });
  }

  @Override
  public Optional<SteadyFlow> flowAt(Sensor sensor, double direction) {
    return read(sensor, direction).flow();
  }

  @Override
  public String gapReason(Sensor sensor, double direction) {
    return read(sensor, direction).gap();
  }

  @Override
  public List<Double> directions() {
    return List.copyOf(samplers.keySet());
  }

  @Override
  public List<Sensor> mapCorners(double direction) {
    return areas(direction).flatMap(area -> area.corners().stream()).toList();
  }

  @Override
  public String mapGapReason(double direction) {
    return run(direction).map(Sampler::whyNoArea).orElse("the model has no run for this direction");
  }

  @Override
  public List<Optional<SteadyFlow>> mapFlows(List<Sensor> places, double direction) {
    return areas(direction)
        .min(
            Comparator.comparingDouble(
                area -> Math.abs(area.corners().get(0).z() - places.get(0).z())))
        .orElseThrow()
        .over(places);
  }

  private Stream<FlowArea> areas(double direction) {
    return run(direction).stream().flatMap(run -> run.areas().stream());
  }

  private Optional<Sampler> run(double direction) {
    return samplers.entrySet().stream()
        .filter(run -> Sector.separation(run.getKey(), direction) <= tolerance)
        .min(Comparator.comparingDouble(run -> Sector.separation(run.getKey(), direction)))
        .map(Map.Entry::getValue);
  }

  private SampledFlow read(Sensor sensor, double direction) {
    return run(direction)
        .map(run -> run.at(sensor))
        .orElseGet(
            () ->
                SampledFlow.gap(
                    "the model has no run for this direction, only for "
                        + Text.degrees(samplers.keySet())));
  }

  @Override
  public List<InputFile> inputs() {
    return evidence.inputs();
  }

  @Override
  public List<String> notes() {
    return evidence.notes(settings);
  }
}
