package org.windtck.engine.internal.turbulence;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.Component;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.evidence.FlowQuantity;
import org.windtck.engine.internal.turbulence.sampling.ConditionSample;
import org.windtck.engine.internal.turbulence.settings.TurbulenceSettings;
import org.windtck.engine.internal.turbulence.summary.NeighbourFaults;
import org.windtck.engine.internal.turbulence.summary.RecordShape;

/**
 * Says what the verdict on time series does not cover, and warns of a mean wind that nobody
 * ordered.
 */
final class SeriesScope {
  /** Degrees beyond which wind is not along the grid's axis by any usual design. */
  private static final double ACROSS = 10;

  private final Set<String> standards = new LinkedHashSet<>();
  private final Set<String> notJudged = new LinkedHashSet<>();
  private final Map<FlowQuantity, String> warnings = new EnumMap<>(FlowQuantity.class);
  private final SortedSet<Double> speeds = new TreeSet<>();
  private double nyquist = Double.POSITIVE_INFINITY;

  /** Takes a judged condition. */
  void add(Condition condition, ConditionSample sample) {
    TurbulenceSettings settings = sample.settings();
    if (settings.profile().id().startsWith("iec-")) {
      standards.add(
          settings
              .turbulence()
              .standard(
                  sample.records() > 0
                      && sample
                          .evidence()
                          .context()
                          .stated()
                          .claim()
                          .text(WindClaim.Key.OFFSHORE)
                          .map(Boolean::parseBoolean)
                          .orElse(false)));
    }
    notJudged.addAll(settings.profile().notJudged());
    if (sample.records() == 0 || sample.shape().origin().isReal()) {
      return;
    }
    Evidence evidence = sample.evidence();
    RecordShape shape = sample.shape();
    speeds.add(evidence.context().speed());
    nyquist = Math.min(nyquist, 0.5 / shape.timeStep());
    List<String> open =
        Stream.of(FlowQuantity.values())
            .filter(quantity -> !settings.rules().byKey().containsKey(quantity.id()))
            .map(FlowQuantity::id)
            .toList();
    if (!open.isEmpty()) {
      notJudged.add(String.join(", ", open) + ": no value was given to compare with");
    }
    notJudged.add("veer, and transient gusts such as the EOG");
    if (evidence.lacks(Component.W).isEmpty() && !evidence.model().isTilted()) {
      notJudged.add(
          "the coherence of v and w, and the correlation of u and w, which the model leaves open");
    }
    if (shape.origin().sidesOpen()) {
      notJudged.add(
          "the sign of v, since the files do not say which side of the box is the left one");
    }
    if (settings.inflow().rotorRadius().isEmpty()) {
      notJudged.add("whether the grid covers the rotor, since no rotor-radius is given");
    }
    if (!settings.rules().byKey().containsKey(NeighbourFaults.CRITERION)
        && evidence.spec().probes().length < shape.points().size()) {
      notJudged.add(
          "the turbulence away from the "
              + evidence.spec().probes().length
              + " analysed points, apart from its σ and gross faults, since the profile does not list 'neighbours'");
    }
    if (!NeighbourFaults.showsInOneRecord(evidence.pool(), evidence.context().speed())) {
      notJudged.add(
          "whether a single record has one row shifted or reversed in time, since the grid is too coarse to show it");
    }
    warn(condition, evidence);
  }

  private void warn(Condition condition, Evidence evidence) {
    RecordShape shape = evidence.shape();
    for (FlowQuantity quantity : FlowQuantity.values()) {
      double found = quantity.meanOf(evidence.pool());
      double chance =
          3
              * quantity.error(shape, evidence.meanNoise() / evidence.model().speed())
              / Math.sqrt(evidence.sample().records());
      boolean odd =
          quantity == FlowQuantity.SHEAR
              ? found < -0.01 - chance
              : Math.abs(found) > ACROSS + chance;
      if (odd
          && evidence.pool().records().stream()
              .allMatch(record -> Double.isNaN(quantity.stated(record)))) {
        warnings.putIfAbsent(
            quantity,
            "Warning: the wind "
                + (quantity == FlowQuantity.SHEAR
                    ? "falls with height, as when rows are upside down"
                    : "blows across the grid")
                + ": "
                + quantity.subject()
                + " is "
                + quantity.describe(found)
                + " ("
                + condition.label()
                + "). Nothing orders or claims it, so it is not judged; --"
                + quantity.id()
                + " does.");
      }
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  Scope scope(List<String> summary, List<String> more, List<FileReport> files) {
    List<String> all = new ArrayList<>(more);
    all.addAll(notJudged);
    if (!speeds.isEmpty()) {
      all.add(
          "frequencies above " + NumberText.rough(nyquist) + " Hz, which the records do not hold");
      all.add(
          "other speeds than "
              + (speeds.size() <= 3
                  ? speeds.stream().map(NumberText::of).collect(Collectors.joining(", "))
                  : "the "
                      + speeds.size()
                      + " from "
                      + NumberText.of(new Range(speeds.first(), speeds.last())))
              + " m/s");
    }
    return new Scope(String.join("; ", standards), summary, all, files);
  }
}
