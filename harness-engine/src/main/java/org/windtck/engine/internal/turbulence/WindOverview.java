package org.windtck.engine.internal.turbulence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.criteria.CoherenceCurve;
import org.windtck.engine.internal.turbulence.criteria.MeanSpeed;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.loadcase.JudgedSet;
import org.windtck.engine.internal.turbulence.plots.SigmaPlot;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;

/**
 * The first page's plots of a source's wind: for each set σ against speed, and the spectrum,
 * coherence and mean profile of its most telling speed.
 */
final class WindOverview {
  /** In m/s, near rated. Where nothing fails, the speed nearest to it is shown. */
  private static final double USUAL_SPEED = 11;

  private static final Comparator<Shown> MOST_TELLING_FIRST =
      Comparator.comparingLong((Shown shown) -> -shown.failures())
          .thenComparingInt(shown -> -shown.measuredRecords())
          .thenComparingDouble(shown -> Math.abs(shown.speed() - USUAL_SPEED));

  /** One speed, as a candidate for the plots. */
  private record Shown(
      double speed, long failures, int measuredRecords, Supplier<List<Chart>> plots) {
    /** Returns a copy that no longer holds on to the records. */
    Shown drawn() {
      List<Chart> charts = plots.get();
      return new Shown(speed, failures, measuredRecords, () -> charts);
    }
  }

  /** What is kept of one set. */
  private static final class Gathered {
    private final List<SigmaPlot.AtSpeed> sigmas = new ArrayList<>();
    private final List<Shown> candidates = new ArrayList<>();
    private boolean fails;

    Shown best() {
      return Collections.min(candidates, MOST_TELLING_FIRST);
    }
  }

  private final String source;
  private final Map<Condition, Gathered> sets = new LinkedHashMap<>();

  WindOverview(String source) {
    this.source = source;
  }

  /** Takes a set whose samples are kept anyway, so that only what is shown is drawn. */
  void add(JudgedSet set) {
    Optional<Condition> pooled = set.report().map(report -> report.condition());
    set.samples()
        .forEach(
            (condition, sample) ->
                add(pooled.orElse(condition.allSpeeds()), condition, sample, set.results()));
  }

  /** Takes a speed that stands alone, and keeps nothing of its sample. */
  void addAlone(Condition condition, ConditionSample sample, List<Result> results) {
    add(condition.allSpeeds(), condition, sample, results);
    Gathered set = sets.get(condition.allSpeeds());
    if (set != null) {
      Shown best = set.best().drawn();
      set.candidates.clear();
      set.candidates.add(best);
    }
  }

  private void add(
      Condition whole, Condition condition, ConditionSample sample, List<Result> ofSet) {
    List<Result> own =
        ofSet.stream().filter(result -> result.condition().equals(condition)).toList();
    if (sample.records() == 0
        || own.stream().allMatch(result -> result.finding().measurement() == null)) {
      return;
    }
    List<String> failed =
        Stream.concat(
                own.stream(), ofSet.stream().filter(result -> result.condition().speed() == null))
            .filter(result -> result.verdict() == Verdict.FAIL)
            .map(result -> result.check().criterion())
            .toList();
    Evidence evidence = sample.evidence();
    Gathered set = sets.computeIfAbsent(whole, any -> new Gathered());
    set.fails |= !failed.isEmpty();
    set.sigmas.add(sigmaAt(sample, own));
    set.candidates.add(
        new Shown(
            evidence.context().speed(),
            failed.size(),
            evidence.shape().origin().isReal() ? sample.records() : 0,
            () -> plots(evidence, failed)));
  }

  private static SigmaPlot.AtSpeed sigmaAt(ConditionSample sample, List<Result> results) {
    Evidence evidence = sample.evidence();
    Measurement judged =
        results.stream()
            .filter(result -> result.check().criterion().equals("sigma-u"))
            .flatMap(result -> Stream.ofNullable(result.finding().measurement()))
            .findFirst()
            .orElse(null);
    Set<RecordIdentity> blamed =
        sample.contract().faults().all().stream()
            .flatMap(blame -> blame.record().stream())
            .collect(Collectors.toSet());
    Map<Boolean, List<Double>> byFault =
        sample.contract().seen().stream()
            .filter(record -> !record.identity().files().isEmpty())
            .collect(
                Collectors.partitioningBy(
                    record -> blamed.contains(record.identity()),
                    Collectors.mapping(
                        record -> record.facts().strengths().get(0).sigma(), Collectors.toList())));
    double speed = evidence.model().speed();
    TurbulenceLevel level = sample.settings().turbulence();
    // A generator has a target even where σ is not judged, since it was asked for one.
    boolean hasTarget =
        judged != null
            || !(evidence.shape().origin().isReal() || evidence.context().stated().ofFiles());
    boolean byClass = hasTarget && evidence.context().stated().design().isPresent();
    return new SigmaPlot.AtSpeed(
        speed,
        judged == null ? evidence.pool().sigma(Component.U) : judged.estimate(),
        judged,
        hasTarget ? evidence.context().stated().sigma() : Double.NaN,
        byClass ? level.sigma(speed + 1) - level.sigma(speed) : 0,
        Objects.requireNonNull(byFault.get(false)),
        Objects.requireNonNull(byFault.get(true)));
  }

