package org.windtck.recorded.internal.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.windtck.analysis.internal.gust.GumbelFit;

/** Sums up one anemometer's ten-minute statistics in bins of 2 m/s, as the file has them. */
final class SpeedBins {
  private static final int WIDTH = 2;

  private final Map<Integer, List<double[]>> bins = new TreeMap<>();

  void add(double mean, double sigma, double maximum) {
    bins.computeIfAbsent((int) (mean / WIDTH), bin -> new ArrayList<>())
        .add(new double[] {sigma / mean, (maximum - mean) / sigma});
  }

  List<Description.Bin> figures() {
    return bins.entrySet().stream().map(bin -> figures(bin.getKey(), bin.getValue())).toList();
  }

  private static Description.Bin figures(int bin, List<double[]> records) {
    double[] factors =
        records.stream().mapToDouble(record -> record[1]).filter(Double::isFinite).toArray();
    double mean = StatUtils.mean(factors);
    GumbelFit fit = GumbelFit.of(factors);
    return new Description.Bin(
        bin * WIDTH,
        (bin + 1) * WIDTH,
        records.size(),
        records.stream().mapToDouble(record -> record[0]).average().orElseThrow(),
        mean,
        Math.sqrt(StatUtils.populationVariance(factors)) / mean,
        fit.alpha(),
        fit.mode());
  }
}
