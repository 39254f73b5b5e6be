package org.windtck.engine.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.RecordSummary;
import org.windtck.engine.internal.summary.Shape;
import org.windtck.engine.internal.summary.Summarizer;
import org.windtck.engine.internal.verdict.Risks;

/** Draws a generator's records for one condition, until the verdicts are clear. */
final class Campaign {
  /** Degrees beyond which a generator's u is not meant as the direction of the wind. */
  private static final double MOST_FLOW_ANGLE = 45;

  /** Records that may be started beyond an unfinished one, for each call at once. */
  private static final int AHEAD = 4;

  /** The same for jobs, of which one may wait in a queue while the others come and go. */
  private static final int JOBS_AHEAD = 64;

  private final Subject<SyntheticSource> subject;
  private final SourceCalls calls;
  private final WindRequest request;
  private final String work;
  private final Observer observer;
  private final SeedSequence sequence;
  private final Contract contract = new Contract(true);
  private final Map<Shape, Layout> layouts = new ConcurrentHashMap<>();
  private final List<Long> seeds = new ArrayList<>();
  private @Nullable Drawn first;
  private @Nullable Trial trial;
  private Optional<KeptRecords> kept = Optional.empty();
  private @Nullable Drawn firstReused;
  private int reused;

  /** The source no longer gives what was kept of it. That is deleted, and a new campaign is due. */
  static final class Outdated extends Exception {
    private static final long serialVersionUID = 1;
  }

  Campaign(
      Subject<SyntheticSource> subject,
      SourceCalls calls,
      WindRequest request,
      Condition condition,
      Observer observer) {
    this.subject = subject;
    this.calls = calls;
    this.request = request;
    this.work = subject.entry().name() + ", " + condition.label();
    this.observer = observer;
    this.sequence = new SeedSequence(subject.settings().sampling().seed(), request);
  }

  /** Returns the seeds of the records taken so far. */
  List<Long> seeds() {
    return List.copyOf(seeds);
  }

  /** Returns how many of them come from an earlier run. */
  int reused() {
    return reused;
  }

  Trial sampleUntilClear(Risks risks, Optional<KeptRecords> cache) throws SourceFailure, Outdated {
    kept = cache;
    for (int look : subject.settings().sampling().looks()) {
      boolean firstLook = seeds.isEmpty();
      drawUpTo(look);
      if (firstLook) {
        checkRepeat(firstReused == null ? Objects.requireNonNull(first) : firstReused);
      }
      if (contract.isBroken() || Objects.requireNonNull(trial).isSettled(risks)) {
        break;
      }
    }
    return Objects.requireNonNull(trial);
  }

  /** Records are taken in the order of their seeds, so the threads cannot change a result. */
  private void drawUpTo(int count) throws SourceFailure, Outdated {
    boolean slow = kept.isPresent() || subject.source().jobs().isPresent();
    int ahead = (slow ? JOBS_AHEAD : AHEAD) * calls.width();
    Deque<SourceCalls.Call<Drawn>> pending = new ArrayDeque<>();
    try {
      while (seeds.size() < count) {
        while (pending.size() < ahead && seeds.size() + pending.size() < count) {
          pending.add(start(sequence.next()));
        }
        take(calls.await(pending.remove()));
        observer.progress(work, seeds.size(), count);
      }
    } finally {
      pending.forEach(call -> call.future().cancel(true));
    }
  }

  /** A record is kept by its own thread, at once, whatever the seeds before it are doing. */
  private SourceCalls.Call<Drawn> start(long seed) {
    return calls.start(
        label(seed),
        () -> {
          Optional<Drawn> earlier = kept.flatMap(records -> records.find(seed, this::layout));
          if (earlier.isPresent()) {
            return earlier.get();
          }
          Drawn drawn = generate(seed);
          if (drawn.summaries().stream().allMatch(RecordSummary::finite)) {
            kept.ifPresent(records -> records.keep(drawn));
          }
          return drawn;
        });
  }

  private Drawn generate(long seed) throws Exception {
    WindRequest seeded = request.withSeed(seed);
    WindRecord record = subject.source().generate(seeded);
    Optional<String> mismatch = ShapeCheck.mismatch(subject.source(), seeded, record);
    if (mismatch.isPresent()) {
      throw new SourceFailure(label(seed) + ": " + mismatch.get(), "");
    }
    Layout layout = layout(Shape.of(record, request.hubHeight()));
    return new Drawn(seed, layout, Summarizer.summarize(layout, record, label(seed)), false);
  }

  private Layout layout(Shape shape) {
    return layouts.computeIfAbsent(shape, key -> Layouts.of(key, subject.settings()));
  }

  private static String label(long seed) {
    return "seed " + seed;
  }

  private void take(Drawn drawn) throws SourceFailure, Outdated {
    seeds.add(drawn.seed());
    if (drawn.reused() && reused++ == 0) {
      firstReused = drawn;
    }
    if (first == null || trial == null) {
      first = drawn;
      trial = new Trial(subject.entry(), drawn.layout(), request.meanSpeed(), true, contract);
    }
    if (!drawn.layout().shape().equals(first.layout().shape())) {
      distrustKept();
      throw new SourceFailure(
          "seed "
              + drawn.seed()
              + " gave other points or samples than seed "
              + first.seed()
              + ": "
              + drawn.layout().shape().describe()
              + ", against "
              + first.layout().shape().describe(),
          "");
    }
    for (RecordSummary summary : drawn.summaries()) {
      if (!summary.finite()) {
        throw new SourceFailure(summary.label() + ": " + summary.faults().get(0), "");
      }
      double angle = Math.max(Math.abs(summary.facts().yaw()), Math.abs(summary.facts().tilt()));
      if (angle > MOST_FLOW_ANGLE) {
        contract.breach(
            summary.label()
                + ": the mean wind lies "
                + Math.round(angle)
                + "° from u, so components look swapped or reversed");
      }
      trial.add(summary);
    }
  }

  /**
   * Always calls the source, and after other seeds, so that state left over from them shows. Where
   * records were reused it asks for one of those, which also shows a change that the key misses.
   */
  private void checkRepeat(Drawn original) throws SourceFailure, Outdated {
    long seed = original.seed();
    if (calls.call(label(seed), () -> generate(seed)).hasSameWind(original)) {
      return;
    }
    distrustKept();
    contract.breach(
        "seed "
            + seed
            + " gave another record when it was asked for again: draw all random numbers from the request's seed, and keep no state between calls");
  }

  /** Records that disagree are not kept, and reused ones prove no fault today. */
  private void distrustKept() throws Outdated {
    kept.ifPresent(KeptRecords::discard);
    if (reused > 0) {
      throw new Outdated();
    }
  }
}
