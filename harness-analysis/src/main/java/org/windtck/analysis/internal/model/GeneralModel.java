package org.windtck.analysis.internal.model;

import java.util.List;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.api.Component;

/**
 * What clause 6.3 of IEC 61400-1 asks of any model: σ_u = σ₁, at least 0.7 σ₁ of v and 0.5 σ₁ of w,
 * and the level of the inertial range. It prescribes no shape. Kaimal's stands in, to tell how much
 * of the variance a record holds, and how far its figures scatter.
 *
 * @param lambda Λ₁, m
 */
public record GeneralModel(KaimalModel standIn, double hubHeight, double lambda)
    implements ExponentialModel {
  private static final double LEAST_V = 0.7;

  /** Returns the model for a speed in m/s, a hub height in m and σ₁ in m/s. */
  public static GeneralModel of(double speed, double hubHeight, double sigma, Edition edition) {
    KaimalModel iec = ExponentialParameters.IEC.kaimal(speed, hubHeight, sigma, edition);
    // The inertial range keeps its level if L goes with σ³.
    double length = iec.v().lengthScale() * Math.pow(LEAST_V * sigma / iec.v().sigma(), 3);
    return new GeneralModel(
        new KaimalModel(
            iec.u(), new KaimalSpectrum(LEAST_V * sigma, length, speed), iec.w(), iec.uCoherence()),
        hubHeight,
        edition.lambda(hubHeight));
  }

  /** Returns what the spectrum must approach at high frequencies, in m²/s²/Hz. */
  public double asymptote(Component component, double frequency) {
    return (component == Component.U ? 1 : 4.0 / 3)
        * 0.05
        * Math.pow(sigma(Component.U), 2)
        * Math.pow(lambda / speed(), -2.0 / 3)
        * Math.pow(frequency, -5.0 / 3);
  }

  /**
   * Returns the models whose coherence the standard recognises: the exponential of each edition,
   * and Mann's.
   */
  public List<WindModel> recognised() {
    double sigma = sigma(Component.U);
    return List.of(
        KaimalModel.iec(speed(), hubHeight, sigma),
        ExponentialParameters.IEC.kaimal(speed(), hubHeight, sigma, Edition.SECOND),
        new MannWindModel(MannParameters.iec(sigma, hubHeight), speed()));
  }

  @Override
  public double speed() {
    return standIn.speed();
  }

  @Override
  public double sigma(Component component) {
    return standIn.sigma(component);
  }

  @Override
  public double coherenceScale() {
    return standIn.coherenceScale();
  }

  @Override
  public double spectrum(Component component, double frequency) {
    return standIn.spectrum(component, frequency);
  }

  @Override
  public double decay(double frequency) {
    return standIn.decay(frequency);
  }
}
