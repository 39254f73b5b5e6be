package org.windtck.analysis.internal.model;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.mann.ComponentPair;
import org.windtck.analysis.internal.mann.MannCrossSpectra;
import org.windtck.analysis.internal.mann.MannModel;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.Component;
import org.windtck.api.Point;

/** Mann's frozen turbulence, as fixed points see it pass at the mean speed. */
public final class MannWindModel implements WindModel {
  private final MannModel tensor;
  private final double speed;
  private final Map<Point, MannCrossSpectra> bySeparation = new ConcurrentHashMap<>();

  /** Makes the model for a mean speed in m/s. */
  public MannWindModel(MannParameters parameters, double speed) {
    this.tensor = MannModel.of(parameters);
    this.speed = speed;
  }

  /** Returns the statistics by wavenumber. */
  public MannModel tensor() {
    return tensor;
  }

  @Override
  public double speed() {
    return speed;
  }

  @Override
  public double sigma(Component component) {
    return tensor.spectra().sigma(component);
  }

  /** Returns the L_u that IEC 61400-1 gives the Kaimal model where it gives Mann's this L. */
  @Override
  public double coherenceScale() {
    return KaimalModel.LENGTH_SCALE_PER_LAMBDA
        * tensor.parameters().lengthScale()
        / MannParameters.IEC_LENGTH_PER_LAMBDA;
  }

  @Override
  public double spectrum(Component component, double frequency) {
    return tensor.spectra().oneSided(ComponentPair.of(component), frequency, speed);
  }

  @Override
  public double uwCospectrum(double frequency) {
    return tensor.spectra().oneSided(ComponentPair.UW, frequency, speed);
  }

  @Override
  public double coherence(Component component, double frequency, double dy, double dz) {
    return cross(dy, dz).coCoherence(ComponentPair.of(component), wavenumber(frequency));
  }

  @Override
  public boolean isTilted() {
    return tensor.parameters().gamma() > 0;
  }

  @Override
  public double quadCoherence(Component component, double frequency, double dy, double dz) {
    // In the tensor's convention it is a negative phase that means the upper point leads.
    return -Math.signum(dz)
        * cross(dy, dz).quadCoherence(ComponentPair.of(component), wavenumber(frequency));
  }

  @Override
  public double uvCoherence(double frequency, double dy) {
    return Math.signum(dy) * cross(dy, 0).coCoherence(ComponentPair.UV, wavenumber(frequency));
  }

  @Override
  public double uvQuadCoherence(double frequency, double dy) {
    return -Math.signum(dy) * cross(dy, 0).quadCoherence(ComponentPair.UV, wavenumber(frequency));
  }

  private double wavenumber(double frequency) {
    return 2 * Math.PI * frequency / speed;
  }

  /** One table serves all four signs of a separation, to the millimetre. */
  private MannCrossSpectra cross(double dy, double dz) {
    return bySeparation.computeIfAbsent(
        new Point(Math.rint(1000 * Math.abs(dy)) / 1000, Math.rint(1000 * Math.abs(dz)) / 1000),
        apart -> tensor.crossSpectra(apart.y(), apart.z()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MannWindModel model
        && speed == model.speed
        && tensor.parameters().equals(model.tensor.parameters());
  }

  @Override
  public int hashCode() {
    return Objects.hash(speed, tensor.parameters());
  }
}
