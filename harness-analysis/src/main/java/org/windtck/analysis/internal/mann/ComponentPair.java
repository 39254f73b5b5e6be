package org.windtck.analysis.internal.mann;

import org.windtck.api.Component;

/** One of the six independent entries of a symmetric tensor of wind components. */
public enum ComponentPair {
  UU(Component.U, Component.U),
  VV(Component.V, Component.V),
  WW(Component.W, Component.W),
  UW(Component.U, Component.W),
  UV(Component.U, Component.V),
  VW(Component.V, Component.W);

  /** The number of entries. */
  public static final int COUNT = 6;

  private final Component first;
  private final Component second;

  ComponentPair(Component first, Component second) {
    this.first = first;
    this.second = second;
  }

  /** Pairs a component with itself. */
  public static ComponentPair of(Component component) {
    return switch (component) {
      case U -> UU;
      case V -> VV;
      case W -> WW;
    };
  }

  public Component first() {
    return first;
  }

  public Component second() {
    return second;
  }

  /** Says whether the entry changes sign with k₂, and so vanishes in one-point spectra. */
  public boolean isOdd() {
    return this == UV || this == VW;
  }
}
