package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.literature.EsduSpectra;
import org.windtck.analysis.internal.literature.HojstrupSpectrum;
import org.windtck.analysis.internal.literature.PointSpectra;
import org.windtck.analysis.internal.literature.SimiuScanlanCoherence;
import org.windtck.analysis.internal.literature.SurfaceLayerSpectra;
import org.windtck.analysis.internal.model.NpdModel;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.summary.Separation;

/** A textbook model that plots can show beside the profile's. It changes no verdict. */
public enum Overlay {
  KAIMAL_1972("Kaimal 1972"),
  SIMIU_SCANLAN("Simiu–Scanlan"),
  ESDU("ESDU 85020"),
  NPD("NPD"),
  HOJSTRUP("Højstrup 1990");

  /** Lower colours are those of the source's separations and fits. */
  private static final int FIRST_COLOUR = 4;

  private final String label;

  Overlay(String label) {
    this.label = label;
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a key that lists overlays by their ids. */
  public static List<Overlay> read(Options options, String key) {
    return options.texts(key).stream()
        .map(
            name ->
                Stream.of(values())
                    .filter(overlay -> overlay.id().equalsIgnoreCase(name.replace('ø', 'o')))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            options.invalid(
                                key,
                                "may list "
                                    + Stream.of(values())
                                        .map(Overlay::id)
                                        .collect(Collectors.joining(", "))
                                    + ", but has '"
                                    + name
                                    + "'")))
        .distinct()
        .toList();
  }

  /**
   * Returns the spectra at a speed in m/s and a height in metres, with the u* that gives a σ_u in
   * m/s. NPD's has no such freedom. ESDU's has none where no ground gives that σ_u.
   */
  Optional<PointSpectra> spectra(double speed, double height, double sigma) {
    Function<SurfaceLayerSpectra, PointSpectra> scaled =
        code -> code.at(speed, height, code.frictionVelocity(sigma));
    HojstrupSpectrum twoPeaks = new HojstrupSpectrum(speed, height);
    return switch (this) {
      case KAIMAL_1972 -> Optional.of(scaled.apply(SurfaceLayerSpectra.KAIMAL_1972));
      case SIMIU_SCANLAN -> Optional.of(scaled.apply(SurfaceLayerSpectra.SIMIU_SCANLAN));
      case ESDU -> EsduSpectra.withSigma(speed, height, sigma).map(PointSpectra.class::cast);
      case NPD -> npd(speed, height).map(model -> model::spectrum);
      case HOJSTRUP ->
          Optional.of((component, f) -> twoPeaks.density(f, twoPeaks.frictionVelocity(sigma)));
    };
  }

  /** Near the surface, NPD's profile reaches no strong wind. */
  private static Optional<NpdModel> npd(double speed, double height) {
    try {
      return Optional.of(NpdModel.of(speed, height, OptionalDouble.empty()));
    } catch (InputException tooLow) {
      return Optional.empty();
    }
  }

  /** Returns f S(f) at the hub, where the model has that component. */
  public Optional<Layer> spectrum(Evidence evidence, Component component) {
    if (component != Component.U && (this == NPD || this == HOJSTRUP)) {
      return Optional.empty();
    }
    double[] frequencies = evidence.spec().bins().frequencies();
    return Optional.of(
        spectra(
                evidence.model().speed(),
                evidence.shape().hubHeight(),
                evidence.model().sigma(Component.U))
            .map(spectra -> layer("", frequencies, f -> f * spectra.spectrum(component, f)))
            .orElseGet(() -> layer(" does not hold for this wind", new double[0], f -> f)));
  }

  /**
   * Returns the coherence at values of f r/U, where the model has one; NPD's is that of one
   * separation at the hub.
   */
  public Optional<Layer> coherence(
      Evidence evidence, Component component, Separation apart, double[] reduced) {
    double speed = evidence.model().speed();
    if (this == NPD && component == Component.U) {
      return npd(speed, evidence.shape().hubHeight())
          .map(
              model ->
                  layer(
                      ", " + apart.describe(),
                      reduced,
                      x ->
                          model.coherence(
                              component, x * speed / apart.distance(), apart.dy(), apart.dz())));
    }
    return this == SIMIU_SCANLAN && component != Component.V
        ? Optional.of(
            layer(", lateral", reduced, x -> SimiuScanlanCoherence.lateral(component, x, 1, 1)))
        : Optional.empty();
  }

  private Layer layer(String remark, double[] xs, DoubleUnaryOperator curve) {
    return Layer.of(
        label + remark,
        Layer.Mark.DASHED,
        FIRST_COLOUR + ordinal(),
        xs,
        Arrays.stream(xs).map(curve).toArray());
  }
}
