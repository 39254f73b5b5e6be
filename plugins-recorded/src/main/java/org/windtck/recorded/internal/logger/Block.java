package org.windtck.recorded.internal.logger;

import java.util.Arrays;
import java.util.BitSet;
import org.windtck.formats.internal.logger.TimedFile;

/** The rows of one record on an even clock, as they are collected. */
final class Block {
  final TimedFile file;
  final double start;
  final double timeStep;

  /** As {@code [channel][step]}, with NaN where nothing was read. */
  final double[][] channels;

  /** Rows that found no free step. */
  int surplus;

  boolean repeated;

  private final BitSet taken = new BitSet();
  private int length;

  Block(TimedFile file, double start, double timeStep, int width) {
    this.file = file;
    this.start = start;
    this.timeStep = timeStep;
    channels = new double[width][Screening.samples(timeStep)];
    for (double[] channel : channels) {
      Arrays.fill(channel, Double.NaN);
    }
  }

  int samples() {
    return channels[0].length;
  }

  boolean isFull() {
    return length == samples();
  }

  /** Moves on by one step, which stays empty. */
  void advance() {
    length++;
  }

  /** Fills the step so many before the next, and says whether that was free. */
  boolean put(long back, double[] values) {
    if (back < 1 || back > length || taken.get(length - (int) back)) {
      return false;
    }
    int step = length - (int) back;
    taken.set(step);
    for (int c = 0; c < values.length; c++) {
      channels[c][step] = values[c];
    }
    return true;
  }
}
