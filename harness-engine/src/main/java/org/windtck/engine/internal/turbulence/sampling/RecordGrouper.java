package org.windtck.engine.internal.turbulence.sampling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.RecordedSource;
import org.windtck.api.TenMinuteStatistics;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.contract.CopyFinder;
import org.windtck.engine.internal.turbulence.contract.RecordIdentity;
import org.windtck.engine.internal.turbulence.settings.HeldTo;
import org.windtck.engine.internal.turbulence.summary.LoggedSummary;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** Streams a recorded source's records into one sample for each bin, holding only a few at once. */
public final class RecordGrouper {
  private static final String NOT_ASKED = "not at a speed and hub height of the plan";
  private static final String BEYOND_COUNT = "beyond the plan's number of records";

  private static final int BATCH = 1000;
  private static final int ENOUGH_FOR_A_BIN = 20;

  private final SeriesSource<RecordedSource> configured;
  private final Predicate<RecordBin> wanted;
  private final RecordSorter sorter;
  private final Map<List<Object>, SummarySpec> specs = new HashMap<>();
  private final CopyFinder<String> seeds = new CopyFinder<>();
  private final Map<RecordIdentity, String> passedOver = new LinkedHashMap<>();
  private final Map<RecordBin, ConditionSample> samples = new LinkedHashMap<>();
  private final Map<String, Long> dropped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private int read;
  private int done;
  private int cutShort;

  private record Pending(
      WindRecord record,
      String label,
      Optional<RecordBin> claimed,
      SummarySpec spec,
      SourceCalls.Call<List<RecordSummary>> call) {}

  /** Prepares a pass; records that claim a group which is not wanted are not read. */
  public RecordGrouper(
      SeriesSource<RecordedSource> configured, RecordSorter sorter, Predicate<RecordBin> wanted) {
    this.sorter = sorter;
    this.configured = configured;
    this.wanted = wanted;
  }

  public Map<RecordBin, ConditionSample> samples() {
    return samples;
  }

  public Map<String, Long> dropped() {
    return dropped;
  }

  /** Returns the fields on disk that no condition took, each with the reason. */
  public Map<RecordIdentity, String> passedOver() {
    return passedOver;
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (cutShort > 0) {
      all.add(
          "Records are cut into whole ten minutes; what is left at the end of "
              + cutShort
              + " of them is in no statistic.");
    }
    return all;
  }

  /** Reads all records, and reports how many are done. */
  public void readAll(IntConsumer progress) throws SourceFailure {
    try (SourceCalls calls = configured.parallelCalls()) {
      Stream<WindRecord> stream =
          calls.call("opening the records", () -> configured.source().records());
      try {
        readAll(calls, calls.call("opening the records", () -> stream.iterator()), progress);
      } finally {
        close(stream);
      }
      readStatistics(calls, progress);
    }
  }

  private void readStatistics(SourceCalls calls, IntConsumer progress) throws SourceFailure {
    Stream<TenMinuteStatistics> stream =
        calls.call("opening the statistics", () -> configured.source().statistics());
    try {
      Iterator<TenMinuteStatistics> all =
          calls.call("opening the statistics", () -> stream.iterator());
      for (boolean more = true; more; ) {
        List<TenMinuteStatistics> batch = calls.call("record " + (done + 1), () -> batch(all));
        for (TenMinuteStatistics logged : batch) {
          RecordShape shape = LoggedSummary.shape(logged);
          RecordBin bin =
              RecordBin.binOf(logged.mean(), shape, sorter.heldTo(shape, WindClaim.NONE));
          SummarySpec spec = specOf(shape, bin.heldTo());
          take(bin, spec, LoggedSummary.of(spec, logged), RecordIdentity.of(""));
        }
        more = !batch.isEmpty();
        if (more) {
          progress.accept(done);
        }
      }
    } finally {
      close(stream);
    }
  }

  private static List<TenMinuteStatistics> batch(Iterator<TenMinuteStatistics> all) {
    List<TenMinuteStatistics> batch = new ArrayList<>();
    while (batch.size() < BATCH && all.hasNext()) {
      batch.add(Objects.requireNonNull(all.next()));
    }
    return batch;
  }

  /** Leaves out the bins at the ends of a campaign's range, which could only be inconclusive. */
  public void dropThinBins(int atLeast) {
    int fullest = samples.values().stream().mapToInt(ConditionSample::records).max().orElse(0);
    int least =
        configured.settings().statedSpeeds().isEmpty()
            ? Math.min(ENOUGH_FOR_A_BIN, (fullest + 9) / 10)
            : 1;
    dropUnder(Math.max(atLeast, least), bin -> !bin.speedClaimed());
  }

  /** Leaves out some of the sound groups that have under so many records, and names them. */
  public void dropUnder(int least, Predicate<RecordBin> among) {
    List<RecordBin> thin =
        samples.entrySet().stream()
            .filter(
                each ->
                    among.test(each.getKey())
                        && each.getValue().records() < least
                        && each.getValue().contract().faults().all().isEmpty())
            .map(Map.Entry::getKey)
            .sorted(RecordBin.ORDER)
            .toList();
    List<String> names = new ArrayList<>();
    for (RecordBin bin : thin) {
      ConditionSample sample = Objects.requireNonNull(samples.remove(bin));
      sample
          .counted()
          .forEach(record -> passOver(record.identity(), "too few records have its speed"));
      long count = sample.records();
      if (count > 0) {
        dropped.merge("at a speed and height with under " + least + " records", count, Long::sum);
        names.add(
            NumberText.of(bin.speed(), "m/s")
                + " at "
                + NumberText.of(bin.shape().hubHeight(), "m")
                + " ("
                + count
                + ")");
      }
    }
    if (!names.isEmpty()) {
      notes.add("Left out for too few records: " + String.join(", ", names) + ".");
    }
  }

