package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.analysis.internal.literature.SimiuScanlanCoherence;
import org.windtck.analysis.internal.literature.SurfaceLayerSpectra;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** A textbook model that plots can show beside the profile's. It changes no verdict. */
public enum Overlay {
  KAIMAL_1972("kaimal-1972", SurfaceLayerSpectra.KAIMAL_1972),
  SIMIU_SCANLAN("simiu-scanlan", SurfaceLayerSpectra.SIMIU_SCANLAN);

  /** Lower colours are those of the source's separations and fits. */
  private static final int FIRST_COLOUR = 4;

  private final String id;
  private final SurfaceLayerSpectra spectra;

  Overlay(String id, SurfaceLayerSpectra spectra) {
    this.id = id;
    this.spectra = spectra;
  }

  /** Reads a key that lists overlays by their ids. */
  public static List<Overlay> read(Options options, String key) {
    return options.texts(key).stream()
        .map(
            name ->
                Stream.of(values())
                    .filter(overlay -> overlay.id.equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            options.invalid(
                                key,
                                "may list kaimal-1972 and simiu-scanlan, but has '" + name + "'")))
        .distinct()
        .toList();
  }

  /**
   * Returns f S(f) at the hub, with the u* that gives the σ_u of the profile's model; v has none.
   */
  public Optional<Layer> spectrum(Evidence evidence, Component component) {
    if (!spectra.covers(component)) {
      return Optional.empty();
    }
    double friction = spectra.frictionVelocity(evidence.model().sigma(Component.U));
    double[] frequencies = evidence.spec().bins().frequencies();
    return Optional.of(
        Layer.of(
            spectra.label(),
            Layer.Mark.DASHED,
            colour(),
            frequencies,
            Arrays.stream(frequencies)
                .map(
                    f ->
                        f
                            * spectra.oneSided(
                                component,
                                f,
                                evidence.model().speed(),
                                evidence.shape().hubHeight(),
                                friction))
                .toArray()));
  }

  /** Returns the coherence at values of f r/U, where the model has one. */
  public Optional<Layer> coherence(Component component, double[] reduced) {
    if (this != SIMIU_SCANLAN || !spectra.covers(component)) {
      return Optional.empty();
    }
    return Optional.of(
        Layer.of(
            spectra.label() + ", lateral",
            Layer.Mark.DASHED,
            colour(),
            reduced,
            Arrays.stream(reduced)
                .map(x -> SimiuScanlanCoherence.lateral(component, x, 1, 1))
                .toArray()));
  }

  private int colour() {
    return this == KAIMAL_1972 ? FIRST_COLOUR : FIRST_COLOUR + 1;
  }
}
