package org.windtck.engine.internal.turbulence.summary;

/**
 * Where records come from, as far as that changes how they are analysed.
 *
 * @param gustTime of ten-minute statistics: the seconds that their maximum spans; otherwise NaN
 */
public record RecordOrigin(Kind kind, double gustTime) {
  /** Series from a model. */
  public static final RecordOrigin MODELLED = new RecordOrigin(Kind.MODELLED, Double.NaN);

  /** Series from an instrument. */
  public static final RecordOrigin MEASURED = new RecordOrigin(Kind.MEASURED, Double.NaN);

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
