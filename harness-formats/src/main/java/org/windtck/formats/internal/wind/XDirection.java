package org.windtck.formats.internal.wind;

/** The order of a box's planes. */
enum XDirection {
  /** The first plane in the file reaches the rotor first. */
  WITH_TIME,
  /** The last plane does: x points downwind. */
  AGAINST_TIME
}
