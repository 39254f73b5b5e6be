package org.windtck.engine.internal.plan;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;

/**
 * What a run is compared with.
 *
 * @param baseline an earlier certificate, if there is one
 * @param threshold the least change that counts as drift, as a fraction
 * @param accept whether the run's certificate is to replace the baseline, uncompared
 */
public record BaselineSettings(Optional<Path> baseline, double threshold, boolean accept) {

  /** The key of the baseline's path. */
  public static final String BASELINE = "baseline";

  /** The key of the threshold. */
  public static final String THRESHOLD = "drift-threshold";

  /** The flag that accepts a run. It is no key of a plan, which would then never compare. */
  public static final String ACCEPT = "accept-baseline";

  static final BaselineSettings NONE = new BaselineSettings(Optional.empty(), 0.02, false);

  /** Reads the threshold alone. */
  public static double threshold(Options options) {
    return NONE.with(options, false).threshold();
  }

  BaselineSettings with(Options options, boolean mayAccept) {
    BaselineSettings read =
        new BaselineSettings(
            options.path(BASELINE).or(() -> baseline),
            options.text(THRESHOLD).map(text -> fraction(options, text)).orElse(threshold),
            mayAccept && options.flag(ACCEPT, accept));
    if (read.accept && read.baseline.isEmpty()) {
      throw options.invalid(
          ACCEPT, "needs to know the file: give --baseline, or 'baseline' in the plan");
    }
    return read;
  }

  private static double fraction(Options options, String text) {
    if (!text.matches("\\d+\\.?\\d*\\s*%")) {
      throw options.invalid(THRESHOLD, "must be a percentage such as 2%, but is '" + text + "'");
    }
    return Double.parseDouble(text.replace("%", "")) / 100;
  }

  /** Returns the keys in force for a plan in a folder, if the run is compared. */
  Map<String, Object> toPlain(Path folder) {
    if (baseline.isEmpty() || accept) {
      return Map.of();
    }
    return Layers.toPlain(
        Options.of(
            new TreeMap<>(
                Map.of(
                    BASELINE, baseline.get(), THRESHOLD, NumberText.exact(100 * threshold) + "%"))),
        folder);
  }
}
