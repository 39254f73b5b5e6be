package org.windtck.engine.internal.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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

  private record Drawn(long seed, Layout layout, List<RecordSummary> summaries) {

    long[] fingerprints() {
      return summaries.stream()
          .flatMapToLong(summary -> Arrays.stream(summary.fingerprints()))
          .toArray();
    }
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

  Trial sampleUntilClear(Risks risks) throws SourceFailure {
    for (int look : subject.settings().sampling().looks()) {
      boolean firstLook = seeds.isEmpty();
      drawUpTo(look);
      if (firstLook) {
        checkRepeat(Objects.requireNonNull(first));
      }
      if (contract.isBroken() || Objects.requireNonNull(trial).isSettled(risks)) {
        break;
      }
    }
    return Objects.requireNonNull(trial);
  }

  /** Records are taken in the order of their seeds, so the threads cannot change a result. */
  private void drawUpTo(int count) throws SourceFailure {
    Deque<SourceCalls.Call<Drawn>> pending = new ArrayDeque<>();
    try {
      while (seeds.size() < count) {
        while (pending.size() < 4 * calls.width() && seeds.size() + pending.size() < count) {
          pending.add(start(sequence.next()));
        }
        take(calls.await(pending.remove()));
        observer.progress(work, seeds.size(), count);
      }
    } finally {
      pending.forEach(call -> call.future().cancel(true));
    }
  }

  private SourceCalls.Call<Drawn> start(long seed) {
    String label = "seed " + seed;
    return calls.start(
        label,
        () -> {
          WindRequest seeded = request.withSeed(seed);
          WindRecord record = subject.source().generate(seeded);
          Optional<String> mismatch = ShapeCheck.mismatch(subject.source(), seeded, record);
          if (mismatch.isPresent()) {
            throw new SourceFailure(label + ": " + mismatch.get(), "");
          }
          Layout layout =
              layouts.computeIfAbsent(
                  Shape.of(record, request.hubHeight()),
                  shape -> Layouts.of(shape, subject.settings()));
          return new Drawn(seed, layout, Summarizer.summarize(layout, record, label));
        });
  }

  private void take(Drawn drawn) throws SourceFailure {
    seeds.add(drawn.seed());
    if (first == null || trial == null) {
      first = drawn;
      trial = new Trial(subject.entry(), drawn.layout(), request.meanSpeed(), true, contract);
    }
    if (!drawn.layout().shape().equals(first.layout().shape())) {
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

  /** Done after other seeds, so that state left over from them shows. */
  private void checkRepeat(Drawn original) throws SourceFailure {
    if (!Arrays.equals(
        calls.await(start(original.seed())).fingerprints(), original.fingerprints())) {
      contract.breach(
          "seed "
              + original.seed()
              + " gave another record when it was asked for again: draw all random numbers from the request's seed, and keep no state between calls");
    }
  }
}
