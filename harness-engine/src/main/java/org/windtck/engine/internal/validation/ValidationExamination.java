package org.windtck.engine.internal.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.PairedSource;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.analysis.internal.remote.PeriodSeries;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.examination.ConfiguredSource;
import org.windtck.engine.internal.examination.Examination;
import org.windtck.engine.internal.examination.Findings;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.plan.PlanEntry;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;

/** Reads a sensor and its reference, and pairs their channels. */
final class ValidationExamination implements Examination {
  private static final int BATCH = 1000;

  private final ValidationSettings settings;
  private final ConfiguredSource<PairedSource> configured;

  ValidationExamination(PlanEntry entry, SourceCatalog.Plugin plugin) throws SourceFailure {
    // Read first, so that the plugin finds these options known.
    settings = ValidationSettings.read(entry);
    configured = new ConfiguredSource<>(entry, plugin, PairedSource.class);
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
    return configured.entry().toPlain(Map.of());
  }

  @Override
  public boolean uses(String key) {
    return Stream.of(Discrepancy.values()).anyMatch(figure -> key.equals("limits." + figure.id()));
  }

  @Override
  public Findings run(Predicate<Condition> wanted, Progress progress) {
    PairedSource source = configured.source();
    try (SourceCalls calls = configured.serialCalls()) {
      List<PeriodSeries> tested =
          read(
              "sensor",
              calls.call("opening the sensor's records", source::tested),
              calls,
              progress);
      Optional<Stream<Period>> apart =
          calls.call("opening the reference's records", source::reference);
      List<PeriodSeries> references =
          apart.isPresent() ? read("reference", apart.get(), calls, progress) : tested;
      return new ValidationFindings(configured, settings, tested, references).findings(wanted);
    } catch (SourceFailure failure) {
      throw new InputException(name() + ": " + failure.getMessage());
    }
  }

  /** Reads in batches, so that the time limit of a call does not bound the size of a campaign. */
  private List<PeriodSeries> read(
      String side, Stream<Period> periods, SourceCalls calls, Progress progress)
      throws SourceFailure {
    Map<List<Object>, List<Period>> channels = new LinkedHashMap<>();
    try (periods) {
      Spliterator<Period> rest = periods.spliterator();
      Consumer<Period> keep =
          period ->
              channels
                  .computeIfAbsent(
                      List.of(period.channel().name(), period.channel().height()),
                      key -> new ArrayList<>())
                  .add(period);
      while (calls.call(
          "reading the " + side,
          () -> IntStream.range(0, BATCH).allMatch(unused -> rest.tryAdvance(keep)))) {
        progress.show(
            name() + ", " + side, channels.values().stream().mapToInt(List::size).sum(), 0);
      }
    }
    List<PeriodSeries> series =
        channels.values().stream()
            .map(PeriodSeries::new)
            .filter(each -> !each.records().isEmpty())
            .toList();
    if (series.isEmpty()) {
      Set<String> reasons =
          calls.call("counting dropped records", () -> configured.source().dropped().keySet());
      throw new InputException(
          "the "
              + side
              + " has no whole ten minutes of good data"
              + (reasons.isEmpty() ? "" : "; dropped as " + String.join("; ", reasons)));
    }
    return series;
  }
}
