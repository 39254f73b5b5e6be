package org.windtck.engine.internal.turbulence.sampling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.Point;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.NumberText;

/** Holds a generator's record against the request. */
final class ShapeCheck {
  private static final double POSITION_TOLERANCE = 1e-3;

  private ShapeCheck() {}

  /** Says how the record differs from what was asked for, if it does. */
  static Optional<String> mismatch(
      SyntheticSource source, WindRequest request, @Nullable WindRecord record) {
    if (record == null) {
      return Optional.of("the source returned null");
    }
    if (!source.usesOwnGrid() && !samePoints(request.points(), record.points())) {
      return Optional.of(
          "the record's "
              + NumberText.count(record.points().size(), "point")
              + " are not the "
              + request.points().size()
              + " asked for; a generator with a grid of its own must say so in usesOwnGrid()");
    }
    // One sample more is the end of the ten minutes, which many generators include.
    int extra = record.samples() - request.samples();
    if (!source.usesOwnTimeStep()
        && (extra < 0
            || extra > 1
            || Math.abs(record.timeStep() / request.timeStep() - 1) > 1e-6)) {
      return Optional.of(
          "the record has "
              + NumberText.count(record.samples(), "sample")
              + " "
              + NumberText.of(record.timeStep(), "s")
              + " apart, but "
              + request.samples()
              + " were asked for, "
              + NumberText.of(request.timeStep(), "s")
              + " apart; a generator with a time step or length of its own must say so in usesOwnTimeStep()");
    }
    return Optional.empty();
  }

  private static boolean samePoints(List<Point> asked, List<Point> given) {
    return asked.size() == given.size()
        && IntStream.range(0, asked.size())
            .allMatch(index -> asked.get(index).distanceTo(given.get(index)) <= POSITION_TOLERANCE);
  }
}
