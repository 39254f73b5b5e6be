package org.windtck.engine.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.analysis.internal.remote.PairedSource;
import org.windtck.analysis.internal.remote.PeriodSeries;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.examination.Findings;

/** Judges the clocks and each pair of channels, and gathers what a certificate says of them. */
final class ValidationFindings {
  private static final Condition CLOCKS = Condition.named("all channels");

  private final ConfiguredSource<PairedSource> configured;
  private final ValidationSettings settings;
  private final ClockCheck clock;
  private final List<PairCriteria> pairs = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> notJudged = new ArrayList<>();
  private final Map<String, Long> dropped = new TreeMap<>();

  ValidationFindings(
      ConfiguredSource<PairedSource> configured,
      ValidationSettings settings,
      List<PeriodSeries> tested,
      List<PeriodSeries> references) {
    this.configured = configured;
    this.settings = settings;
    List<ChannelPair> found = ChannelPair.of(tested, references, settings);
    // The rows of one table share their stamps.
    OptionalLong stated =
        settings.clockOffset().isEmpty() && ChannelPair.areOneTable(tested, references)
            ? OptionalLong.of(0)
            : settings.clockOffset();
    clock = ClockCheck.of(found, stated);
    clock.warning(stated).ifPresent(notes::add);
    found.forEach(pair -> pairs.add(match(pair, found.size())));
    List<PeriodSeries> alone =
        tested.stream().filter(each -> found.stream().noneMatch(pair -> pair.has(each))).toList();
    if (!alone.isEmpty()) {
      notJudged.add(
          NumberText.count(alone.size(), "channel")
              + " of the sensor, not chosen or with no reference at that height: "
              + ChannelPair.names(alone));
    }
    List<PeriodSeries> unmet =
        references.stream()
            .filter(
                each ->
                    Stream.concat(tested.stream(), found.stream().map(ChannelPair::reference))
                        .noneMatch(
                            other ->
                                Double.compare(other.channel().height(), each.channel().height())
                                    == 0))
            .toList();
    if (!unmet.isEmpty()) {
      notJudged.add(
          "the sensor beside "
              + ChannelPair.names(unmet)
              + ", since it has no good mean and σ at that height");
    }
    Options options = configured.entry().options();
    if (options.has("sector") || options.section("reference-options").has("sector")) {
      notJudged.add("wind from outside the chosen sector");
    }
  }

  private PairCriteria match(ChannelPair pair, int count) {
    List<Match> all = pair.sensor().against(pair.reference(), clock.offset());
    List<Match> kept = all.stream().filter(each -> settings.speeds().contains(each.bin())).toList();
    drop(
        "of the sensor, with no good record of the reference at their time",
        pair.sensor().size() - all.size());
    drop(
        "at a time that two different rows claim",
        pair.sensor().contested() + pair.reference().contested());
    drop(
        "outside the speed bins " + NumberText.of(settings.speeds()) + " m/s",
        all.size() - kept.size());
    PairCriteria criteria = new PairCriteria(pair, kept, settings, count);
    pair.heights().ifPresent(text -> notes.add(text + "."));
    if (clock.isTrusted()) {
      SensorFaults.ofDirections(criteria.directed())
          .ifPresent(
              fault -> notes.add("Warning: the directions of " + pair.label() + " " + fault + "."));
      if (judged()
          .noneMatch(
              figure ->
                  PairCriteria.verdict(criteria.figures(figure, settings.limits()))
                      == Verdict.FAIL)) {
        SensorFaults.shadow(kept)
            .ifPresent(fault -> notes.add("Warning: for " + pair.label() + ", " + fault + "."));
      }
    }
    return criteria;
  }

  private void drop(String reason, long records) {
    if (records > 0) {
      dropped.merge(reason, records, Long::sum);
    }
  }

  Findings findings(Predicate<Condition> wanted) {
    List<Result> results = new ArrayList<>();
    List<ConditionReport> reports = new ArrayList<>();
    if (wanted.test(CLOCKS)) {
      results.add(
          new Result(
              configured.name(), CLOCKS, ClockCheck.CHECK, clock.records(), clock.finding()));
    }
    for (PairCriteria criteria : pairs) {
      ChannelPair pair = criteria.pair();
      Condition condition = Condition.named(pair.label());
      if (wanted.test(condition)) {
        int records = criteria.matches().size();
        judged()
            .forEach(
                figure ->
                    results.add(
                        new Result(
                            configured.name(),
                            condition,
                            PairCriteria.check(figure),
                            records,
                            finding(criteria, figure))));
        reports.add(
            new ConditionReport(
                condition,
                records,
                pair.sensor().channel().columns() + " " + pair.reference().channel().columns(),
                List.of()));
      }
    }
    SourceReport report =
        configured.report(settings.limits().use().words(), reports, List.of(), dropped, notes);
    return Findings.of(
        report.with(
            new Scope(
                "DNV-RP-0661, as CFARS' TACT implements it", summary(), notJudged(), List.of())),
        results,
        exhibits());
  }

