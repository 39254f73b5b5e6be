package org.windtck.engine.internal.drift;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.engine.internal.certificate.json.StoredCertificate;
import org.windtck.engine.internal.certificate.json.StoredResult;
import org.windtck.formats.internal.text.TextFile;

/**
 * The results of a run, as far as a comparison needs them.
 *
 * @param inputs the SHA-256 of each input file, by its path
 * @param partial whether a test filter left out part of the plan
 */
public record Snapshot(Map<Key, Item> items, Map<String, String> inputs, boolean partial) {

  private static final int MOST_BYTES = 64 << 20;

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
   * @param superseded whether another criterion now judges in its place
   */
  public record Item(
      Verdict verdict,
      @Nullable Double estimate,
      String unit,
      double room,
      List<StoredEstimate> figures,
      List<Long> seeds,
      boolean superseded) {
    static Item of(StoredResult result, List<Long> seeds) {
      Range limits = StoredResult.range(result.limits());
      double[] ends =
          DoubleStream.of(limits.low(), limits.high()).filter(Double::isFinite).toArray();
      double room =
          ends.length == 2 ? (ends[1] - ends[0]) / 2 : Math.abs(Arrays.stream(ends).sum());
      return new Item(
          Verdict.withId(result.verdict()).orElseThrow(),
          result.estimate(),
          Objects.requireNonNullElse(result.unit(), ""),
          room,
          figures(result),
          seeds,
          result.details().containsKey(Finding.SUPERSEDED));
    }

    /** Says whether a change of its figures can be drift. */
    boolean isWatched() {
      return verdict != Verdict.NOT_APPLICABLE || superseded;
    }

    /** Release 0.1.0 stored no error for an extreme speed, but its interval gives it. */
    private static List<StoredEstimate> figures(StoredResult result) {
      Range interval = StoredResult.range(result.interval());
      double error = (interval.high() - interval.low()) / (2 * 1.96);
      List<StoredEstimate> figures = result.figures();
      return figures.size() == 1
              && figures.get(0).error() == 0
              && error > 0
              && Double.isFinite(error)
          ? List.of(StoredEstimate.normal(figures.get(0).value(), error))
          : figures;
    }

    /** Writes the estimate and the verdict. */
    public String describe() {
      return estimate == null ? verdict.id() : NumberText.of(estimate, unit) + ", " + verdict.id();
    }
  }

  /** Takes the results of a run that has just ended. */
  public static Snapshot of(Certificate certificate) {
    return of(StoredCertificate.of(certificate));
  }

  private static Snapshot of(StoredCertificate stored) {
    Map<List<String>, List<Long>> seeds = new HashMap<>();
    Map<String, String> inputs = new LinkedHashMap<>();
    for (StoredCertificate.Source source : stored.sources()) {
      source
          .conditions()
          .forEach(
              each ->
                  seeds.put(
                      List.of(source.name(), each.condition().label()), List.copyOf(each.seeds())));
      source.inputs().forEach(input -> inputs.put(input.path(), input.sha256()));
    }
    Map<Key, Item> items = new LinkedHashMap<>();
    for (StoredResult result : stored.results()) {
      Key key =
          new Key(
              result.source(),
              result.condition().label(),
              new Check(result.criterion(), result.variant(), "", "").name());
      if (!result.criterion().equals(Check.DRIFT)
          && items.put(
                  key,
                  Item.of(
                      result,
                      seeds.getOrDefault(List.of(key.source(), key.condition()), List.of())))
              != null) {
        throw new IllegalArgumentException(
            "has the result " + key.check() + " (" + key.condition() + ") twice");
      }
    }
    return new Snapshot(items, inputs, stored.partial());
  }

  /** Reads a stored certificate, given by its file or by the folder of its report. */
  public static Snapshot read(Path path) {
    Path file = fileOf(path);
    StoredCertificate stored = CertificateJson.read(TextFile.read(file, MOST_BYTES), file);
    try {
      return of(stored);
    } catch (IllegalArgumentException e) {
      throw InputException.of(file, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the certificate that a path stands for. */
  public static Path fileOf(Path path) {
    return Files.isDirectory(path) ? path.resolve(CertificateJson.FILE) : path;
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
