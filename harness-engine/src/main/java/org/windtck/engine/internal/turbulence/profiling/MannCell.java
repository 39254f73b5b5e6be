package org.windtck.engine.internal.turbulence.profiling;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.mann.MannFit;
import org.windtck.analysis.internal.mann.MannParameters;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.criteria.SiteEstimates;
import org.windtck.engine.internal.turbulence.diagnosis.FittedMann;
import org.windtck.engine.internal.turbulence.evidence.Evidence;

/**
 * The Mann tensor that fits a site's records at one speed and height, as an entry of a profile.
 *
 * <p>Three parameters cannot match all that was measured. So the limits lie around the tensor's own
 * figures, and the site's sampling error only widens them.
 */
public record MannCell(SiteCell cell, MannFit fit, String name) {
  private static final double SPECTRUM = 0.2;

  /** Fits records of u, v and w at a speed in m/s, unless their spectra do not settle the fit. */
  public static Optional<MannCell> of(double speed, Evidence records) {
    MannFit fit = new MannFit(MannParameters.iec(1, records.shape().hubHeight()), 0, false);
    // The leakage between lines is undone as the last fit has it.
    for (int i = 0; i < SiteCell.CORRECTIONS; i++) {
      Optional<MannFit> next =
          FittedMann.of(records.with(new MannWindModel(fit.parameters(), records.model().speed())))
              .map(FittedMann::fit);
      if (next.isEmpty() || next.get().atLimit()) {
        return Optional.empty();
      }
      fit = next.get();
    }
    Map<String, String> model = new LinkedHashMap<>();
    model.put("type", "mann");
    model.put("alpha-epsilon", NumberText.of(fit.parameters().alphaEpsilon()));
    model.put("length-scale", NumberText.of(fit.parameters().lengthScale()));
    model.put("gamma", NumberText.of(fit.parameters().gamma()));
    SiteCell cell =
        new SiteCell(
            speed,
            records.shape().hubHeight(),
            records.sample().records(),
            Double.NaN,
            model,
            criteria(records));
    return Optional.of(new MannCell(cell, fit, MeasuredExhibits.name(records)));
  }

  private static Map<String, String> criteria(Evidence records) {
    Map<String, String> criteria = new LinkedHashMap<>();
    for (Component component : Component.values()) {
      String key = "sigma-" + component.symbol();
      SiteCell.measure(key, records)
          .ifPresent(sigma -> criteria.put(key, SiteCell.factors(sigma, SiteCell.SIGMA)));
    }
    Optional<SiteEstimates.SiteFigure> scale = SiteCell.measure("length-scale", records);
    criteria.put(
        "length-scale",
        scale
            .map(figure -> SiteCell.factors(figure, SiteCell.LENGTH_SCALE))
            .orElse(NumberText.percent(SiteCell.LENGTH_SCALE)));
    // For its σ, a spectrum's inertial range goes as L^(−2/3).
    double open =
        scale
            .map(figure -> Math.pow(figure.interval().high() / figure.value(), 2.0 / 3))
            .orElse(1.0);
    SiteEstimates.SiteFigure shape = new SiteEstimates.SiteFigure(1, new Range(1 / open, open));
    for (Component component : Component.values()) {
      criteria.put("spectrum-" + component.symbol(), SiteCell.factors(shape, SPECTRUM));
    }
    SiteCell.measure("uw-correlation", records)
        .ifPresent(
            figure ->
                criteria.put(
                    "uw-correlation",
                    "{plus-minus: "
                        + NumberText.of(
                            SiteCell.CORRELATION + figure.interval().high() - figure.value())
                        + "}"));
    return criteria;
  }

  /** Returns the entry at which a generator is tested: the fullest at the top height. */
  public static MannCell usual(List<MannCell> cells) {
    double top = cells.stream().mapToDouble(each -> each.cell.height()).max().orElseThrow();
    return Collections.max(
        SiteCell.preferring(
            cells.stream().filter(each -> each.cell.height() == top).toList(),
            each -> each.cell.speed() > SiteCell.CUT_IN),
        Comparator.comparingInt(each -> each.cell.records()));
  }

  /** Tabulates the parameters, with the criteria on which the site's own records fail them. */
  public static Table table(Path file, List<MannCell> cells, List<Result> results) {
    MannCell usual = usual(cells);
    return new Table(
        "Mann parameters of the site",
        "The misfit is the error of the fitted spectra over their size. A generator is tested at "
            + usual.name
            + " unless --speed and --hub-height say otherwise:\nwindtck certify mann --profile "
            + file
            + Stream.of("alpha-epsilon", "length-scale", "gamma")
                .map(key -> " -O " + key + "=" + usual.cell.model().get(key))
                .collect(Collectors.joining()),
        List.of(
            "bin",
            "records",
            "αε^(2/3) (m^(4/3)/s²)",
            "L (m)",
            "Γ",
            "misfit",
            "the site departs from the fit in"),
        cells.stream().map(each -> each.row(results)).toList());
  }

  private List<String> row(List<Result> results) {
    String departures =
        results.stream()
            .filter(result -> result.verdict() == Verdict.FAIL)
            .filter(
                result ->
                    Objects.equals(result.condition().speed(), cell.speed())
                        && Objects.equals(result.condition().hubHeight(), cell.height()))
            .map(result -> result.check().name())
            .collect(Collectors.joining(", "));
    MannParameters found = fit.parameters();
    return List.of(
        name,
        String.valueOf(cell.records()),
        NumberText.of(found.alphaEpsilon()),
        NumberText.of(found.lengthScale()),
        NumberText.of(found.gamma()),
        NumberText.percent(fit.misfit()),
        departures.isEmpty() ? "-" : departures);
  }
}
