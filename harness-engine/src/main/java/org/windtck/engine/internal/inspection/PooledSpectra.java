package org.windtck.engine.internal.inspection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.plots.SpectrumPlot;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordGroups;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.Summarizer;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/** The spectra of one instrument's ten-minute records together. */
public final class PooledSpectra {
  private @Nullable RecordGroups groups;

  /**
   * Adds a record, given as {@code [component][step]}, unless it has another rate than the first.
   */
  public void add(double timeStep, double[][] wind) {
    WindRecord.Builder builder =
        WindRecord.builder(List.of(new Point(0, 1)), timeStep).measuredUpTo(0.5 / timeStep);
    WindRecord record =
        wind.length == 1
            ? builder.build(wind)
            : builder.build(
                new double[][] {wind[0]}, new double[][] {wind[1]}, new double[][] {wind[2]});
    RecordShape shape = RecordShape.of(record, RecordShape.hubHeightOf(record));
    if (groups == null) {
      groups = new RecordGroups(SummarySpec.of(shape, SummarySpec.Needs.NOTHING, null));
    }
    if (!groups.spec().shape().equals(shape)) {
      return;
    }
    try {
      for (RecordSummary summary :
          Summarizer.summarize(groups.spec(), record, "", Summarizer.USUAL_SPEED)) {
        if (summary.finite()) {
          groups.add(summary.totals(), summary.facts());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Plots every component in one chart, if there is a record. */
  public Optional<Chart> chart(String channel) {
    if (groups == null || groups.size() == 0) {
      return Optional.empty();
    }
    Pool pool = groups.resample().whole();
    List<Layer> layers = new ArrayList<>();
    for (int c = 0; c < pool.spec().shape().components(); c++) {
      Component component = Component.values()[c];
      layers.add(layer(component.symbol(), Layer.Mark.POINTS, c, pool, component));
    }
    layers.add(slope(layers.get(0), 1));
    return Optional.of(
        new Chart(
            "Spectra: " + channel,
            "One-sided, from "
                + NumberText.count(groups.size(), "ten-minute record")
                + ", turned into the mean wind. A slow instrument falls below the slope at the right, and noise rises above it.",
            Axis.log("frequency f (Hz)"),
            Axis.log("f S(f) (m²/s²)"),
            layers));
  }

  static Layer layer(String name, Layer.Mark mark, int colour, Pool pool, Component component) {
    return Layer.of(
        name,
        mark,
        colour,
        pool.spec().bins().frequencies(),
        SpectrumPlot.weighted(pool, component));
  }

  /**
   * Returns the slope of the inertial range, which leaves out so many thirds of a spectrum. The
   * first half of the rest gives its level.
   */
  static Layer slope(Layer spectrum, int thirds) {
    int first = thirds * spectrum.x().length / 3;
    double[] f = Arrays.copyOfRange(spectrum.x(), first, spectrum.x().length);
    double[] levels = new double[f.length / 2 + f.length % 2];
    Arrays.setAll(levels, i -> spectrum.y()[first + i] * Math.pow(f[i], 2.0 / 3));
    double level = levels.length == 0 ? Double.NaN : Robust.median(levels);
    return Layer.of(
        "slope of the inertial range",
        Layer.Mark.DASHED,
        Layer.REFERENCE,
        f,
        Arrays.stream(f).map(at -> level * Math.pow(at, -2.0 / 3)).toArray());
  }
}
