package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.formats.internal.text.TextFile;

/**
 * InflowWind's scaling file for Bladed's own {@code .wnd}: lines of a key and a value.
 *
 * @param ti fractions for u, v and w
 * @param shear the exponent of the power-law profile
 * @param unapplied keys that turn or skew the mean flow
 */
record ScalingFile(
    Path file,
    Path samples,
    double speed,
    double hubHeight,
    List<Double> ti,
    double shear,
    List<String> unapplied) {
  private static final Set<String> EXTENSIONS = Set.of(".ipt", ".dat", ".txt", ".inp");
  private static final int MAX_BYTES = 1 << 16;
  private static final Pattern MARK = Pattern.compile("(?im)^\\h*WINDF\\h");

  /** Recognises the file by its content, since it has no extension of its own. */
  static boolean isOne(Path file) {
    return Files.isRegularFile(file)
        && Files.isReadable(file)
        && file.toFile().length() <= MAX_BYTES
        && MARK.matcher(TextFile.read(file, MAX_BYTES)).find();
  }

  /** Says whether a file that nobody named is worth opening to see. */
  static boolean hasUsualName(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  static ScalingFile read(Path file) {
    Map<String, TextLine> values = new HashMap<>();
    for (TextLine line : TextLine.of(file)) {
      values.putIfAbsent(line.key().toUpperCase(Locale.ROOT), line.rest());
    }
    Function<String, TextLine> required =
        key ->
            Optional.ofNullable(values.get(key))
                .orElseThrow(() -> InputException.of(file, "lacks a line for " + key));
    ToDoubleFunction<String> number = key -> required.apply(key).before("!#").value(key);
    TextLine name = required.apply("WINDF");
    Matcher quoted = Pattern.compile("\"[^\"]*\"|'[^']*'").matcher(name.text());
    String target = (quoted.lookingAt() ? name.with(quoted.group()) : name.before("!#")).unquoted();
    return new ScalingFile(
        file,
        FileNames.find(FileNames.folder(file), target)
            .orElseThrow(() -> name.invalid("the wind file '" + target + "' is not there")),
        Plausible.speed(file, number.applyAsDouble("UBAR")),
        Plausible.length(file, "hub height", number.applyAsDouble("REFHT")),
        Stream.of("TI", "TI_V", "TI_W")
            .map(
                key ->
                    Plausible.between(file, key, number.applyAsDouble(key), 0, 1, "as a fraction"))
            .toList(),
        Plausible.between(file, "WSHEAR", number.applyAsDouble("WSHEAR"), -10, 10, ""),
        Stream.of("WDIR", "FLINC", "VLINSHEAR", "HLINSHEAR")
            .filter(key -> values.containsKey(key) && number.applyAsDouble(key) != 0)
            .toList());
  }

  List<String> notes() {
    String rescaled =
        "As in InflowWind, each component is rescaled to the scaling file's intensity at the grid's middle point.";
    return unapplied.isEmpty()
        ? List.of(rescaled)
        : List.of(
            rescaled,
            "The scaling file's "
                + String.join(", ", unapplied)
                + " would change only the mean flow, and is not applied.");
  }

  /** Rescales normalised frames and adds the mean profile. The first pass costs one more. */
  FrameReader.Opener applyTo(
      FrameReader.Opener stored, RegularGrid grid, int steps, int components) {
    AtomicReference<double @Nullable []> known = new AtomicReference<>();
    return () -> {
      double[] earlier = known.get();
      double[] factors = earlier == null ? factors(stored, grid, steps, components) : earlier;
      known.set(factors);
      double[] mean =
          grid.points().stream()
              .mapToDouble(p -> p.z() > 0 ? speed * Math.pow(p.z() / hubHeight, shear) : 0)
              .toArray();
      return new AdjustedFrames(
          stored.open(),
          frame -> {
            for (int c = 0; c < components; c++) {
              for (int p = 0; p < mean.length; p++) {
                frame[c][p] = factors[c] * frame[c][p] + (c == 0 ? mean[p] : 0);
              }
            }
          });
    };
  }

  private double[] factors(FrameReader.Opener stored, RegularGrid grid, int steps, int components)
      throws IOException {
    int middle = (grid.rows() - 1) / 2 * grid.columns() + (grid.columns() - 1) / 2;
    double[][] frame = new double[components][grid.size()];
    double[] sums = new double[components];
    double[] squares = new double[components];
    try (FrameReader reader = stored.open()) {
      for (int step = 0; step < steps; step++) {
        reader.next(frame);
        for (int c = 0; c < components; c++) {
          sums[c] += frame[c][middle];
          squares[c] += frame[c][middle] * frame[c][middle];
        }
      }
    }
    double[] factors = new double[components];
    for (int c = 0; c < components; c++) {
      double variance = squares[c] / steps - Math.pow(sums[c] / steps, 2);
      factors[c] = variance > 1e-12 ? ti.get(c) * speed / Math.sqrt(variance) : 0;
    }
    return factors;
  }
}
