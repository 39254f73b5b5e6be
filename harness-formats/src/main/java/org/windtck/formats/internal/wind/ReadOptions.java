package org.windtck.formats.internal.wind;

import java.util.OptionalDouble;
import org.windtck.api.Options;

/**
 * What the user says about wind files. It fills in what a file does not say itself.
 *
 * @param speed mean speed at hub height, m/s
 * @param hubHeight metres above ground
 */
public record ReadOptions(OptionalDouble speed, OptionalDouble hubHeight) {

  /** Reads every option that any format knows. */
  public static ReadOptions of(Options options) {
    return new ReadOptions(options.positive("speed"), options.positive("hub-height"));
  }
}
