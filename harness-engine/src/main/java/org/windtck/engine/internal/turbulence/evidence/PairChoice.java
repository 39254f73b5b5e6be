package org.windtck.engine.internal.turbulence.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.model.MannWindModel;
import org.windtck.analysis.internal.spectral.CoherenceFit;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.verdict.WorkingScale;

/**
 * The pairs of points that a coherence criterion uses.
 *
 * @param direction the variant's; null for the pooled criterion
 */
public record PairChoice(Separation.@Nullable Direction direction) {

  /** A separation is used only if the fit has at least this many lines of it. */
  private static final int LEAST_LINES = 3;

  /**
   * In units of L. Further apart, Mann's co-coherence is small or negative, which the IEC form
   * cannot follow.
   */
  private static final double MANN_REACH = 2;

  /** Returns the pooled choice, then the variants. */
  public static Stream<PairChoice> all() {
    return Stream.concat(
        Stream.of(new PairChoice(null)),
        Stream.of(Separation.Direction.values()).map(PairChoice::new));
  }

  public @Nullable String variant() {
    return direction == null ? null : direction.id();
  }

  public String describe() {
    return direction == null ? "lateral and vertical pairs" : direction.id() + " pairs";
  }

  /** Returns indices into the spec's separations. Pooled are lateral and vertical ones, if any. */
  public int[] separations(Evidence evidence) {
    if (direction != null) {
      return usable(evidence, way -> way == direction);
    }
    int[] alongAxes = usable(evidence, way -> way != Separation.Direction.INCLINED);
    return alongAxes.length > 0 ? alongAxes : usable(evidence, way -> true);
  }

  private static int[] usable(Evidence evidence, Predicate<Separation.Direction> wanted) {
    List<Separation> all = evidence.spec().separations();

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
  public static int bins(Evidence evidence, int separation) {
    double top =
        CoherenceFit.TOP_REDUCED_FREQUENCY
            * evidence.model().speed()
            / evidence.spec().separations().get(separation).distance();
    return (int)
        Arrays.stream(evidence.spec().bins().frequencies())
            .filter(frequency -> frequency < top && frequency <= evidence.topFrequency())
            .count();
  }

  public Optional<String> whyNone(Evidence evidence) {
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
  public Function<Pool, CoherenceFit> fitter(Evidence evidence) {
    int[] separations = separations(evidence);
    int[] counts = Arrays.stream(separations).map(index -> bins(evidence, index)).toArray();
    FrequencyBins bins = evidence.spec().bins();
    return pool -> {
      List<CoherenceFit.Value> values = new ArrayList<>();
      for (int i = 0; i < separations.length; i++) {
        Separation separation = pool.spec().separations().get(separations[i]);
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
  public Optional<String> degeneracy(Evidence evidence) {
    Function<Pool, CoherenceFit> fitter = fitter(evidence);
    double source = fitter.apply(evidence.pool()).meanCoherence();
    double model = fitter.apply(evidence.reference().expected()).meanCoherence();
    String figures =
        " (mean co-coherence "
            + NumberText.rough(source)
            + ", against the model's "
            + NumberText.rough(model)
            + ")";
    if (source < 0.1 * model) {
      return Optional.of("the points are all but independent" + figures);
    }
    return 1 - source < 0.05 * (1 - model)
        ? Optional.of("the points have all but the same wind" + figures)
        : Optional.empty();
  }

  /** Returns the estimator of C1. */
  public Statistic decay(Evidence evidence) {
    Function<Pool, CoherenceFit> fitter = fitter(evidence);
    DoublePredicate atBound = c1 -> c1 < 1.01 * CoherenceFit.LEAST_C1;
    if (degeneracy(evidence).isPresent()) {
      // The fit is ill-posed, but the mean coherence is not: take its interval and map that to C1.
      CoherenceFit form = fitter.apply(evidence.pool());
      WorkingScale byMean =
          new WorkingScale(c1 -> -form.meanCoherence(c1), working -> form.c1ForMean(-working));
      return new Statistic(
              byMean, List.of(""), pool -> new double[] {-fitter.apply(pool).meanCoherence()})
          .boundedAt(atBound);
    }
    ToDoubleFunction<Pool> c1 = pool -> fitter.apply(pool).solve().c1();
    return Statistic.of(WorkingScale.LOG, c1)
        .boundedAt(atBound)
        .unbiasedAs(
            () -> {
              // Leakage lowers the fit; it is undone by the factor that it has on the model.
              double factor =
                  c1.applyAsDouble(evidence.reference().ideal())
                      / c1.applyAsDouble(evidence.reference().expected());
              return Statistic.of(WorkingScale.LOG, pool -> factor * c1.applyAsDouble(pool))
                  .boundedAt(atBound);
            });
  }

  /** Returns the pairs that a check's variant names. */
  public static PairChoice of(Check check) {
    return all()
        .filter(pairs -> Objects.equals(pairs.variant(), check.variant()))
        .findFirst()
        .orElseThrow();
  }
}