  private void readAll(SourceCalls calls, Iterator<WindRecord> records, IntConsumer progress)
      throws SourceFailure {
    Deque<Pending> pending = new ArrayDeque<>();
    boolean more = true;
    while (more || !pending.isEmpty()) {
      if (more && pending.size() < 2 * calls.width() - 1) {
        Optional<WindRecord> next =
            calls.call(
                "record " + (read + 1),
                () -> records.hasNext() ? Optional.of(records.next()) : Optional.empty());
        next.flatMap(record -> start(calls, sorter.atHub(record))).ifPresent(pending::add);
        more = next.isPresent();
      } else {
        Pending oldest = pending.remove();
        List<RecordSummary> summaries = calls.await(oldest.call());
        for (int index = 0; index < summaries.size(); index++) {
          take(oldest, summaries.get(index), index);
        }
        progress.accept(done);
      }
    }
  }

  /** On a thread of its own, since the source's may be hung. */
  private void close(Stream<?> stream) throws SourceFailure {
    try (SourceCalls calls = configured.serialCalls()) {
      calls.call(
          "closing the records",
          Executors.callable(() -> Optional.ofNullable(stream).ifPresent(Stream::close), true));
    }
  }

  private Optional<Pending> start(SourceCalls calls, WindRecord record) {
    read++;
    String label = record.label().isEmpty() ? "record " + read : record.label();
    RecordShape shape = RecordShape.of(record, RecordShape.hubHeightOf(record));
    if (shape.hubHeight() <= 0) {
      throw new InputException(
          label + ": the hub height is not stated, and the points are not above ground");
    }
    Optional<RecordBin> claimed = sorter.claimedBy(record);
    Optional<String> refusal =
        claimed.flatMap(this::refusal).or(() -> sorter.otherStability(record));
    if (refusal.isPresent() || !claimed.map(wanted::test).orElse(true)) {
      int count = record.samples() / shape.samples();
      refusal.ifPresent(reason -> dropped.merge(reason, (long) count, Long::sum));
      refusal.ifPresent(reason -> passOver(identityOf(record, label, label, ""), reason));
      done += count;
      return Optional.empty();
    }
    if (record.samples() % shape.samples() > 1) {
      cutShort++;
    }
    double speed = claimed.map(RecordBin::speed).orElse(Summarizer.USUAL_SPEED);
    SummarySpec spec = specOf(shape, sorter.heldTo(shape, record.claim()).apply(speed));
    return Optional.of(
        new Pending(
            record,
            label,
            claimed,
            spec,
            calls.start(label, () -> Summarizer.summarize(spec, record, label, speed))));
  }

  private SummarySpec specOf(RecordShape shape, HeldTo heldTo) {
    return specs.computeIfAbsent(
        List.of(shape, heldTo.settings().profile().id()),
        key -> SummarySpecs.of(shape, heldTo.settings()));
  }

  private static RecordIdentity identityOf(
      WindRecord record, String field, String label, String seed) {
    return new RecordIdentity(
        label, field, record.files(), record.claim(), seed, record.duration());
  }

  private void passOver(RecordIdentity identity, String reason) {
    if (!identity.files().isEmpty()) {
      passedOver.put(identity, reason);
    }
  }

  /** Files that claim no seed still show a shared one, in the changes of their wind. */
  private void take(Pending from, RecordSummary summary, int index) {
    RecordShape shape = from.spec().shape();
    WindClaim claim = from.record().claim();
    String seed =
        claim
            .text(WindClaim.Key.SEED)
            .map(text -> text + " #" + index)
            .orElseGet(
                () ->
                    summary.signatures().stream()
                        .findFirst()
                        .flatMap(signature -> seeds.match(signature, summary.label()))
                        .map(CopyFinder.Copy::original)
                        .orElse(summary.label()));
    take(
        from.claimed()
            .orElseGet(
                () -> RecordBin.binOf(summary.facts().speed(), shape, sorter.heldTo(shape, claim))),
        from.spec(),
        summary,
        identityOf(from.record(), from.label(), summary.label(), seed));
  }

  private Optional<String> refusal(RecordBin bin) {
    if (!bin.isIn(configured.settings())) {
      return Optional.of(NOT_ASKED);
    }
    ConditionSample sample = samples.get(bin);
    return sample != null
            && sample.records() >= configured.settings().sampling().most().orElse(Long.MAX_VALUE)
        ? Optional.of(BEYOND_COUNT)
        : Optional.empty();
  }

  private void take(
      RecordBin bin, SummarySpec spec, RecordSummary summary, RecordIdentity identity) {
    done++;
    Optional<String> refusal = refusal(bin);
    refusal.ifPresent(reason -> passOver(identity, reason));
    if (refusal.isEmpty()) {
      ConditionSample sample =
          samples.computeIfAbsent(
              bin,
              unused ->
                  new ConditionSample(
                      configured.name(),
                      bin.heldTo().settings(),
                      spec,
                      bin.speed(),
                      bin.speedClaimed(),
                      false));
      sorter
          .contradiction(identity.claim(), bin)
          .ifPresent(
              text -> sample.contract().faults().add(identity, RecordFault.of(Check.CLAIM, text)));
      refusal = sample.add(summary, identity);
    }
    refusal.ifPresent(reason -> dropped.merge(reason, 1L, Long::sum));
  }
}
