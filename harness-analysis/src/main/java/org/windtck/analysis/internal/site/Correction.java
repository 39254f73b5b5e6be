package org.windtck.analysis.internal.site;

import java.util.List;
import java.util.stream.Stream;

/**
 * What correcting a model from one mast does at every mast (Casella et al., equations 14 to 20).
 *
 * @param from the correcting mast: its bias is subtracted, or its ratio multiplied
 */
public record Correction(MastScore from, List<Effect> effects) {

  /** The model as it is, and the two ways to correct it. */
  public enum Method {
    NONE,
    BIAS,
    LINEAR
  }

  /** One mast under the correction. */
  public record Effect(MastScore from, MastScore at) {

    /** Returns the corrected mean intensity. */
    public double intensity(Method method) {
      return switch (method) {
        case NONE -> at.modelled();
        case BIAS -> at.modelled() - from.wbias();
        case LINEAR -> at.modelled() * from.ratio();
      };
    }

    /** Returns |measured − corrected|/measured. */
    public double absoluteError(Method method) {
      return Math.abs(at.measured() - intensity(method)) / at.measured();
    }
  }

  /** Returns one correction for each choice of correcting mast. */
  public static List<Correction> fromEachMast(SiteScore score) {
    return score.masts().stream()
        .map(
            from ->
                new Correction(
                    from, score.masts().stream().map(at -> new Effect(from, at)).toList()))
        .toList();
  }

  /** Returns the mean absolute error at the other masts; NaN if there are none. */
  public double errorElsewhere(Method method) {
    return elsewhere()
        .mapToDouble(effect -> effect.absoluteError(method))
        .average()
        .orElse(Double.NaN);
  }

  /** Counts the other masts at which a method lowers the error. */
  public long helpedElsewhere(Method method) {
    return elsewhere().filter(e -> e.absoluteError(method) < e.absoluteError(Method.NONE)).count();
  }

  private Stream<Effect> elsewhere() {
    return effects.stream().filter(effect -> !effect.at().mast().equals(from.mast()));
  }
}
