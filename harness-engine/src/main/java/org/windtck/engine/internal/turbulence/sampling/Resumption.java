package org.windtck.engine.internal.turbulence.sampling;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;

/** Opens what earlier runs of a generator have left, and tells the reader what became of it. */
public final class Resumption {
  private final SeriesSource<SyntheticSource> configured;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<CachedSummaries> opened = new ArrayList<>();
  private long reused;

  public Resumption(SeriesSource<SyntheticSource> configured) {
    this.configured = configured;
  }

  /** Returns what is kept for a request, if the generator has a cache. */
  public Optional<CachedSummaries> open(SourceCalls calls, WindRequest request)
      throws SourceFailure {
    Optional<CachedSummaries> kept =
        calls.call("its cache", () -> CachedSummaries.of(configured, request));
    kept.ifPresent(opened::add);
    return kept;
  }

  public void countReused(int seeds) {
    reused += seeds;
  }

  public void noteOutdated(Condition condition) {
    notes.add(
        "At "
            + condition.label()
            + " the source no longer gave the wind of an earlier run, so the kept summaries were deleted and made again.");
  }

  /** Returns the sentences for the report, without those that the source now gives itself. */
  public List<String> notes() {
    Set<String> all = new LinkedHashSet<>();
    if (reused > 0) {
      all.add(
          "Reused the summaries of "
              + NumberText.count(reused, "seed")
              + " from an earlier run, kept in "
              + opened.get(0).root()
              + ".");
    }
    all.addAll(notes);
    for (CachedSummaries kept : opened) {
      kept.trouble()
          .ifPresent(
              why -> all.add("Not all summaries could be kept for a later run: " + why + "."));
    }
    all.addAll(forgotten());
    return List.copyOf(all);
  }

  private List<String> forgotten() {
    List<String> earlier = new ArrayList<>();
    opened.forEach(kept -> earlier.addAll(kept.earlierNotes()));
    try (SourceCalls last = configured.serialCalls()) {
      if (!earlier.isEmpty()) {
        earlier.removeAll(last.call("its notes", () -> List.copyOf(configured.source().notes())));
      }
      return earlier;
    } catch (SourceFailure reportedWithTheSourcesOwnNotes) {
      return earlier;
    }
  }
}
