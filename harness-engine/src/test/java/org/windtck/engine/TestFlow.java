package org.windtck.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.api.SourceInfo;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;

/** A uniform flow with a chosen horizontal TI, and a chosen fault at some places. */
public final class TestFlow implements SteadySource {
  private double intensity;
  private String fault = "";
  private String where = "";
  private List<Sensor> corners = List.of();
  private List<Double> directions = List.of();

  @Override
  public SourceInfo info() {
    return SourceInfo.of("test-flow", "Tests", "1");
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public void configure(Options options) {
    intensity = options.number("ti").orElse(0.105);
    fault = options.text("fault").orElse("");
    where = options.text("where").orElse(".*");
    directions = options.numbers("directions");
    corners =
        options.numbers("map-at").stream()
            .flatMap(z -> Stream.of(new Sensor("", 0, 0, z), new Sensor("", 600, 400, z)))
            .toList();
  }

  @Override
  public List<Sensor> mapCorners(double direction) {
    return corners;
  }

  @Override
  public List<Double> directions() {
    return directions;
  }

  @Override
  public Optional<SteadyFlow> flowAt(Sensor sensor, double direction) {
    double k = 75 * intensity * intensity;
    double from = Math.toRadians(direction);
    return switch ((sensor.name() + Math.round(direction)).matches(where) ? fault : "") {
      case "missing" -> Optional.empty();
      case "negative" -> Optional.of(SteadyFlow.ofKineticEnergy(10, 0, -k));
      case "still" -> Optional.of(SteadyFlow.ofKineticEnergy(0.001, 0, k));
      case "nan" -> Optional.of(SteadyFlow.ofKineticEnergy(10, 0, Double.NaN));
      case "diverged" -> Optional.of(SteadyFlow.ofKineticEnergy(10, 0, Double.MAX_VALUE));
      case "high" -> Optional.of(SteadyFlow.ofKineticEnergy(10, 0, 25 * k));
      case "sloping" ->
          Optional.of(
              SteadyFlow.ofIntensity(10, 0.1 + sensor.x() / 1e4).withDirection(direction - 10));
      case "south-west" -> Optional.of(SteadyFlow.ofKineticEnergy(6, 8, k));
      case "stated" -> Optional.of(SteadyFlow.ofIntensity(10, intensity));
      case "throws" -> throw new IllegalStateException("no licence");
      default ->
          Optional.of(SteadyFlow.ofKineticEnergy(-10 * Math.sin(from), -10 * Math.cos(from), k));
    };
  }
}
