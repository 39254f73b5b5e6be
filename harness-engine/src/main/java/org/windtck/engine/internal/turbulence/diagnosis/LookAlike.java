package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.CrossBand;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Separation;
import org.windtck.engine.internal.turbulence.summary.Strength;

/** Names the wind type and class whose σ₁ some wind has. */
public final class LookAlike {
  /** Neighbouring classes differ by an eighth. */
  private static final double NEAR = 0.035;

  /** The correlation of u and w is −0.5 in Mann's model, and 0 in Kaimal's. */
  private static final double MANN_STRESS = -0.25;

  private static final double NO_STRESS = 0.15;

  /** A quad-coherence of u that Kaimal wind does not have. */
  private static final double LEAST_LEAD = 0.08;

  private LookAlike() {}

  /** σ₁ at a hub speed, both in m/s. */
  public record Level(double speed, double sigma) {}

  /**
   * Returns the name of the first of an edition's usual winds that has these levels, if any has.
   */
  public static Optional<String> of(List<Level> levels, Edition edition, boolean anyType) {
    Map<String, Double> misfits = new LinkedHashMap<>();
    for (WindType type :
        anyType && edition != Edition.SECOND ? List.of(WindType.values()) : List.of(WindType.NTM)) {
      for (TurbineClass turbine : List.of(TurbineClass.I, TurbineClass.II, TurbineClass.III)) {
        for (TurbulenceClass named : TurbulenceClass.values()) {
          WindType.Design design =
              new WindType.Design(edition, turbine, named, WindType.Design.USUAL_ETM_C);
          boolean possible =
              (edition != Edition.SECOND || edition.has(named))
                  && (!type.isStorm()
                      || levels.stream()
                          .allMatch(
                              level ->
                                  Math.abs(level.speed() / type.stormSpeed(turbine) - 1) < NEAR));
          double misfit =
              Math.sqrt(
                  levels.stream()
                      .mapToDouble(
                          level ->
                              Math.pow(
                                  Math.log(level.sigma() / type.sigma(design, level.speed())), 2))
                      .average()
                      .orElseThrow());
          if (possible && misfit < NEAR) {
            // Where two fit, the commoner is the likelier.
            misfits.put(
                (type == WindType.NTM ? "" : type + " of ")
                    + "class "
                    + (type == WindType.NTM ? "" : turbine)
                    + (type.isStorm() ? "" : named.label())
                    + (edition == Edition.SECOND ? " of edition 2" : ""),
                misfit + (type == WindType.ETM ? NEAR / 3 : type.isStorm() ? -NEAR : 0));
          }
        }
      }
    }
    return misfits.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Returns the small eddies of a component over the model's, which few records show well. */
  public static double levelOf(Evidence evidence, Component component) {
    FrequencyBins bins = evidence.spec().bins();
    return Strength.levelOf(bins, evidence.pool().spectrum(component))
        / Strength.levelOf(bins, evidence.reference().expected().spectrum(component));
  }

  /** Names the other model of IEC 61400-1, if two signs that only one of them has point to it. */
  static Optional<String> otherModel(Evidence evidence) {
    if (evidence.shape().origin().isReal()
        || evidence.context().measured()
        || !evidence.shape().has(Component.W)) {
      return Optional.empty();
    }
    double stress = evidence.pool().correlation(Component.U, Component.W);
    if (evidence.model().isTilted()) {
      boolean kaimal =
          Math.abs(stress) < NO_STRESS
              && coherenceOfW(evidence, evidence.pool())
                  < 0.2 * coherenceOfW(evidence, evidence.reference().expected());
      return kaimal
          ? Optional.of(
              "u and w are independent, and so is w between points, so this is Kaimal wind, which the profile iec-kaimal is for")
          : Optional.empty();
    }
    double lead =
        new CrossBand(
                evidence,
                Component.U,
                Separation.Direction.VERTICAL,
                reduced -> reduced < 0.2 ? 1 : 0)
            .of(evidence.pool())
            .quadCoherence();
    return stress < MANN_STRESS && Math.abs(lead) > LEAST_LEAD
        ? Optional.of(
            "u and w have a correlation of "
                + NumberText.rough(stress)
                + " and the eddies lean, so this is Mann wind, which the profile iec-mann is for")
        : Optional.empty();
  }

  /** NaN where the profile keeps no cross-spectra of w. */
  private static double coherenceOfW(Evidence evidence, Pool pool) {
    return evidence.spec().crossComponents() == 1 || evidence.spec().separations().isEmpty()
        ? Double.NaN
        : pool.crossSum(
                Component.W,
                0,
                evidence.whitened(
                    Component.W,
                    bin ->
                        Math.max(
                            0, evidence.reference().expected().coherence(Component.W, 0, bin))))
            .coherence();
  }

  /** Says which model, class and wind type some conditions of modelled wind look like. */
  public static String describe(List<Evidence> conditions) {
    ToDoubleFunction<ToDoubleFunction<Evidence>> middle =
        figure -> Robust.median(conditions.stream().mapToDouble(figure).toArray());
    boolean whole = conditions.stream().allMatch(evidence -> evidence.shape().has(Component.W));
    boolean mann =
        whole
            && middle.applyAsDouble(
                    evidence -> evidence.pool().correlation(Component.U, Component.W))
                < MANN_STRESS;
    boolean isotropic =
        whole
            && middle.applyAsDouble(
                    evidence ->
                        evidence.pool().sigma(Component.W) / evidence.pool().sigma(Component.U))
                > 0.85;
    // Edition 2 has eddies half as long, which raises the small ones by the cube root of 2.
    double shorter =
        middle.applyAsDouble(
            evidence ->
                levelOf(evidence, Component.U)
                    * evidence.reference().expected().sigma(Component.U)
                    / evidence.pool().sigma(Component.U));
    int records = conditions.stream().mapToInt(evidence -> evidence.sample().records()).sum();
    Edition edition =
        !mann && shorter > (isotropic || records >= 6 ? 1.1 : 1.3) ? Edition.SECOND : Edition.THIRD;
    List<Level> levels =
        conditions.stream()
            .map(
                evidence -> {
                  KaimalModel unit =
                      KaimalModel.of(
                          evidence.model().speed(),
                          1,
                          KaimalModel.LENGTH_SCALE_PER_LAMBDA
                              * edition.lambda(evidence.shape().hubHeight()),
                          edition.c1(),
                          edition.c2());
                  return new Level(unit.speed(), levelOf(evidence.with(unit), Component.U));
                })
            .toList();
    // Records that are rescaled to σ₁ have stronger small eddies than their class.
    List<Level> rescaled =
        conditions.stream()
            .map(
                evidence -> new Level(evidence.model().speed(), evidence.pool().sigma(Component.U)))
            .toList();
    return (mann ? "Mann" : isotropic ? "von Kármán" : "Kaimal")
        + " wind "
        + Stream.of(false, true)
            .flatMap(
                anyType ->
                    Stream.of(levels, rescaled)
                        .flatMap(each -> of(each, edition, anyType).stream()))
            .findFirst()
            .map(name -> "of " + (name.startsWith("class") ? "NTM " : "") + name)
            .orElse(
                "of no usual class, with a TI of about "
                    + NumberText.percent(
                        Robust.median(
                            levels.stream()
                                .mapToDouble(level -> level.sigma() / level.speed())
                                .toArray())));
  }
}
