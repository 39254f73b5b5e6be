package org.windtck.recorded.internal.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.windtck.analysis.internal.mann.StatedParameters;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindField;

/** Turns the αε^(2/3) that a Mann box states into the intensity that it was made for. */
public final class MannLevel {
  private MannLevel() {}

  /** Returns a field's record, whose claim has that intensity if the field states its level. */
  public static WindRecord recordOf(WindField field) {
    WindRecord record = field.record();
    WindClaim claim = record.claim();
    OptionalDouble length = claim.number(WindClaim.Key.MANN_LENGTH_SCALE);
    OptionalDouble gamma = claim.number(WindClaim.Key.MANN_GAMMA);
    if (Stream.of(field.mannLevel(), record.meanSpeed(), length, gamma)
        .anyMatch(OptionalDouble::isEmpty)) {
      return record;
    }
    double intensity =
        StatedParameters.sigmaOf(
                field.mannLevel().getAsDouble(), length.getAsDouble(), gamma.getAsDouble())
            / record.meanSpeed().getAsDouble();
    if (!(intensity > 1e-4 && intensity < 1)) {
      return record;
    }
    WindRecord.Builder builder =
        WindRecord.builder(record.points(), record.timeStep())
            .label(record.label())
            .files(record.files())
            .meanSpeed(record.meanSpeed().getAsDouble())
            .claim(
                claim.with(WindClaim.Key.INTENSITY, new BigDecimal(intensity, new MathContext(4))));
    record.hubHeight().ifPresent(builder::hubHeight);
    return builder.build(record.samples(), record.components().size(), record::open);
  }
}
