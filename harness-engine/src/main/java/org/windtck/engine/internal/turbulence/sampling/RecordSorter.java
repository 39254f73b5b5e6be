package org.windtck.engine.internal.turbulence.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.Stability;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.settings.Claims;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** Says which bin a recorded source's record belongs in, by what it states of itself. */
public final class RecordSorter {
  private final TurbulenceSettings ordered;
  private final HeldTo orderAlone;
  private final Optional<Claims> claims;
  private final Optional<Stability> kept;

  /**
   * Without claims, every record is held to the order alone.
   *
   * @param kept the stability that measured records must have, if they state one
   */
  public RecordSorter(
      TurbulenceSettings ordered, Optional<Claims> claims, Optional<Stability> kept) {
    this.kept = kept;
    this.ordered = ordered;
    this.orderAlone = HeldTo.of(ordered);
    this.claims = claims;
  }

  /** Returns what records of a shape with a claim are held to, by their speed in m/s. */
  DoubleFunction<HeldTo> heldTo(RecordShape shape, WindClaim claim) {
    return speed ->
        claims
            .filter(any -> !shape.origin().isReal())
            .map(known -> known.heldTo(claim, speed))
            .orElse(orderAlone);
  }

  /** Returns the bin of a record that claims its speed. */
  Optional<RecordBin> claimedBy(WindRecord record) {
    RecordShape shape = RecordShape.of(record, RecordShape.hubHeightOf(record));
    return RecordBin.claimedBy(record, shape, heldTo(shape, record.claim()));
  }

  /** Says why a record is left out for its stability, if it is. */
  Optional<String> otherStability(WindRecord record) {
    return kept.flatMap(
        wanted ->
            record
                .stability()
                .filter(found -> found != wanted)
                .map(
                    found ->
                        found.id()
                            + ", but the profile is of "
                            + wanted.id()
                            + " wind (-O stability=all keeps them)"));
  }

  /** Says how a record's claim contradicts the order, if it does. */
  Optional<String> contradiction(WindClaim claim, RecordBin bin) {
    return claims
        .filter(any -> bin.speedClaimed() && !bin.shape().origin().isReal())
        .flatMap(known -> known.contradiction(claim, bin.speed()));
  }

  /**
   * Returns a record as the plan's hub sees it: y counts from there, and the speed is that of its
   * height.
   */
  WindRecord atHub(WindRecord record) {
    if (ordered.order().hub().isEmpty()) {
      return record;
    }
    Point hub = ordered.order().hub().get();
    List<Point> points =
        record.points().stream().map(point -> new Point(point.y() - hub.y(), point.z())).toList();
    if (Stream.<Predicate<Point>>of(
            point -> point.y() <= 0,
            point -> point.y() >= 0,
            point -> point.z() <= hub.z(),
            point -> point.z() >= hub.z())
        .anyMatch(side -> points.stream().noneMatch(side))) {
      throw new InputException(
          record.label() + ": the 'hub' at " + NumberText.of(hub) + " lies outside the grid");
    }
    WindRecord.Builder moved =
        WindRecord.builder(points, record.timeStep())
            .hubHeight(hub.z())
            .label(record.label())
            .claim(record.claim())
            .files(record.files());
    record.topFrequency().ifPresent(moved::measuredUpTo);
    record.direction().ifPresent(moved::direction);
    record.stability().ifPresent(moved::stability);
    double own = RecordShape.hubHeightOf(record);
    double shear = own == hub.z() ? 0 : ordered.order().stated(FlowQuantity.SHEAR, record.claim());
    if (record.meanSpeed().isPresent() && Double.isNaN(shear)) {
      throw new InputException(
          record.label()
              + ": the header gives the speed at "
              + NumberText.of(own, "m")
              + ", and nothing gives the shear up to the 'hub'; add --shear");
    }
    record
        .meanSpeed()
        .ifPresent(
            speed ->
                moved.meanSpeed(Math.rint(100 * speed * Math.pow(hub.z() / own, shear)) / 100));
    return moved.build(record.samples(), record.components().size(), record::open);
  }
}
