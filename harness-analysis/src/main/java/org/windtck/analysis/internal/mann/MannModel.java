package org.windtck.analysis.internal.mann;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of Mann turbulence for one set of parameters. Thread-safe.
 *
 * <p>The costly tables depend on Γ alone. Those of the latest Γ are kept, so further models with
 * that Γ cost nothing, and a further separation a few milliseconds.
 */
public final class MannModel {
  private static final Knots KNOTS = new Knots(10);
  private static final double PANEL_GROWTH = 0.9;
  private static final int MOST_SEPARATIONS = 2000;
  private static final AtomicReference<@Nullable Tables> LATEST = new AtomicReference<>();

  private final MannParameters parameters;
  private final Tables tables;
  private final MannSpectra spectra;

  private MannModel(MannParameters parameters, Tables tables) {
    this.parameters = parameters;
    this.tables = tables;
    this.spectra = new MannSpectra(parameters, tables.shape);
  }

  /** Returns the model with the given parameters. */
  public static MannModel of(MannParameters parameters) {
    Tables tables = LATEST.get();
    if (tables == null || tables.gamma != parameters.gamma()) {
      tables = new Tables(parameters.gamma());
      LATEST.set(tables);
    }
    return new MannModel(parameters, tables);
  }

  public MannParameters parameters() {
    return parameters;
  }

  /** Returns the one-point spectra and variances. */
  public MannSpectra spectra() {
    return spectra;
  }

  /**
   * Tabulates the cross-spectra between a point and one that is dy metres to its left and dz above.
   */
  public MannCrossSpectra crossSpectra(double dy, double dz) {
    if (!Double.isFinite(dy) || !Double.isFinite(dz)) {
      throw new IllegalArgumentException("a separation must be finite, but is " + dy + ", " + dz);
    }
    double length = parameters.lengthScale();
    if (tables.bySeparation.size() > MOST_SEPARATIONS) {
      tables.bySeparation.clear();
    }
    return tables.bySeparation.computeIfAbsent(
        List.of(length, dy, dz),
        key -> new MannCrossSpectra(length, KNOTS, tables.planes(), dy, dz));
  }

  /**
   * Tabulates the one-point spectra of a box without high-frequency compensation, which holds only
   * |k₂| ≤ π/dy and |k₃| ≤ π/dz.
   *
   * @param dy metres between columns; 0 leaves k₂ unlimited
   * @param dz metres between rows; 0 leaves k₃ unlimited
   */
  public MannSpectra uncompensatedSpectra(double dy, double dz) {
    if (!(dy >= 0 && dz >= 0 && Double.isFinite(dy + dz))) {
      throw new IllegalArgumentException("a spacing must be 0 or more, but is " + dy + ", " + dz);
    }
    double nyquist = Math.PI * parameters.lengthScale();
    return new MannSpectra(
        parameters,
        SpectralShape.within(
            parameters.gamma(), KNOTS, nyquist / Math.abs(dy), nyquist / Math.abs(dz)));
  }

  private static final class Tables {
    private final double gamma;
    private final SpectralShape shape;
    private final Map<List<Double>, MannCrossSpectra> bySeparation = new ConcurrentHashMap<>();
    private List<TensorPlane> planes = List.of();

    Tables(double gamma) {
      this.gamma = gamma;
      this.shape = SpectralShape.of(gamma, KNOTS);
    }

    /** About 12 MB, so they are made only when a cross-spectrum is wanted. */
    synchronized List<TensorPlane> planes() {
      if (planes.isEmpty()) {
        planes = IntStream.range(0, KNOTS.count()).mapToObj(knot -> plane(KNOTS.at(knot))).toList();
      }
      return planes;
    }

    private TensorPlane plane(double k1) {
      WavenumberAxis axis = WavenumberAxis.of(k1, WavenumberAxis.reach(k1), PANEL_GROWTH);
      return new TensorPlane(gamma, k1, axis, axis);
    }
  }
}
