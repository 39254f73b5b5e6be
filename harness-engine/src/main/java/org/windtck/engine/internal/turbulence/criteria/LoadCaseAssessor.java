package org.windtck.engine.internal.turbulence.criteria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.turbulence.plots.PartPlot;
import org.windtck.engine.internal.verdict.HeldEstimate;
import org.windtck.engine.internal.verdict.Judgement;
import org.windtck.engine.internal.verdict.Reasons;
import org.windtck.engine.internal.verdict.Risks;

/** Judges one criterion on all the speeds of a load case together, and tests that they agree. */
public final class LoadCaseAssessor {
  /** A figure of the records' own scatter means nothing from fewer at a speed. */
  private static final int LEAST_FOR_SCATTER = 3;

  /** The lower and the upper third of the speeds are each held to the limits too. */
  private static final int PARTS_OF_RANGE = 3;

  private final Criterion criterion;
  private final List<Speed> speeds;
  private final Risks risks;
  private final boolean relative;
  private final Map<String, List<Speed>> byPart = new LinkedHashMap<>();

  /**
   * One speed of a load case.
   *
   * @param seeds of its records, each distinct
   */
  public record Speed(Assessment.Poolable figures, Set<String> seeds) {
    double speed() {
      return figures.evidence().context().speed();
    }

    HeldEstimate held(String part) {
      return Objects.requireNonNull(figures.byPart().get(part));
    }
  }

  /** Takes the speeds in rising order; there must be one at least. */
  public LoadCaseAssessor(Criterion criterion, List<Speed> speeds, Risks risks) {
    this.criterion = criterion;
    this.speeds = speeds;
    this.risks = risks;
    relative = speeds.stream().allMatch(speed -> speed.figures().relative());
    speeds.forEach(
        speed ->
            speed
                .figures()
                .judgement()
                .heldEstimates()
                .forEach(
                    held ->
                        byPart.computeIfAbsent(held.part(), part -> new ArrayList<>()).add(speed)));
  }

  /** Says whether a speed with so many records can count towards a criterion. */
  public static boolean counts(Criterion criterion, int records) {
    return criterion.quantity().leastRecords() == 1 || records >= LEAST_FOR_SCATTER;
  }

  private Map<String, SpeedPool> pools() {
    Map<String, SpeedPool> pools = new LinkedHashMap<>();
    byPart.forEach(
        (part, own) ->
            pools.put(
                part,
                new SpeedPool(
                    own.stream()
                        .map(
                            speed ->
                                new SpeedPool.Share(
                                    speed.held(part),
                                    speed.seeds(),
                                    criterion.weightAt(speed.speed())))
                        .toList(),
                    relative)));
    return pools;
  }

  /** Returns the number of records, where those that share a seed count once. */
  public int records() {
    return (int) speeds.stream().flatMap(speed -> speed.seeds().stream()).distinct().count();
  }

  /** Returns the finding. */
  public Finding finding() {
    Map<String, SpeedPool> pools = pools();
    double[] risk =
        MathArrays.normalizeArray(
            pools.values().stream().mapToDouble(SpeedPool::share).toArray(), 1);
    List<SpeedPool> all = List.copyOf(pools.values());
    List<HeldEstimate> pooled =
        IntStream.range(0, all.size())
            .mapToObj(index -> all.get(index).pooled(risk[index]))
            .toList();
    Judgement judgement = new Judgement(pooled, risks, index -> all.get(index).modelError());
    HeldEstimate worst = judgement.worst();
    Measurement figures = measurement(worst, pooled);
    Verdict verdict =
        records() < criterion.quantity().leastRecords()
            ? Verdict.INCONCLUSIVE
            : judgement.verdict();
    String cause = verdict == Verdict.FAIL ? cause(worst, 0, Integer.MAX_VALUE) : "";
    Optional<Finding> disagreement =
        verdict == Verdict.FAIL || records() < criterion.quantity().leastRecords()
            ? Optional.empty()
            : disagreement(all, risk);
    String reason =
        disagreement
            .map(Finding::reason)
            .orElseGet(
                () ->
                    switch (verdict) {
                      case PASS -> Reasons.passed(subject(worst), figures);
                      case FAIL -> Reasons.failed(subject(worst), figures, cause);
                      case INCONCLUSIVE, NOT_APPLICABLE ->
                          judgement.verdict() == verdict
                              ? Reasons.undecided(
                                  subject(worst), figures, records(), judgement.shortfall())
                              : Reasons.stated(subject(worst), figures)
                                  + ", but a verdict on it needs at least "
                                  + criterion.quantity().leastRecords()
                                  + " records, not "
                                  + records();
                    });
    Finding finding =
        new Finding(
                disagreement.isPresent() ? Verdict.FAIL : verdict,
                figures,
                reason,
                Map.of(),
                List.of())
            .causedBy(disagreement.map(Finding::cause).orElse(cause))
            .withDetail(
                "Pooling",
                "the mean over "
                    + NumberText.count(speeds.size(), "speed")
                    + (relative ? " of each estimate over its own expected value" : "")
                    + "; records that share a seed count once");
    return illustrated(
        finding.verdict() == Verdict.INCONCLUSIVE
            ? Assessor.withNeeded(finding, records(), criterion, judgement)
            : finding,
        worst.part(),
        Objects.requireNonNull(pools.get(worst.part())));
  }

