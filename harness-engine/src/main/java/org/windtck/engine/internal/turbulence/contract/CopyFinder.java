package org.windtck.engine.internal.turbulence.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.summary.Signature;

/**
 * Finds records that hold the same wind, whatever was done to hide it. The largest changes of each
 * are filed under the signs of the changes around them.
 */
public final class CopyFinder<T> {
  private static final int LANDMARKS = 8;
  private static final int AROUND = 12;
  private static final int MOST_CANDIDATES = 12;
  private static final int MOST_KEPT = 6000;
  private static final int LEAST_OVERLAP = 48;

  /** Independent records agree so well over so many changes less often than once in 10²⁰ times. */
  private static final double SAME = 0.95;

  /** The lags at which a record is held against itself: half the period of a slow tone. */
  private static final int ECHO_LAGS = 60;

  private final Map<Integer, List<Landmark<T>>> index = new HashMap<>();
  private int kept;

  private record Landmark<T>(T owner, byte[] changes, int step) {}

  /**
   * How a record relates to an earlier one.
   *
   * @param shift steps by which it is later
   */
  public record Copy<T>(T original, int shift, boolean negated, boolean reversed) {
    /** Says what was done to it, as the end of a sentence; the time step is in seconds. */
    public String how(double timeStep) {
      return (reversed
              ? ", reversed in time"
              : shift == 0 ? "" : ", shifted by " + NumberText.of(Math.abs(shift) * timeStep, "s"))
          + (negated ? ", with the sign changed" : "");
    }
  }

  /** Returns the earlier record that a signature is a copy of, or else files it. */
  public Optional<Copy<T>> match(Signature signature, T owner) {
    byte[] changes = signature.changes();
    int[] steps = landmarks(changes);
    double least = Double.NaN;
    for (int step : steps) {
      for (int direction : new int[] {1, -1}) {
        for (Landmark<T> earlier :
            index.getOrDefault(pattern(changes, step, direction), List.of())) {
          double correlation = correlation(earlier, changes, step, direction);
          if (Math.abs(correlation) > SAME && Double.isNaN(least)) {
            least = Math.max(SAME, 1 - (1 - echo(changes)) / 4);
          }
          if (Math.abs(correlation) >= least) {
            return Optional.of(
                new Copy<>(
                    earlier.owner(),
                    step - earlier.step(),
                    correlation * direction < 0,
                    direction < 0));
          }
        }
      }
    }
    for (int step : kept++ < MOST_KEPT ? steps : new int[0]) {
      List<Landmark<T>> alike =
          index.computeIfAbsent(pattern(changes, step, 1), key -> new ArrayList<>());
      if (alike.size() < MOST_CANDIDATES) {
        alike.add(new Landmark<>(owner, changes, step));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns how well a record agrees with a later part of itself. Independent records with one
   * strong tone agree just as well with each other, so a copy must do far better.
   */
  private static double echo(byte[] changes) {
    Landmark<String> start = new Landmark<>("", changes, 0);
    return IntStream.range(LEAST_OVERLAP, Math.min(changes.length, LEAST_OVERLAP + ECHO_LAGS))
        .mapToDouble(lag -> Math.abs(correlation(start, changes, lag, 1)))
        .max()
        .orElse(0);
  }

  /** Returns the steps of the largest changes; of equal ones, all count. */
  private static int[] landmarks(byte[] changes) {
    int[] counts = new int[Byte.MAX_VALUE + 1];
    for (byte change : changes) {
      counts[Math.abs(change)]++;
    }
    int size = Byte.MAX_VALUE;
    for (int found = counts[size]; found < LANDMARKS && size > 1; found += counts[size]) {
      size--;
    }
    int least = size;
    return IntStream.range(AROUND, Math.max(AROUND, changes.length - AROUND))
        .filter(step -> Math.abs(changes[step]) >= least)
        .limit(4 * LANDMARKS)
        .toArray();
  }

  private static int pattern(byte[] changes, int step, int direction) {
    int bits = 0;
    for (int offset = -AROUND; offset <= AROUND; offset++) {
      bits = 2 * bits + (changes[step + direction * offset] * changes[step] > 0 ? 1 : 0);
    }
    return bits;
  }

  /**
   * Over all that the two have in common when their landmarks are laid together, if that is a tenth
   * of a record.
   */
  private static double correlation(Landmark<?> earlier, byte[] changes, int step, int direction) {
    byte[] other = earlier.changes();
    int from = -Math.min(earlier.step(), direction > 0 ? step : changes.length - 1 - step);
    int to =
        Math.min(other.length - earlier.step(), direction > 0 ? changes.length - step : step + 1);
    double product = 0;
    double ownSquares = 0;
    double otherSquares = 0;
    for (int offset = from; offset < to; offset++) {
      int own = changes[step + direction * offset];
      int theirs = other[earlier.step() + offset];
      product += own * theirs;
      ownSquares += own * own;
      otherSquares += theirs * theirs;
    }
    return to - from < Math.max(LEAST_OVERLAP, changes.length / 10)
        ? 0
        : product / Math.sqrt(ownSquares * otherSquares);
  }
}
