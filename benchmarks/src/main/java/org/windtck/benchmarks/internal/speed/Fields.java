package org.windtck.benchmarks.internal.speed;

import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.kaimal.internal.KaimalSource;

/** The wind that is timed: class B at 11 m/s, on a square of 140 m around a hub at 90 m. */
final class Fields {
  private static final double SPEED = 11;
  private static final double HUB_HEIGHT = 90;
  private static final double SIGMA = 0.14 * (0.75 * SPEED + 5.6);
  private static final double SPAN = 140;
  private static final double SECONDS = 600;

  private Fields() {}

  /** Asks for ten minutes at {@code side} × {@code side} points. */
  static WindRequest request(int side, int samples) {
    return WindRequest.of(SPEED, HUB_HEIGHT, SIGMA)
        .withPoints(Point.grid(side, side, SPAN, SPAN, HUB_HEIGHT))
        .withTiming(SECONDS, SECONDS / samples);
  }

  /** Returns a Kaimal record at 20 Hz, held in memory. */
  static WindRecord kaimal(int side) {
    return new KaimalSource().generate(request(side, 12_000));
  }
}
