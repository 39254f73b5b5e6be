package org.windtck.engine.internal.criteria;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.api.Component;
import org.windtck.engine.internal.summary.Layout;

/** Finds criteria by their ids. */
public final class Criteria {
  /** One id of each criterion; gust criteria exist for any averaging time. */
  public static final List<String> USUAL_IDS =
      List.of(
          "mean-speed",
          "sigma-u",
          "sigma-v",
          "sigma-w",
          "uniformity",
          "length-scale",
          "length-scale-mean",
          "length-scale-cov",
          "spectrum-u",
          "spectrum-v",
          "spectrum-w",
          "coherence-c1",
          "coherence-c2",
          "coherence-u",
          "coherence-v",
          "coherence-w",
          "uw-correlation",
          "eddy-tilt",
          "gust-mean-3s",
          "gust-cov-3s",
          "gust-tail-3s");

  private static final Pattern GUST =
      Pattern.compile("gust-(mean|cov|tail)-(?:([1-9]\\d?(?:\\.\\d)?|0\\.[1-9])s|rotor)");

  private Criteria() {}

  /** Returns a criterion followed by its variants, or nothing if the id is unknown. */
  public static List<Criterion> named(String id) {
    Matcher gust = GUST.matcher(id);
    if (gust.matches()) {
      double seconds = gust.group(2) == null ? Layout.ROTOR : Double.parseDouble(gust.group(2));
      return List.of(
          switch (gust.group(1)) {
            case "mean" -> new GustMean(id, seconds);
            case "cov" -> new GustCov(id, seconds);
            default -> new GustTail(id, seconds);
          });
    }
    return switch (id) {
      case "mean-speed" -> List.of(new MeanSpeed());
      case "sigma-u", "sigma-v", "sigma-w" -> List.of(new Sigma(componentOf(id)));
      case "uniformity" -> List.of(new Uniformity());
      case "length-scale" -> List.of(new LengthScale());
      case "length-scale-mean" -> List.of(RecordScales.mean());
      case "length-scale-cov" -> List.of(RecordScales.cov());
      case "spectrum-u", "spectrum-v", "spectrum-w" -> List.of(new Spectrum(componentOf(id)));
      case "coherence-c1" -> PairChoice.all().<Criterion>map(CoherenceC1::new).toList();
      case "coherence-c2" -> PairChoice.all().<Criterion>map(CoherenceC2::new).toList();
      case "coherence-u", "coherence-v", "coherence-w" ->
          List.of(new CoherenceCurve(componentOf(id)));
      case "uw-correlation" -> List.of(new UwCorrelation());
      case "eddy-tilt" -> List.of(new EddyTilt());
      default -> List.of();
    };
  }

  private static Component componentOf(String id) {
    return Component.valueOf(id.substring(id.length() - 1).toUpperCase(Locale.ROOT));
  }
}
