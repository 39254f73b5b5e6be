package org.windtck.engine.internal.turbulence.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.model.Edition;
import org.windtck.analysis.internal.model.ExponentialParameters;
import org.windtck.analysis.internal.model.TurbineClass;
import org.windtck.analysis.internal.model.TurbulenceClass;
import org.windtck.analysis.internal.model.WindType;
import org.windtck.analysis.internal.spectral.FrequencyBins;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.Octaves;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.Strength;

/** Names the model, wind type and class that some wind looks like. */
public final class LookAlike {
  /** Neighbouring classes differ by an eighth. */
  private static final double NEAR = 0.035;

  /** The correlation of u and w is −0.5 in Mann's model, and 0 in Kaimal's. */
  static final double MANN_STRESS = -0.25;

  /** Edition 2 is rare, so its shorter eddies must leave at most this share of the misfit. */
  private static final double CLEARLY_BETTER = 0.5;

  /** In Hz. Above it, grids and filters shape a spectrum more than its model does. */
  private static final double SHAPE_BAND = 0.5;

  /** Octaves with more lines than this count no more, or the highest would decide alone. */
  private static final int ENOUGH_LINES = 32;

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
    return likeness(conditions).describe();
  }

  /** Tells the model by how the components go together, which needs no speed and no scale. */
  public static Likeness.Model modelOf(List<Pool> pools) {
    ToDoubleFunction<ToDoubleFunction<Pool>> middle =
        figure -> Robust.median(pools.stream().mapToDouble(figure).toArray());
    if (!pools.stream().allMatch(pool -> pool.spec().shape().has(Component.W))) {
      return Likeness.Model.KAIMAL;
    }
    if (middle.applyAsDouble(pool -> pool.correlation(Component.U, Component.W)) < MANN_STRESS) {
      return Likeness.Model.MANN;
    }
    return middle.applyAsDouble(pool -> pool.sigma(Component.W) / pool.sigma(Component.U)) > 0.85
        ? Likeness.Model.VON_KARMAN
        : Likeness.Model.KAIMAL;
  }

  /** Returns what {@link #describe} puts into words. */
  public static Likeness likeness(List<Evidence> conditions) {
    ToDoubleFunction<ToDoubleFunction<Evidence>> middle =
        figure -> Robust.median(conditions.stream().mapToDouble(figure).toArray());
    Likeness.Model model = modelOf(conditions.stream().map(Evidence::pool).toList());
    Edition edition =
        switch (model) {
          case MANN -> Edition.THIRD;
          case VON_KARMAN -> Edition.SECOND;
          case KAIMAL ->
              middle.applyAsDouble(
                          evidence ->
                              shapeMisfit(unit(evidence, model, Edition.SECOND))
                                  / shapeMisfit(unit(evidence, model, Edition.THIRD)))
                      < CLEARLY_BETTER
                  ? Edition.SECOND
                  : Edition.THIRD;
        };
    List<Level> levels =
        conditions.stream()
            .map(
                evidence ->
                    new Level(
                        evidence.model().speed(),
                        levelOf(unit(evidence, model, edition), Component.U)))
            .toList();
    // Records that are rescaled to σ₁ have stronger small eddies than their class.
    List<Level> rescaled =
        conditions.stream()
            .map(
                evidence -> new Level(evidence.model().speed(), evidence.pool().sigma(Component.U)))
            .toList();
    return new Likeness(
        model,
        edition,
        Stream.of(false, true)
            .flatMap(
                anyType ->
                    Stream.of(levels, rescaled)
                        .flatMap(each -> of(each, edition, anyType).stream()))
            .findFirst()
            .map(name -> (name.startsWith("class") ? "NTM " : "") + name),
        Robust.median(
            levels.stream().mapToDouble(level -> level.sigma() / level.speed()).toArray()));
  }

  /** Returns the records with a model whose σ₁ is 1 m/s. Mann's has Kaimal's small eddies. */
  private static Evidence unit(Evidence evidence, Likeness.Model model, Edition edition) {
    double speed = evidence.model().speed();
    double hub = evidence.shape().hubHeight();
    return evidence.with(
        model == Likeness.Model.VON_KARMAN
            ? ExponentialParameters.IEC.vonKarman(speed, hub, 1)
            : ExponentialParameters.IEC.kaimal(speed, hub, 1, edition));
  }

  /**
   * An octave's spectral lines, and the logarithm of its power over the model's at the same level.
   */
  private record Departure(int lines, double log) {
    double weight() {
      return Math.min(lines, ENOUGH_LINES);
    }
  }

  private static Stream<Departure> departures(Evidence evidence) {
    FrequencyBins bins = evidence.spec().bins();
    return evidence.components().stream()
        .flatMap(
            component -> {
              Octaves octaves = new Octaves(evidence, component);
              double[] logs = octaves.logRatios(evidence.pool().spectrum(component));
              List<Departure> raw =
                  IntStream.range(0, logs.length)
                      .filter(i -> octaves.all().get(i).end() <= bins.countUpTo(SHAPE_BAND))
                      .mapToObj(i -> new Departure(bins.lines(octaves.all().get(i)), logs[i]))
                      .toList();
              double level =
                  raw.stream().mapToDouble(each -> each.weight() * each.log()).sum()
                      / raw.stream().mapToDouble(Departure::weight).sum();
              return raw.stream().map(each -> new Departure(each.lines(), each.log() - level));
            });
  }

  private static double shapeMisfit(Evidence evidence) {
    return departures(evidence).mapToDouble(each -> each.weight() * each.log() * each.log()).sum();
  }

  /**
   * Says whether the spectra have roughly the model's shape, at any level. An octave may be off by
   * a third, and by 3.5 times the scatter that it has at one point of one record; v and w may be
   * half as strong again against u.
   */
  public static boolean hasRoughShape(Evidence evidence) {
    double level = levelOf(evidence, Component.U);
    return evidence.components().stream()
            .allMatch(
                component ->
                    Math.abs(Math.log(levelOf(evidence, component) / level)) < Math.log(1.5))
        && departures(evidence)
            .allMatch(each -> Math.abs(each.log()) < 0.3 + 3.5 / Math.sqrt(each.lines()));
  }
}
