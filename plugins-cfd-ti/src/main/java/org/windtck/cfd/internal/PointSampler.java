package org.windtck.cfd.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Sensor;
import org.windtck.cfd.internal.CfdOptions.Match;
import org.windtck.formats.internal.openfoam.FlowPoint;
import org.windtck.formats.internal.openfoam.SampledSet;
import org.windtck.formats.internal.table.Column;

/** Matches sensors to probes, rows of a table, or sampled points and lines. */
final class PointSampler implements Sampler {
  /** In m. OpenFOAM moves a line's ends a little into the mesh. */
  private static final double AT_ZERO = 0.05;

  private final List<FlowPoint> points;
  private final List<SampledLine> lines;
  private final String noun;
  private final CfdOptions settings;
  private final Supplier<Ground> groundSource;
  private final CaseInputs evidence;

  /** The ground is looked for only once a position has to be matched. */
  PointSampler(
      List<FlowPoint> points,
      List<SampledLine> lines,
      String noun,
      CfdOptions settings,
      Supplier<Ground> ground,
      CaseInputs evidence) {
    this.points = points;
    this.lines = lines;
    this.noun = noun;
    this.settings = settings;
    this.groundSource = ground;
    this.evidence = evidence;
  }

  /** Measures along the axes that both places have. */
  static double distance(Sensor first, Sensor second) {
    return Math.sqrt(
        square(first.x() - second.x())
            + square(first.y() - second.y())
            + square(first.z() - second.z()));
  }

  private static double square(double value) {
    return Double.isNaN(value) ? 0 : value * value;
  }

  @Override
  public SampledFlow at(Sensor sensor) {
    boolean placed = !Double.isNaN(sensor.x() + sensor.y() + sensor.z());
    boolean named = places().anyMatch(place -> !place.name().isEmpty());
    boolean positioned =
        places().allMatch(place -> !Double.isNaN(place.x() + place.y() + place.z()));
    boolean byName = !settings.probeNames().isEmpty() || (named && !(placed && positioned));
    if (settings.match().map(match -> match == Match.NAME).orElse(byName)) {
      return named
          ? byName(sensor)
          : SampledFlow.gap(
              "the "
                  + noun
                  + "s have no names; give them in the option 'probe-names', or match by position");
    }
    boolean profile =
        places().allMatch(place -> Double.isNaN(place.x())) && !named && !Double.isNaN(sensor.z());
    if (!profile && !(placed && positioned)) {
      return SampledFlow.gap(
          placed
              ? "the " + noun + "s lack x, y or z; match by name"
              : "the mast data lack its x, y or z; add them, or match by name with the option 'probe-names'");
    }
    Sensor target = inModel(sensor);
    return nearest(
        Stream.concat(lines.stream().map(line -> line.nearest(target)), points.stream()),
        target,
        sensor,
        true);
  }

  private Stream<Sensor> places() {
    return Stream.concat(
        points.stream().map(FlowPoint::place),
        lines.stream().map(line -> line.points().get(0).place()));
  }

  private Sensor inModel(Sensor sensor) {
    return new Sensor(
        sensor.name(),
        sensor.x(),
        sensor.y(),
        sensor.z() + groundSource.get().at(sensor.x(), sensor.y()));
  }

  private SampledFlow nearest(
      Stream<FlowPoint> candidates, Sensor target, Sensor sensor, boolean byPosition) {
    if (Double.isNaN(target.z())) {
      return SampledFlow.gap(
          "its height in the model is unknown: it lacks a height or a position, or lies beyond the terrain");
    }
    FlowPoint best =
        candidates
            .min(Comparator.comparingDouble(point -> distance(point.place(), target)))
            .orElseThrow();
    double offset = distance(best.place(), target);
    double reach = settings.reach(sensor);
    if (offset <= reach) {
      if (byPosition) {
        evidence.matchedAt(offset);
      }
      return SampledFlow.of(best);
    }
    double above = best.place().z() - target.z();
    boolean inLine = offset * offset - above * above <= reach * reach;
    return SampledFlow.gap(
        "the nearest "
            + noun
            + " is "
            + Text.number(offset)
            + " m "
            + (inLine ? (above > 0 ? "higher" : "lower") : "away")
            + ", beyond the "
            + Text.number(reach)
            + " m that 'max-distance' allows"
            + (inLine ? "; " + groundSource.get().remedy() : ""));
  }

