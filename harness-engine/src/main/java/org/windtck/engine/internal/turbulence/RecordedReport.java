package org.windtck.engine.internal.turbulence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.windtck.api.RecordedSource;
import org.windtck.api.Stability;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.turbulence.criteria.SiteClass;
import org.windtck.engine.internal.turbulence.diagnosis.LookAlike;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.loadcase.FileRows;
import org.windtck.engine.internal.turbulence.loadcase.JudgedSet;
import org.windtck.engine.internal.turbulence.profiling.MeasuredExhibits;
import org.windtck.engine.internal.turbulence.profiling.SitePlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/**
 * Gathers what a certificate says of a recorded source beside its results: notes, scope and plots.
 */
final class RecordedReport {
  private final SeriesSource<RecordedSource> configured;
  private final RecordGrouper grouper;
  private final List<ConditionReport> reports = new ArrayList<>();
  private final List<JudgedSet> sets = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> profiles = new LinkedHashSet<>();
  private final SeriesScope scope = new SeriesScope();
  private final List<Consumer<FileRows>> rows = new ArrayList<>();
  private int unreadable;

  RecordedReport(SeriesSource<RecordedSource> configured, RecordGrouper grouper) {
    this.configured = configured;
    this.grouper = grouper;
  }

  void addUnreadable(Path file, String reason) {
    unreadable++;
    rows.add(into -> into.addUnreadable(file, reason));
  }

  void addUnjudged(Condition condition, ConditionSample sample, List<Result> results) {
    reports.add(
        new ConditionReport(condition, sample.records(), sample.shape().describe(), List.of()));
    rows.add(into -> into.add(condition, sample, results));
  }

  void add(JudgedSet set, HeldTo heldTo) {
    sets.add(set);
    profiles.add(heldTo.settings().profile().id());
    heldTo.note().ifPresent(notes::add);
    if (configured.settings().turbulence().note().isEmpty()) {
      heldTo.settings().turbulence().note().ifPresent(notes::add);
    }
    set.seedNote().ifPresent(notes::add);
    set.report().ifPresent(reports::add);
    set.samples()
        .forEach(
            (condition, sample) -> {
              reports.add(sample.report(condition, List.of()));
              scope.add(condition, sample);
              if (sample.removed() > 0) {
                grouper
                    .dropped()
                    .merge(
                        "with a fault, and so not in the statistics",
                        (long) sample.removed(),
                        Long::sum);
              }
              rows.add(into -> into.add(condition, sample, set.results()));
            });
  }

  private Optional<String> assumption() {
    List<ConditionSample> open =
        sets.stream()
            .flatMap(set -> set.samples().values().stream())
            .filter(
                sample ->
                    sample.settings().assumesClass()
                        && !claimsClass(sample)
                        && sample.settings().rules().byKey().keySet().stream()
                            .anyMatch(key -> key.startsWith("sigma-")))
            .toList();
    List<Evidence> modelled =
        open.stream()
            .filter(
                sample ->
                    sample.records() > 0
                        && !sample.shape().origin().isReal()
                        && sample.shape().duration() > RecordShape.RECORD_SECONDS / 2)
            .map(ConditionSample::evidence)
            .toList();
    return open.stream()
        .findFirst()
        .map(
            sample ->
                SourceReport.ASSUMED_CLASS
                    + ", so the records are held to class "
                    + sample.settings().turbulence().className()
                    + "."
                    + (modelled.isEmpty()
                        ? ""
                        : " They look like " + LookAlike.describe(modelled) + "."));
  }

  /** Files that claim the assumed class may share their settings with files that claim none. */
  private static boolean claimsClass(ConditionSample sample) {
    return sample.contract().seen().stream()
        .anyMatch(record -> record.identity().claim().text(WindClaim.Key.CLASS).isPresent());
  }

