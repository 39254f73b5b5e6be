package org.windtck.engine.internal.certificate;

/**
 * The values that pass.
 *
 * @param origin who set them and by what rule, such as "WindTCK default: ±15 %"
 * @param overridden whether the plan replaced the profile's rule
 */
public record Limits(Range range, String origin, boolean overridden) {}
