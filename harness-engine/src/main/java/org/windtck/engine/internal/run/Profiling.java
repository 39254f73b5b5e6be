package org.windtck.engine.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.engine.internal.plan.Entry;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.profiling.ProfileText;
import org.windtck.engine.internal.profiling.SiteCell;
import org.windtck.engine.internal.profiling.SitePlots;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.formats.internal.wind.StagedFiles;

/** Makes a profile from a recorded source, and shows its records under that profile. */
public final class Profiling {
  private final Plan plan;
  private final Subject<RecordedSource> subject;
  private final Intake intake;

  /** Hears how many records of some work are done, of how many (0 if unknown). */
  public interface Progress {
    /** Takes the counts. */
    void show(String work, int done, int planned);
  }

  private Profiling(Plan plan, Subject<RecordedSource> subject) {
    this.plan = plan;
    this.subject = subject;
    this.intake = new Intake(subject, group -> true);
  }

  /**
   * Writes the profile of a plan's one source, and returns the outcome for its report.
   *
   * @throws InputException if the records are too few or not sound; no file is written then
   */
  public static Certificate run(Plan plan, SourceCatalog catalog, Path file, Progress progress) {
    Instant started = Instant.now();
    List<Entry> entries = plan.entries();
    Optional<SourceCatalog.Plugin> found =
        entries.size() == 1 ? catalog.find(entries.get(0).id()) : Optional.empty();
    SourceCatalog.Plugin plugin =
        found
            .filter(each -> RecordedSource.class.isAssignableFrom(each.type()))
            .orElseThrow(
                () ->
                    new InputException(
                        "a profile is made from records of one kind: wind files, fast logger records, lidar scans or ten-minute statistics; here are "
                            + entries.stream()
                                .map(Entry::id)
                                .collect(Collectors.joining(" and "))));
    Entry entry = entries.get(0);
    try (SourceCalls calls = SourceCalls.serial(plugin.type(), entry.settings())) {
      RecordedSource source =
          calls.call("setting it up", () -> (RecordedSource) plugin.create(entry.options()));
      Profiling profiling = new Profiling(plan, new Subject<>(entry, plugin, source));
      profiling.intake.readAll(done -> progress.show(entry.name(), done, 0));
      Map<Group, Trial> trials = profiling.usable();
      profiling.write(trials, file);
      return profiling.report(trials, file, started);
    } catch (SourceFailure failure) {
      throw new InputException(entry.name() + ": " + failure.getMessage());
    }
  }

  /** Returns the fullest group at each speed and height, in order. */
  private Map<Group, Trial> usable() {
    for (Trial trial : intake.trials().values()) {
      if (trial.contract().isBroken()) {
        throw new InputException(
            "no profile is made from records that are not sound: "
                + trial.contract().finding(trial.records()).reason());
      }
    }
    int fullest = intake.trials().values().stream().mapToInt(Trial::records).max().orElse(0);
    if (fullest < SiteCell.LEAST_RECORDS) {
      throw new InputException(
          "a profile needs "
              + SiteCell.LEAST_RECORDS
              + " ten-minute records at one speed and height, but the most here is "
              + fullest
              + subject.report(List.of(), intake.dropped(), List.of()).dropped().entrySet().stream()
                  .map(drop -> "; " + drop.getValue() + " dropped: " + drop.getKey())
                  .collect(Collectors.joining()));
    }
    intake.dropThinBins(SiteCell.LEAST_RECORDS);
    intake.dropUnder(SiteCell.LEAST_RECORDS, group -> true);
    Map<Group, Trial> chosen = new TreeMap<>(Group.ORDER);
    intake.trials().entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue().records()))
        .forEach(
            each -> {
              if (chosen.putIfAbsent(each.getKey(), each.getValue()) != null) {
                intake
                    .dropped()
                    .merge(
                        "of another grid or rate than most at their speed and height",
                        (long) each.getValue().records(),
                        Long::sum);
              }
            });
    return chosen;
  }

  private void write(Map<Group, Trial> trials, Path file) {
    List<SiteCell> cells =
        trials.entrySet().stream()
            .map(each -> SiteCell.of(each.getKey().speed(), each.getValue().evidence()))
            .toList();
    try (StagedFiles files = new StagedFiles()) {
      files.text(file, ProfileText.of(file, subject.entry().id(), cells));
      files.commit();
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private Certificate report(Map<Group, Trial> trials, Path file, Instant started) {
    Plan held = plan.overriddenBy(Options.of(Map.of("profile", file.toAbsolutePath().toString())));
    Entry entry = held.entries().get(0);
    Risks risks = new Risks(trials.size() * Trial.checks(entry.settings()).size(), 1);
    List<Result> results = new ArrayList<>();
    List<ConditionReport> conditions = new ArrayList<>();
    Group.conditions(trials.keySet(), entry.settings())
        .forEach(
            (group, condition) -> {
              Trial trial = Objects.requireNonNull(trials.get(group)).under(entry);
              results.addAll(trial.results(condition, risks));
              conditions.add(trial.report(condition, List.of()));
            });
    SourceReport source =
        new Subject<>(entry, subject.plugin(), subject.source())
            .report(conditions, intake.dropped(), intake.notes());
    return new Certificate(
        started,
        Instant.now(),
        held.toPlain(List.of(entry.toPlain(entry.settings().seriesDefaults()))),
        false,
        false,
        List.of(source),
        results,
        List.of(
            "These records are held to the profile that was made from them. That shows its figures and limits, and certifies nothing."),
        SitePlots.of(entry.name(), entry.settings(), results));
  }
}
