package org.windtck.engine.internal.turbulence.summary;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What every point shows, averaged over one record or several.
 *
 * @param means along the wind, m/s
 * @param variances by component and point
 * @param steps the mean squared change from step to step, by component and point
 * @param correlations of neighbours' changes, by component, axis and pair
 * @param changes how many changes each record has for those correlations
 * @param noise of the steps, by component
 * @param meanNoise m/s by which one record's mean at a point scatters at most; 0 if it is exact
 */
public record FieldMaps(
    int records,
    double[] means,
    double[][] variances,
    double[][] steps,
    double[][][] correlations,
    int changes,
    List<StepNoise> noise,
    double meanNoise) {

  /** Returns the maps of these records and others together. */
  public FieldMaps plus(FieldMaps other) {
    double share = (double) other.records / (records + other.records);
    BinaryOperator<double[][]> rows =
        (own, others) ->
            IntStream.range(0, own.length)
                .mapToObj(row -> mean(own[row], others[row], share))
                .toArray(double[][]::new);
    return new FieldMaps(
        records + other.records,
        mean(means, other.means, share),
        rows.apply(variances, other.variances),
        rows.apply(steps, other.steps),
        IntStream.range(0, correlations.length)
            .mapToObj(c -> rows.apply(correlations[c], other.correlations[c]))
            .toArray(double[][][]::new),
        Math.min(changes, other.changes),
        noise,
        Math.max(meanNoise, other.meanNoise));
  }

  private static double[] mean(double[] own, double[] other, double share) {
    return IntStream.range(0, own.length)
        .mapToDouble(i -> own[i] + share * (other[i] - own[i]))
        .toArray();
  }

  /** Returns what is unlike the rest of the grid. */
  public List<RecordFault> faults(SummarySpec spec) {
    return Stream.of(
            PointFaults.roughness(spec, this),
            NeighbourFaults.find(spec, this),
            PointFaults.mean(spec, this))
        .flatMap(Optional::stream)
        .toList();
  }
}
