package org.windtck.engine.internal.turbulence.evidence;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.summary.MeanFlow;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** A property of the mean wind that can be ordered, or claimed by a file. */
public enum FlowQuantity {
  SHEAR(WindClaim.Key.SHEAR, "the shear exponent", "", 0.05),
  UPFLOW(WindClaim.Key.UPFLOW, "the upflow", "°", 2),
  YAW(WindClaim.Key.YAW, "the yaw", "°", 2);

  /** What the rounding of stored samples may do to a figure of the mean wind. */
  public static final double RESOLUTION = 1e-4;

  private final WindClaim.Key key;
  private final String subject;
  private final String unit;
  private final double tolerance;

  FlowQuantity(WindClaim.Key key, String subject, String unit, double tolerance) {
    this.key = key;
    this.subject = subject;
    this.unit = unit;
    this.tolerance = tolerance;
  }

  /** Returns the id of its criterion, which is also its key in a plan. */
  public String id() {
    return key.id();
  }

  public WindClaim.Key key() {
    return key;
  }

  public String subject() {
    return subject;
  }

  public String unit() {
    return unit;
  }

  /** Returns the default limit on either side. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns a record's value; NaN if it cannot show it. */
  public double of(MeanFlow flow) {
    return switch (this) {
      case SHEAR -> flow.shear();
      case UPFLOW -> flow.upflow();
      case YAW -> flow.yaw();
    };
  }

  /** Returns the mean over a pool's records; angles are averaged as directions. */
  public double meanOf(Pool pool) {
    double[] values = pool.records().stream().mapToDouble(record -> of(record.flow())).toArray();
    return this == SHEAR
        ? StatUtils.mean(values)
        : Math.toDegrees(
            Math.atan2(
                Arrays.stream(values).map(Math::toRadians).map(Math::sin).sum(),
                Arrays.stream(values).map(Math::toRadians).map(Math::cos).sum()));
  }

  /** Returns the value that a record is held to; NaN if none is stated. */
  public double stated(RecordFacts record) {
    return record.statedFlow().length == 0 ? Double.NaN : record.statedFlow()[ordinal()];
  }

  /** Returns a record's value less the one that it is held to; angles go the short way round. */
  public double departure(RecordFacts record) {
    return Math.IEEEremainder(of(record.flow()) - stated(record), 360);
  }

  /**
   * Returns what one record's value scatters by, where its means scatter by a share of the speed.
   */
  public double error(RecordShape shape, double share) {
    var heights = shape.points().stream().mapToDouble(Point::z).summaryStatistics();
    return this == SHEAR
        ? share
            * Math.sqrt(2 * Math.min(1, (heights.getMax() - heights.getMin()) / 120))
            / Math.log(heights.getMax() / heights.getMin())
        : Math.toDegrees(share);
  }

  /** Says what a wrong value looks like, as the end of a sentence. */
  public String cause(double found, double stated) {
    if (stated != 0 && Math.abs(found + stated) < tolerance) {
      return this == SHEAR
          ? "the profile is upside down, as when the rows are in reverse order"
          : "the angle has the opposite sign";
    }
    if (Math.abs(found) < tolerance / 2) {
      return this == SHEAR
          ? "the mean wind is the same at all heights"
          : "the mean wind is not turned at all";
    }
    return this == SHEAR && found < 0
        ? "the wind falls with height, as when the rows are upside down"
        : "the mean wind was made with another value";
  }

  /** Writes a value with its unit. */
  public String describe(double value) {
    return NumberText.of(
            Math.rint(value * (this == SHEAR ? 1000 : 10)) / (this == SHEAR ? 1000 : 10) + 0.0)
        + unit;
  }
}
