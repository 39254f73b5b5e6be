package org.windtck.formats.internal.wind;

/**
 * What is written beside a record's grid and claim.
 *
 * @param towerPoints how many of the record's last points are a tower, from the lowest row down
 * @param order what identifies the order that the field was generated for, or nothing
 * @param summary text that a new {@code .sum} keeps from the one that it replaces, or nothing
 */
public record WriteOptions(int towerPoints, String order, String summary) {
  static final WriteOptions NONE = new WriteOptions(0, "", "");
}
