package org.windtck.engine.internal.validation;

import java.util.Locale;
import java.util.Optional;
import org.windtck.engine.internal.certificate.Range;

/**
 * What a sensor's turbulence is to serve, with the limits of DNV-RP-0661 as CFARS' TACT has them.
 */
enum SensorUse {
  SITE_SUITABILITY,
  LOAD_VALIDATION,
  ENERGY_PRODUCTION;

  /** The bin in m/s from which site suitability asks for more. */
  private static final int STRONG_WIND = 7;

  /** Returns the limits of MRBE in a bin, in per cent. */
  Range bias(int bin) {
    return switch (this) {
      case SITE_SUITABILITY -> new Range(bin < STRONG_WIND ? -6 : -3, 10);
      case LOAD_VALIDATION -> new Range(-5, 5);
      case ENERGY_PRODUCTION -> new Range(-10, 10);
    };
  }

  /** Returns those of RRMSE, if there are any. */
  Optional<Range> error(int bin) {
    return this == ENERGY_PRODUCTION
        ? Optional.empty()
        : Optional.of(
            new Range(
                Double.NEGATIVE_INFINITY, this == SITE_SUITABILITY && bin < STRONG_WIND ? 30 : 15));
  }

  String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
