package org.windtck.engine.internal.turbulence.sampling;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/**
 * The recorded wind that makes one condition.
 *
 * @param speed m/s: the one that the records claim, or else the centre of their bin
 */
public record RecordBin(double speed, boolean speedClaimed, RecordShape shape, HeldTo heldTo) {
  /** Settings are compared as objects, since equal ones are shared. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordBin bin
        && speed == bin.speed
        && speedClaimed == bin.speedClaimed
        && heldTo.settings() == bin.heldTo.settings()
        && shape.equals(bin.shape);
  }

  @Override
  public int hashCode() {
    return Objects.hash(speed, shape.hubHeight(), shape.samples());
  }

  private static final double BIN_WIDTH = 2;

  /** Stated values match a header's to within this share. */
  private static final double SAME = 0.005;

  /** An instrument is seldom at just the hub's height. */
  private static final double NEAR = 0.1;

  public static final Comparator<RecordBin> ORDER =
      Comparator.<RecordBin>comparingDouble(bin -> bin.shape.hubHeight())
          .thenComparingDouble(RecordBin::speed);

  /** Returns the group of a record that claims its speed. */
  static Optional<RecordBin> claimedBy(
      WindRecord record, RecordShape shape, DoubleFunction<HeldTo> heldTo) {
    return record.meanSpeed().stream()
        .mapToObj(speed -> new RecordBin(meant(speed), true, shape, heldTo.apply(meant(speed))))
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
  static RecordBin binOf(double speed, RecordShape shape, DoubleFunction<HeldTo> heldTo) {
    return new RecordBin(centreOf(speed), false, shape, heldTo.apply(centreOf(speed)));
  }

  private static double centreOf(double speed) {
    return Double.isFinite(speed)
        ? BIN_WIDTH * (Math.floor(Math.max(0, speed) / BIN_WIDTH) + 0.5)
        : BIN_WIDTH / 2;
  }

  /** Says whether this is the bin of a stated speed in m/s. */
  public boolean isAt(double stated) {
    return speedClaimed ? Math.abs(stated / speed - 1) <= SAME : centreOf(stated) == speed;
  }

  /** Says whether the plan's speeds and hub heights, if it states any, include this group. */
  boolean isIn(TurbulenceSettings settings) {
    boolean atSpeed = settings.statedSpeeds().stream().anyMatch(this::isAt);
    boolean atHeight =
        settings.statedHubHeights().stream()
            .anyMatch(
                stated ->
                    Math.abs(stated / shape.hubHeight() - 1)
                        <= (shape.origin().isReal() ? NEAR : SAME));
    return (atSpeed || settings.statedSpeeds().isEmpty())
        && (atHeight || settings.statedHubHeights().isEmpty());
  }

  /**
   * Names bins, in order of height and speed. Those that would share a name are told apart by
   * shape, or by profile.
   */
  public static Map<RecordBin, Condition> conditions(
      Collection<RecordBin> bins, Function<RecordBin, TurbulenceSettings> settings) {
    BiFunction<RecordBin, String, Condition> named =
        (bin, name) ->
            settings
                .apply(bin)
                .turbulenceAt(bin.speed, bin.shape.hubHeight())
                .condition(bin.speed, bin.shape.hubHeight(), name);
    Map<Condition, List<RecordBin>> alike =
        bins.stream().collect(Collectors.groupingBy(bin -> named.apply(bin, "")));
    Map<RecordBin, Condition> conditions = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    for (RecordBin bin : bins.stream().sorted(ORDER).toList()) {
      List<RecordBin> namesakes = alike.getOrDefault(named.apply(bin, ""), List.of());
      Function<RecordBin, String> model =
          each -> each.heldTo.unknownModel().orElse(settings.apply(each).profile().id());
      String name =
          namesakes.size() == 1
              ? ""
              : namesakes.stream().map(model).distinct().count() == namesakes.size()
                  ? model.apply(bin)
                  : bin.shape.describe();
      Condition condition = named.apply(bin, name);
      for (int number = 2; !labels.add(condition.label()); number++) {
        condition = named.apply(bin, (name + " no. " + number).strip());
      }
      conditions.put(bin, condition);
    }
    return conditions;
  }
}
