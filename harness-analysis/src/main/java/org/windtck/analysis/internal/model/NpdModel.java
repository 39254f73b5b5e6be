package org.windtck.analysis.internal.model;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Point;

/**
 * The offshore model of the Norwegian Petroleum Directorate (Frøya, API), as TurbSim has it. It
 * defines u alone; v and w are filled in from the Kaimal model.
 *
 * @param referenceSpeed U₀, the one-hour mean at 10 m, m/s
 * @param height metres at which the spectrum and the coherence are taken
 * @param filler gives v, w and the speed at the hub
 */
public record NpdModel(double referenceSpeed, double height, KaimalModel filler)
    implements WindModel {
  /** In metres. */
  private static final double REFERENCE_HEIGHT = 10;

  private static final double EXPONENT = 0.468;

  /** The spectrum's area over its level at 0 Hz, in units of x. */
  private static final double AREA =
      Math.exp(Beta.logBeta(1 / EXPONENT, 2 / (3 * EXPONENT))) / EXPONENT;

  /** Returns the model at a hub, with U₀ in m/s as stated, or else as its own profile implies. */
  public static NpdModel of(double speed, double hubHeight, OptionalDouble stated) {
    double reference = stated.orElseGet(() -> referenceSpeed(speed, hubHeight));
    return new NpdModel(
        reference, hubHeight, KaimalModel.iec(speed, hubHeight, sigma(reference, hubHeight)));
  }

  private static double referenceSpeed(double speed, double height) {
    double most = 3 * speed;
    if (mean(most, height) < speed) {
      throw new InputException(
          "the NPD wind profile cannot give " + speed + " m/s at a height of " + height + " m");
    }
    return new BrentSolver(1e-12).solve(200, guess -> mean(guess, height) - speed, 0, most);
  }

  private static double mean(double reference, double height) {
    return reference
        * (1 + 0.0573 * Math.sqrt(1 + 0.15 * reference) * Math.log(height / REFERENCE_HEIGHT));
  }

  /** Returns the mean speed in m/s at a height in metres. */
  public double meanAt(double z) {
    return mean(referenceSpeed, z);
  }

  /** Returns the spectrum at 0 Hz. */
  private static double level(double reference, double height) {
    return 320 * Math.pow(reference / 10, 2) * Math.pow(height / REFERENCE_HEIGHT, 0.45);
  }

  /** Returns x over the frequency, in seconds. */
  private static double timeScale(double reference, double height) {
    return 172 * Math.pow(height / REFERENCE_HEIGHT, 2.0 / 3) * Math.pow(reference / 10, -0.75);
  }

  private static double sigma(double reference, double height) {
    return Math.sqrt(AREA * level(reference, height) / timeScale(reference, height));
  }

  @Override
  public double sigma(Component component) {
    return defines(component) ? sigma(referenceSpeed, height) : filler.sigma(component);
  }

  @Override
  public double speed() {
    return filler.speed();
  }

  @Override
  public double coherenceScale() {
    return filler.coherenceScale();
  }

  @Override
  public double spectrum(Component component, double frequency) {
    if (!defines(component)) {
      return filler.spectrum(component, frequency);
    }
    double x = frequency * timeScale(referenceSpeed, height);
    return level(referenceSpeed, height) / Math.pow(1 + Math.pow(x, EXPONENT), 5 / (3 * EXPONENT));
  }

  @Override
  public double coherence(Component component, double frequency, double dy, double dz) {
    if (!defines(component)) {
      return 0;
    }
    double level = height / REFERENCE_HEIGHT;
    double lateral = 45 * Math.pow(frequency, 0.92) * dy * Math.pow(level, -0.4);
    double vertical =
        13 * Math.pow(frequency, 0.85) * Math.pow(Math.abs(dz), 1.25) / Math.sqrt(level);
    return Math.exp(-Math.sqrt(lateral * lateral + vertical * vertical) / referenceSpeed);
  }

  @Override
  public WindModel at(double z) {
    if (z <= 0) {
      throw new InputException(
          "the NPD model needs heights above the sea, but a point is at z = " + z + " m");
    }
    return new NpdModel(referenceSpeed, z, filler);
  }

  @Override
  public WindModel between(Point first, Point second) {
    return at(Math.sqrt(Math.max(0, first.z()) * Math.max(0, second.z())));
  }

  @Override
  public boolean isHomogeneous() {
    return false;
  }

  @Override
  public boolean defines(Component component) {
    return component == Component.U;
  }
}
