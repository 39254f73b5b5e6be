package org.windtck.mann.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.windtck.analysis.internal.field.SeriesFrames;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.synthesis.Processors;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/**
 * The Fourier box for one request, with all that its seeds share. It is UT long and periodic in
 * time. The plane k₁ = 0 is left empty, so each point has exactly its mean speed. Immutable.
 */
final class MannBox {
  private static final int MAX_SAMPLES = 1 << 24;

  /** A task draws about this many wavenumbers: some tens of milliseconds. */
  private static final long TASK_CELLS = 1 << 19;

  /** A box with fewer wavenumbers stays on the calling thread; callers run seeds side by side. */
  private static final long PARALLEL_CELLS = 1 << 20;

  private final WindRequest request;
  private final GridAxis columns;
  private final GridAxis rows;
  private final double[] meanSpeeds;
  private final List<OctaveFactors> factors;
  private final List<Task> tasks = new ArrayList<>();
  private final boolean parallel;
  private final FloatFFT_1D timePlan;
  private final float amplitude;
  private final WindClaim claim;

  private record Task(OctaveFactors factors, int first, int last) {}

  MannBox(WindRequest request, MannSettings settings) {
    if (request.samples() < 2 || request.samples() > MAX_SAMPLES) {
      throw new InputException(
          "mann: a record has 2 to "
              + MAX_SAMPLES
              + " time steps, but "
              + request.duration()
              + " s in steps of "
              + request.timeStep()
              + " s give "
              + request.samples());
    }
    this.request = request;
    columns = GridAxis.of("y", request.points().stream().mapToDouble(Point::y).toArray());
    rows = GridAxis.of("z", request.points().stream().mapToDouble(Point::z).toArray());
    meanSpeeds =
        request.points().stream().mapToDouble(p -> settings.meanSpeed(request, p)).toArray();
    MannParameters parameters = settings.parameters(request);
    double length = parameters.lengthScale();
    claim = settings.claim(request);
    double step =
        2 * Math.PI * length / (request.meanSpeed() * request.samples() * request.timeStep());

    List<Octave> octaves = new ArrayList<>();
    for (int first = 1; first <= request.samples() / 2; first *= 2) {
      octaves.add(
          new Octave(
              first,
              Math.min(2 * first - 1, request.samples() / 2),
              PaddedAxis.of(columns, length, first * step, settings),
              PaddedAxis.of(rows, length, first * step, settings)));
    }
    requireMemory(request, octaves);
    parallel =
        octaves.stream().mapToLong(o -> o.cells() * (o.last() - o.first() + 1)).sum()
            > PARALLEL_CELLS;
    factors =
        indices(octaves.size())
            .mapToObj(i -> new OctaveFactors(octaves.get(i), settings, step))
            .toList();
    factors.forEach(this::addTasks);
    timePlan = Transforms.plan(request.samples());
    // A line's variance F Δk₁ is split between two parts, and the inverse transform divides by N.
    amplitude = (float) (request.samples() * Math.sqrt(parameters.varianceScale() * step / 2));
  }

  private static void requireMemory(WindRequest request, List<Octave> octaves) {
    // Beside the series, the transform in time needs tables and work space.
    double floats = (3.0 * request.points().size() + 8) * request.samples();
    for (Octave octave : octaves) {
      floats +=
          (octave.knots().length + 2.0)
              * octave.storedColumns()
              * octave.vertical().cells()
              * ComponentPair.COUNT;
    }
    double needed = floats * Float.BYTES / 1e6;
    double allowed = Runtime.getRuntime().maxMemory() / 1e6;
    if (needed > 0.9 * allowed) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "mann: %d points of %d steps need about %.0f MB, but Java may use %.0f MB; ask for fewer points or steps or less 'padding', or raise -Xmx",
              request.points().size(),
              request.samples(),
              needed,
              allowed));
    }
  }

  private void addTasks(OctaveFactors ofOctave) {
    Octave octave = ofOctave.octave();
    int planes = (int) Math.max(1, TASK_CELLS / octave.cells());
    for (int first = octave.first(); first <= octave.last(); first += planes) {
      tasks.add(new Task(ofOctave, first, Math.min(octave.last(), first + planes - 1)));
    }
  }

  List<OctaveFactors> factors() {
    return factors;
  }

  WindRecord generate(long seed) {
    int points = meanSpeeds.length;
    float[][][] series = new float[3][points][request.samples()];
    Processors.forEach(0, tasks.size(), parallel, i -> drawSpectra(tasks.get(i), seed, series));
    Processors.forEach(
        0, 3 * points, parallel, i -> timePlan.realInverse(series[i / points][i % points], true));
    // The record holds on to these, but not to the factors.
    double[] means = meanSpeeds;
    return WindRecord.builder(request.points(), request.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(request.hubHeight())
        .claim(claim)
        .build(request.samples(), 3, () -> new SeriesFrames(series, means));
  }

  /**
   * Fills the task's lines of each point's spectrum, packed as JTransforms' real transform wants.
   */
  private void drawSpectra(Task task, long seed, float[][][] spectra) {
    PlaneSynthesis synthesis = new PlaneSynthesis(task.factors());
    int samples = request.samples();
    for (int plane = task.first(); plane <= task.last(); plane++) {
      float[][][] field = synthesis.draw(seed, plane);
      boolean nyquist = 2 * plane == samples;
      int imaginaryAt = 2 * plane + 1 < samples ? 2 * plane + 1 : 1;
      for (int c = 0; c < 3; c++) {
        for (int p = 0; p < meanSpeeds.length; p++) {
          float[] row = field[c][rows.nodeOfPoint()[p]];
          int at = 2 * columns.nodeOfPoint()[p];
          if (nyquist) {
            // This line is real, so one part carries all its variance.
            spectra[c][p][1] = (float) Math.sqrt(2) * amplitude * row[at];
          } else {
            spectra[c][p][2 * plane] = amplitude * row[at];
            spectra[c][p][imaginaryAt] = amplitude * row[at + 1];
          }
        }
      }
    }
  }

  private IntStream indices(int count) {
    IntStream indices = IntStream.range(0, count);
    return parallel ? indices.parallel() : indices;
  }
}
