package org.windtck.cfd.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.analysis.internal.site.InletProfile;
import org.windtck.api.HarnessVersion;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.api.SourceInfo;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;

/** The neutral surface layer over flat ground: what a CFD model has to improve on. */
public final class InletSource implements SteadySource {
  private InletProfile profile = profile(Options.of(Map.of()));

  @Override
  public SourceInfo info() {
    return SourceInfo.of("neutral-inlet", "WindTCK", HarnessVersion.get())
        .withDescription("The analytic neutral inlet profile over flat ground");
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public void configure(Options options) {
    profile = profile(options);
  }

  /** The defaults are the inlet of Casella et al. */
  private static InletProfile profile(Options options) {
    return InletProfile.through(
        options.positive("reference-speed").orElse(8),
        options.positive("reference-height").orElse(80),
        options.positive("roughness-length").orElse(0.03),
        options.positive("c-mu").orElse(0.09));
  }

  @Override
  public Optional<SteadyFlow> flowAt(Sensor sensor, double direction) {
    if (!(sensor.z() > 0)) {
      return Optional.empty();
    }
    double speed = profile.speed(sensor.z());
    double from = Math.toRadians(direction);
    return Optional.of(
        SteadyFlow.ofKineticEnergy(
            -speed * Math.sin(from), -speed * Math.cos(from), profile.kineticEnergy()));
  }

  @Override
  public String gapReason(Sensor sensor, double direction) {
    return "the mast data give it no height above ground";
  }

  @Override
  public String mapGapReason(double direction) {
    return "the profile is the same at every place";
  }

  @Override
  public List<String> notes() {
    return List.of(
        "The profile has z₀ = "
            + Text.number(profile.roughnessLength())
            + " m, C_μ = "
            + Text.number(profile.cMu())
            + " and u* = "
            + Text.number(profile.frictionVelocity())
            + " m/s, at every place and for every direction.");
  }
}
