package org.windtck.benchmarks.internal.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.WindRequest;

/**
 * Veers synthesis of u at 20 Hz: by Cholesky factors on a small grid, on a torus on a large one.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class VeersBenchmark extends Kernel {
  @Param({"3", "31"})
  public int side;

  private WindRequest request;
  private VeersSynthesis prepared;
  private long seed;

  @Setup
  public void prepare() {
    request = Fields.request(side, 12_000);
    prepared = synthesis();
  }

  private VeersSynthesis synthesis() {
    return new VeersSynthesis(
        KaimalModel.iec(request.meanSpeed(), request.hubHeight(), request.sigma()),
        Component.U,
        request.points(),
        request.samples(),
        request.timeStep());
  }

  @Benchmark
  public float[][] firstSeed() {
    return synthesis().generate(++seed, Amplitudes.GAUSSIAN);
  }

  @Benchmark
  public float[][] furtherSeed() {
    return prepared.generate(++seed, Amplitudes.GAUSSIAN);
  }
}