  private Stream<Discrepancy> judged() {
    return Stream.of(Discrepancy.values())
        .filter(
            figure ->
                settings.limits().planned().containsKey(figure)
                    || settings.limits().of(figure, 0).isPresent());
  }

  private Finding finding(PairCriteria criteria, Discrepancy figure) {
    if (settings.limits().of(figure, 0).isEmpty()) {
      return Finding.switchedOff("Set by the plan", true);
    }
    if (clock.finding().verdict() == Verdict.FAIL) {
      return Finding.of(Verdict.NOT_APPLICABLE, "not judged, since the clocks disagree; see clock");
    }
    List<BinFigure> bins = criteria.figures(figure, settings.limits());
    Finding own = criteria.finding(figure, bins);
    boolean doubted =
        clock.finding().verdict() == Verdict.INCONCLUSIVE
            && own.measurement() != null
            && !own.measurement().limits().range().contains(own.measurement().estimate());
    return new Finding(
        doubted ? Verdict.INCONCLUSIVE : own.verdict(),
        own.measurement(),
        doubted
            ? "the figure is outside its limits, but the records may not be of the same ten minutes; see clock"
            : own.reason(),
        doubted ? Map.of() : own.details(),
        ValidationExhibits.of(criteria, figure, bins));
  }

  /** Says what TI would serve, by DNV's own limits. */
  private List<String> summary() {
    if (!clock.isTrusted()) {
      return List.of();
    }
    return List.of(
        "held to the limits for "
            + settings.limits().use().words()
            + ". TI by DNV's limits for each use: "
            + Stream.of(SensorUse.values())
                .map(use -> use.words() + " " + verdict(use).id())
                .collect(Collectors.joining(", "))
            + ".");
  }

  private Verdict verdict(SensorUse use) {
    SensorLimits limits = new SensorLimits(use, Map.of());
    return Verdict.overall(
        pairs.stream()
            .map(
                criteria ->
                    PairCriteria.verdict(
                        Stream.of(Discrepancy.TI_MRBE, Discrepancy.TI_RRMSE)
                            .flatMap(figure -> criteria.figures(figure, limits).stream())
                            .toList())));
  }

  private List<String> notJudged() {
    List<String> all = new ArrayList<>(notJudged);
    for (PairCriteria criteria : pairs) {
      List<Integer> counted =
          criteria.matches().stream()
              .map(Match::bin)
              .distinct()
              .sorted()
              .filter(Predicate.not(criteria.uncounted()::contains))
              .toList();
      if (!counted.isEmpty()) {
        all.add(
            ChannelPair.name(criteria.pair().sensor())
                + " outside "
                + PairCriteria.speeds(counted)
                + (criteria.uncounted().isEmpty()
                    ? ""
                    : ": too few records at " + PairCriteria.speeds(criteria.uncounted())));
      }
    }
    String open =
        Stream.of(Discrepancy.values())
            .filter(figure -> judged().noneMatch(figure::equals))
            .map(Discrepancy::id)
            .collect(Collectors.joining(", "));
    if (!open.isEmpty()) {
      all.add(open + ": they have limits only where a plan gives some");
    }
    all.add("gusts, the vertical wind, the sensor's availability and the reference itself");
    return all;
  }

  /** The first page plots the highest pair, which is usually nearest to the hub. */
  private List<Exhibit> exhibits() {
    if (clock.finding().verdict() == Verdict.FAIL) {
      return List.of();
    }
    PairCriteria highest = pairs.get(pairs.size() - 1);
    List<Exhibit> exhibits = new ArrayList<>(List.of(ValidationExhibits.overview(pairs)));
    for (Discrepancy figure : List.of(Discrepancy.TI_MRBE, Discrepancy.TI_RRMSE)) {
      List<BinFigure> bins = highest.figures(figure, settings.limits());
      if (!bins.isEmpty()) {
        exhibits.add(ValidationExhibits.byBin(highest.pair().label(), figure, bins));
      }
    }
    exhibits.addAll(ValidationExhibits.scatters(highest));
    return exhibits;
  }
}
