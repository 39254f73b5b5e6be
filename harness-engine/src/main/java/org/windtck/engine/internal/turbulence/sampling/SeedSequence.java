package org.windtck.engine.internal.turbulence.sampling;

import java.util.HashSet;
import java.util.Set;
import org.windtck.analysis.internal.stats.Seeds;
import org.windtck.api.WindRequest;

/** The seeds of one condition: distinct, unrelated, and small enough for a Fortran integer. */
final class SeedSequence {
  private final long stream;
  private final Set<Long> used = new HashSet<>(Set.of(0L));
  private long index;

  SeedSequence(long planSeed, WindRequest request) {
    stream =
        Seeds.derive(
            Seeds.derive(planSeed, Double.doubleToLongBits(request.meanSpeed())),
            Double.doubleToLongBits(request.hubHeight()));
  }

  long next() {
    long seed;
    do {
      seed = Seeds.derive(stream, index++) & Integer.MAX_VALUE;
    } while (!used.add(seed));
    return seed;
  }
}
