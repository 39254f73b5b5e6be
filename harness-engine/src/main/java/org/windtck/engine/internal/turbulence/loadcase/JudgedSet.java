package org.windtck.engine.internal.turbulence.loadcase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.contract.SeenRecord;
import org.windtck.engine.internal.turbulence.criteria.Criterion;
import org.windtck.engine.internal.turbulence.criteria.LoadCaseAssessor;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.KnockOn;
import org.windtck.engine.internal.turbulence.settings.CriterionRules;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.engine.internal.verdict.Risks;

/**
 * The conditions of one load case, with their results: speed by speed and, where there are several,
 * pooled.
 */
public final class JudgedSet {

  private static final int MOST_NAMED = 4;
  private static final int FEW_RECORDS = 12;

  /** What a correct generator needs at one speed, by the calibration. */
  private static final Range USUAL_RECORDS = new Range(40, 200);

  private final Map<Condition, ConditionSample> samples;
  private final Optional<Condition> pooled;
  private final List<Result> results = new ArrayList<>();

  /**
   * Judges closed samples, which are in the order of their speeds.
   *
   * @param pooled the condition of the whole set; absent where each speed stands alone
   */
  public JudgedSet(
      String source,
      Map<Condition, ConditionSample> samples,
      Optional<Condition> pooled,
      Risks risks) {
    this.samples = samples;
    this.pooled = pooled;
    // The speeds share nothing, so their order does not depend on the threads.
    List<Result> bySpeed =
        List.copyOf(samples.entrySet()).parallelStream()
            .flatMap(
                each -> each.getValue().results(each.getKey(), risks, pooled.isEmpty()).stream())
            .toList();
    Set<List<Object>> covered = new HashSet<>();
    pooled.ifPresent(whole -> pool(source, whole, risks, covered));
    bySpeed.forEach(
        result ->
            results.add(
                result.verdict() == Verdict.INCONCLUSIVE
                        && covered.contains(List.of(result.condition(), result.check()))
                    ? result.with(
                        result.finding().withDetail(Finding.POOLED, pooled.orElseThrow().label()))
                    : result));
    results.replaceAll(KnockOn.among(List.copyOf(results)));
  }

  /** Returns the condition of some speeds together: with what all their own conditions share. */
  public static Condition conditionOf(
      TurbulenceLevel level, Collection<Condition> speeds, String name) {
    Condition first = speeds.iterator().next();
    Predicate<Function<Condition, @Nullable Object>> shared =
        part ->
            speeds.stream().allMatch(each -> Objects.equals(part.apply(each), part.apply(first)));
    return new Condition(
        null,
        first.hubHeight(),
        shared.test(Condition::turbulenceClass) ? first.turbulenceClass() : null,
        shared.test(Condition::intensity) ? first.intensity() : null,
        level.condition(null, 1, name).group());
  }

  private void pool(String source, Condition whole, Risks risks, Set<List<Object>> covered) {
    Map<Check, List<LoadCaseAssessor.Speed>> byCheck = new LinkedHashMap<>();
    Map<Check, Criterion> criteria = new HashMap<>();
    samples.forEach(
        (condition, sample) -> {
          // Files that claim one seed, and yet differ, are each a record.
          Set<String> seeds = new HashSet<>();
          sample
              .counted()
              .forEach(
                  record -> {
                    if (!seeds.add(record.identity().seed())) {
                      seeds.add(record.identity().label());
                    }
                  });
          for (CriterionRules.Bound bound :
              sample.records() == 0 ? List.<CriterionRules.Bound>of() : sample.criteria()) {
            Check check = bound.criterion().check();
            criteria.put(check, bound.criterion());
            List<LoadCaseAssessor.Speed> speeds =
                byCheck.computeIfAbsent(check, key -> new ArrayList<>());
            sample
                .assess(bound, risks)
                .poolable()
                .filter(any -> LoadCaseAssessor.counts(bound.criterion(), sample.records()))
                .ifPresent(
                    figures -> {
                      speeds.add(new LoadCaseAssessor.Speed(figures, seeds));
                      covered.add(List.of(condition, check));
                    });
          }
        });
    byCheck.forEach(
        (check, speeds) -> {
          if (!speeds.isEmpty()) {
            LoadCaseAssessor assessor =
                new LoadCaseAssessor(Objects.requireNonNull(criteria.get(check)), speeds, risks);
            results.add(new Result(source, whole, check, assessor.records(), assessor.finding()));
          }
        });
  }

  /** Returns the samples by condition. */
  public Map<Condition, ConditionSample> samples() {
    return samples;
  }

