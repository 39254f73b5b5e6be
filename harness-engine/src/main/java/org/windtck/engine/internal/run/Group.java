package org.windtck.engine.internal.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.plan.Settings;
import org.windtck.engine.internal.plan.Turbulence;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.summary.Shape;

/**
 * The recorded wind that makes one condition.
 *
 * @param speed m/s: the one that the records claim, or else the centre of their bin
 */
record Group(double speed, boolean speedClaimed, Shape shape) {
  private static final double BIN_WIDTH = 2;

  /** Stated values match a header's to within this share. */
  private static final double SAME = 0.005;

  /** An instrument is seldom at just the hub's height. */
  private static final double NEAR = 0.1;

  static final Comparator<Group> ORDER =
      Comparator.<Group>comparingDouble(group -> group.shape.hubHeight())
          .thenComparingDouble(Group::speed);

  /** Returns the group of a record that claims its speed. */
  static Optional<Group> claimedBy(WindRecord record, Shape shape) {
    return record.meanSpeed().stream()
        .mapToObj(speed -> new Group(meant(speed), true, shape))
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
  static Group binOf(double speed, Shape shape) {
    return new Group(
        Double.isFinite(speed)
            ? BIN_WIDTH * (Math.floor(Math.max(0, speed) / BIN_WIDTH) + 0.5)
            : BIN_WIDTH / 2,
        false,
        shape);
  }

  /** Says whether the plan's speeds and hub heights, if it states any, include this group. */
  boolean isIn(Settings settings) {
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
  static Map<Group, Condition> conditions(Collection<Group> groups, Settings settings) {
    Map<Group, Condition> conditions = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    for (Group group : groups.stream().sorted(ORDER).toList()) {
      boolean alone =
          groups.stream().filter(other -> ORDER.compare(group, other) == 0).count() == 1;
      Turbulence turbulence = settings.turbulenceAt(group.speed, group.shape.hubHeight());
      String name = alone ? "" : group.shape.describe();
      Condition condition = turbulence.condition(group.speed, group.shape.hubHeight(), name);
      for (int number = 2; !labels.add(condition.label()); number++) {
        condition =
            turbulence.condition(
                group.speed, group.shape.hubHeight(), (name + " no. " + number).strip());
      }
      conditions.put(group, condition);
    }
    return conditions;
  }
}
