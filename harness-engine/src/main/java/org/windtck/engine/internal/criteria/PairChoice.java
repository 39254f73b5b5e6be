package org.windtck.engine.internal.criteria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.result.Figures;
import org.windtck.engine.internal.summary.Pool;
import org.windtck.engine.internal.summary.Separation;

/**
 * The pairs of points that a coherence criterion uses.
 *
 * @param direction the variant's; null for the pooled criterion
 */
record PairChoice(Separation.@Nullable Direction direction) {

  /** A separation is used only if the fit has at least this many lines of it. */
  private static final int LEAST_LINES = 3;

  /**
   * In units of L. Further apart, Mann's co-coherence is small or negative, which the IEC form
   * cannot follow.
   */
  private static final double MANN_REACH = 2;

  /** Returns the pooled choice, then the variants. */
  static Stream<PairChoice> all() {
    return Stream.concat(
        Stream.of(new PairChoice(null)),
        Stream.of(Separation.Direction.values()).map(PairChoice::new));
  }

  @Nullable String variant() {
    return direction == null ? null : direction.id();
  }

  String describe() {
    return direction == null ? "lateral and vertical pairs" : direction.id() + " pairs";
  }

  /**
   * Returns indices into the layout's separations. Pooled are lateral and vertical ones, if any.
   */
  int[] separations(Evidence evidence) {
    if (direction != null) {
      return usable(evidence, way -> way == direction);
    }
    int[] alongAxes = usable(evidence, way -> way != Separation.Direction.INCLINED);
    return alongAxes.length > 0 ? alongAxes : usable(evidence, way -> true);
  }

  private static int[] usable(Evidence evidence, Predicate<Separation.Direction> wanted) {
    List<Separation> all = evidence.layout().separations();

    double reach =
        evidence.model() instanceof MannWindModel mann
            ? MANN_REACH * mann.tensor().parameters().lengthScale()
            : Double.POSITIVE_INFINITY;
    return IntStream.range(0, all.size())
        .filter(
            index ->
                wanted.test(all.get(index).direction()) && bins(evidence, index) >= LEAST_LINES)
        .filter(index -> all.get(index).distance() <= reach)
        .toArray();
  }

  /** Returns how many bins, from the first, the fit takes of a separation. */
  static int bins(Evidence evidence, int separation) {
    double top =
        CoherenceFit.TOP_REDUCED_FREQUENCY
            * evidence.model().speed()
            / evidence.layout().separations().get(separation).distance();
    return (int)
        Arrays.stream(evidence.layout().bins().frequencies())
            .filter(frequency -> frequency < top && frequency <= evidence.topFrequency())
            .count();
  }

  Optional<String> whyNone(Evidence evidence) {
    if (evidence.shape().points().size() == 1) {
      return Optional.of("one point has no coherence");
    }
    return separations(evidence).length == 0
        ? Optional.of(
            "the points form no "
                + (direction == null ? "pair" : direction.id() + " pair")
                + " near enough to show coherence"
                + (evidence.model() instanceof MannWindModel ? " of the IEC form" : ""))
        : Optional.empty();
  }

  /** Returns what sets up the fit for any pool of this condition. */
  Function<Pool, CoherenceFit> fitter(Evidence evidence) {
    int[] separations = separations(evidence);
    int[] counts = Arrays.stream(separations).map(index -> bins(evidence, index)).toArray();
    FrequencyBins bins = evidence.layout().bins();
    return pool -> {
      List<CoherenceFit.Value> values = new ArrayList<>();
      for (int i = 0; i < separations.length; i++) {
        Separation separation = pool.layout().separations().get(separations[i]);
        for (int bin = 0; bin < counts[i]; bin++) {
          values.add(
              new CoherenceFit.Value(
                  bins.frequency(bin),
                  separation.distance(),
                  pool.coherence(Component.U, separations[i], bin),
                  bins.lines(bin) * (double) separation.pairs().size()));
        }
      }
      return new CoherenceFit(values, evidence.model().coherenceScale(), evidence.model().speed());
    };
  }

  /** Describes coherence that is so weak or so total that two constants cannot be told apart. */
  Optional<String> degeneracy(Evidence evidence) {
    Function<Pool, CoherenceFit> fitter = fitter(evidence);
    double source = fitter.apply(evidence.pool()).meanCoherence();
    double model = fitter.apply(evidence.reference().expected()).meanCoherence();
    String figures =
        " (mean co-coherence "
            + Figures.rough(source)
            + ", against the model's "
            + Figures.rough(model)
            + ")";
    if (source < 0.1 * model) {
      return Optional.of("the points are all but independent" + figures);
    }
    return 1 - source < 0.05 * (1 - model)
        ? Optional.of("the points have all but the same wind" + figures)
        : Optional.empty();
  }

  /** Says whether a fault of the box would change the coherence of these pairs. */
  boolean feels(BoxFault fault, Evidence evidence) {
    return switch (fault) {
      case UNCOMPENSATED -> true;
      case PERIODIC ->
          Arrays.stream(separations(evidence))
              .mapToObj(evidence.layout().separations()::get)
              .anyMatch(evidence.wrap()::touches);
      case BACKWARDS -> false;
    };
  }
}
