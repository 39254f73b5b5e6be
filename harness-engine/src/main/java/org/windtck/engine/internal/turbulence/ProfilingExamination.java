package org.windtck.engine.internal.turbulence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.RecordedSource;
import org.windtck.api.Stability;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.profiling.MannCell;
import org.windtck.engine.internal.turbulence.profiling.MeasuredExhibits;
import org.windtck.engine.internal.turbulence.profiling.ProfileText;
import org.windtck.engine.internal.turbulence.profiling.SiteCell;
import org.windtck.engine.internal.turbulence.profiling.SitePlots;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.sampling.RecordBin;
import org.windtck.engine.internal.turbulence.sampling.RecordGrouper;
import org.windtck.engine.internal.turbulence.sampling.RecordSorter;
import org.windtck.engine.internal.turbulence.sampling.SeriesSource;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.verdict.Risks;
import org.windtck.formats.internal.io.StagedFiles;

/** Makes a profile from a recorded source, and shows its records under that profile. */
public final class ProfilingExamination implements Examination {
  private final SeriesSource<RecordedSource> configured;
  private final RecordGrouper grouper;
  private final Path file;
  private final PlanEntry underProfile;
  private final boolean mann;

  private enum Model {
    KAIMAL,
    MANN
  }

  /** Reads the plan key that says which model a site's profile gets. */
  static boolean asksForMann(Options keys) {
    return keys.choice("profile-model", Model.class).orElse(Model.KAIMAL) == Model.MANN;
  }

  /** Sets up the source, whose profile will go into the given file. */
  public ProfilingExamination(PlanEntry entry, SourceCatalog.Plugin plugin, Path file)
      throws SourceFailure {
    this.configured = new SeriesSource<>(entry, plugin, RecordedSource.class);
    this.grouper =
        new RecordGrouper(
            configured,
            new RecordSorter(configured.settings(), Optional.empty(), Optional.empty()),
            bin -> true);
    this.mann = asksForMann(entry.keys());
    this.file = file;
    this.underProfile =
        entry.overriddenBy(Options.of(Map.of("profile", file.toAbsolutePath().toString())));
  }

  @Override
  public String name() {
    return configured.name();
  }

  @Override
  public Map<Condition, List<Check>> outline() {
    return Map.of();
  }

  @Override
  public Map<String, Object> plan() {
    return underProfile.toPlain(Map.of("profile", file.toString()));
  }

  @Override
  public boolean uses(String key) {
    return TurbulenceKind.usesForSeries(key);
  }

