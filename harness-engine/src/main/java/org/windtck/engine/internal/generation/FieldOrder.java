package org.windtck.engine.internal.generation;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.spectral.Fourier;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRequest;
import org.windtck.formats.internal.io.Sha256;

/**
 * One field that is to be written.
 *
 * @param claim what the order states of it; the generator and the shaping add the rest
 * @param shear the exponent that the field must have; empty leaves it to the generator
 * @param usable seconds for which a simulator must be able to run a field that is not periodic
 * @param cut whether the field is cut to that time even if it is periodic
 */
record FieldOrder(
    Path file,
    WindRequest request,
    WindClaim claim,
    OptionalDouble shear,
    Shaping shaping,
    OptionalDouble usable,
    boolean cut) {
  static final int MOST_SAMPLES = 1 << 24;

  /** InflowWind starts such a field half its width early, and a yawed rotor needs as much again. */
  int usableSamples() {
    double width = shaping.grid().columns() == 1 ? 0 : shaping.grid().width();
    double seconds = usable.orElseThrow() + width / request.meanSpeed();
    return (int) Math.min(2.0 * MOST_SAMPLES, Math.ceil(seconds / request.timeStep() - 1e-9) + 1);
  }

  /**
   * Returns a request that covers the usable time, with an even length that is quick to transform.
   */
  WindRequest longEnough() {
    if (usable.isEmpty() || request.samples() >= usableSamples()) {
      return request;
    }
    int samples = 2 * Fourier.quickLength((usableSamples() + 1) / 2);
    return request.withTiming(samples * request.timeStep(), request.timeStep());
  }

  /** Returns how many samples the field has at most. */
  int mostSamples() {
    return usable.isEmpty() ? request.samples() : usableSamples();
  }

  /** Returns what is equal for equal orders, given all that decides the generator's wind. */
  String fingerprint(String generator) {
    String all =
        List.of(generator, request, request.points().get(0), claim, shear, shaping, usable, cut)
            .toString();
    return HexFormat.of()
        .formatHex(Sha256.start().digest(all.getBytes(StandardCharsets.UTF_8)), 0, 12);
  }
}
