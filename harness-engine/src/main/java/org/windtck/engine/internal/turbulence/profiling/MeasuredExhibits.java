package org.windtck.engine.internal.turbulence.profiling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.gust.Davenport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.certificate.exhibit.Shortlist;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.LengthScaleEstimator;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.plots.GustPlots;
import org.windtck.engine.internal.turbulence.plots.SamplingBand;
import org.windtck.engine.internal.turbulence.plots.ScaleDistribution;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.SiteFacts;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Describes measured wind as Frandsen et al. (2007) do Høvsøre's. None of it is judged. */
public final class MeasuredExhibits {
  /** More heights than this would hide each other. */
  private static final int MOST_HEIGHTS = 5;

  private MeasuredExhibits() {}

  /** Returns the plots and tables that a source's bins allow; modelled wind gives none. */
  public static List<Exhibit> of(String source, List<Evidence> bins) {
    SortedMap<Double, List<Evidence>> byHeight = new TreeMap<>();
    bins.stream()
        .filter(bin -> bin.shape().origin().isReal())
        .forEach(
            bin ->
                byHeight
                    .computeIfAbsent(bin.shape().hubHeight(), height -> new ArrayList<>())
                    .add(bin));
    List<List<Evidence>> all =
        byHeight.values().stream()
            .map(own -> SiteCell.preferring(own, bin -> bin.context().speed() > SiteCell.CUT_IN))
            .toList();
    List<List<Evidence>> heights = Shortlist.spread(all, MOST_HEIGHTS);
    List<Evidence> fullest =
        heights.stream()
            .map(
                own -> Collections.max(own, Comparator.comparingInt(bin -> bin.sample().records())))
            .filter(MeasuredExhibits::showsScale)
            .toList();
    List<Exhibit> exhibits = new ArrayList<>(DirectionPlots.of(source, heights));
    exhibits.addAll(averagingTimes(source, fullest));
    List<List<String>> rows = new ArrayList<>();
    for (Evidence bin : fullest) {
      ScaleDistribution.of(bin, MeasuredExhibits::scales)
          .ifPresent(
              fit -> {
                exhibits.add(histogram(source, bin, fit));
                rows.add(row(bin, fit));
              });
    }
    if (!rows.isEmpty()) {
      exhibits.add(
          new Table(
              "Weibull fits of the records' L_u: " + source,
              "In brackets are 95 % intervals. The misfit is the most by which the fit misses the share of records below any L_u.",
              List.of("bin", "records", "mean (m)", "COV", "scale A (m)", "shape k", "misfit"),
              rows));
    }
    // Plots pair up on the page if no table comes between them.
    exhibits.sort(Comparator.comparing(Table.class::isInstance));
    return exhibits;
  }

  /**
   * Plots the mean speed of a mast's heights, if it has several. The bins must be of all speeds.
   */
  public static List<Exhibit> meanProfile(String source, List<Evidence> bins) {
    SortedMap<Double, Double> means =
        bins.stream()
            .collect(
                Collectors.groupingBy(
                    bin -> bin.shape().hubHeight(),
                    TreeMap::new,
                    Collectors.flatMapping(
                        bin -> bin.pool().records().stream(),
                        Collectors.averagingDouble(RecordFacts::speed))));
    return means.size() < 2
        ? List.of()
        : List.of(
            new Chart(
                "Mean wind profile: " + source,
                "The mean of the records that were kept at each height. They need not be of the same times, and it is not judged.",
                Axis.linear("mean speed (m/s)"),
                Axis.linear("height (m)"),
                List.of(
                    Layer.of(
                        "",
                        Layer.Mark.POINTS,
                        Layer.SOURCE,
                        means.values().stream().mapToDouble(Double::doubleValue).toArray(),
                        means.keySet().stream().mapToDouble(Double::doubleValue).toArray()))));
  }

  static boolean showsScale(Evidence bin) {
    return bin.shape().origin().hasSeries() && LengthScaleEstimator.whyNoFit(bin).isEmpty();
  }

  private static double[] each(Pool pool, ToDoubleFunction<RecordFacts> figure) {
    return pool.records().stream().mapToDouble(figure).filter(Double::isFinite).toArray();
  }

  private static double[] scales(Pool pool) {
    return each(pool, record -> record.site().lengthScale());
  }

