package org.windtck.engine.internal.turbulence.criteria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.exhibit.Axis;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;
import org.windtck.engine.internal.turbulence.evidence.Evidence;

/** The lowest class that covers measured wind at each height, and its TI against speed. */
public final class SiteClass {
  private static final int CURVE_POINTS = 30;

  /** In m/s. Below it TI grows without bound, and would flatten the plot. */
  private static final double SLOWEST_PLOTTED = 2;

  private final SortedMap<Double, List<Evidence>> byHeight =
      new TreeMap<>(Comparator.reverseOrder());

  /** Takes a source's bins, of which those count that are measured and held to a class. */
  public SiteClass(Stream<Evidence> bins) {
    bins.filter(bin -> RepresentativeSigma.classOf(bin).isPresent())
        .sorted(Comparator.comparingDouble(bin -> bin.context().speed()))
        .forEach(
            bin ->
                byHeight
                    .computeIfAbsent(bin.shape().hubHeight(), height -> new ArrayList<>())
                    .add(bin));
  }

  private static WindType.Design design(List<Evidence> bins) {
    return RepresentativeSigma.classOf(bins.get(0)).orElseThrow();
  }

  private static List<Evidence> judged(List<Evidence> bins) {
    Range speeds = RepresentativeSigma.speeds(design(bins));
    return bins.stream()
        .filter(
            bin ->
                speeds.contains(bin.context().speed())
                    && bin.sample().records() >= RepresentativeSigma.LEAST_RECORDS)
        .toList();
  }

  /** Class A+ is offered beside edition 3 too, whose formulas edition 4 shares. */
  private static List<TurbulenceClass> weakestFirst(Edition edition) {
    return Stream.of(TurbulenceClass.values())
        .filter(each -> edition != Edition.SECOND || edition.has(each))
        .sorted(Comparator.comparingDouble(TurbulenceClass::referenceIntensity))
        .toList();
  }

  static String lowestCovering(List<Evidence> bins) {
    Edition edition = design(bins).edition();
    return weakestFirst(edition).stream()
        .filter(
            each ->
                bins.stream()
                    .allMatch(
                        bin ->
                            RepresentativeSigma.of(bin.pool())
                                <= edition.normalSigma(each, bin.model().speed())))
        .findFirst()
        .map(each -> "class " + each.label())
        .orElse("class S, since no standard class is enough");
  }

  /** Names the lowest class of each height that has enough records. */
  public List<String> summary() {
    List<String> sentences = new ArrayList<>();
    byHeight.forEach(
        (height, bins) -> {
          List<Evidence> judged = judged(bins);
          if (!judged.isEmpty()) {
            sentences.add(
                "The lowest class that covers the site at "
                    + NumberText.of(height, "m")
                    + " is "
                    + lowestCovering(judged)
                    + " (bins of "
                    + names(judged.stream().map(bin -> bin.context().speed()))
                    + " m/s, for turbine class "
                    + design(bins).turbine()
                    + ").");
          }
        });
    return sentences;
  }

  /** Names what the standard also asks of a site, and the bins that lack records. */
  public List<String> notJudged() {
    List<String> open = new ArrayList<>();
    byHeight.forEach(
        (height, bins) -> {
          Range speeds = RepresentativeSigma.speeds(design(bins));
          List<Double> have = judged(bins).stream().map(bin -> bin.context().speed()).toList();
          String lacking =
              names(
                  Stream.iterate(1.0, speed -> speed <= speeds.high(), speed -> speed + 2)
                      .filter(speed -> speeds.contains(speed) && !have.contains(speed)));
          if (!lacking.isEmpty()) {
            open.add(
                "the site's class at "
                    + NumberText.of(height, "m")
                    + " and "
                    + lacking
                    + " m/s, where under "
                    + RepresentativeSigma.LEAST_RECORDS
                    + " records were judged");
          }
        });
    if (!byHeight.isEmpty()) {
      open.add("the site's wakes, extreme wind, shear and inclination");
    }
    return open;
  }

  private static String names(Stream<Double> speeds) {
    return speeds.distinct().map(NumberText::of).collect(Collectors.joining(", "));
  }

  /**
   * Plots TI against speed with the curves of the classes, at the heights that exceed theirs or
   * else the highest.
   */
  public List<Exhibit> plots(String source) {
    return byHeight.values().stream()
        .sorted(Comparator.comparing(SiteClass::isCovered))
        .map(
            all ->
                all.stream()
                    .filter(
                        bin -> bin.model().speed() >= SLOWEST_PLOTTED && bin.sample().records() > 1)
                    .toList())
        .filter(bins -> !bins.isEmpty())
        .limit(Certificate.MOST_SETS_PLOTTED)
        .<Exhibit>map(
            bins ->
                new Chart(
                    "TI against speed: "
                        + source
                        + " at "
                        + NumberText.of(bins.get(0).shape().hubHeight(), "m"),
                    "A class covers the site if its curve lies above the representative TI from "
                        + NumberText.of(RepresentativeSigma.speeds(design(bins)))
                        + " m/s.",
                    Axis.linear("mean speed (m/s)"),
                    Axis.linear("turbulence intensity"),
                    layers(bins)))
        .toList();
  }

  private static boolean isCovered(List<Evidence> bins) {
    return judged(bins).stream()
        .allMatch(
            bin ->
                RepresentativeSigma.of(bin.pool())
                    <= WindType.NTM.sigma(design(bins), bin.model().speed()));
  }

  private static List<Layer> layers(List<Evidence> bins) {
    WindType.Design design = design(bins);
    double[] speeds = bins.stream().mapToDouble(bin -> bin.model().speed()).toArray();
    double from = Math.min(speeds[0], RepresentativeSigma.speeds(design).low());
    double to = Math.max(speeds[speeds.length - 1], RepresentativeSigma.speeds(design).high());
    double[] curve =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
            .toArray();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.of(
            "representative",
            Layer.Mark.POINTS,
            Layer.SOURCE,
            speeds,
            bins.stream()
                .mapToDouble(bin -> RepresentativeSigma.of(bin.pool()) / bin.model().speed())
                .toArray()));
    layers.add(
        Layer.of(
            "mean",
            Layer.Mark.POINTS,
            Layer.REFERENCE,
            speeds,
            bins.stream().mapToDouble(bin -> meanSigma(bin) / bin.model().speed()).toArray()));
    int colour = Layer.SOURCE;
    for (TurbulenceClass each : weakestFirst(design.edition())) {
      layers.add(
          Layer.of(
              "class " + each.label(),
              each == design.turbulence() ? Layer.Mark.LINE : Layer.Mark.DASHED,
              ++colour,
              curve,
              DoubleStream.of(curve)
                  .map(speed -> design.edition().normalSigma(each, speed) / speed)
                  .toArray()));
    }
    return layers;
  }

  private static double meanSigma(Evidence bin) {
    return StatUtils.mean(RepresentativeSigma.sigmas(bin.pool()));
  }
}
