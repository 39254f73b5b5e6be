package org.windtck.analysis.internal.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups a record's spectral lines: the first 15 singly, then eight bins to the octave. The mean
 * and the Nyquist line, which generators treat in different ways, are in no bin.
 */
public final class FrequencyBins {
  private static final int BINS_PER_OCTAVE = 8;
  private static final int LEAST_LINES_PER_BAND = 4;

  private final double duration;
  private final int[] firstLines;

  /** Lays out the bins of a record with the given samples and seconds between them. */
  public FrequencyBins(int samples, double timeStep) {
    duration = samples * timeStep;
    int end = (samples - 1) / 2 + 1;
    firstLines =
        IntStream.concat(
                IntStream.iterate(
                    1,
                    line -> line < end,
                    line -> line + Math.max(1, Integer.highestOneBit(line) / BINS_PER_OCTAVE)),
                IntStream.of(end))
            .toArray();
  }

  /** The bins from {@code first} up to, but without, {@code end}. */
  public record Band(int first, int end) {
    /** Sums values given by bin over the band. */
    public double sum(double[] byBin) {
      return Arrays.stream(byBin, first, end).sum();
    }
  }

  /** Returns the number of bins. */
  public int count() {
    return firstLines.length - 1;
  }

  /** Returns a bin's first line; for {@link #count}, the line after the last. */
  public int firstLine(int bin) {
    return firstLines[bin];
  }

  /** Returns the number of lines in a bin. */
  public int lines(int bin) {
    return firstLines[bin + 1] - firstLines[bin];
  }

  /** Returns the number of lines in a band. */
  public int lines(Band band) {
    return firstLines[band.end()] - firstLines[band.first()];
  }

  /** Returns the mean frequency of a bin's lines in Hz. */
  public double frequency(int bin) {
    return (firstLines[bin] + firstLines[bin + 1] - 1) / (2 * duration);
  }

  /** Returns {@link #frequency} of every bin. */
  public double[] frequencies() {
    return IntStream.range(0, count()).mapToDouble(this::frequency).toArray();
  }

  /** Sums values given by line over each bin. */
  public double[] sum(double[] byLine) {
    double[] sums = new double[count()];
    for (int bin = 0; bin < sums.length; bin++) {
      for (int line = firstLines[bin]; line < firstLines[bin + 1]; line++) {
        sums[bin] += byLine[line];
      }
    }
    return sums;
  }

  /** Returns the octaves that hold four lines or more; the last may be cut short. */
  public List<Band> octaves() {
    return octavesUpTo(Double.POSITIVE_INFINITY);
  }

  /** Returns how many bins, from the first, lie wholly at or below a frequency in Hz. */
  public int countUpTo(double frequency) {
    return (int)
        IntStream.range(0, count())
            .filter(bin -> firstLines[bin + 1] - 1 <= frequency * duration + 1e-3)
            .count();
  }

  /** Returns the {@link #octaves} of the bins up to a frequency in Hz. */
  public List<Band> octavesUpTo(double frequency) {
    int end = countUpTo(frequency);
    List<Band> bands = new ArrayList<>();
    int first = 0;
    for (int bin = 1; bin <= end; bin++) {
      if (bin == end || Integer.bitCount(firstLines[bin]) == 1) {
        if (firstLines[bin] - firstLines[first] >= LEAST_LINES_PER_BAND) {
          bands.add(new Band(first, bin));
        }
        first = bin;
      }
    }
    return bands;
  }
}
