package org.windtck.kaimal.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.field.SeriesFrames;
import org.windtck.analysis.internal.model.ExponentialModel;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.synthesis.Amplitudes;
import org.windtck.analysis.internal.synthesis.Marginal;
import org.windtck.analysis.internal.synthesis.TranslatedSynthesis;
import org.windtck.analysis.internal.synthesis.VeersSynthesis;
import org.windtck.api.Component;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.SourceInfo;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

/** Three-component Veers generator for the Kaimal, von Kármán and NPD models. */
public final class KaimalSource implements SyntheticSource {
  private KaimalOptions options = KaimalOptions.read(Options.of(Map.of()));
  private @Nullable Prepared prepared;

  private interface Synthesis {
    float[][] generate(long seed, Amplitudes amplitudes);
  }

  /** The work that all seeds of a request share. */
  private record Prepared(WindRequest unseeded, WindModel model, List<Synthesis> syntheses) {}

  /** Called by {@code ServiceLoader}. */
  public KaimalSource() {}

  @Override
  public SourceInfo info() {
    return SourceInfo.of("kaimal", "WindTCK", HarnessVersion.get())
        .withDescription(
            "Veers generator with Kaimal spectra and IEC coherence; also von Kármán and NPD");
  }

  @Override
  public synchronized void configure(Options given) {
    options = KaimalOptions.read(given);
    prepared = null;
  }

  @Override
  public boolean isThreadSafe() {
    return true;
  }

  @Override
  public WindRecord generate(WindRequest request) {
    requireMemory(request);
    double[] means =
        request.points().stream().mapToDouble(point -> options.meanSpeed(request, point)).toArray();
    Prepared shared = prepare(request.withSeed(0));
    float[][][] field = new float[Component.values().length][][];
    for (Component component : Component.values()) {
      float[][] series =
          shared
              .syntheses()
              .get(component.ordinal())
              .generate(request.seed(), options.amplitudes());
      options
          .rescaling()
          .apply(
              series,
              point -> shared.model().at(request.points().get(point).z()).sigma(component),
              hubPoint(request));
      field[component.ordinal()] = series;
    }
    for (int point = 0; point < means.length; point++) {
      float[] u = field[0][point];
      float mean = (float) means[point];
      for (int step = 0; step < u.length; step++) {
        u[step] += mean;
      }
    }
    return WindRecord.builder(request.points(), request.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(request.hubHeight())
        .claim(options.claim(request))
        .build(request.samples(), field.length, () -> new SeriesFrames(field));
  }

  private static void requireMemory(WindRequest request) {
    // Beside the series, the amplitudes and the transform need tables and work space.
    double needed = (3.0 * request.points().size() + 16) * request.samples() * Float.BYTES / 1e6;
    double allowed = Runtime.getRuntime().maxMemory() / 1e6;
    if (needed > 0.9 * allowed) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "kaimal: %d points of %d steps need about %.0f MB, but Java may use %.0f MB; ask for fewer points or steps, or raise -Xmx",
              request.points().size(),
              request.samples(),
              needed,
              allowed));
    }
  }

  private synchronized Prepared prepare(WindRequest unseeded) {
    if (prepared == null || !prepared.unseeded().equals(unseeded)) {
      WindModel model = options.model(unseeded);
      prepared =
          new Prepared(
              unseeded,
              model,
              Stream.of(Component.values())
                  .map(component -> synthesis(model, component, unseeded))
                  .toList());
    }
    return prepared;
  }

  private Synthesis synthesis(WindModel model, Component component, WindRequest request) {
    Optional<Marginal> marginal = options.marginal();
    return component == Component.U
            && marginal.isPresent()
            && model instanceof ExponentialModel exponential
        ? new TranslatedSynthesis(
                exponential,
                marginal.get(),
                request.points(),
                request.samples(),
                request.timeStep())
            ::generate
        : new VeersSynthesis(
                model, component, request.points(), request.samples(), request.timeStep())
            ::generate;
  }

  private static int hubPoint(WindRequest request) {
    Point hub = new Point(0, request.hubHeight());
    return request
        .points()
        .indexOf(Collections.min(request.points(), Comparator.comparingDouble(hub::distanceTo)));
  }
}