  static String name(Evidence bin) {
    return NumberText.of(bin.context().speed(), "m/s")
        + " at "
        + NumberText.of(bin.shape().hubHeight(), "m");
  }

  private static Chart histogram(String source, Evidence bin, ScaleDistribution fit) {
    double[] values = fit.values();
    return new Chart(
        "Weibull fit of L_u: " + source + ", " + name(bin),
        NumberText.count(values.length, "record") + ": " + fit.describe() + ".",
        Axis.linear("L_u of one record (m)"),
        Axis.linear("probability density"),
        List.of(
            GustPlots.bars(values, Arrays.stream(values).summaryStatistics(), values.length),
            fit.curve()));
  }

  private static List<String> row(Evidence bin, ScaleDistribution fit) {
    double mean = StatUtils.mean(fit.values());
    return List.of(
        name(bin),
        String.valueOf(fit.values().length),
        NumberText.of(mean),
        NumberText.rough(Math.sqrt(StatUtils.variance(fit.values())) / mean),
        fit.scale(),
        fit.shape(),
        fit.misfit());
  }

  /** The paper's Fig. 8, at the times that the instrument shows in every record of the bin. */
  private static List<Exhibit> averagingTimes(String source, List<Evidence> bins) {
    List<Layer> layers = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Evidence bin : bins) {
      int[] shown =
          IntStream.range(0, SiteFacts.AVERAGING_TIMES.size())
              .filter(
                  time ->
                      bin.pool().records().stream()
                          .allMatch(record -> Double.isFinite(record.site().gustFactors()[time])))
              .toArray();
      Function<Pool, double[]> means =
          pool ->
              Arrays.stream(shown)
                  .mapToDouble(
                      time ->
                          StatUtils.mean(
                              each(
                                  pool,
                                  record ->
                                      Davenport.moved(
                                          record.site().gustFactors()[time],
                                          record.speed(),
                                          bin.context().speed()))))
                  .toArray();
      double[] times = Arrays.stream(shown).mapToDouble(SiteFacts.AVERAGING_TIMES::get).toArray();
      double[] measured = means.apply(bin.pool());
      double timeScale = StatUtils.mean(scales(bin.pool())) / bin.context().speed();
      double[] formula =
          Arrays.stream(times)
              .map(seconds -> Davenport.ofKaimal(timeScale, seconds, bin.shape().duration()).mean())
              .toArray();
      int colour = bins.indexOf(bin);
      if (bin.sample().records() >= Scatter.LEAST_FOR_OWN) {
        layers.add(SamplingBand.of(bin, "", colour, times, WorkingScale.LINEAR, means));
      }
      layers.add(Layer.of("", Layer.Mark.DASHED, colour, times, formula));
      layers.add(Layer.of(name(bin), Layer.Mark.POINTS, colour, times, measured));
      String[] row = new String[SiteFacts.AVERAGING_TIMES.size()];
      Arrays.fill(row, "-");
      IntStream.range(0, shown.length).forEach(i -> row[shown[i]] = NumberText.of(measured[i]));
      rows.add(
          Stream.concat(
                  Stream.of(name(bin), String.valueOf(bin.sample().records())), Stream.of(row))
              .toList());
    }
    return bins.isEmpty()
        ? List.of()
        : List.of(
            new Chart(
                "k_p against averaging time: " + source,
                "The mean in each height's fullest bin, with its 95 % band from "
                    + Scatter.LEAST_FOR_OWN
                    + " records on. Dashed is Davenport's formula at the records' mean L_u."
                    + (hasDirection(bins)
                        ? ""
                        : " Plots against direction need a vane, or a sonic's 'bearing'."),
                Axis.log("averaging time (s)"),
                Axis.linear("gust factor k_p"),
                layers),
            new Table(
                "Mean k_p by averaging time: " + source,
                "A dash marks a time that the instrument is too slow for.",
                Stream.concat(
                        Stream.of("bin", "records"),
                        SiteFacts.AVERAGING_TIMES.stream()
                            .map(seconds -> NumberText.of(seconds, "s")))
                    .toList(),
                rows));
  }

  private static boolean hasDirection(List<Evidence> bins) {
    return bins.stream()
        .anyMatch(bin -> each(bin.pool(), record -> record.site().direction()).length > 0);
  }
}
