package org.windtck.engine.internal.turbulence.profiling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.windtck.analysis.internal.model.ExponentialCoherence;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.spectral.LengthScaleFit;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.criteria.Criteria;
import org.windtck.engine.internal.turbulence.criteria.Criterion;
import org.windtck.engine.internal.turbulence.criteria.SiteEstimates;
import org.windtck.engine.internal.turbulence.evidence.Evidence;

/**
 * What a site's records at one speed and height give, as an entry of a profile.
 *
 * <p>Each limit is the usual tolerance beyond the end of the figure's 95 % interval, so a source
 * that is like the site does not fail because the site's records were few.
 *
 * @param speed m/s, the middle of the bin
 * @param intensity σ₁/U at which the model's records hold the measured σ_u; NaN where the model's
 *     own keys fix σ
 * @param model keys of the model that fits
 * @param criteria rules as YAML, by key
 */
public record SiteCell(
    double speed,
    double height,
    int records,
    double intensity,
    Map<String, String> model,
    Map<String, String> criteria) {
  /** Fewer records do not show their own scatter. */
  public static final int LEAST_RECORDS = 6;

  /** Turbines do not run below this speed in m/s. */
  static final double CUT_IN = 4;

  static final double SIGMA = 0.05;
  static final double LENGTH_SCALE = 0.15;
  private static final double COHERENCE = 0.15;
  static final double CORRELATION = 0.1;
  private static final Map<String, Double> GUSTS =
      new TreeMap<>(Map.of("mean", 0.05, "cov", 0.2, "tail", 0.1));

  /** What a logger's k_p may be off by, since its conversion rests on the standard's L_u. */
  private static final double CONVERSION = 0.03;

  static final int CORRECTIONS = 3;

  /** Surveys the records of a condition at a speed in m/s. */
  public static SiteCell of(double speed, Evidence records) {
    Map<String, String> model = new LinkedHashMap<>();
    Map<String, String> criteria = new LinkedHashMap<>();
    Evidence evidence = withOwnLengthScale(records, model, criteria);
    double actualSpeed = evidence.model().speed();
    double intensity = Double.NaN;
    for (Component component : Component.values()) {
      String key = "sigma-" + component.symbol();
      Optional<SiteEstimates.SiteFigure> sigma = measure(key, evidence);
      if (sigma.isPresent()) {
        // As under IEC, a generator may rescale its records to the σ of all frequencies.
        double toNominal =
            evidence.model().sigma(component) / SiteEstimates.expected(criterion(key), evidence);
        criteria.put(
            key, rule(sigma.get(), speed / actualSpeed, 1 - SIGMA, (1 + SIGMA) * toNominal));
        intensity =
            component == Component.U ? sigma.get().value() * toNominal / actualSpeed : intensity;
      }
    }
    addCoherence(evidence, model, criteria);
    measure("uw-correlation", evidence)
        .ifPresent(
            figure ->
                criteria.put(
                    "uw-correlation",
                    rule(
                        figure.value(),
                        figure.interval().low() - CORRELATION,
                        figure.interval().high() + CORRELATION)));
    double allowance = evidence.shape().origin().hasSeries() ? 0 : CONVERSION;
    for (String figure : List.of("mean", "cov", "tail")) {
      double share = GUSTS.getOrDefault(figure, 0.0) + allowance;
      for (double seconds : evidence.spec().averagingTimes()) {
        String key = "gust-" + figure + "-" + NumberText.of(seconds) + "s";
        measure(key, evidence)
            .ifPresent(found -> criteria.put(key, rule(found, 1, 1 - share, 1 + share)));
      }
    }
    return new SiteCell(
        speed,
        evidence.shape().hubHeight(),
        evidence.sample().records(),
        intensity,
        model,
        criteria);
  }

  /**
   * Finds the L_u for which records like these give the fit that they do. The fit itself has a bias
   * from their length and instrument, which another source would not share.
   */
  private static Evidence withOwnLengthScale(
      Evidence records, Map<String, String> model, Map<String, String> criteria) {
    Optional<SiteEstimates.SiteFigure> found = measure("length-scale", records);
    if (found.isEmpty()) {
      return records;
    }
    SiteEstimates.SiteFigure fit = found.get();
    Evidence evidence = records;
    double scale = records.model().coherenceScale();
    for (int i = 0; i < CORRECTIONS; i++) {
      scale =
          Math.min(
              LengthScaleFit.LARGEST,
              scale * fit.value() / SiteEstimates.expected(criterion("length-scale"), evidence));
      evidence =
          records.with(
              KaimalModel.of(
                  records.model().speed(),
                  records.model().sigma(Component.U),
                  scale,
                  ExponentialCoherence.IEC_C1,
                  ExponentialCoherence.IEC_C2));
    }
    model.put("length-scale", number(scale));
    criteria.put("length-scale", factors(fit, LENGTH_SCALE));
    return evidence;
  }

  private static void addCoherence(
      Evidence evidence, Map<String, String> model, Map<String, String> criteria) {
    for (Criterion criterion : Criteria.named("coherence-c1")) {
      String variant = criterion.check().variant();
      SiteEstimates.measure(criterion, evidence)
          .ifPresent(
              figure -> {
                if (variant == null) {
                  model.put("c1", number(figure.value()));
                } else {
                  criteria.put(
                      "coherence-c1/" + variant, rule(figure, 1, 1 - COHERENCE, 1 + COHERENCE));
                }
              });
    }
  }

  private static Criterion criterion(String id) {
    return Criteria.named(id).get(0);
  }

  static Optional<SiteEstimates.SiteFigure> measure(String id, Evidence evidence) {
    return Criteria.named(id).stream()
        .findFirst()
        .flatMap(criterion -> SiteEstimates.measure(criterion, evidence));
  }

  private static String rule(
      SiteEstimates.SiteFigure figure, double scale, double lower, double upper) {
    return rule(
        scale * figure.value(),
        scale * lower * figure.interval().low(),
        scale * upper * figure.interval().high());
  }

  private static String rule(double expected, double low, double high) {
    return "{expected: "
        + number(expected)
        + ", range: ["
        + number(low)
        + ", "
        + number(high)
        + "]}";
  }

  /** Returns a rule that holds a source to the model, a tolerance beyond a figure's interval. */
  static String factors(SiteEstimates.SiteFigure figure, double tolerance) {
    return "{factors: ["
        + number((1 - tolerance) * figure.interval().low() / figure.value())
        + ", "
        + number((1 + tolerance) * figure.interval().high() / figure.value())
        + "]}";
  }

  /** Returns the better of some things, or all if none is. */
  static <T> List<T> preferring(List<T> all, Predicate<T> better) {
    return all.stream().anyMatch(better) ? all.stream().filter(better).toList() : all;
  }

  private static String number(double value) {
    return NumberText.of(value);
  }
}