  private static List<Chart> plots(Evidence evidence, List<String> failed) {
    List<Chart> plots = new ArrayList<>();
    if (evidence.shape().origin().hasSeries()) {
      plots.add(SpectrumPlot.of(evidence, failing(failed, "spectrum-", "sigma-"), List.of()));
      CoherenceCurve.plot(evidence, failing(failed, "coherence-")).ifPresent(plots::add);
    }
    if (evidence.shape().heights().length > 1) {
      plots.add(withShear(MeanSpeed.profile(evidence), evidence));
    }
    return plots;
  }

  /** Returns the first component that fails a criterion of some families, or else u. */
  private static Component failing(List<String> failed, String... families) {
    return Stream.of(families)
        .flatMap(
            family ->
                Stream.of(Component.values())
                    .filter(component -> failed.contains(family + component.symbol())))
        .findFirst()
        .orElse(Component.U);
  }

  /** Draws the stated power law, or else the one that fits, unless the model has a profile. */
  private static Chart withShear(Chart profile, Evidence evidence) {
    double[] stated =
        evidence.pool().records().stream()
            .mapToDouble(FlowQuantity.SHEAR::stated)
            .distinct()
            .toArray();
    boolean isStated = stated.length == 1 && !Double.isNaN(stated[0]);
    double shear = isStated ? stated[0] : FlowQuantity.SHEAR.meanOf(evidence.pool());
    if (!Double.isFinite(shear)
        || profile.layers().stream().anyMatch(layer -> layer.mark() == Layer.Mark.LINE)) {
      return profile;
    }
    double hub = evidence.shape().hubHeight();
    double atHub =
        isStated
            ? evidence.model().speed()
            : evidence.spec().atHub(evidence.pool().mean().pointMeans());
    double[] heights = evidence.shape().heights();
    Layer law =
        Layer.of(
            (isStated ? "stated" : "fitted") + " shear, " + FlowQuantity.SHEAR.describe(shear),
            isStated ? Layer.Mark.LINE : Layer.Mark.DASHED,
            Layer.REFERENCE,
            Arrays.stream(heights).map(z -> atHub * Math.pow(z / hub, shear)).toArray(),
            heights);
    return new Chart(
        profile.title(),
        profile.caption(),
        profile.x(),
        profile.y(),
        Stream.concat(
                Stream.of(law),
                profile.layers().stream().filter(layer -> layer.colour() == Layer.SOURCE))
            .toList());
  }

  /**
   * Returns the plots of a few sets, those that fail first.
   *
   * @param withSigma false where the plots of a site already show σ against speed
   */
  List<List<Exhibit>> plots(boolean withSigma) {
    return sets.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<Condition, Gathered> set) -> !set.getValue().fails)
                .thenComparingInt(set -> -set.getValue().sigmas.size()))
        .limit(Certificate.MOST_SETS_PLOTTED)
        .map(set -> plots(set.getKey().labelOfSet(), set.getValue(), withSigma))
        .filter(plots -> !plots.isEmpty())
        .toList();
  }

  private List<Exhibit> plots(String label, Gathered set, boolean withSigma) {
    List<Exhibit> plots = new ArrayList<>();
    if (withSigma) {
      plots.add(named(SigmaPlot.of(set.sigmas), "", label));
    }
    Shown shown = set.best();
    shown
        .plots()
        .get()
        .forEach(
            chart -> plots.add(named(chart, " at " + NumberText.of(shown.speed(), "m/s"), label)));
    return plots;
  }

  private Chart named(Chart chart, String speed, String set) {
    return new Chart(
        chart.title() + speed + ": " + source + ", " + set,
        chart.caption(),
        chart.x(),
        chart.y(),
        chart.layers());
  }
}
