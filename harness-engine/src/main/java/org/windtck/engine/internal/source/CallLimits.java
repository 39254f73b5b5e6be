package org.windtck.engine.internal.source;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.windtck.api.Options;

/**
 * What a plan says of the calls to a source.
 *
 * @param threads how many records are worked on at once
 * @param seconds for one call
 */
public record CallLimits(OptionalLong threads, OptionalDouble seconds) {
  /** Reads {@code threads} and {@code time-limit}. */
  public static CallLimits read(Options keys) {
    return new CallLimits(keys.integer("threads", 1, 1024), keys.positive("time-limit"));
  }
}
