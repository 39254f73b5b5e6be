package com.example.flow;

import java.util.Optional;
import org.windtck.api.Sensor;
import org.windtck.api.SourceInfo;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;

/** A logarithmic profile that speeds up over a round hill, while k stays as it is upwind. */
public final class HillFlow implements SteadySource {
  private static final double ROUGHNESS_LENGTH = 0.03;
  private static final double FRICTION_VELOCITY = 0.4;
  private static final double C_MU = 0.03;
  private static final double HILL_RADIUS = 200;
  private static final double SUMMIT_SPEED_UP = 0.25;

  @Override
  public SourceInfo info() {
    return SourceInfo.of("hill-flow", "Example", "1.0");
  }

  @Override
  public Optional<SteadyFlow> flowAt(Sensor sensor, double direction) {
    double distance = Math.hypot(sensor.x(), sensor.y()) / HILL_RADIUS;
    double speedUp = 1 + SUMMIT_SPEED_UP * Math.exp(-distance * distance / 2);
    double speed = speedUp * FRICTION_VELOCITY / 0.41 * Math.log1p(sensor.z() / ROUGHNESS_LENGTH);
    double k = FRICTION_VELOCITY * FRICTION_VELOCITY / Math.sqrt(C_MU);
    double from = Math.toRadians(direction);
    return Optional.of(
        SteadyFlow.ofKineticEnergy(-speed * Math.sin(from), -speed * Math.cos(from), k));
  }
}
