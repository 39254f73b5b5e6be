package org.windtck.recorded.internal.lidar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.lidar.Beams;
import org.windtck.analysis.internal.lidar.CellSeries;
import org.windtck.analysis.internal.lidar.ScanGrid.Cell;
import org.windtck.analysis.internal.measured.Compass;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.recorded.internal.logger.FilePass;
import org.windtck.recorded.internal.logger.Repeats;
import org.windtck.recorded.internal.logger.Screening;
import org.windtck.recorded.internal.logger.Tally;

/** Makes records at the points of a pattern from the rows of a scan. */
final class ScanCutter implements FilePass.Cutter {
  /** 40 MB. */
  private static final int MOST_VALUES = 5_000_000;

  private final ScanPattern pattern;
  private final ScanOptions options;
  private final Screening screening;
  private final Tally tally;
  private final Consumer<ScanRecord> out;
  private final Repeats repeats = new Repeats();
  private final Map<Cell, CellSeries> series = new LinkedHashMap<>();
  private final int samples;
  private final double longestGap;
  private @Nullable TimedFile file;
  private @Nullable LidarReader reader;
  private String label = "";
  private double start = Double.NaN;
  private double latest = Double.NaN;
  private boolean repeated;

  ScanCutter(
      ScanPattern pattern,
      ScanOptions options,
      Screening screening,
      Tally tally,
      Consumer<ScanRecord> out) {
    this.pattern = pattern;
    this.options = options;
    this.screening = screening;
    this.tally = tally;
    this.out = out;
    samples = Screening.samples(options.timeStep());
    longestGap = screening.maxGap() + 1.5 * options.timeStep();
    if (3L * samples * pattern.cells().size() > MOST_VALUES) {
      throw new InputException(
          "a record would have more than " + MOST_VALUES + " values; raise the option 'spacing'");
    }
  }

  @Override
  public void start(TimedFile next) {
    if (next.pace().tick() > options.timeStep() / 4) {
      throw InputException.of(
          next.path(),
          "many rows share each time, so the moment at which a sweep passes a point is lost;"
              + " write the times with fractions of a second");
    }
    file = next;
    reader = new LidarReader(next.columns(), options.columns());
    for (int beam = 0; beam < 3; beam++) {
      tally.note(reader.roles(beam).note("Beam " + (beam + 1)));
    }
  }

  @Override
  public void add(double time, TableReader row) {
    Shot.read(time, row, Objects.requireNonNull(reader), options).ifPresent(this::add);
  }

  private void add(Shot shot) {
    double time = shot.time();
    long fingerprint = Repeats.fingerprint(time, shot.speeds());
    boolean doubtful = time < latest || (time == latest && repeats.isReplaying());
    if (doubtful && repeats.isReplay(fingerprint, time < latest)) {
      tally.count(Repeats.ROWS, 1);
      return;
    }
    if (Math.abs(time - latest) > longestGap) {
      end(time > latest ? FilePass.GAP : FilePass.STEP_BACK);
    } else if (time < latest) {
      tally.count(Repeats.TIME_TAKEN, 1);
      return;
    }
    if (Double.isNaN(start)) {
      pattern.cells().forEach(cell -> series.put(cell, new CellSeries(options.timeStep())));
      begin(time);
    }
    double rows = Screening.DURATION / Objects.requireNonNull(file).pace().timeStep();
    repeated |= repeats.remember(fingerprint, 0, rows) && time != latest;
    latest = time;
    pattern.grid().cellOf(shot.position()).map(series::get).ifPresent(to -> retrieve(shot, to));
    if (time > lastSample() + longestGap) {
      cut();
    }
  }

  private void retrieve(Shot shot, CellSeries cell) {
    Beams beams = shot.beams();
    if (shot.hasSpeeds() && beams.conditionNumber() < Beams.CONDITION_LIMIT) {
      cell.add(shot.time(), beams.retrieve(shot.speeds()));
    }
  }

  @Override
  public void finish() {
    end(FilePass.END);
  }

  private void end(String reason) {
    if (latest >= lastSample()) {
      cut();
    }
    if (latest >= start + options.timeStep() / 2) {
      tally.drop(reason, 1);
    }
    start = Double.NaN;
    latest = Double.NaN;
  }

  private double lastSample() {
    return start + (samples - 1) * options.timeStep();
  }

  private void begin(double time) {
    TimedFile current = Objects.requireNonNull(file);
    start = time;
    repeated = false;
    label = current.path().getFileName() + " from " + current.describe(time);
  }

  private void cut() {
    List<double[][]> winds =
        series.values().stream().map(cell -> cell.resample(start, samples, longestGap)).toList();
    double leastVisits = (1 - screening.maxMissing()) * samples;
    Optional<String> fault;
    if (repeated) {
      fault = Optional.of(Repeats.REASON);
    } else if (series.values().stream().anyMatch(cell -> cell.visits() < leastVisits)) {
      fault = Optional.of(Screening.TOO_MANY_MISSING);
    } else {
      fault =
          screening.mend(winds.stream().flatMap(Stream::of).toList(), options.timeStep(), tally);
    }
    fault.or(() -> deliver(winds)).ifPresent(reason -> tally.drop(reason, 1));
    begin(start + samples * options.timeStep());
    series.values().forEach(cell -> cell.forgetBefore(start));
  }

  /** Hands on a record in the axes of its mean wind, or says why it is not wanted. */
  private Optional<String> deliver(List<double[][]> winds) {
    double east = StatUtils.mean(winds.get(0)[0]);
    double north = StatUtils.mean(winds.get(0)[1]);
    double origin = Compass.origin(east, north, 90);
    double facing = Math.cos(Math.toRadians(origin + 180 - pattern.grid().normalBearing()));
    Optional<String> unwanted = screening.reject(Math.hypot(east, north), origin);
    if (unwanted.isPresent()) {
      return unwanted;
    }
    boolean wide = pattern.cells().stream().mapToInt(Cell::column).distinct().count() > 1;
    if (wide && Math.abs(facing) < Math.cos(Math.toRadians(Math.min(90, options.maxYaw())))) {
      return Optional.of("wind too oblique to the scan");
    }
    double size = options.cellSize();
    List<Point> points =
        pattern.cells().stream()
            .map(
                cell ->
                    new Point(
                        Math.copySign(size, facing) * cell.column(),
                        pattern.middleHeight() + size * cell.row()))
            .toList();
    double cos = Math.cos(Math.atan2(north, east));
    double sin = Math.sin(Math.atan2(north, east));
    out.accept(
        new ScanRecord(
            WindRecord.builder(points, options.timeStep())
                .hubHeight(pattern.hubHeight())
                .measuredUpTo(options.topFrequency())
                .direction(origin)
                .label(label)
                .build(along(winds, cos, sin), along(winds, -sin, cos), component(winds, 2)),
            start,
            origin));
    return Optional.empty();
  }

  private static double[][] along(List<double[][]> winds, double east, double north) {
    return winds.stream()
        .map(w -> MathArrays.ebeAdd(MathArrays.scale(east, w[0]), MathArrays.scale(north, w[1])))
        .toArray(double[][]::new);
  }

  private static double[][] component(List<double[][]> winds, int index) {
    return winds.stream().map(wind -> wind[index]).toArray(double[][]::new);
  }
}
