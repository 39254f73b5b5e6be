package org.windtck.recorded.internal.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.PairedSource;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.formats.internal.logger.MeasuredKind;
import org.windtck.recorded.internal.lidar.LidarSource;
import org.windtck.recorded.internal.logger.Contents;
import org.windtck.recorded.internal.logger.LoggerSource;
import org.windtck.recorded.internal.logger.MeasuredSource;
import org.windtck.recorded.internal.logger.TenMinuteSource;

/** The source {@code validate}: a sensor's measurements beside those of a reference. */
public final class ValidationSource implements PairedSource {
  private static final String PATHS = "paths";

  /** The sensor, and then the reference if that is read apart. */
  private final Map<String, MeasuredSource> sides = new LinkedHashMap<>();

  @Override
  public SourceInfo info() {
    return SourceInfo.of("validate", "WindTCK", HarnessVersion.get())
        .withDescription(
            "A lidar or another sensor, held to a reference that measured the same wind");
  }

  @Override
  public boolean needsOptions() {
    return true;
  }

  @Override
  public void configure(Options options) {
    boolean apart =
        options.has("reference-options")
            || (options.has("reference")
                && !options.paths("reference").equals(options.paths(PATHS)));
    Map<String, Options.Entry> entries =
        new LinkedHashMap<>(options.section("reference-options").entries());
    entries.keySet().forEach(options.section("reference-options")::skip);
    options.skip("reference");
    sides.put("sensor", open(options));
    if (apart) {
      entries.put(
          PATHS,
          Objects.requireNonNull(
              options.entries().get(options.has("reference") ? "reference" : PATHS)));
      Options own = Options.located(entries, "");
      sides.put("reference", open(own));
      own.rejectUnknownKeys();
    }
  }

  private static MeasuredSource open(Options options) {
    Path path =
        options.paths(PATHS).stream()
            .findFirst()
            .orElseThrow(() -> options.invalid(PATHS, "must name at least one file or folder"));
    if (!Files.exists(path)) {
      throw InputException.of(path, "no such file or folder");
    }
    MeasuredSource source =
        switch (Contents.of(path, options).orElse(MeasuredKind.SECTORS)) {
          case HIGH_RATE -> new LoggerSource();
          case TEN_MINUTE -> new TenMinuteSource();
          case LIDAR -> new LidarSource();
          case LONG_SERIES, SECTORS ->
              throw InputException.of(
                  path,
                  "holds no ten-minute means with their σ, no fast records and no lidar scan; 'windtck inspect' shows what it holds, and the option 'sigma-column' names a σ that is not recognised");
        };
    source.configure(options);
    return source;
  }

  @Override
  public Stream<Period> tested() {
    return Objects.requireNonNull(sides.get("sensor")).periods();
  }

  @Override
  public Optional<Stream<Period>> reference() {
    return Optional.ofNullable(sides.get("reference")).map(MeasuredSource::periods);
  }

  @Override
  public List<InputFile> inputs() {
    return sides.values().stream().flatMap(side -> side.inputs().stream()).toList();
  }

  @Override
  public List<String> notes() {
    return sides.entrySet().stream()
        .flatMap(side -> side.getValue().notes().stream().map(note -> note + whose(side.getKey())))
        .toList();
  }

  @Override
  public Map<String, Long> dropped() {
    Map<String, Long> dropped = new TreeMap<>();
    sides.forEach(
        (name, side) ->
            side.dropped()
                .forEach(
                    (reason, count) ->
                        dropped.put(reason + ", counted over the channels" + whose(name), count)));
    return dropped;
  }

  private String whose(String side) {
    return sides.size() == 1 ? "" : " [" + side + "]";
  }
}
