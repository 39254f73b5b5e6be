package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.windtck.analysis.internal.field.Lattice;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Scatter;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;

/**
 * Finds a field that is periodic across the rotor, whose opposite edges are in truth neighbours.
 *
 * @param edges the directions in which it is, each with what shows it
 */
record PeriodicBoxDiagnosis(Map<Separation.Direction, Edges> edges) {
  private static final Function<Evidence, PeriodicBoxDiagnosis> SEARCH = PeriodicBoxDiagnosis::find;

  /** Edges and neighbours must differ by this much coherence in the model, to be told apart. */
  private static final double LEAST_CONTRAST = 0.1;

  /** The share of the grid's span from which pairs feel the wrap. */
  private static final double FELT_FROM = 0.45;

  private static final double CHANCE = 0.01;

  /** Opposite edges, and the co-coherence of u between them. */
  record Edges(Separation apart, double coherence) {}

  private static Optional<Edges> along(
      Evidence evidence, Separation.Direction direction, double[] axis) {
    if (axis.length < 3) {
      return Optional.empty();
    }
    double span = axis[axis.length - 1] - axis[0];
    int edge = nearest(evidence, direction, span);
    int half = nearest(evidence, direction, span / 2);
    if (edge == half) {
      return Optional.empty();
    }
    Pool model = evidence.reference().expected();
    double dy = direction == Separation.Direction.LATERAL ? Lattice.spacing(axis) : 0;
    double dz = Lattice.spacing(axis) - dy;
    FrequencyBins bins = evidence.spec().bins();
    IntToDoubleFunction ofNeighbours =
        bin -> evidence.model().coherence(Component.U, bins.frequency(bin), dy, dz);
    // Lines count by how well they tell neighbours from points a grid's width apart.
    IntToDoubleFunction telling =
        bin ->
            Math.pow(
                Math.max(
                    0,
                    ofNeighbours.applyAsDouble(bin)
                        - Math.max(0, model.coherence(Component.U, edge, bin))),
                2);
    double[] weights = evidence.whitened(Component.U, telling);
    double neighbours =
        new Mean()
            .evaluate(
                IntStream.range(0, bins.count()).mapToDouble(ofNeighbours).toArray(),
                IntStream.range(0, bins.count())
                    .mapToDouble(
                        bin -> Double.MIN_NORMAL + bins.lines(bin) * telling.applyAsDouble(bin))
                    .toArray());
    Function<Pool, double[]> coherences =
        pool ->
            new double[] {
              pool.crossSum(Component.U, edge, weights).coherence(),
              pool.crossSum(Component.U, half, weights).coherence()
            };
    double[] expected = coherences.apply(model);
    double[] found = coherences.apply(evidence.pool());
    double contrast = neighbours - expected[0];
    double excess = found[0] - expected[0];
    // Wind that is too coherent everywhere is another fault: there the edges still agree least.
    boolean wraps =
        contrast > LEAST_CONTRAST
            && excess > 0.4 * contrast
            && found[0] > found[1] - 0.25 * (expected[1] - expected[0])
            && found[1] < neighbours + LEAST_CONTRAST
            && excess > Scatter.of(evidence, coherences).estimates().get(0).margin(CHANCE);
    return wraps
        ? Optional.of(new Edges(evidence.spec().separations().get(edge), found[0]))
        : Optional.empty();
  }

  private static int nearest(Evidence evidence, Separation.Direction direction, double distance) {
    List<Separation> all = evidence.spec().separations();
    return IntStream.range(0, all.size())
        .boxed()
        .filter(
            index ->
                (direction == Separation.Direction.LATERAL
                        ? all.get(index).dz()
                        : all.get(index).dy())
                    == 0)
        .min(Comparator.comparingDouble(index -> Math.abs(all.get(index).distance() - distance)))
        .orElse(-1);
  }

  /**
   * Says whether points lie so far apart that the way round through the edges is about as short.
   */
  boolean touches(Separation separation) {
    return edges.values().stream()
        .map(Edges::apart)
        .anyMatch(
            span ->
                span.dy() > 0
                    ? separation.dy() > FELT_FROM * span.dy()
                    : separation.dz() > FELT_FROM * span.dz());
  }

  Optional<String> describe() {
    return edges.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the box is periodic across the rotor, for its opposite edges are as coherent as neighbours ("
                + edges.values().stream()
                    .map(
                        pair ->
                            NumberText.rough(pair.coherence()) + " at " + pair.apart().describe())
                    .collect(Collectors.joining(", "))
                + "); generate it at least twice as wide and high, and keep a part");
  }

  /** Returns what the records show. */
  public static PeriodicBoxDiagnosis of(Evidence evidence) {
    return evidence.once(SEARCH);
  }

  private static PeriodicBoxDiagnosis find(Evidence evidence) {
    Map<Separation.Direction, Edges> edges = new EnumMap<>(Separation.Direction.class);
    Lattice.of(evidence.shape().points())
        .ifPresent(
            grid -> {
              along(evidence, Separation.Direction.LATERAL, grid.ys())
                  .ifPresent(found -> edges.put(Separation.Direction.LATERAL, found));
              along(evidence, Separation.Direction.VERTICAL, grid.zs())
                  .ifPresent(found -> edges.put(Separation.Direction.VERTICAL, found));
            });
    return new PeriodicBoxDiagnosis(edges);
  }
}
