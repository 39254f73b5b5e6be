package org.windtck.api;

import java.util.Locale;

/** The stratification of the air in which a record was measured. */
public enum Stability {
  /** Heat rises from the ground, and buoyancy adds turbulence. */
  UNSTABLE,
  /** Shear makes nearly all the turbulence. */
  NEUTRAL,
  /** Heat sinks to the ground, and buoyancy damps turbulence. */
  STABLE;

  /**
   * The key by which a profile states the stability of its wind. Records of another are then left
   * out, unless the source is given an option of this name and so chooses for itself.
   */
  public static final String KEY = "stability";

  /** Returns the word that plans, profiles and reports use. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
