package org.windtck.cfd.internal;

import java.util.List;
import java.util.Map;

/** Keeps each level that it finds, since the places of a map ask for the same cells many times. */
record RememberedGround(Ground ground, Map<List<Double>, Double> levels) implements Ground {
  @Override
  public double at(double x, double y) {
    return levels.computeIfAbsent(List.of(x, y), place -> ground.at(x, y));
  }

  @Override
  public Ground near(double x, double y, double radius) {
    return new RememberedGround(ground.near(x, y, radius), levels);
  }
}
