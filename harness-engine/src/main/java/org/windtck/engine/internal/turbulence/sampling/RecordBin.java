package org.windtck.engine.internal.turbulence.sampling;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/**
 * The recorded wind that makes one condition.
 *
 * @param speed m/s: the one that the records claim, or else the centre of their bin
 */
public record RecordBin(double speed, boolean speedClaimed, RecordShape shape) {
  private static final double BIN_WIDTH = 2;

  /** Stated values match a header's to within this share. */
  private static final double SAME = 0.005;

  /** An instrument is seldom at just the hub's height. */
  private static final double NEAR = 0.1;

  public static final Comparator<RecordBin> ORDER =
      Comparator.<RecordBin>comparingDouble(bin -> bin.shape.hubHeight())
          .thenComparingDouble(RecordBin::speed);

  /** Returns the group of a record that claims its speed. */
  static Optional<RecordBin> claimedBy(WindRecord record, RecordShape shape) {
    return record.meanSpeed().stream()
        .mapToObj(speed -> new RecordBin(meant(speed), true, shape))
        .findFirst();
  }

  /** Some writers store each record's realised mean, which would make a condition of each. */
  private static double meant(double speed) {
    double hundredths = Math.rint(100 * speed) / 100;
    double tenths = Math.rint(10 * speed) / 10;
    boolean realised = Math.abs(speed - hundredths) > 1e-6 * speed;
    return realised && Math.abs(tenths / speed - 1) <= SAME ? tenths : speed;
  }

  /** Returns the group whose bin holds a measured mean speed. */
  static RecordBin binOf(double speed, RecordShape shape) {
    return new RecordBin(
        Double.isFinite(speed)
            ? BIN_WIDTH * (Math.floor(Math.max(0, speed) / BIN_WIDTH) + 0.5)
            : BIN_WIDTH / 2,
        false,
        shape);
  }

  /** Says whether the plan's speeds and hub heights, if it states any, include this group. */
  boolean isIn(TurbulenceSettings settings) {
    boolean atSpeed =
        settings.statedSpeeds().stream()
            .anyMatch(
                stated ->
                    speedClaimed
                        ? Math.abs(stated / speed - 1) <= SAME
                        : binOf(stated, shape).speed == speed);
    boolean atHeight =
        settings.statedHubHeights().stream()
            .anyMatch(
                stated ->
                    Math.abs(stated / shape.hubHeight() - 1)
                        <= (shape.origin().isReal() ? NEAR : SAME));
    return (atSpeed || settings.statedSpeeds().isEmpty())
        && (atHeight || settings.statedHubHeights().isEmpty());
  }

  /** Names groups, in order of height and speed. Those that share both are told apart by shape. */
  public static Map<RecordBin, Condition> conditions(
      Collection<RecordBin> groups, TurbulenceSettings settings) {
    Map<RecordBin, Condition> conditions = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    for (RecordBin bin : groups.stream().sorted(ORDER).toList()) {
      boolean alone = groups.stream().filter(other -> ORDER.compare(bin, other) == 0).count() == 1;
      TurbulenceLevel turbulence = settings.turbulenceAt(bin.speed, bin.shape.hubHeight());
      String name = alone ? "" : bin.shape.describe();
      Condition condition = turbulence.condition(bin.speed, bin.shape.hubHeight(), name);
      for (int number = 2; !labels.add(condition.label()); number++) {
        condition =
            turbulence.condition(
                bin.speed, bin.shape.hubHeight(), (name + " no. " + number).strip());
      }
      conditions.put(bin, condition);
    }
    return conditions;
  }
}