  /**
   * Writes the profile.
   *
   * @throws InputException if the records are too few or not sound; no file is written then
   */
  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    try {
      grouper.readAll(done -> progress.show(name(), done, 0));
    } catch (SourceFailure failure) {
      throw new InputException(name() + ": " + failure.getMessage());
    }
    if (mann) {
      keepSonics();
    }
    Map<RecordBin, ConditionSample> samples = usable();
    List<MannCell> tensors = mann ? fitTensors(samples) : List.of();
    write(samples, tensors);
    TurbulenceSettings settings = TurbulenceSettings.read(underProfile.keys());
    Risks risks = new Risks(samples.size() * ConditionSample.checks(settings).size(), 1);
    List<Result> results = new ArrayList<>();
    List<ConditionReport> conditions = new ArrayList<>();
    List<Evidence> evidence = new ArrayList<>();
    RecordBin.conditions(samples.keySet(), bin -> settings)
        .forEach(
            (bin, condition) -> {
              ConditionSample sample = Objects.requireNonNull(samples.get(bin)).under(settings);
              sample.close();
              results.addAll(sample.results(condition, risks, true));
              conditions.add(sample.report(condition, List.of()));
              evidence.add(sample.evidence());
            });
    return new Findings(
        Optional.of(configured.report(settings, conditions, grouper.dropped(), grouper.notes())),
        results,
        Stream.of(
                mann
                    ? List.<Exhibit>of(MannCell.table(file, tensors, results))
                    : List.<Exhibit>of(),
                SitePlots.of(name(), settings, results),
                MeasuredExhibits.of(name(), evidence))
            .flatMap(List::stream)
            .toList(),
        List.of(
            "These records are held to the profile that was made from them. That shows its figures and limits, and "
                + Certificate.CERTIFIES_NOTHING),
        Map.of());
  }

  /** Returns the fullest group at each speed and height, in order. */
  private Map<RecordBin, ConditionSample> usable() {
    for (ConditionSample sample : grouper.samples().values()) {
      if (sample.contract().isBroken()) {
        throw new InputException(
            "no profile is made from records that are not sound: "
                + sample.contract().finding(sample.records(), sample.shape()).reason());
      }
    }
    int fullest =
        grouper.samples().values().stream().mapToInt(ConditionSample::records).max().orElse(0);
    if (fullest < SiteCell.LEAST_RECORDS) {
      throw new InputException(
          "a profile needs "
              + SiteCell.LEAST_RECORDS
              + " ten-minute records at one speed and height, but the most here is "
              + fullest
              + configured
                  .report(configured.settings(), List.of(), grouper.dropped(), List.of())
                  .dropped()
                  .entrySet()
                  .stream()
                  .map(drop -> "; " + drop.getValue() + " dropped: " + drop.getKey())
                  .collect(Collectors.joining()));
    }
    grouper.dropThinBins(SiteCell.LEAST_RECORDS);
    grouper.dropUnder(SiteCell.LEAST_RECORDS, bin -> true);
    Map<RecordBin, ConditionSample> chosen = new TreeMap<>(RecordBin.ORDER);
    grouper.samples().entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue().records()))
        .forEach(
            each -> {
              if (chosen.putIfAbsent(each.getKey(), each.getValue()) != null) {
                drop(
                    each.getValue(), "of another grid or rate than most at their speed and height");
              }
            });
    return chosen;
  }

  private void drop(ConditionSample sample, String reason) {
    grouper.dropped().merge(reason, (long) sample.records(), Long::sum);
  }

  /** Γ is how v and w differ from u, so u alone cannot give it. */
  private void keepSonics() {
    List<ConditionSample> alone =
        grouper.samples().values().stream()
            .filter(sample -> !sample.shape().has(Component.W))
            .toList();
    if (!alone.isEmpty() && alone.size() == grouper.samples().size()) {
      throw new InputException(
          "a Mann model is fitted to the spectra of u, v and w, as a sonic with three axes gives them, but these records have u alone, as cups and ten-minute statistics do; leave out --model mann to get a Kaimal model");
    }
    alone.forEach(sample -> drop(sample, "of u alone, which gives no Mann model"));
    grouper.samples().values().removeAll(alone);
  }

  /** Fits each bin, and takes out those that settle no fit. */
  private List<MannCell> fitTensors(Map<RecordBin, ConditionSample> samples) {
    List<MannCell> tensors = new ArrayList<>();
    Map<RecordBin, ConditionSample> all = new LinkedHashMap<>(samples);
    all.forEach(
        (bin, sample) ->
            MannCell.of(bin.speed(), sample.evidence())
                .ifPresentOrElse(
                    tensors::add,
                    () -> {
                      samples.remove(bin);
                      drop(sample, "in a bin whose spectra do not settle Mann's L and Γ");
                    }));
    if (tensors.isEmpty()) {
      throw new InputException(
          "no Mann model fits these records: at every speed and height L or Γ ends at a bound of the fit, as with trends, noise or too slow an instrument; try -O detrend=true or -O stability=neutral, or leave out --model mann");
    }
    return tensors;
  }

  private void write(Map<RecordBin, ConditionSample> samples, List<MannCell> tensors) {
    List<SiteCell> cells =
        mann
            ? tensors.stream().map(MannCell::cell).toList()
            : samples.entrySet().stream()
                .map(each -> SiteCell.of(each.getKey().speed(), each.getValue().evidence()))
                .toList();
    // One set of Mann parameters holds for one bin.
    List<SiteCell> tested = mann ? List.of(MannCell.usual(tensors).cell()) : cells;
    Optional<String> chosen = configured.entry().options().text(Stability.KEY);
    Optional<Stability> stability =
        Stream.of(Stability.values())
            .filter(each -> each.id().equalsIgnoreCase(chosen.orElse("")))
            .findFirst();
    StagedFiles.write(
        file, ProfileText.of(file, configured.entry().id(), cells, tested, stability));
  }
}