  private Measurement measurement(HeldEstimate worst, List<HeldEstimate> all) {
    return new Measurement(
        worst.value(),
        worst.interval(Risks.INTERVAL),
        worst.expected(),
        worst.limits(),
        relative ? "" : criterion.quantity().unit(),
        all.stream().map(held -> StoredEstimates.of(held, new float[0])).toList());
  }

  private String subject(HeldEstimate held) {
    return (criterion.quantity().subject() + " " + held.part()).strip()
        + (relative && !criterion.quantity().subject().contains("relative")
            ? " over its expected value"
            : "");
  }

  /** Speeds that err in opposite ways would cancel in the mean. */
  private Optional<Finding> disagreement(List<SpeedPool> pools, double[] risk) {
    for (int index = 0; index < pools.size(); index++) {
      SpeedPool pool = pools.get(index);
      int third = pool.size() / PARTS_OF_RANGE;
      for (int from : third < 2 ? new int[0] : new int[] {0, pool.size() - third}) {
        HeldEstimate held = pool.pooled(from, from + third, risk[index] / 2);
        if (new Judgement(List.of(held), risks, any -> pool.modelError(from, from + third))
                .clearlyOutside()
                .isPresent()
            && pool.differsFromRest(from, from + third)) {
          List<Speed> own = Objects.requireNonNull(byPart.get(held.part()));
          String cause = cause(held, from, from + third);
          return Optional.of(
              Finding.of(
                      Verdict.FAIL,
                      "the speeds do not agree: from "
                          + NumberText.of(
                              new Range(own.get(from).speed(), own.get(from + third - 1).speed()))
                          + " m/s, "
                          + Reasons.failed(subject(held), measurement(held, List.of()), cause))
                  .causedBy(cause));
        }
      }
    }
    return Optional.empty();
  }

  /** Takes the cause from the speed whose departure is in the middle. */
  private String cause(HeldEstimate pooled, int from, int to) {
    List<Speed> all = Objects.requireNonNull(byPart.get(pooled.part()));
    ToDoubleFunction<Speed> departure =
        speed ->
            relative
                ? speed.held(pooled.part()).ratio()
                : speed.held(pooled.part()).value() - speed.held(pooled.part()).expected();
    List<Speed> sorted =
        all.subList(from, Math.min(to, all.size())).stream()
            .sorted(Comparator.comparingDouble(departure))
            .toList();
    Speed typical = sorted.get(pooled.isHigh() ? sorted.size() / 2 : (sorted.size() - 1) / 2);
    return typical.figures().cause().apply(typical.held(pooled.part()));
  }

  private Finding illustrated(Finding finding, String part, SpeedPool pool) {
    List<Speed> own = Objects.requireNonNull(byPart.get(part));
    Chart bySpeed =
        PartPlot.of(
            ("Speed by speed " + part).strip(),
            Axis.linear("mean speed (m/s)"),
            relative ? "over the expected value" : criterion.quantity().subject(),
            own.stream().mapToDouble(Speed::speed).toArray(),
            own.stream().map(speed -> pool.common(speed.held(part))).toList());
    Speed middle = speeds.get(speeds.size() / 2);
    return criterion
        .illustrate(
            finding
                .with(bySpeed)
                .withDetail(
                    "Further plots and figures",
                    "those of " + NumberText.of(middle.speed(), "m/s")),
            middle.figures().evidence(),
            middle.figures().judgement())
        .withReason(finding.reason());
  }
}
