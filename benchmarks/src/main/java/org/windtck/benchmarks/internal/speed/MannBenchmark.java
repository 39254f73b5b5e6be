package org.windtck.benchmarks.internal.speed;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.visnow.jlargearrays.ConcurrencyUtils;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.mann.internal.MannSource;

/** A Mann box, padded to twice its width and height, beside its three bare transforms. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class MannBenchmark extends Kernel {
  @Param("8192")
  public int samples;

  @Param("32")
  public int side;

  private WindRequest request;
  private MannSource source;
  private BareTransforms transforms;
  private long seed;

  @Setup
  public void prepare() {
    request = Fields.request(side, samples);
    source = MannSeeds.source();
    source.generate(request);
    transforms = new BareTransforms(samples, MannSeeds.PADDING * side);
  }

  @Setup(Level.Invocation)
  public void refill() {
    transforms.refill();
  }

  @TearDown
  public void stopThreads() {
    ConcurrencyUtils.shutdownThreadPoolAndAwaitTermination();
  }

  @Benchmark
  public WindRecord firstSeed() {
    return MannSeeds.source().generate(request.withSeed(++seed));
  }

  @Benchmark
  public WindRecord furtherSeed() {
    return source.generate(request.withSeed(++seed));
  }

  @Benchmark
  public float[] bareTransforms() {
    return transforms.run();
  }
}
