package org.windtck.engine.internal.runner;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.source.CallLimits;
import org.windtck.engine.internal.source.SourceCalls;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.engine.internal.turbulence.settings.RequestedGrid;
import org.windtck.engine.internal.turbulence.settings.TurbulenceLevel;
import org.windtck.formats.internal.wind.WindFiles;

/** Has a generator make one field, and writes it to a file. */
public final class Generation {
  private static final int MOST_SAMPLES = 1 << 24;

  private Generation() {}

  /** The files of a field, and the record that they hold. */
  public record Written(List<Path> files, int points, int samples, double timeStep) {}

  /** Reads a request from the keys of {@code windtck generate}. */
  public static WindRequest request(Options keys) {
    double hub = keys.positive("hub-height").orElse(90);
    double speed = keys.positive("speed").orElse(11);
    WindRequest request =
        WindRequest.of(speed, hub, TurbulenceLevel.read(keys).sigma(speed))
            .withPoints(RequestedGrid.read(keys.section("grid"), hub).around(hub))
            .withTiming(keys.positive("duration").orElse(600), keys.positive("dt").orElse(0.2))
            .withSeed(keys.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1));
    if (request.samples() < 4 || request.samples() > MOST_SAMPLES) {
      throw new InputException(
          "--duration over --dt must give from 4 to "
              + MOST_SAMPLES
              + " samples, but gives "
              + request.samples());
    }
    return request;
  }

  /**
   * Generates and writes a field.
   *
   * @throws SourceFailure if the generator throws, or gives no record
   */
  public static Written write(
      String id, Options options, SourceCatalog catalog, WindRequest request, Path file)
      throws SourceFailure {
    WindFiles.checkWritable(file);
    SourceCatalog.Plugin plugin =
        catalog
            .find(id)
            .orElseThrow(
                () -> new InputException("unknown source '" + id + "'; " + catalog.describe()));
    if (!plugin.is(SyntheticSource.class)) {
      throw new InputException(
          "'" + id + "' is a " + plugin.kind() + " source, and generates nothing");
    }
    String work = "seed " + request.seed();
    // A large field may take any time, and the user is there to stop it.
    try (SourceCalls calls =
        SourceCalls.serial(
            plugin.type(),
            new CallLimits(OptionalLong.empty(), OptionalDouble.of(Double.POSITIVE_INFINITY)))) {
      SyntheticSource source =
          calls.call("setting it up", () -> (SyntheticSource) plugin.create(options));
      WindRecord record =
          calls
              .call(work, () -> Optional.ofNullable(source.generate(request)))
              .orElseThrow(() -> new SourceFailure(work + ": the source returned null", ""));
      // A record's frames are the plugin's code too.
      List<Path> files = calls.call(work, () -> WindFiles.write(claiming(request, record), file));
      return new Written(files, record.points().size(), record.samples(), record.timeStep());
    }
  }

  /** A file's header needs the speed and the hub height, which a generator need not repeat. */
  private static WindRecord claiming(WindRequest request, WindRecord record) {
    return WindRecord.builder(record.points(), record.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(request.hubHeight())
        .build(record.samples(), record.components().size(), record::open);
  }
}
