package org.windtck.api;

/**
 * A place on a site where wind is measured.
 *
 * @param name the name that the measurements give it
 * @param x metres east in the site's coordinates, or NaN where only the name is known
 * @param y metres north in the site's coordinates, or NaN
 * @param z metres above ground, or NaN
 */
public record Sensor(String name, double x, double y, double z) {}
