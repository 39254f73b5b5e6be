package org.windtck.recorded.internal.lidar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.analysis.internal.lidar.Beams;
import org.windtck.analysis.internal.lidar.CellSeries;
import org.windtck.analysis.internal.lidar.ScanGrid;
import org.windtck.analysis.internal.lidar.ScanGrid.Cell;
import org.windtck.api.InputException;
import org.windtck.formats.internal.logger.LidarReader;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.logger.TimedRows;
import org.windtck.recorded.internal.lidar.Shot.Placing;
import org.windtck.recorded.internal.logger.Tally;

/**
 * The cells of a scan that become points, found from its first minute with good data.
 *
 * @param middleHeight metres from the ground to the middle cell
 */
record ScanPattern(ScanGrid grid, List<Cell> cells, double middleHeight, double hubHeight) {
  private static final double SURVEY_STEPS = 60;
  private static final int MOST_SHOTS = 200_000;

  /** The share of the time steps in which the scan must pass a cell. */
  private static final double REGULAR = 0.9;

  /** Degrees by which a staring beam may wander. */
  private static final double STARE = 1;

  /** Surveys the files in turn, until one shows the pattern. */
  static ScanPattern survey(List<TimedFile> files, ScanOptions options, Tally tally) {
    for (TimedFile file : files) {
      LidarReader reader = new LidarReader(file.columns(), options.columns());
      try (TimedRows rows = file.open()) {
        for (List<Shot> shots = window(rows, reader, options);
            !shots.isEmpty();
            shots = window(rows, reader, options)) {
          Optional<ScanPattern> pattern =
              of(file.path(), shots, Placing.of(reader, options), options, tally);
          if (pattern.isPresent()) {
            return pattern.get();
          }
        }
      }
    }
    throw InputException.of(
        files.get(0).path(),
        "the scan gives no cell of "
            + Tally.figure(options.cellSize())
            + " m three speeds every "
            + Tally.figure(options.timeStep())
            + " s; set 'time-step' to the time of one sweep, or raise 'cell-size'");
  }

  private static List<Shot> window(TimedRows rows, LidarReader reader, ScanOptions options) {
    List<Shot> shots = new ArrayList<>();
    while (shots.size() < MOST_SHOTS && rows.next()) {
      double elapsed = shots.isEmpty() ? 0 : rows.time() - shots.get(0).time();
      if (Math.abs(elapsed) >= SURVEY_STEPS * options.timeStep()) {
        break;
      }
      if (!Double.isNaN(rows.time())) {
        Shot.read(rows.time(), rows.table(), reader, options).ifPresent(shots::add);
      }
    }
    return shots;
  }

  private static Optional<ScanPattern> of(
      Path file, List<Shot> shots, Placing placing, ScanOptions options, Tally tally) {
    ScanGrid grid = new ScanGrid(shots.stream().map(Shot::position).toList(), options.cellSize());
    requireUsable(file, shots, placing, grid, options);
    Map<Cell, List<Shot>> regular = regularCells(shots, grid, options.timeStep());
    if (regular.isEmpty()) {
      return Optional.empty();
    }
    Map<Cell, Double> conditions = new HashMap<>();
    regular.forEach((cell, in) -> conditions.put(cell, in.get(0).beams().conditionNumber()));
    double best = Collections.min(conditions.values());
    if (!(best < Beams.CONDITION_LIMIT)) {
      throw InputException.of(file, "even at the scan's best point, " + Beams.refusal(best));
    }
    conditions.values().removeIf(condition -> !(condition < Beams.CONDITION_LIMIT));
    tally.count(
        "Cells left out because their beams are nearly coplanar (condition number 10 or more)",
        regular.size() - conditions.size());
    List<Cell> cells = grid.thin(conditions.keySet(), options.spacing());
    tally.note(
        String.format(
            Locale.ROOT,
            "Of %d cells that every sweep passes, %d at least %s m apart are points. The largest"
                + " condition number of their beams is %.1f; it must be under 10.",
            regular.size(),
            cells.size(),
            Tally.figure(options.spacing()),
            cells.stream()
                .mapToDouble(cell -> conditions.getOrDefault(cell, 0.0))
                .max()
                .orElse(0)));
    noteProbes(
        cells.stream().flatMap(c -> regular.getOrDefault(c, List.of()).stream()), options, tally);
    boolean aboveGround =
        (placing == Placing.COORDINATES || placing == Placing.CROSSING)
            && shots.stream().allMatch(shot -> shot.position()[2] > 0);
    return Optional.of(placed(file, grid, cells, aboveGround, options));
  }

