package org.windtck.engine.internal.turbulence.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.api.Component;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;

/** Measures how far upper points lead lower ones. */
public final class TiltEstimator {
  /** A tilt within this share of the model's, either way, counts as none. */
  public static final double NO_TILT = 0.25;

  private TiltEstimator() {}

  public static int[] rising(Evidence evidence) {
    List<Separation> all = evidence.spec().separations();
    return IntStream.range(0, all.size()).filter(index -> all.get(index).dz() > 0).toArray();
  }

  public static List<Component> components(Evidence evidence) {
    return evidence.components().subList(0, evidence.spec().crossComponents());
  }

  private record Term(Component component, int separation, double[] weights) {}

  public static ToDoubleFunction<Pool> tilt(Evidence evidence) {
    Pool model = evidence.reference().expected();
    List<Term> terms = new ArrayList<>();
    for (Component component : components(evidence)) {
      for (int index : rising(evidence)) {
        terms.add(
            new Term(
                component,
                index,
                evidence.whitened(component, bin -> model.quadCoherence(component, index, bin))));
      }
    }
    return pool -> {
      double quad = 0;
      double norm = 0;
      for (Term term : terms) {
        Pool.CrossSum sum = pool.crossSum(term.component(), term.separation(), term.weights());
        quad += sum.quad();
        norm += sum.norm();
      }
      return quad / norm;
    };
  }

  /** Says whether the eddies clearly lean the wrong way. */
  public static boolean isReversed(Evidence evidence) {
    ToDoubleFunction<Pool> tilt = tilt(evidence);
    return tilt.applyAsDouble(evidence.pool())
        < -NO_TILT * tilt.applyAsDouble(evidence.reference().expected());
  }
}
