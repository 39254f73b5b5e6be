package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.KaimalModel;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.Strength;

/** Names the wind type and class whose σ₁ some wind has. */
public final class LookAlike {
  /** Neighbouring classes differ by an eighth. */
  private static final double NEAR = 0.035;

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

  /** Says which model, class and wind type some conditions of modelled wind look like. */
  public static String describe(List<Evidence> conditions) {
    ToDoubleFunction<ToDoubleFunction<Evidence>> middle =
        figure -> Robust.median(conditions.stream().mapToDouble(figure).toArray());
    boolean whole = conditions.stream().allMatch(evidence -> evidence.shape().has(Component.W));
    boolean mann =
        whole
            && middle.applyAsDouble(
                    evidence -> evidence.pool().correlation(Component.U, Component.W))
                < -0.25;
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
                  return new Level(
                      unit.speed(),
                      evidence.pool().records().stream()
                                  .allMatch(
                                      record ->
                                          Math.abs(
                                                  record.strengths().get(0).atHub()
                                                          / evidence
                                                              .pool()
                                                              .records()
                                                              .get(0)
                                                              .strengths()
                                                              .get(0)
                                                              .atHub()
                                                      - 1)
                                              < 0.003)
                              && evidence.sample().records() > 2
                          ? evidence.pool().records().get(0).strengths().get(0).atHub()
                          : levelOf(evidence.with(unit), Component.U));
                })
            .toList();
    return (mann ? "Mann" : isotropic ? "von Kármán" : "Kaimal")
        + " wind "
        + of(levels, edition, true)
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
