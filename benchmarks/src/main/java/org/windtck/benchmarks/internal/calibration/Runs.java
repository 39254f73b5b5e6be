package org.windtck.benchmarks.internal.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;

/** Runs plans without a report, one thread each. */
public final class Runs {
  private Runs() {}

  /** Certifies one source; {@code keys} are those of a plan. */
  public static Certificate of(String source, Map<String, ?> options, Map<String, ?> keys) {
    Map<String, Object> plan = new LinkedHashMap<>(keys);
    plan.put("sources", List.of(Map.of("id", source, "options", options)));
    return Run.of(Plans.of(Options.of(plan)), Runs.class.getClassLoader()).examineAll();
  }

  /**
   * Certifies the built-in generator of a model, held to that model; for {@code general} that is
   * Mann's.
   */
  static Certificate ofModel(String model, Map<String, ?> keys, long seed) {
    Map<String, Object> all = seeded(keys, seed);
    all.put("profile", model.equals("npd") ? model : "iec-" + model);
    return model.equals("mann") || model.equals("general")
        ? of(WarmMann.ID, Map.of(), all)
        : of("kaimal", Map.of("model", model), all);
  }

  /** Returns plan keys with a seed and one thread, since many runs go on at once. */
  static Map<String, Object> seeded(Map<String, ?> keys, long seed) {
    Map<String, Object> all = new LinkedHashMap<>(keys);
    all.put("seed", seed);
    all.put("threads", 1);
    return all;
  }

  /** Makes independent runs on all processors, and keeps a little of each. */
  static <T> List<T> repeat(int count, IntFunction<T> run) {
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      return IntStream.range(0, count)
          .mapToObj(index -> CompletableFuture.supplyAsync(() -> run.apply(index), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdownNow();
    }
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static void header(Object... cells) {
    System.out.println();
    row(cells);
    System.out.println("|---".repeat(cells.length) + "|");
  }

  static String percent(long count, long total) {
    return String.format(Locale.ROOT, "%.1f", 100.0 * count / total);
  }
}
