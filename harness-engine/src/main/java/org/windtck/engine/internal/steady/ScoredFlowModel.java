package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.windtck.analysis.internal.site.Bracketing;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.IntensityDecay;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.analysis.internal.site.WallRoughness;
import org.windtck.engine.internal.certificate.NumberText;

/** One steady source's answers, set against the measurements. */
public final class ScoredFlowModel {
  private final String name;
  private final SiteSettings settings;
  private final Measurements measured;
  private final List<ModelValue> scored;
  private final List<Gap> gaps;
  private final List<Double> runs;
  private final Map<Conversion, SiteScore> scores = new EnumMap<>(Conversion.class);

  /** Takes one answer for each observation, and the directions that the model was run for. */
  public ScoredFlowModel(
      String name,
      SiteSettings settings,
      Measurements measured,
      List<ModelValue> answers,
      List<Double> runs) {
    this.name = name;
    this.runs = runs;
    this.settings = settings;
    this.measured = measured;
    scored = answers.stream().filter(answer -> answer.flow() != null).toList();
    gaps =
        Stream.concat(
                answers.stream()
                    .filter(answer -> answer.flow() == null)
                    .map(
                        answer ->
                            new Gap(
                                answer.asked().sensor().name(),
                                ScoreText.degrees(answer.asked().direction()),
                                answer.asked().share(),
                                answer.gap())),
                measured.gaps().stream())
            .toList();
  }

  String name() {
    return name;
  }

  SiteSettings settings() {
    return settings;
  }

  Measurements measured() {
    return measured;
  }

  List<ModelValue> values() {
    return scored;
  }

  /** Returns the inflow direction of the run that answers for a measured one. */
  double inflow(double direction) {
    return runs.stream()
        .min(Comparator.comparingDouble(run -> Sector.separation(run, direction)))
        .orElse(direction);
  }

  /** Returns the scored directions, the most frequent first. */
  List<Double> directions() {
    Map<Double, Double> shares = new TreeMap<>();
    scored.forEach(
        each -> shares.merge(each.asked().direction(), each.asked().share(), Double::sum));
    return shares.entrySet().stream()
        .sorted(Map.Entry.<Double, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** Returns how many pairs of mast and direction are scored. */
  public int size() {
    return scored.size();
  }

  List<Comparison> comparisons(Conversion conversion) {
    return scored.stream().map(answer -> answer.compare(conversion)).toList();
  }

  /** Needs at least one scored pair. */
  SiteScore score(Conversion conversion) {
    return scores.computeIfAbsent(conversion, key -> SiteScore.of(comparisons(key)));
  }

  /** Returns the comparisons that count as evidence; their weights sum to the coverage. */
  List<Comparison> firm(Conversion conversion) {
    return scored.stream()
        .filter(answer -> answer.asked().firm())
        .map(answer -> answer.compare(conversion))
        .toList();
  }

  double coverage() {
    return firm(Conversion.HORIZONTAL).stream().mapToDouble(Comparison::weight).sum();
  }

  boolean isThin() {
    return coverage() < settings.leastCoverage() - 1e-9;
  }

  /** Says whether the model gives intensities, which leave nothing to convert. */
  boolean statesIntensity() {
    return scored.stream()
        .allMatch(answer -> Objects.requireNonNull(answer.flow()).intensity().isPresent());
  }

  /** Returns the conversions that give different figures, for tables and plots. */
  List<Conversion> shown() {
    return statesIntensity() ? settings.conversions().subList(0, 1) : settings.conversions();
  }

  String label(Conversion conversion) {
    return statesIntensity() ? "as stated" : conversion.id();
  }

  Optional<Bracketing> bracketing() {
    return statesIntensity()
        ? Optional.empty()
        : Optional.of(Bracketing.of(score(Conversion.LONGITUDINAL), score(Conversion.HORIZONTAL)));
  }

  Optional<WallRoughness> wall() {
    SiteSettings.Mesh mesh = settings.mesh();
    return mesh.roughnessLength().isPresent() && mesh.firstNodeHeight().isPresent()
        ? Optional.of(
            new WallRoughness(
                mesh.roughnessLength().getAsDouble(), mesh.firstNodeHeight().getAsDouble()))
        : Optional.empty();
  }

  /** Says what the scores rest on. */
  public String extent() {
    return NumberText.count(
            scored.stream().map(answer -> answer.asked().sensor().name()).distinct().count(),
            "mast")
        + " and "
        + NumberText.count(
            scored.stream().map(answer -> answer.asked().direction()).distinct().count(),
            "direction")
        + ", "
        + ScoreText.percent(coverage())
        + " of the measurements";
  }

  /** Returns what a reader of the scores should know. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(Gap.describe(gaps));
    List<Gap> weak =
        scored.stream()
            .map(ModelValue::asked)
            .filter(asked -> !asked.firm())
            .map(
                asked ->
                    new Gap(
                        asked.sensor().name(),
                        ScoreText.degrees(asked.direction()),
                        asked.share(),
                        ""))
            .toList();
    if (!weak.isEmpty()) {
      notes.add(
          "Scored, but with fewer than "
              + IntensityDecay.FEWEST_FITTED
              + " records too thin to count as covered: "
              + Gap.places(weak)
              + ".");
    }
    if (size() > 0 && statesIntensity()) {
      notes.add("The model states turbulence intensity, so both conversions give the same scores.");
    }
    wall()
        .filter(wall -> !wall.holds())
        .ifPresent(
            wall ->
                notes.add(
                    "Warning: the first node, at "
                        + NumberText.of(wall.firstNodeHeight(), "m")
                        + ", is not above 0.4 k_s = "
                        + NumberText.of(wall.leastNodeHeight(), "m")
                        + ", so a sand-grain wall function does not hold there."));
    if (settings.mesh().firstNodeHeight().isPresent() && wall().isEmpty()) {
      notes.add("The wall check needs 'roughness-length' beside 'first-node-height'.");
    }
    return notes;
  }
}
