package org.windtck.benchmarks.internal.calibration;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.windtck.api.HarnessVersion;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.mann.internal.MannSource;

/**
 * The source {@code mann} with its boxes kept from run to run, which halves the calibration's time.
 */
public final class WarmMann implements SyntheticSource {
  static final String ID = "warm-mann";
  private static final Map<WindRequest, MannSource> BY_REQUEST = new ConcurrentHashMap<>();

  /** Called by {@code ServiceLoader}. */
  public WarmMann() {}

  @Override
  public SourceInfo info() {
    return SourceInfo.of(ID, "WindTCK", HarnessVersion.get())
        .withDescription("The Mann generator, for the calibration");
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public WindRecord generate(WindRequest request) {
    return BY_REQUEST
        .computeIfAbsent(request.withSeed(0), any -> new MannSource())
        .generate(request);
  }
}
