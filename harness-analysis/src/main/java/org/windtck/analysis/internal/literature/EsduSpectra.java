package org.windtck.analysis.internal.literature;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.windtck.api.Component;

/**
 * The spectra of strong, neutral wind by ESDU 85020. The two factors F are second-hand, so these
 * spectra decide no verdict.
 *
 * @param speed m/s
 * @param height metres
 * @param roughness z₀, metres
 * @param latitude degrees
 */
public record EsduSpectra(double speed, double height, double roughness, double latitude)
    implements PointSpectra {
  /** In degrees, where none is given. */
  public static final double USUAL_LATITUDE = 50;

  /** The range of z₀ in metres that is searched: from smoother than ice to a city's centre. */
  private static final double SMOOTHEST = 1e-9;

  private static final double ROUGHEST = 5;

  /**
   * Returns the spectra at the usual latitude whose σ_u is the given one in m/s, if any z₀ gives
   * it.
   */
  public static Optional<EsduSpectra> withSigma(double speed, double height, double sigmaU) {
    DoubleFunction<EsduSpectra> over =
        log -> new EsduSpectra(speed, height, Math.exp(log), USUAL_LATITUDE);
    UnivariateFunction excess = log -> over.apply(log).sigma(Component.U) - sigmaU;
    double high = Math.log(Math.min(ROUGHEST, height / 3));
    double low = Math.log(SMOOTHEST);
    while (low < high && !over.apply(low).applies()) {
      low++;
    }
    return low < high && excess.value(low) < 0 && excess.value(high) > 0
        ? Optional.of(over.apply(new BrentSolver().solve(200, excess, low, high)))
        : Optional.empty();
  }

  /** Says whether the height lies within the boundary layer, which is shallow in weak wind. */
  public boolean applies() {
    return height > roughness && depth() > height;
  }

  private double coriolis() {
    return 2 * 7.29e-5 * Math.sin(Math.toRadians(Math.abs(latitude)));
  }

  /** Returns u* in m/s. */
  public double frictionVelocity() {
    return (0.4 * speed - 34.5 * coriolis() * height) / Math.log(height / roughness);
  }

  /** Returns the depth h of the boundary layer in metres. */
  public double depth() {
    return frictionVelocity() / (6 * coriolis());
  }

  private double eta() {
    return 1 - height / depth();
  }

  private double rossby() {
    return frictionVelocity() / (coriolis() * roughness);
  }

  private double shapeA() {
    return 0.115 * Math.pow(1 + 0.315 * Math.pow(eta(), 6), 2.0 / 3);
  }

  /** Returns a component's standard deviation in m/s. */
  public double sigma(Component component) {
    double along =
        7.5
            * eta()
            * Math.pow(0.538 + 0.09 * Math.log(height / roughness), Math.pow(eta(), 16))
            * frictionVelocity()
            / (1 + 0.156 * Math.log(rossby()));
    double loss = component == Component.U ? 0 : component == Component.V ? 0.22 : 0.45;
    return along * (1 - loss * Math.pow(Math.cos(Math.PI * height / (2 * depth())), 4));
  }

  /** Returns a component's length scale along the wind in metres. */
  public double lengthScale(Component component) {
    double share = height / depth();
    double kolmogorov =
        0.19
            - (0.19 - 0.39 * Math.pow(rossby(), -0.11))
                * Math.exp(
                    -24
                        * Math.pow(rossby(), 0.155)
                        * Math.pow(share, 1.24 * Math.pow(rossby(), 0.008)));
    return (component == Component.U ? 1 : 0.5)
        * Math.pow(shapeA() / kolmogorov, 1.5)
        * Math.pow(sigma(component) / frictionVelocity(), 3)
        * height
        / (2.5 * eta() * eta() * (1 + 5.75 * share));
  }

  @Override
  public double spectrum(Component component, double frequency) {
    double alpha = 0.535 + 2.76 * Math.pow(Math.max(0, 0.138 - shapeA()), 0.68);
    double beta = 2.357 * alpha - 0.761;
    double time = lengthScale(component) / (speed * alpha);
    double m = frequency * time;
    double square = Math.pow(Math.PI * m, 2);
    double first =
        component == Component.U
            ? Math.pow(1 + 4 * square, -5.0 / 6)
            : (1 + 8.0 / 3 * 16 * square) / Math.pow(1 + 16 * square, 11.0 / 6);
    double second =
        component == Component.U
            ? (1 + 0.455 * Math.exp(-0.76 * Math.pow(m, -0.8))) / Math.pow(1 + square, 5.0 / 6)
            : (1 + 2.88 * Math.exp(-0.218 * Math.pow(m, -0.9))) / Math.pow(1 + 4 * square, 5.0 / 6);
    return Math.pow(sigma(component), 2)
        * time
        * (2.987 * beta * first + 1.294 * (1 - beta) * second);
  }
}
