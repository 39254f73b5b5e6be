package org.windtck.analysis.internal.remote;

/**
 * One anemometer, or one height of a remote sensor.
 *
 * @param height metres above ground, or NaN
 * @param columns a sentence on what it is read from
 */
public record WindChannel(String name, double height, String columns) {}
