package org.windtck.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.Figures;

/** Opens what earlier runs of a generator have left, and tells the reader what became of it. */
final class Resumption {
  private final Subject<SyntheticSource> subject;
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<KeptRecords> opened = new ArrayList<>();
  private long reused;

  Resumption(Subject<SyntheticSource> subject) {
    this.subject = subject;
  }

  /** Returns what is kept for a request, if the generator has a cache. */
  Optional<KeptRecords> open(SourceCalls calls, WindRequest request) throws SourceFailure {
    Optional<KeptRecords> kept = calls.call("its cache", () -> KeptRecords.of(subject, request));
    kept.ifPresent(opened::add);
    return kept;
  }

  void countReused(int seeds) {
    reused += seeds;
  }

  void noteOutdated(Condition condition) {
    notes.add(
        "At "
            + condition.label()
            + " the source no longer gave the wind of an earlier run, so the kept summaries were deleted and made again.");
  }

  /** Returns the sentences for the report, without those that the source now gives itself. */
  List<String> notes() {
    Set<String> all = new LinkedHashSet<>();
    if (reused > 0) {
      all.add(
          "Reused the summaries of "
              + Figures.count(reused, "seed")
              + " from an earlier run, kept in "
              + opened.get(0).root()
              + ".");
    }
    all.addAll(notes);
    for (KeptRecords kept : opened) {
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
    try (SourceCalls last = SourceCalls.serial(subject.plugin().type(), subject.settings())) {
      if (!earlier.isEmpty()) {
        earlier.removeAll(last.call("its notes", () -> List.copyOf(subject.source().notes())));
      }
      return earlier;
    } catch (SourceFailure reportedWithTheSourcesOwnNotes) {
      return earlier;
    }
  }
}
