package org.windtck.engine.internal.turbulence.sampling;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** The summaries that a generator's cache holds for one condition. Thread-safe. */
public final class CachedSummaries {
  private final SyntheticSource source;
  private final Path root;
  private final SummaryCache<Entry> cached;
  private volatile List<String> earlierNotes = List.of();
  private volatile boolean discarded;
  private volatile @Nullable String trouble;

  /** A seed's file. The source's notes are there since a run that reuses it would not get them. */
  record Entry(
      RecordShape shape, String specKey, List<RecordSummary> summaries, List<String> notes) {}

  private CachedSummaries(
      SeriesSource<SyntheticSource> configured, SyntheticSource.Cache cache, WindRequest request) {
    source = configured.source();
    root = cache.folder();
    SourceInfo info = source.info();
    cached =
        new SummaryCache<>(
            root,
            Entry.class,
            HarnessVersion.get(),
            info.id(),
            info.vendor(),
            info.version(),
            cache.key(),
            request.toString(),
            request.points(),
            SummarySpecs.needs(configured.settings()));
  }

  /** Opens the cache of a generator that has one. Call it on one of the source's threads. */
  static Optional<CachedSummaries> of(
      SeriesSource<SyntheticSource> configured, WindRequest request) {
    return configured
        .source()
        .cache()
        .map(cache -> new CachedSummaries(configured, cache, request));
  }

  /** Returns what a seed gave earlier, if it was summarised as it would be now. */
  Optional<SeedSummary> find(long seed, Function<RecordShape, SummarySpec> specs) {
    Optional<Entry> found =
        discarded
            ? Optional.empty()
            : cached
                .find(seed)
                .filter(entry -> entry.specKey().equals(keyOf(specs.apply(entry.shape()))));
    found.ifPresent(entry -> earlierNotes = entry.notes());
    return found.map(
        entry -> new SeedSummary(seed, specs.apply(entry.shape()), entry.summaries(), true));
  }

  /** Keeps a record. A full disk must not cost the run, so it only gives a note. */
  void keep(SeedSummary made) {
    try {
      cached.put(
          made.seed(),
          new Entry(
              made.spec().shape(),
              keyOf(made.spec()),
              made.summaries(),
              List.copyOf(source.notes())));
    } catch (IOException e) {
      trouble = InputException.of(root, e).getMessage();
    }
  }

  private static String keyOf(SummarySpec spec) {
    return SummaryCache.keyOf(spec.shape(), spec.needs(), String.valueOf(spec.rotor()));
  }

  /** Deletes what is kept, and finds nothing from now on. */
  void discard() {
    discarded = true;
    earlierNotes = List.of();
    try {
      cached.clear();
    } catch (IOException e) {
      trouble = InputException.of(root, e).getMessage();
    }
  }

  Path root() {
    return root;
  }

  /** Returns what the source had to say when the reused records were made. */
  List<String> earlierNotes() {
    return earlierNotes;
  }

  /** Says why the folder could not be written, if it could not. */
  Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }
}
