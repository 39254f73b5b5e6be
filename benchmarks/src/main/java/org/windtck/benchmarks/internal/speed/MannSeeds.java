package org.windtck.benchmarks.internal.speed;

import java.util.Locale;
import java.util.Map;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Options;
import org.windtck.api.WindRequest;
import org.windtck.mann.internal.MannSource;

/** Prints the wall seconds of a Mann box's first seed, a further seed and its bare transforms. */
public final class MannSeeds {
  static final int PADDING = 2;
  private static final int REPEATS = 5;

  private MannSeeds() {}

  /** Takes the samples and the points on a side, both powers of two. */
  public static void main(String[] args) {
    int samples = Integer.parseInt(args[0]);
    int side = Integer.parseInt(args[1]);
    WindRequest request = Fields.request(side, samples);
    MannSource source = source();
    // The first seed comes first, so that it pays for a cold JVM as a user's does.
    double first = seconds(() -> source.generate(request));
    BareTransforms transforms = new BareTransforms(samples, PADDING * side);
    double[] further = new double[REPEATS];
    double[] bare = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      WindRequest seeded = request.withSeed(2L + i);
      further[i] = seconds(() -> source.generate(seeded));
      transforms.refill();
      bare[i] = seconds(transforms::run);
    }
    System.out.println(
        String.format(
            Locale.ROOT, "%.4f %.4f %.4f", first, Robust.median(further), Robust.median(bare)));
    // JTransforms' idle threads would keep the JVM alive for a minute.
    System.exit(0);
  }

  static MannSource source() {
    MannSource source = new MannSource();
    source.configure(Options.of(Map.of("padding", PADDING)));
    return source;
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
