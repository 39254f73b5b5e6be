package org.windtck.recorded.internal.logger;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.windtck.formats.internal.logger.TimedFile;

/**
 * Gives each row a step on an even clock, and cuts continuous stretches into blocks of 600 s.
 *
 * <p>Rows take consecutive steps for as long as their stamps stay near the clock, which follows
 * them slowly. So jitter, drift and rounded stamps move no sample, and a lost row leaves a step
 * empty.
 */
final class EvenClock {
  /** Steps by which a row may be late before one is taken to be lost. */
  private static final double LATE = 0.75;

  /** Steps by which a row may be early, or a coarse stamp late. */
  private static final double SLACK = 1.5;

  private static final double FOLLOWING = 0.05;

  private final Screening screening;
  private final Repeats repeats;
  private final Tally tally;
  private final Consumer<Block> complete;
  private final Consumer<String> cutShort;
  private final double timeStep;
  private final double rowsPerRecord;
  private final int width;
  private TimedFile file;
  private @Nullable Block block;
  private double latest = Double.NaN;
  private double expected;
  private boolean ticked;
  private int withinTick;

  EvenClock(
      TimedFile file,
      int width,
      Screening screening,
      Repeats repeats,
      Tally tally,
      Consumer<Block> complete,
      Consumer<String> cutShort) {
    this.file = file;
    this.width = width;
    this.screening = screening;
    this.repeats = repeats;
    this.tally = tally;
    this.complete = complete;
    this.cutShort = cutShort;
    timeStep = file.pace().timeStep();
    rowsPerRecord = Screening.samples(timeStep);
  }

  void continueIn(TimedFile next) {
    file = next;
  }

  void add(double time, double[] values) {
    long fingerprint = Repeats.fingerprint(time, values);
    double tick = file.pace().tick();
    boolean doubtful = time < latest || (time == latest && (tick == 0 || repeats.isReplaying()));
    if (doubtful && repeats.isReplay(fingerprint, time < latest)) {
      tally.count(Repeats.ROWS, 1);
      return;
    }
    if (latest - time > Math.max(screening.maxGap(), SLACK * timeStep)) {
      end(FilePass.STEP_BACK);
    } else if (time < latest || (time == latest && tick == 0)) {
      if (block == null || !block.put(Math.round((expected - time) / timeStep), values)) {
        leaveOut();
      }
      return;
    } else if (expected - time > tick + SLACK * timeStep && !Double.isNaN(latest)) {
      leaveOut();
      return;
    } else if (time > latest) {
      catchUp(time, tick);
    }
    if (Double.isNaN(latest)) {
      expected = time;
      ticked = false;
    }
    withinTick = time == latest ? withinTick + 1 : 0;
    latest = time;
    Block current = advance();
    current.put(1, values);
    current.repeated |= repeats.remember(fingerprint, withinTick, rowsPerRecord);
    handOverIfFull(current);
  }

  /** Ends the stretch, and drops its unfinished record. */
  void end(String reason) {
    if (block != null) {
      cutShort.accept(reason);
    }
    block = null;
    latest = Double.NaN;
  }

  private void catchUp(double time, double tick) {
    double late = time - expected;
    // A stretch may start anywhere within a coarse stamp; only the first tick shows where.
    boolean firstTick = tick > 0 && !ticked && late < tick;
    ticked = true;
    if (firstTick) {
      expected = time;
    } else if (late <= (tick > 0 ? SLACK : LATE) * timeStep) {
      expected += FOLLOWING * late;
    } else {
      long lost = Math.round(late / timeStep);
      if (screening.isTooLong(lost * timeStep)) {
        end(FilePass.GAP);
        return;
      }
      for (long i = 0; i < lost; i++) {
        handOverIfFull(advance());
      }
    }
  }

  private Block advance() {
    if (block == null) {
      block = new Block(file, expected, timeStep, width);
    }
    block.advance();
    expected += timeStep;
    return block;
  }

  private void handOverIfFull(Block current) {
    if (current.isFull()) {
      block = null;
      complete.accept(current);
    }
  }

  private void leaveOut() {
    tally.count(Repeats.TIME_TAKEN, 1);
    if (block != null) {
      block.surplus++;
    }
  }
}
