package org.windtck.engine.internal.turbulence.summary;

import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;

/**
 * Where records come from, as far as that changes how they are analysed.
 *
 * @param gustTime of ten-minute statistics: the seconds that their maximum spans; otherwise NaN
 * @param sidesOpen whether the grid may have been read mirrored
 */
public record RecordOrigin(Kind kind, double gustTime, boolean sidesOpen) {
  /** Returns the origin of a record's series. */
  static RecordOrigin of(WindRecord record) {
    return new RecordOrigin(
        record.topFrequency().isPresent() ? Kind.MEASURED : Kind.MODELLED,
        Double.NaN,
        record.claim().text(WindClaim.Key.SIDES_OPEN).map(Boolean::parseBoolean).orElse(false));
  }

  /** What there is of a record. */
  public enum Kind {
    MODELLED,
    MEASURED,
    STATISTICS
  }

  /** Says whether the wind is real: never periodic, and alike from one record to the next. */
  public boolean isReal() {
    return kind != Kind.MODELLED;
  }

  /** Says whether there are samples, and not only their statistics. */
  public boolean hasSeries() {
    return kind != Kind.STATISTICS;
  }
}
