package org.windtck.cfd.internal;

/** The ground's level in a model's coordinates. */
@FunctionalInterface
interface Ground {

  /** Returns the level in metres, or NaN where it is unknown. */
  double at(double x, double y);

  /** Returns the level under a named line or point, whose position may be NaN. */
  default double under(String name, double x, double y) {
    return at(x, y);
  }

  /** Says what to do where a point lies straight above or below its sensor. */
  default String remedy() {
    return "over terrain, check the options 'ground' and 'terrain'";
  }

  /** Returns a ground that agrees with this one within a circle, and may be quicker to ask. */
  default Ground near(double x, double y, double radius) {
    return this;
  }
}