  private SampledFlow byName(Sensor sensor) {
    Optional<String> match =
        places()
            .map(Sensor::name)
            .filter(name -> belongs(sensor.name(), name))
            .max(Comparator.comparingInt(String::length));
    if (match.isEmpty()) {
      return SampledFlow.gap("no " + noun + " has its name");
    }
    evidence.note("Sensors were matched by name.");
    Optional<SampledLine> line =
        lines.stream().filter(each -> each.name().equals(match.get())).findFirst();
    if (line.isPresent()) {
      return alongLine(line.get(), sensor);
    }
    List<FlowPoint> own =
        points.stream()
            .filter(point -> point.place().name().equalsIgnoreCase(match.get()))
            .toList();
    if (own.size() == 1 && same(match.get(), sensor.name())) {
      // A table's z is above ground, so a row far from the sensor's height is another instrument.
      boolean otherHeight =
          noun.equals("row")
              && settings.match().isEmpty()
              && Math.abs(own.get(0).place().z() - sensor.z()) > settings.reach(sensor);
      if (!otherHeight) {
        return SampledFlow.of(own.get(0));
      }
    }
    if (own.stream().anyMatch(point -> Double.isNaN(point.place().z()))) {
      return SampledFlow.gap(
          "no " + noun + " has its name, and '" + match.get() + "' has no height to match");
    }
    return nearest(own.stream(), heightAt(own.get(0).place(), sensor), sensor, false);
  }

  private SampledFlow alongLine(SampledLine line, Sensor sensor) {
    boolean byDistance = isByDistance(line, sensor);
    Sensor target =
        byDistance
            ? new Sensor("", Double.NaN, Double.NaN, sensor.z())
            : heightAt(line.lowest(), sensor);
    if (byDistance) {
      evidence.note(
          "Lines written by distance are taken as vertical and as starting at the ground.");
    } else if (!line.hasPosition()) {
      evidence.note(
          "Lines written with one coordinate are taken as vertical, and that coordinate as the mesh's z.");
    }
    return nearest(Stream.of(line.nearest(target)), target, sensor, false);
  }

  /** A distance starts at zero, and over ground at zero it is the same as z. */
  private boolean isByDistance(SampledLine line, Sensor sensor) {
    if (line.axis() != SampledSet.Axis.UNSTATED) {
      return line.axis() == SampledSet.Axis.DISTANCE;
    }
    if (settings.axis().isEmpty() && Math.abs(line.lowest().z()) < AT_ZERO) {
      if (Math.abs(heightAt(line.lowest(), sensor).z() - sensor.z()) > AT_ZERO) {
        throw new InputException(
            "the set '"
                + line.name()
                + "' has no header and starts at 0, where the ground is not; say what"
                + " its 'axis' in OpenFOAM was: -O axis=distance for a line that starts at the ground, or -O axis=z");
      }
      FlowPoint foot = line.nearest(line.lowest());
      if (Math.hypot(foot.east(), foot.north()) > 0) {
        evidence.note(
            "Warning: a set without a header has wind at its first point, 0. If it was written with 'axis distance' from above the ground, its heights are wrong; sample with 'axis xyz', or confirm with -O axis=z.");
      }
    }
    return settings.axis().equals(Optional.of(CfdOptions.LineAxis.DISTANCE));
  }

  /** The sensor's height in the model at a place that has its name, wherever that place is. */
  private Sensor heightAt(Sensor place, Sensor sensor) {
    Sensor foot = Double.isNaN(place.x()) ? sensor : place;
    return new Sensor(
        "",
        Double.NaN,
        Double.NaN,
        sensor.z() + groundSource.get().under(place.name(), foot.x(), foot.y()));
  }

  private static boolean same(String first, String second) {
    return Column.key(first).equals(Column.key(second));
  }

  /** A sensor belongs to its mast: "M1Z05" and "M1 at 40 m" to "M1", but "M10" does not. */
  private static boolean belongs(String sensor, String name) {
    if (Column.key(name).isEmpty() || same(sensor, name)) {
      return !Column.key(name).isEmpty();
    }
    if (sensor.length() <= name.length()
        || !sensor.regionMatches(true, 0, name, 0, name.length())) {
      return false;
    }
    String rest = sensor.substring(name.length());
    return rest.matches("[^\\p{L}\\p{N}].*|[zZhH]\\d.*");
  }
}