  /** Says which of the measured records that were judged may not have the profile's stability. */
  private Optional<String> unselected(List<Evidence> measured, Stability wanted) {
    List<Optional<Stability>> found =
        measured.stream()
            .flatMap(bin -> bin.pool().records().stream())
            .map(record -> Optional.ofNullable(record.site().stability()))
            .toList();
    long unknown = found.stream().filter(Optional::isEmpty).count();
    long other = found.stream().flatMap(Optional::stream).filter(each -> each != wanted).count();
    StringJoiner why = new StringJoiner(", and ");
    if (unknown > 0) {
      why.add(
          "the stability of "
              + unknown
              + " is unknown, since it needs the fast records of a sonic with a sound temperature");
    }
    if (other > 0) {
      why.add("the option 'stability' kept " + other + " of another stability");
    }
    return unknown + other == 0
        ? Optional.empty()
        : Optional.of(
            "Warning: the profile is of "
                + wanted.id()
                + " wind, but "
                + (unknown + other)
                + " of "
                + NumberText.count(found.size(), "record")
                + " were not selected for that: "
                + why
                + ". Stability changes L_u and gusts.");
  }

  Findings findings(List<Result> results) {
    TurbulenceSettings ordered = configured.settings();
    List<Evidence> measured =
        sets.stream()
            .flatMap(set -> set.samples().values().stream())
            .filter(sample -> sample.records() > 0 && sample.shape().origin().isReal())
            .map(ConditionSample::evidence)
            .toList();
    List<String> all = new ArrayList<>(scope.warnings());
    ordered
        .profile()
        .stability()
        .flatMap(wanted -> unselected(measured, wanted))
        .ifPresent(all::add);
    all.addAll(grouper.notes());
    all.addAll(notes);
    assumption().ifPresent(all::add);
    SourceReport report =
        configured.report(
            ordered,
            profiles.isEmpty() ? ordered.profile().id() : String.join(", ", profiles),
            reports,
            grouper.dropped(),
            all);
    FileRows files = new FileRows(report.inputs());
    rows.forEach(row -> row.accept(files));
    grouper.passedOver().forEach(files::addPassedOver);
    List<JudgedSet> modelled =
        sets.stream()
            .filter(
                set ->
                    set.samples().values().stream()
                        .noneMatch(sample -> sample.shape().origin().isReal()))
            .toList();

    SiteClass site = new SiteClass(measured.stream());
    List<Exhibit> ofClass = site.plots(configured.name());
    List<Exhibit> ofSite = SitePlots.of(configured.name(), ordered, results);

    List<Exhibit> exhibits = new ArrayList<>(ofClass);
    exhibits.addAll(ofSite);
    if (ordered.statedSpeeds().isEmpty()) {
      exhibits.addAll(MeasuredExhibits.meanProfile(configured.name(), measured));
    }
    exhibits.addAll(MeasuredExhibits.of(configured.name(), measured));
    List<String> notJudged = new ArrayList<>(modelled.isEmpty() ? List.of() : openOrder(ordered));
    notJudged.addAll(site.notJudged());

    return Findings.of(
            report.with(scope.scope(summary(modelled, site), notJudged, files.rows())),
            results,
            exhibits)
        .withWind(
            windPlots(!modelled.isEmpty() || (ofClass.isEmpty() && !SitePlots.showsSigma(ofSite))));
  }

  private List<String> summary(List<JudgedSet> modelled, SiteClass site) {
    List<String> sentences = new ArrayList<>();
    if (unreadable > 0) {
      sentences.add(NumberText.count(unreadable, "file") + " cannot be read, which fails the run.");
    }
    modelled.forEach(set -> sentences.add(set.summary()));
    sentences.addAll(site.summary());
    return sentences;
  }

  private List<List<Exhibit>> windPlots(boolean withSigma) {
    WindOverview overview = new WindOverview(configured.name());
    sets.forEach(overview::add);
    return overview.plots(withSigma);
  }

  /** Says what the order leaves open about a set of modelled wind. */
  private static List<String> openOrder(TurbulenceSettings ordered) {
    if (ordered.order().seeds().isEmpty()) {
      return List.of("whether the set is complete, since no dlc is given");
    }
    return ordered.statedSpeeds().isEmpty() && !ordered.turbulence().windType().isStorm()
        ? List.of("whether the speeds run from cut-in to cut-out, since none are ordered")
        : List.of();
  }
}
