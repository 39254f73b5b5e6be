package org.windtck.engine.internal.turbulence.loadcase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.contract.SeenRecord;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.settings.LoadCase;
import org.windtck.engine.internal.turbulence.settings.Speeds;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/** {@code completeness}: whether a folder holds all that a load case needs. */
public final class Completeness {
  /** What the criterion asks. */
  public static final Check CHECK =
      new Check(
          "completeness",
          null,
          "Completeness of the load case",
          "Every ordered speed has enough distinct ten-minute records without a fault, of the ordered wind type. A field that is not periodic loses the time that the wind needs for the grid's width. Given a rotor, each grid covers it.");

  /** The condition of its one result. */
  public static final Condition WHOLE = Condition.named("the whole set");

  /** In seconds: rounding, and a last sample that is left out. */
  private static final double SLACK = 1;

  private static final int MOST_NAMED = 4;

  private final TurbulenceSettings ordered;
  private final Map<RecordBin, ConditionSample> samples;
  private final List<String> gaps = new ArrayList<>();
  private final List<String> shortSpeeds = new ArrayList<>();

  private Completeness(TurbulenceSettings ordered, Map<RecordBin, ConditionSample> samples) {
    this.ordered = ordered;
    this.samples = samples;
  }

  /** Holds closed samples to an order that states a load case or a number of seeds. */
  public static Finding of(TurbulenceSettings ordered, Map<RecordBin, ConditionSample> samples) {
    return new Completeness(ordered, samples).finding();
  }

  private Finding finding() {
    int seeds = ordered.order().seeds().orElseThrow();
    List<Double> speeds = speeds();
    speeds.forEach(speed -> checkSeeds(speed, seeds));
    ordered
        .inflow()
        .rotorRadius()
        .ifPresent(
            radius ->
                samples.keySet().stream()
                    .map(RecordBin::shape)
                    .filter(shape -> shape.largestRadius() < radius - 1e-3)
                    .map(
                        shape ->
                            "the grid of "
                                + RecordShape.describe(shape.points())
                                + " reaches "
                                + NumberText.of(shape.largestRadius(), "m")
                                + " from the hub, but the rotor's radius is "
                                + NumberText.of(radius))
                    .distinct()
                    .forEach(gaps::add));
    if (speeds.isEmpty()) {
      gaps.add("there is no sound record");
    }
    if (gaps.isEmpty()) {
      return Finding.of(
          Verdict.PASS,
          (speeds.size() == 1
                  ? NumberText.of(speeds.get(0), "m/s") + " has "
                  : "each of "
                      + speeds.size()
                      + " speeds from "
                      + NumberText.of(new Range(Collections.min(speeds), Collections.max(speeds)))
                      + " m/s has ")
              + "at least "
              + NumberText.count(seeds, "distinct record")
              + " of ten usable minutes"
              + (ordered.inflow().rotorRadius().isPresent()
                  ? ", on a grid that covers the rotor"
                  : ""));
    }
    Finding finding = Finding.of(Verdict.FAIL, gaps.get(0) + others());
    return gaps.size() == 1
        ? finding
        : finding.with(
            new Table(
                "What is lacking", "", List.of("shortfall"), gaps.stream().map(List::of).toList()));
  }

  private String others() {
    if (gaps.size() == 1) {
      return "";
    }
    return shortSpeeds.size() == gaps.size()
        ? "; there are also too few at "
            + NumberText.some(shortSpeeds.subList(1, shortSpeeds.size()), MOST_NAMED)
        : " (and " + NumberText.count(gaps.size() - 1L, "more shortfall") + ")";
  }

  /** Without ordered speeds, a storm has that of its class, and a range must have no hole. */
  private List<Double> speeds() {
    if (!ordered.statedSpeeds().isEmpty()) {
      return ordered.statedSpeeds();
    }
    if (ordered.turbulence().windType().isStorm() && !ordered.turbulence().assumesTurbine()) {
      return ordered.speeds();
    }
    List<Double> present =
        samples.keySet().stream().map(RecordBin::speed).distinct().sorted().toList();
    WindType type = ordered.turbulence().windType();
    if (type.isStorm()) {
      samples.keySet().stream()
          .filter(
              bin ->
                  Stream.of(TurbineClass.values())
                      .noneMatch(turbine -> bin.isAt(type.stormSpeed(turbine))))
          .forEach(
              bin ->
                  gaps.add(
                      NumberText.of(bin.speed(), "m/s")
                          + " is the "
                          + type
                          + " speed of no turbine class; for a class of your own, give --speed"));
    }
    for (int index = 1;
        index < present.size()
            && ordered.order().loadCase().filter(LoadCase::overRange).isPresent();
        index++) {
      if (present.get(index) - present.get(index - 1) > Speeds.USUAL_STEP + 0.05) {
        gaps.add(
            "there is no file between "
                + NumberText.of(present.get(index - 1))
                + " and "
                + NumberText.of(present.get(index), "m/s")
                + ", but the speeds may be at most 2 m/s apart");
      }
    }
    return present;
  }

  private void checkSeeds(double speed, int wanted) {
    int records = 0;
    String lost = "";
    for (Map.Entry<RecordBin, ConditionSample> each : samples.entrySet()) {
      ConditionSample sample = each.getValue();
      Set<String> blamed =
          sample.contract().faults().all().stream()
              .flatMap(blame -> blame.record().stream())
              .map(RecordIdentity::field)
              .collect(Collectors.toSet());
      Set<String> counted = new HashSet<>(blamed);
      for (SeenRecord record :
          each.getKey().isAt(speed) ? sample.counted() : List.<SeenRecord>of()) {
        double usable = usableSeconds(record, sample);
        records +=
            counted.add(record.identity().field())
                ? (int) ((usable + SLACK) / RecordShape.RECORD_SECONDS)
                : 0;
        lost =
            usable + SLACK < RecordShape.RECORD_SECONDS
                ? "; "
                    + record.identity().field()
                    + " has "
                    + NumberText.of(Math.floor(usable), "s")
                    + " of usable time"
                    + (usable < record.identity().seconds()
                        ? ", since it is not marked as periodic and a simulator shifts it"
                        : "")
                : lost;
      }
      lost =
          each.getKey().isAt(speed) && !blamed.isEmpty()
              ? "; "
                  + NumberText.count(blamed.size(), "file")
                  + " with a fault or a wrong claim do"
                  + (blamed.size() == 1 ? "es" : "")
                  + " not count"
              : lost;
    }
    if (records < wanted) {
      shortSpeeds.add(NumberText.of(speed, "m/s"));
      gaps.add(
          NumberText.of(speed, "m/s")
              + " has "
              + NumberText.count(records, "distinct record")
              + " of ten usable minutes, but needs "
              + wanted
              + lost);
    }
  }

  private static double usableSeconds(SeenRecord record, ConditionSample sample) {
    boolean periodic =
        record
            .identity()
            .claim()
            .text(WindClaim.Key.PERIODIC)
            .map(Boolean::parseBoolean)
            .orElseGet(() -> sample.evidence().reference().periodic());
    var across = sample.shape().points().stream().mapToDouble(Point::y).summaryStatistics();
    return record.identity().seconds()
        - (periodic
            ? 0
            : (across.getMax() - across.getMin()) / sample.evidence().context().speed());
  }
}