  private static ScanPattern placed(
      Path file, ScanGrid grid, List<Cell> cells, boolean aboveGround, ScanOptions options) {
    if (!aboveGround && options.hubHeight().isEmpty()) {
      throw InputException.of(
          file,
          "does not say how high the scan is; give the height of its middle with --hub-height, or"
              + " 'hub-height' in a plan");
    }
    double middle =
        aboveGround ? Math.rint(10 * grid.centreHeight()) / 10 : options.hubHeight().getAsDouble();
    if (cells.stream().anyMatch(cell -> middle + cell.row() * options.cellSize() <= 0)) {
      throw InputException.of(file, "with this 'hub-height' the scan reaches below the ground");
    }
    return new ScanPattern(grid, cells, middle, options.hubHeight().orElse(middle));
  }

  private static void requireUsable(
      Path file, List<Shot> shots, Placing placing, ScanGrid grid, ScanOptions options) {
    if (placing == Placing.NONE && shots.stream().anyMatch(shot -> moved(shots.get(0), shot))) {
      throw InputException.of(
          file,
          "the beams move, but nothing says where they meet; add the columns x, y and z or range1"
              + " to range3, or give the option 'lidars'");
    }
    if (grid.depth() > Math.max(2 * options.cellSize(), 0.05 * grid.width())) {
      throw InputException.of(
          file,
          "the scan is "
              + Tally.figure(grid.depth())
              + " m deep, but must lie in one upright plane");
    }
  }

  private static boolean moved(Shot first, Shot second) {
    double[] from = Beams.unit(first.azimuths()[0], first.elevations()[0]);
    double[] to = Beams.unit(second.azimuths()[0], second.elevations()[0]);
    return MathArrays.distance(from, to) > Math.toRadians(STARE);
  }

  private static Map<Cell, List<Shot>> regularCells(List<Shot> shots, ScanGrid grid, double step) {
    Map<Cell, List<Shot>> cells = new HashMap<>();
    for (Shot shot : shots) {
      grid.cellOf(shot.position())
          .filter(cell -> shot.hasSpeeds())
          .ifPresent(cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(shot));
    }
    double steps = (shots.get(shots.size() - 1).time() - shots.get(0).time()) / step;
    cells.values().removeIf(in -> visits(in, step) < REGULAR * Math.max(steps, SURVEY_STEPS / 2));
    return cells;
  }

  private static int visits(List<Shot> shots, double step) {
    CellSeries series = new CellSeries(step);
    shots.forEach(shot -> series.add(shot.time(), shot.speeds()));
    return series.visits();
  }

  private static void noteProbes(Stream<Shot> shots, ScanOptions options, Tally tally) {
    var probes =
        shots
            .flatMapToDouble(shot -> Arrays.stream(shot.ranges()))
            .filter(Double::isFinite)
            .map(options.optics()::probeLength)
            .summaryStatistics();
    tally.note(
        probes.getCount() == 0
            ? "The probe length is unknown without ranges or the option 'lidars'."
            : String.format(
                Locale.ROOT,
                "The probe length (FWHM) is %.1f to %.1f m. Smaller eddies are averaged out, and"
                    + " points that close seem more coherent than they are.",
                probes.getMin(),
                probes.getMax()));
    tally.note(
        "Interpolating between sweeps distorts the spectrum above about "
            + Tally.figure(options.topFrequency())
            + " Hz, so nothing above that is judged.");
  }
}
