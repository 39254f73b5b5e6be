package org.windtck.analysis.internal.model;

import java.util.Optional;
import java.util.stream.Stream;

/** The turbine classes of IEC 61400-1. Class IV is of edition 2, and T of edition 4. */
public enum TurbineClass {
  I(50),
  II(42.5),
  III(37.5),
  IV(30),
  T(57);

  private final double referenceSpeed;

  TurbineClass(double referenceSpeed) {
    this.referenceSpeed = referenceSpeed;
  }

  /** Finds a class by its name, in any letter case. */
  public static Optional<TurbineClass> named(String name) {
    return Stream.of(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns V_ref in m/s, the ten-minute mean at hub height that returns once in 50 years. */
  public double referenceSpeed() {
    return referenceSpeed;
  }

  /** Returns V_ave in m/s, the annual mean. Class T raises only V_ref, here over class I. */
  public double averageSpeed() {
    return 0.2 * (this == T ? I : this).referenceSpeed;
  }
}
