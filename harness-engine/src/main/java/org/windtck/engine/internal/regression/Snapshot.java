package org.windtck.engine.internal.regression;

import java.io.File;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Figure;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.result.Measurement;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.Verdict;

/**
 * The results of a run, as far as a comparison needs them.
 *
 * @param inputs the SHA-256 of each input file, by its path
 * @param partial whether a test filter left out part of the plan
 */
public record Snapshot(Map<Key, Item> items, Map<String, String> inputs, boolean partial) {

  /** What identifies a result between runs. */
  public record Key(String source, String condition, String check) {

    /** Returns the key of a result. */
    public static Key of(Result result) {
      return new Key(result.source(), result.condition().label(), result.check().name());
    }
  }

  /**
   * One result.
   *
   * @param estimate null where nothing was measured
   * @param room half the width of the limits, or the one finite limit; 0 where there are none
   * @param seeds of a generator's records; empty for other sources
   */
  public record Item(
      Verdict verdict,
      @Nullable Double estimate,
      String unit,
      double room,
      List<Figure> figures,
      List<Long> seeds) {

    static Item of(
        Verdict verdict,
        double estimate,
        String unit,
        Range limits,
        List<Figure> figures,
        List<Long> seeds) {
      double[] ends =
          DoubleStream.of(limits.low(), limits.high()).filter(Double::isFinite).toArray();
      double room =
          ends.length == 2 ? (ends[1] - ends[0]) / 2 : Math.abs(Arrays.stream(ends).sum());
      return new Item(verdict, estimate, unit, room, figures, seeds);
    }

    static Item unmeasured(Verdict verdict) {
      return new Item(verdict, null, "", 0, List.of(), List.of());
    }

    /** Writes the estimate and the verdict. */
    public String describe() {
      return estimate == null ? verdict.id() : Figures.of(estimate, unit) + ", " + verdict.id();
    }
  }

  /** Takes the results of a run that has just ended. */
  public static Snapshot of(Certificate certificate) {
    Map<List<Object>, List<Long>> seeds = new HashMap<>();
    certificate
        .sources()
        .forEach(
            source ->
                source
                    .conditions()
                    .forEach(
                        report ->
                            seeds.put(List.of(source.name(), report.condition()), report.seeds())));
    Map<Key, Item> items = new LinkedHashMap<>();
    for (Result result : certificate.results()) {
      Measurement measured = result.finding().measurement();
      items.put(
          Key.of(result),
          measured == null
              ? Item.unmeasured(result.verdict())
              : Item.of(
                  result.verdict(),
                  measured.estimate(),
                  measured.unit(),
                  measured.limits().range(),
                  measured.figures(),
                  seeds.getOrDefault(List.of(result.source(), result.condition()), List.of())));
    }
    Map<String, String> inputs = new LinkedHashMap<>();
    certificate
        .sources()
        .forEach(
            source ->
                source
                    .inputs()
                    .forEach(
                        input ->
                            inputs.put(
                                input.path().toString().replace(File.separatorChar, '/'),
                                input.sha256())));
    return new Snapshot(items, inputs, certificate.partial());
  }

  /** Says which input files hold bytes that none of an earlier run's did, if any do. */
  public Optional<String> inputsChangedSince(Snapshot old) {
    Set<String> known = new HashSet<>(old.inputs.values());
    List<String> changed =
        inputs.entrySet().stream()
            .filter(input -> !known.contains(input.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    return changed.stream()
        .findFirst()
        .map(
            first ->
                "New or changed inputs: "
                    + changed.size()
                    + " of "
                    + inputs.size()
                    + (changed.size() == 1 ? ", " : ", such as ")
                    + first
                    + ".");
  }

  /** Returns the names of the sources, in order. */
  public List<String> sources() {
    return items.keySet().stream().map(Key::source).distinct().toList();
  }

  /** Returns the snapshot with all its results under one source's name. */
  Snapshot renamed(String source) {
    Map<Key, Item> renamed = new LinkedHashMap<>();
    items.forEach((key, item) -> renamed.put(new Key(source, key.condition(), key.check()), item));
    return new Snapshot(renamed, inputs, partial);
  }
}
