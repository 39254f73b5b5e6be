package org.windtck.engine.internal.turbulence.sampling;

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
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.examination.Progress;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.contract.Contract;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;
import org.windtck.engine.internal.verdict.Risks;

/** Draws a generator's records for one condition, until the verdicts are clear. */
public final class SequentialSampler {
  /** Degrees beyond which a generator's u is not meant as the direction of the wind. */
  private static final double MOST_FLOW_ANGLE = 45;

  /** Records that may be started beyond an unfinished one, for each call at once. */
  private static final int AHEAD = 4;

  /** The same for jobs, of which one may wait in a queue while the others come and go. */
  private static final int JOBS_AHEAD = 64;

  private final SeriesSource<SyntheticSource> configured;
  private final SourceCalls calls;
  private final WindRequest request;
  private final String work;
  private final Progress progress;
  private final SeedSequence sequence;

  private final Map<RecordShape, SummarySpec> specs = new ConcurrentHashMap<>();
  private final List<Long> seeds = new ArrayList<>();
  private @Nullable SeedSummary first;
  private @Nullable ConditionSample sample;
  private Optional<CachedSummaries> kept = Optional.empty();
  private @Nullable SeedSummary firstReused;
  private int reused;

  /**
   * The source no longer gives what was kept of it. That is deleted, and sampling must start
   * afresh.
   */
  public static final class Outdated extends Exception {
    private static final long serialVersionUID = 1;
  }

  public SequentialSampler(
      SeriesSource<SyntheticSource> configured,
      SourceCalls calls,
      WindRequest request,
      Condition condition,
      Progress progress) {
    this.configured = configured;
    this.calls = calls;
    this.request = request;
    this.work = configured.name() + ", " + condition.label();
    this.progress = progress;
    this.sequence = new SeedSequence(configured.settings().sampling().seed(), request);
  }

  /** Returns the seeds of the records taken so far. */
  public List<Long> seeds() {
    return List.copyOf(seeds);
  }

  /** Returns how many of them come from an earlier run. */
  public int reused() {
    return reused;
  }

  public ConditionSample sampleUntilClear(Risks risks, Optional<CachedSummaries> cache)
      throws SourceFailure, Outdated {
    kept = cache;
    for (int look : configured.settings().sampling().looks()) {
      boolean firstLook = seeds.isEmpty();
      drawUpTo(look);
      if (firstLook) {
        checkRepeat(firstReused == null ? Objects.requireNonNull(first) : firstReused);
      }
      if (contract().isBroken() || Objects.requireNonNull(sample).isSettled(risks)) {
        break;
      }
    }
    Objects.requireNonNull(sample).close();
    return sample;
  }

  private Contract contract() {
    return Objects.requireNonNull(sample).contract();
  }

  /** Records are taken in the order of their seeds, so the threads cannot change a result. */
  private void drawUpTo(int count) throws SourceFailure, Outdated {
    boolean slow = kept.isPresent() || configured.source().jobs().isPresent();
    int ahead = (slow ? JOBS_AHEAD : AHEAD) * calls.width();
    Deque<SourceCalls.Call<SeedSummary>> pending = new ArrayDeque<>();
    try {
      while (seeds.size() < count) {
        while (pending.size() < ahead && seeds.size() + pending.size() < count) {
          pending.add(start(sequence.next()));
        }
        take(calls.await(pending.remove()));
        progress.show(work, seeds.size(), count);
      }
    } finally {
      pending.forEach(call -> call.future().cancel(true));
    }
  }

  /** A record is kept by its own thread, at once, whatever the seeds before it are doing. */
  private SourceCalls.Call<SeedSummary> start(long seed) {
    return calls.start(
        label(seed),
        () -> {
          Optional<SeedSummary> earlier = kept.flatMap(records -> records.find(seed, this::spec));
          if (earlier.isPresent()) {
            return earlier.get();
          }
          SeedSummary made = generate(seed);
          if (made.summaries().stream().allMatch(RecordSummary::finite)) {
            kept.ifPresent(records -> records.keep(made));
          }
          return made;
        });
  }

  private SeedSummary generate(long seed) throws Exception {
    WindRequest seeded = request.withSeed(seed);
    WindRecord record = configured.source().generate(seeded);
    Optional<String> mismatch = ShapeCheck.mismatch(configured.source(), seeded, record);
    if (mismatch.isPresent()) {
      throw new SourceFailure(label(seed) + ": " + mismatch.get(), "");
    }
    SummarySpec spec = spec(RecordShape.of(record, request.hubHeight()));
    return new SeedSummary(
        seed, spec, Summarizer.summarize(spec, record, label(seed), request.meanSpeed()), false);
  }

  private SummarySpec spec(RecordShape shape) {
    return specs.computeIfAbsent(shape, key -> SummarySpecs.of(key, configured.settings()));
  }

  private static String label(long seed) {
    return "seed " + seed;
  }

  private void take(SeedSummary made) throws SourceFailure, Outdated {
    seeds.add(made.seed());
    if (made.reused() && reused++ == 0) {
      firstReused = made;
    }
    if (first == null || sample == null) {
      first = made;
      sample =
          new ConditionSample(
              configured.name(),
              configured.settings(),
              made.spec(),
              request.meanSpeed(),
              true,
              true);
    }
    if (!made.spec().shape().equals(first.spec().shape())) {
      distrustKept();
      throw new SourceFailure(
          "seed "
              + made.seed()
              + " gave other points or samples than seed "
              + first.seed()
              + ": "
              + made.spec().shape().describe()
              + ", against "
              + first.spec().shape().describe(),
          "");
    }
    for (RecordSummary summary : made.summaries()) {
      if (!summary.finite()) {
        throw new SourceFailure(summary.label() + ": " + summary.faults().get(0).text(), "");
      }
      double angle =
          Math.max(
              Math.abs(summary.facts().flow().yaw()), Math.abs(summary.facts().flow().upflow()));
      if (angle > MOST_FLOW_ANGLE) {
        contract()
            .breach(
                summary.label()
                    + ": the mean wind lies "
                    + Math.round(angle)
                    + "° from u, so components look swapped or reversed");
      }
      sample.add(
          summary,
          new RecordIdentity(
              summary.label(),
              label(made.seed()),
              List.of(),
              WindClaim.NONE,
              summary.label(),
              RecordShape.RECORD_SECONDS));
    }
  }

  /**
   * Always calls the source, and after other seeds, so that state left over from them shows. Where
   * records were reused it asks for one of those, which also shows a change that the key misses.
   */
  private void checkRepeat(SeedSummary original) throws SourceFailure, Outdated {
    long seed = original.seed();
    if (calls.call(label(seed), () -> generate(seed)).hasSameWind(original)) {
      return;
    }
    distrustKept();
    contract()
        .breach(
            "seed "
                + seed
                + " gave another record when it was asked for again: draw all random numbers from the request's seed, and keep no state between calls");
  }

  /** Records that disagree are not kept, and reused ones prove no fault today. */
  private void distrustKept() throws Outdated {
    kept.ifPresent(CachedSummaries::discard);
    if (reused > 0) {
      throw new Outdated();
    }
  }
}
