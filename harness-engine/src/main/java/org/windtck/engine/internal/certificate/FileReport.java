package org.windtck.engine.internal.certificate;

import org.jspecify.annotations.Nullable;

/**
 * One wind field on disk. A figure that is not known is null.
 *
 * @param path as the source names it
 * @param verdict the id of its own verdict
 * @param condition the label of the condition that it belongs to
 * @param claim what its header and companions state, in words
 * @param speed the mean speed at the hub that it states, m/s
 * @param mean the one that it has
 * @param sigma σ_u over all points, m/s
 * @param level its small eddies over those that it is held to; unlike σ, one record shows this to a
 *     few per cent
 * @param upflow degrees
 * @param yaw degrees
 * @param seconds its length
 * @param sha256 of the first file of samples
 */
public record FileReport(
    String path,
    String verdict,
    String reason,
    @Nullable String condition,
    String claim,
    @Nullable Double speed,
    @Nullable Double mean,
    @Nullable Double sigma,
    @Nullable Double level,
    @Nullable Double shear,
    @Nullable Double upflow,
    @Nullable Double yaw,
    @Nullable Double seconds,
    @Nullable String seed,
    @Nullable String sha256) {
  /** The end of the reason of a file that only shares in its set's wrong σ. */
  public static final String OFF_LEVEL = " of what it is held to";
}
