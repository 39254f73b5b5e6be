package org.windtck.engine.internal.run;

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
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.store.Keys;
import org.windtck.engine.internal.store.Shelf;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.RecordSummary;
import org.windtck.engine.internal.summary.Shape;

/** The summaries that a generator's cache holds for one condition. Thread-safe. */
final class KeptRecords {
  private final SyntheticSource source;
  private final Path root;
  private final Shelf<Entry> shelf;
  private volatile List<String> earlierNotes = List.of();
  private volatile boolean discarded;
  private volatile @Nullable String trouble;

  /** A seed's file. The source's notes are there since a run that reuses it would not get them. */
  record Entry(Shape shape, String layoutKey, List<RecordSummary> summaries, List<String> notes) {}

  private KeptRecords(
      Subject<SyntheticSource> subject, SyntheticSource.Cache cache, WindRequest request) {
    source = subject.source();
    root = cache.folder();
    SourceInfo info = source.info();
    // The real shape is known only from a record. The one asked for tells the profiles apart.
    Shape asked =
        Shape.of(
            WindRecord.builder(request.points(), request.timeStep())
                .build(
                    request.samples(),
                    3,
                    () -> {
                      throw new IOException("it has only a shape");
                    }),
            request.hubHeight());
    shelf =
        new Shelf<>(
            root,
            Entry.class,
            HarnessVersion.get(),
            info.id(),
            info.vendor(),
            info.version(),
            cache.key(),
            request,
            Layouts.of(asked, subject.settings()));
  }

  /** Opens the cache of a generator that has one. Call it on one of the source's threads. */
  static Optional<KeptRecords> of(Subject<SyntheticSource> subject, WindRequest request) {
    return subject.source().cache().map(cache -> new KeptRecords(subject, cache, request));
  }

  /** Returns what a seed gave earlier, if it was summarised as it would be now. */
  Optional<Drawn> find(long seed, Function<Shape, Layout> layouts) {
    Optional<Entry> found =
        discarded
            ? Optional.empty()
            : shelf
                .find(seed)
                .filter(entry -> entry.layoutKey().equals(Keys.of(layouts.apply(entry.shape()))));
    found.ifPresent(entry -> earlierNotes = entry.notes());
    return found.map(
        entry -> new Drawn(seed, layouts.apply(entry.shape()), entry.summaries(), true));
  }

  /** Keeps a record. A full disk must not cost the run, so it only gives a note. */
  void keep(Drawn drawn) {
    try {
      shelf.put(
          drawn.seed(),
          new Entry(
              drawn.layout().shape(),
              Keys.of(drawn.layout()),
              drawn.summaries(),
              List.copyOf(source.notes())));
    } catch (IOException e) {
      trouble = InputException.of(root, e).getMessage();
    }
  }

  /** Deletes what is kept, and finds nothing from now on. */
  void discard() {
    discarded = true;
    earlierNotes = List.of();
    try {
      shelf.clear();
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
