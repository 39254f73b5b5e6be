package org.windtck.recorded.internal.logger;

import org.windtck.formats.internal.logger.TimedFile;

/** Sees the wind that an {@link Inspection} reads, which its description only sums up. */
public interface Onlooker {
  /** Sees nothing. */
  Onlooker NONE = new Onlooker() {};

  /** Comes first. */
  default void start(TimedFile file) {}

  /** Takes a channel's speed in m/s at a time in seconds; either may be NaN. */
  default void speed(String channel, double time, double speed) {}

  /** Takes the mean and σ in m/s of ten usable minutes of statistics. */
  default void statistics(String channel, double mean, double sigma) {}

  /** Takes ten mended minutes of samples, as {@code [component][step]} in the mean wind's axes. */
  default void record(String channel, String start, double timeStep, double[][] wind) {}
}