  /** Returns the pooled results, then those of each speed. */
  public List<Result> results() {
    return results;
  }

  /** Describes the records of the whole set, if it is pooled. */
  public Optional<ConditionReport> report() {
    return pooled.map(
        whole ->
            new ConditionReport(
                whole,
                distinctRecords(),
                NumberText.count(samples.size(), "speed")
                    + " together"
                    + (sharedSeeds() > 0 ? "; records that share a seed count once" : ""),
                List.of(),
                List.copyOf(samples.keySet())));
  }

  private int allRecords() {
    return samples.values().stream().mapToInt(ConditionSample::records).sum();
  }

  private int distinctRecords() {
    return Math.max(
        samples.values().stream().mapToInt(ConditionSample::records).max().orElse(0),
        (int)
            samples.values().stream()
                .flatMap(sample -> sample.counted().stream())
                .map(record -> record.identity().seed())
                .distinct()
                .count());
  }

  private int sharedSeeds() {
    return pooled.isEmpty() ? 0 : allRecords() - distinctRecords();
  }

  /** Says which seeds serve several speeds, if any do. */
  public Optional<String> seedNote() {
    Map<String, List<RecordIdentity>> bySeed =
        samples.values().stream()
            .flatMap(sample -> sample.counted().stream())
            .map(SeenRecord::identity)
            .collect(
                Collectors.groupingBy(
                    RecordIdentity::seed, LinkedHashMap::new, Collectors.toList()));
    return bySeed.values().stream()
        .filter(alike -> alike.size() > 1 && sharedSeeds() > 0)
        .findFirst()
        .map(
            alike ->
                alike.get(0).label()
                    + " and "
                    + alike.get(1).label()
                    + " have the same seed"
                    + alike
                        .get(0)
                        .claim()
                        .text(WindClaim.Key.SEED)
                        .map(seed -> " (" + seed + ")")
                        .orElse("")
                    + ". Records that share a seed count once, so "
                    + allRecords()
                    + " records are "
                    + distinctRecords()
                    + " when the speeds are pooled.");
  }

  /** Sums the set up in a sentence. */
  public String summary() {
    int unsound =
        samples.values().stream()
            .mapToInt(sample -> sample.contract().seen().size() - sample.records())
            .sum();
    String name =
        pooled.orElseGet(() -> samples.keySet().iterator().next()).label()
            + " ("
            + (pooled.isPresent() ? NumberText.count(samples.size(), "speed") + ", " : "")
            + NumberText.count(allRecords(), "record")
            + (unsound > 0 ? ", and " + unsound + " left out" : "")
            + "): ";
    return name
        + switch (Verdict.overall(results.stream().map(Result::counted))) {
          case PASS ->
              pooled.isPresent()
                  ? "passes as a set. Where one speed has too few records, its result is left to the set: all speeds together decide."
                  : "passes.";
          case FAIL -> "fails " + failed() + ".";
          case INCONCLUSIVE, NOT_APPLICABLE ->
              "nothing wrong was found, but the evidence is too thin for a pass." + moreSeeds();
        };
  }

  private String failed() {
    List<String> criteria =
        results.stream()
            .filter(result -> result.verdict() == Verdict.FAIL)
            .map(result -> result.check().spelledOut())
            .distinct()
            .toList();
    return NumberText.some(criteria, MOST_NAMED);
  }

  /** A field of an hour gives six records. */
  private double recordsPerField() {
    return samples.values().stream()
        .flatMap(sample -> sample.counted().stream())
        .collect(Collectors.groupingBy(record -> record.identity().field(), Collectors.counting()))
        .values()
        .stream()
        .mapToLong(Long::longValue)
        .average()
        .orElse(1);
  }

  private String moreSeeds() {
    OptionalLong needed = Digest.recordsNeeded(results);
    if (needed.isEmpty()) {
      return "";
    }
    long more =
        (long) Math.ceil(Math.max(1, needed.getAsLong() - distinctRecords()) / recordsPerField());
    if (pooled.isPresent()) {
      return " About "
          + NumberText.count((more + samples.size() - 1) / samples.size(), "more seed")
          + " at each speed, all distinct, would decide.";
    }
    // A few records promise too much, since their estimates will still move.
    return distinctRecords() < FEW_RECORDS && needed.getAsLong() < USUAL_RECORDS.high()
        ? " One speed alone usually needs "
            + NumberText.of(USUAL_RECORDS)
            + " ten-minute seeds; wide grids need the fewest."
        : " About " + NumberText.count(more, "more seed") + " would decide.";
  }
}
