package org.windtck.reports.internal.allure;

import io.qameta.allure.DefaultLaunchResults;
import io.qameta.allure.entity.Statistic;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.history.HistoryData;
import io.qameta.allure.history.HistoryPlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.json.Json;

/**
 * The latest runs into one folder, for Allure's trend and history views.
 *
 * @param trend the newest run first
 * @param results earlier verdicts, by history id
 */
record History(List<Run> trend, Map<String, HistoryData> results) {
  /** As many runs as Allure keeps for each result. */
  private static final int RUNS = 20;

  /** One step of the trend. Allure's page reads {@code buildOrder} and {@code data}. */
  record Run(long buildOrder, long started, Statistic data) {
    Run {
      Objects.requireNonNull(data);
    }
  }

  History {
    trend = List.copyOf(trend);
    results = new TreeMap<>(results);
    for (HistoryData data : results.values()) {
      Objects.requireNonNull(data.getStatistic());
      data.getItems().forEach(item -> Objects.requireNonNull(item.getTime().getStart()));
    }
  }

  private static History none() {
    return new History(List.of(), Map.of());
  }

  /** Reads a history. A missing or damaged one starts afresh: it must not cost the report. */
  static History read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Objects.requireNonNullElse(Json.MAPPER.readValue(in, History.class), none());
    } catch (IOException e) {
      return none();
    }
  }

  /** Returns the history with one more run, and gives each of its results their past. */
  History with(List<TestResult> current, long started) {
    Statistic counts = new Statistic();
    current.forEach(counts::update);
    Run run = new Run(trend.isEmpty() ? 1 : trend.get(0).buildOrder() + 1, started, counts);
    List<Run> runs = Stream.concat(Stream.of(run), trend.stream()).limit(RUNS).toList();
    Map<String, HistoryData> merged = new Merger().merge(current, results);
    long oldest = runs.stream().mapToLong(Run::started).min().orElseThrow();
    merged
        .values()
        .removeIf(
            data -> data.getItems().stream().allMatch(item -> item.getTime().getStart() < oldest));
    // Allure calls a result flaky once it changes back and forth; here that means the source did.
    current.forEach(result -> result.setFlaky(false));
    return new History(runs, merged);
  }

  private static final class Merger extends HistoryPlugin {
    Map<String, HistoryData> merge(List<TestResult> current, Map<String, HistoryData> earlier) {
      return getData(
          List.of(
              new DefaultLaunchResults(
                  new LinkedHashSet<>(current), Map.of(), Map.of("history", earlier))));
    }
  }
}
