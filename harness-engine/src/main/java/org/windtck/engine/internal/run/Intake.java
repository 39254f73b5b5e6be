package org.windtck.engine.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.RecordedSource;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.summary.Layout;
import org.windtck.engine.internal.summary.RecordSummary;
import org.windtck.engine.internal.summary.Shape;
import org.windtck.engine.internal.summary.Summarizer;

/**
 * Streams a recorded source's records into one trial for each group, holding only a few at once.
 */
final class Intake {
  private static final String NOT_ASKED = "not at a speed and hub height of the plan";
  private static final String BEYOND_COUNT = "beyond the plan's number of records";

  private final Subject<RecordedSource> subject;
  private final Predicate<Group> wanted;
  private final Map<Shape, Layout> layouts = new HashMap<>();
  private final Map<Group, Trial> trials = new LinkedHashMap<>();
  private final Map<String, Long> dropped = new TreeMap<>();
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
    return cutShort == 0
        ? List.of()
        : List.of(
            "Records are cut into whole ten minutes; what is left at the end of "
                + cutShort
                + " of them is not used.");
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
  private void close(Stream<WindRecord> stream) throws SourceFailure {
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
    Layout layout =
        layouts.computeIfAbsent(shape, unused -> Trial.layout(shape, subject.settings()));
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
