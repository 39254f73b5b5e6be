package org.windtck.benchmarks.internal.speed;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.windtck.analysis.internal.spectral.Fourier;

/** A real transform and its inverse: ten minutes at 5 and 20 Hz, a power of two and a prime. */
public class FourierBenchmark extends Kernel {
  @Param({"3000", "12000", "8192", "12007"})
  public int samples;

  private double[] buffer = {};

  @Setup
  public void prepare() {
    buffer = new Random(1).doubles(Fourier.bufferLength(samples)).toArray();
  }

  @Benchmark
  public double[] thereAndBack() {
    Fourier fourier = Fourier.of(samples);
    fourier.forward(buffer);
    fourier.inverse(buffer);
    return buffer;
  }
}
