package org.windtck.engine.internal.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.GridMap;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.summary.Pool;

/** The plots of one field. */
final class FieldPlots {
  private final WindRecord record;
  private final FieldTrace trace;
  private final boolean timed;

  FieldPlots(WindRecord record, FieldTrace trace, boolean timed) {
    this.record = record;
    this.trace = trace;
    this.timed = timed;
  }

  Chart series(Component component, String place) {
    double mean = trace.hub().mean()[component.ordinal()];
    double sigma = trace.hub().sigma()[component.ordinal()];
    String caption =
        Double.isFinite(sigma)
            ? "Mean "
                + NumberText.of(Math.rint(100 * mean) / 100, "m/s")
                + ", σ "
                + NumberText.of(sigma, "m/s")
                + "."
            : "Values that are not finite are left out.";
    if (component == Component.U) {
      caption +=
          " At "
              + NumberText.of(trace.hub().point())
              + ", in the file's own axes. Long series are thinned, and keep their peaks."
              + (timed ? "" : " With --speed, distance becomes time and u gets its mean.");
    }
    return new Chart(
        component.symbol() + " " + place,
        caption,
        Axis.linear(timed ? "time (s)" : "distance (m)"),
        Axis.linear(component.symbol() + " (m/s)"),
        List.of(trace.series(component).layer("", component.ordinal(), 0, 1)));
  }

  Chart spectrum(Component component, Optional<Pool> pool, Optional<Resemblance.Curve> curve) {
    List<Layer> layers = new ArrayList<>();
    String caption = "There is none, because some values are not finite.";
    if (pool.isPresent()) {
      Layer own =
          PooledSpectra.layer(
              "this file", Layer.Mark.POINTS, component.ordinal(), pool.get(), component);
      layers.add(own);
      layers.add(
          curve
              .filter(model -> model.evidence().model().defines(component))
              .map(
                  model ->
                      PooledSpectra.layer(
                          model.name(),
                          Layer.Mark.LINE,
                          Layer.REFERENCE,
                          model.evidence().reference().expected(),
                          component))
              .orElseGet(() -> PooledSpectra.slope(own, 2)));
      caption = component == Component.U ? spectrumCaption(pool.get()) : "";
    }
    return new Chart(
        "Spectrum of " + component.symbol(),
        caption,
        Axis.log(timed ? "frequency f (Hz)" : "waves per metre f (1/m)"),
        Axis.log("f S(f) (m²/s²)"),
        layers);
  }

  private String spectrumCaption(Pool pool) {
    return "One-sided, "
        + (timed ? "in the axes of the mean wind, " : "")
        + "averaged over "
        + NumberText.count(pool.spec().probes().length, "point")
        + (pool.spec().shape().samples() < record.samples()
            ? " and " + NumberText.count(pool.records().size(), "whole ten-minute record")
            : "")
        + ". The points on the left scatter widely in any one file.";
  }

  /** Returns the mean and σ by height; a single row has neither. */
  List<Exhibit> profiles() {
    if (record.points().stream().map(Point::z).distinct().count() < 2) {
      return List.of();
    }
    HeightProfile profile = trace.profile();
    boolean placed = timed && record.hubHeight().isPresent();
    List<Layer> claimed = new ArrayList<>();
    OptionalDouble shear = record.claim().number(WindClaim.Key.SHEAR);
    if (placed
        && shear.isPresent()
        && record.meanSpeed().isPresent()
        && profile.heights().length > 0) {
      claimed.add(
          profile.powerLaw(
              "claimed power law, α = " + NumberText.of(shear.getAsDouble()),
              Layer.Mark.LINE,
              Layer.REFERENCE,
              record.meanSpeed().getAsDouble(),
              record.hubHeight().getAsDouble(),
              shear.getAsDouble()));
    }
    List<Layer> sigmas =
        record.components().stream()
            .map(
                component ->
                    HeightProfile.of(
                            trace.points(),
                            at -> at.point().z(),
                            at -> at.sigma()[component.ordinal()])
                        .layer("σ_" + component.symbol(), component.ordinal()))
            .toList();
    return List.of(
        profile.chart(
            "The mean of each row over the whole file."
                + (record.hubHeight().isPresent() ? "" : " z counts from the grid's centre."),
            placed,
            claimed),
        new Chart(
            "σ by height",
            "The mean of each row's σ, in the file's own axes.",
            Axis.linear("σ (m/s)"),
            Axis.linear("z (m)"),
            sigmas));
  }

  /** Returns u at one moment and its σ over the rotor plane; a single point has neither. */
  List<Exhibit> maps() {
    if (record.points().size() < 2) {
      return List.of();
    }
    String side =
        "Seen from downwind, looking into the wind; y is positive to the left of one who looks downwind."
            + (record
                    .claim()
                    .text(WindClaim.Key.SIDES_OPEN)
                    .filter(Boolean::parseBoolean)
                    .isPresent()
                ? " The file leaves its sides open, so this may be mirrored."
                : "");
    String moment = NumberText.of(trace.moment() * record.timeStep(), timed ? "s" : "m");
    DoubleSummaryStatistics speeds =
        Arrays.stream(trace.snapshot()).filter(Double::isFinite).summaryStatistics();
    double[] sigmas = trace.points().stream().mapToDouble(at -> at.sigma()[0]).toArray();
    double[] finite = Arrays.stream(sigmas).filter(Double::isFinite).toArray();
    double usual = finite.length == 0 ? 0 : Robust.median(finite);
    return List.of(
        new GridMap(
            "u over the rotor plane at " + moment,
            "The middle of the file. " + side,
            "u (m/s)",
            record.points(),
            trace.snapshot(),
            speeds.getCount() == 0 ? 0 : speeds.getMin(),
            speeds.getCount() == 0 ? 0 : speeds.getMax()),
        new GridMap(
            "σ of u over the rotor plane",
            "Over the whole file, from the same side."
                + (finite.length < sigmas.length
                    ? " Dark grey points have values that are not finite."
                    : ""),
            "σ_u (m/s)",
            record.points(),
            sigmas,
            usual / 2,
            1.5 * usual));
  }
}
