package org.windtck.recorded.internal.logger;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.logger.TimedRows;
import org.windtck.formats.internal.table.TableReader;

/** Streams what a {@link Cutter} makes of the rows of many files, with one file open at a time. */
public final class FilePass<T> extends Spliterators.AbstractSpliterator<T> {
  /** Why the last, partial record of a series is dropped. */
  public static final String END = "cut short by the end of the data";

  /** Why a record that a gap interrupts is dropped. */
  public static final String GAP = "cut short by a gap";

  /** Why a record that a clock's jump interrupts is dropped. */
  public static final String STEP_BACK = "cut short by a clock that stepped back";

  private final Iterator<TimedFile> files;
  private final Tally tally;
  private final Deque<T> ready = new ArrayDeque<>();
  private final Cutter cutter;
  private @Nullable TimedFile file;
  private @Nullable TimedRows rows;

  /** Cuts rows into records. */
  public interface Cutter {
    /** Announces the file that the next rows come from. */
    void start(TimedFile file);

    /** Takes a row. */
    void add(double time, TableReader row);

    /** Announces that no later row continues the series. */
    void finish();
  }

  private FilePass(List<TimedFile> files, Tally tally, Function<Consumer<T>, Cutter> cutters) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.files = files.iterator();
    this.tally = tally;
    cutter = cutters.apply(ready::add);
  }

  /** Starts a pass; {@code cutters} makes a cutter that hands its results to a consumer. */
  public static <T> Stream<T> stream(
      List<TimedFile> files, Tally tally, Function<Consumer<T>, Cutter> cutters) {
    FilePass<T> pass = new FilePass<>(files, tally, cutters);
    return StreamSupport.stream(pass, false).onClose(pass::closeFile);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    while (ready.isEmpty() && (rows != null || openNext())) {
      readRows(Objects.requireNonNull(rows));
    }
    if (ready.isEmpty()) {
      return false;
    }
    action.accept(ready.remove());
    return true;
  }

  /** Splitting would hold a thousand records at once. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  private boolean openNext() {
    TimedFile next = files.hasNext() ? files.next() : null;
    if (file != null && (next == null || !MeasuredFiles.areOneSeries(file, next))) {
      cutter.finish();
    }
    file = next;
    if (next != null) {
      cutter.start(next);
      rows = next.open();
    }
    return next != null;
  }

  private void readRows(TimedRows open) {
    while (ready.isEmpty()) {
      if (!open.next()) {
        open.table().notes().forEach(tally::note);
        closeFile();
        return;
      }
      if (Double.isNaN(open.time())) {
        tally.count("Rows without a time left out", 1);
      } else {
        cutter.add(open.time(), open.table());
      }
    }
  }

  private void closeFile() {
    if (rows != null) {
      rows.close();
      rows = null;
    }
  }
}
