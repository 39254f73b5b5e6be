package org.windtck.engine.internal.run;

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
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.LoggedSummary;
import org.windtck.engine.internal.summary.RecordSummary;
import org.windtck.engine.internal.summary.Shape;
import org.windtck.engine.internal.summary.Summarizer;

/**
 * Streams a recorded source's records into one trial for each group, holding only a few at once.
 */
final class Intake {
  private static final String NOT_ASKED = "not at a speed and hub height of the plan";
  private static final String BEYOND_COUNT = "beyond the plan's number of records";

  private static final int BATCH = 1000;
  private static final int ENOUGH_FOR_A_BIN = 20;

  private final Subject<RecordedSource> subject;
  private final Predicate<Group> wanted;
  private final Map<Shape, Layout> layouts = new HashMap<>();
  private final Map<Group, Trial> trials = new LinkedHashMap<>();
  private final Map<String, Long> dropped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private int read;
  private int done;
  private int cutShort;

  private record Pending(
      Optional<Group> claimed, Layout layout, SourceCalls.Call<List<RecordSummary>> call) {}

  /** Prepares a pass; records that claim a group which is not wanted are not read. */
  Intake(Subject<RecordedSource> subject, Predicate<Group> wanted) {
    this.subject = subject;
    this.wanted = wanted;
  }

  Map<Group, Trial> trials() {
    return trials;
  }

  Map<String, Long> dropped() {
    return dropped;
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (cutShort > 0) {
      all.add(
          "Records are cut into whole ten minutes; what is left at the end of "
              + cutShort
              + " of them is not used.");
    }
    return all;
  }

  /** Reads all records, and reports how many are done. */
  void readAll(IntConsumer progress) throws SourceFailure {
    try (SourceCalls calls = SourceCalls.to(subject.source(), subject.settings())) {
      Stream<WindRecord> stream =
          calls.call("opening the records", () -> subject.source().records());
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
        calls.call("opening the statistics", () -> subject.source().statistics());
    try {
      Iterator<TenMinuteStatistics> all =
          calls.call("opening the statistics", () -> stream.iterator());
      for (boolean more = true; more; ) {
        List<TenMinuteStatistics> batch = calls.call("record " + (done + 1), () -> batch(all));
        for (TenMinuteStatistics logged : batch) {
          Layout layout =
              layouts.computeIfAbsent(
                  LoggedSummary.shape(logged), shape -> Layouts.of(shape, subject.settings()));
          take(
              Group.binOf(logged.mean(), layout.shape()), layout, LoggedSummary.of(layout, logged));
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
  void dropThinBins(int atLeast) {
    int fullest = trials.values().stream().mapToInt(Trial::records).max().orElse(0);
    int least =
        subject.settings().statedSpeeds().isEmpty()
            ? Math.min(ENOUGH_FOR_A_BIN, (fullest + 9) / 10)
            : 1;
    dropUnder(Math.max(atLeast, least), group -> !group.speedClaimed());
  }

  /** Leaves out some of the sound groups that have under so many records, and names them. */
  void dropUnder(int least, Predicate<Group> among) {
    List<Group> thin =
        trials.entrySet().stream()
            .filter(
                each ->
                    among.test(each.getKey())
                        && each.getValue().records() < least
                        && !each.getValue().contract().isBroken())
            .map(Map.Entry::getKey)
            .sorted(Group.ORDER)
            .toList();
    List<String> names = new ArrayList<>();
    for (Group group : thin) {
      long count = Objects.requireNonNull(trials.remove(group)).records();
      if (count > 0) {
        dropped.merge("at a speed and height with under " + least + " records", count, Long::sum);
        names.add(
            Figures.of(group.speed(), "m/s")
                + " at "
                + Figures.of(group.shape().hubHeight(), "m")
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
        next.flatMap(record -> start(calls, record)).ifPresent(pending::add);
        more = next.isPresent();
      } else {
        Pending oldest = pending.remove();
        for (RecordSummary summary : calls.await(oldest.call())) {
          take(
              oldest
                  .claimed()
                  .orElseGet(() -> Group.binOf(summary.facts().speed(), oldest.layout().shape())),
              oldest.layout(),
              summary);
        }
        progress.accept(done);
      }
    }
  }

  /** On a thread of its own, since the source's may be hung. */
  private void close(Stream<?> stream) throws SourceFailure {
    try (SourceCalls calls = SourceCalls.serial(subject.plugin().type(), subject.settings())) {
      calls.call(
          "closing the records",
          Executors.callable(() -> Optional.ofNullable(stream).ifPresent(Stream::close), true));
    }
  }

  private Optional<Pending> start(SourceCalls calls, WindRecord record) {
    read++;
    String label = record.label().isEmpty() ? "record " + read : record.label();
    Shape shape = Shape.of(record, Shape.hubHeightOf(record));
    if (shape.hubHeight() <= 0) {
      throw new InputException(
          label + ": the hub height is not stated, and the points are not above ground");
    }
    Optional<Group> claimed = Group.claimedBy(record, shape);
    Optional<String> refusal = claimed.flatMap(this::refusal);
    if (refusal.isPresent() || !claimed.map(wanted::test).orElse(true)) {
      int count = record.samples() / shape.samples();
      refusal.ifPresent(reason -> dropped.merge(reason, (long) count, Long::sum));
      done += count;
      return Optional.empty();
    }
    if (record.samples() % shape.samples() > 1) {
      cutShort++;
    }
    Layout layout = layouts.computeIfAbsent(shape, unused -> Layouts.of(shape, subject.settings()));
    return Optional.of(
        new Pending(
            claimed,
            layout,
            calls.start(label, () -> Summarizer.summarize(layout, record, label))));
  }

  private Optional<String> refusal(Group group) {
    if (!group.isIn(subject.settings())) {
      return Optional.of(NOT_ASKED);
    }
    Trial trial = trials.get(group);
    return trial != null
            && trial.records() >= subject.settings().sampling().most().orElse(Long.MAX_VALUE)
        ? Optional.of(BEYOND_COUNT)
        : Optional.empty();
  }

  private void take(Group group, Layout layout, RecordSummary summary) {
    done++;
    refusal(group)
        .or(
            () ->
                trials
                    .computeIfAbsent(
                        group,
                        unused ->
                            new Trial(
                                subject.entry(),
                                layout,
                                group.speed(),
                                group.speedClaimed(),
                                new Contract(false)))
                    .add(summary))
        .ifPresent(reason -> dropped.merge(reason, 1L, Long::sum));
  }
}
