package org.windtck.engine.internal.turbulence.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.analysis.internal.stats.Robust;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.evidence.ConditionContext;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.StepNoise;
import org.windtck.engine.internal.turbulence.summary.Strength;
import org.windtck.engine.internal.verdict.WorkingScale;

/** Finds records of modelled wind that do not belong with the rest. */
final class OddRecords {
  /** With fewer, there is no telling which one is odd. */
  static final int LEAST_PEERS = 3;

  /** A record's σ_u scatters by up to a quarter, so a third or a triple is no chance. */
  private static final double MOST_SIGMA_FACTOR = 3;

  /** The mean of ten minutes cut from a long series scatters by up to two thirds of its σ. */
  private static final double MOST_SIGMAS_OFF = 4;

  private static final double TOLERATED_SPEED = 0.03;

  /** Under half the step between two classes, for all components together; and for one alone. */
  private static final double TOLERATED_LEVEL = 1.05;

  private static final double TOLERATED_COMPONENT = 1.25;

  /** Records whose σ at the hub agree to this share are scaled to it. */
  private static final double SCALED = 0.003;

  /** Standard deviations of σ_w, beyond which chance puts at most 3 records in 1000. */
  private static final double MIXED_BEYOND = 3;

  /** So many records beyond that, and this share of all, hint at a mixture. */
  private static final int LEAST_MIXED = 4;

  private static final double LEAST_MIXED_SHARE = 0.04;
  private static final int LEAST_RECORDS = 6;

  private final List<SeenRecord> records;
  private final ConditionContext context;
  private final List<Peers> sigmas;
  private final List<Peers> steps;
  private final Peers atHub;

  /** The logarithm of one figure in all records. */
  private record Peers(double[] logs, double middle, double scatter) {
    static Peers of(List<SeenRecord> records, int component, ToDoubleFunction<Strength> figure) {
      double[] logs =
          records.stream()
              .mapToDouble(
                  record ->
                      WorkingScale.LOG.working(
                          figure.applyAsDouble(record.facts().strengths().get(component))))
              .toArray();
      return new Peers(logs, Robust.median(logs), Robust.scatter(logs));
    }

    double off(int record) {
      return logs[record] - middle;
    }
  }

  OddRecords(List<SeenRecord> records, ConditionContext context, WindModel model) {
    this.records = records;
    this.context = context;
    int components =
        records.isEmpty()
            ? 0
            : model.defines(Component.W) ? records.get(0).facts().strengths().size() : 1;
    sigmas =
        IntStream.range(0, components)
            .mapToObj(c -> Peers.of(records, c, Strength::sigma))
            .toList();
    steps =
        IntStream.range(0, components)
            .mapToObj(c -> Peers.of(records, c, Strength::steps))
            .toList();
    atHub = Peers.of(records, 0, Strength::atHub);
  }

  /**
   * Returns the m/s by which a record's mean scatters at most. Few points can agree by chance, but
   * not exactly.
   */
  static double meanNoise(List<SeenRecord> records) {
    double sigma =
        Robust.median(
            records.stream()
                .mapToDouble(record -> record.facts().strengths().get(0).sigma())
                .toArray());
    double seen =
        Math.sqrt(
            records.stream()
                .mapToDouble(record -> Math.pow(record.facts().flow().noise(), 2))
                .average()
                .orElse(0));
    return Math.min(0.6 * sigma, seen * (1 + 2.0 / Math.max(1, records.size())));
  }

  /** Notes each record whose mean or strength is unlike the others'. */
  void find(Faults faults) {
    double speed =
        Robust.median(records.stream().mapToDouble(record -> record.facts().speed()).toArray());
    double noise = meanNoise(records);
    for (int index = 0; index < records.size() && records.size() >= LEAST_PEERS; index++) {
      SeenRecord record = records.get(index);
      double bound =
          Math.min(
              MOST_SIGMAS_OFF * Math.exp(sigmas.get(0).middle()),
              TOLERATED_SPEED * Math.abs(speed) + (StepNoise.NEVER + 1) * noise);
      Optional<String> fault =
          context.speedClaimed()
                  && Math.abs(record.facts().speed() - speed) > bound
                  && (records.size() >= LEAST_RECORDS || !context.measured())
              ? Optional.of(
                  "the mean speed is "
                      + NumberText.of(record.facts().speed(), "m/s")
                      + ", but about "
                      + NumberText.of(speed)
                      + " in the other records")
              : strength(index);
      fault.ifPresent(text -> faults.add(record.identity(), RecordFault.breach(text)));
    }
  }

  private Optional<String> strength(int record) {
    if (records.size() >= LEAST_RECORDS
        && Math.abs(sigmas.get(0).off(record)) > Math.log(MOST_SIGMA_FACTOR)) {
      return Optional.of(sigmaOf(record, 0));
    }
    if (!context.speedClaimed() || context.measured()) {
      return Optional.empty();
    }
    boolean scaled = records.size() > LEAST_PEERS + 1 && atHub.scatter() < SCALED / 3;
    if (scaled
        && Math.abs(atHub.off(record)) > Math.log(TOLERATED_LEVEL)
        && Arrays.stream(atHub.logs())
                .filter(log -> Math.abs(log - atHub.middle()) > SCALED)
                .count()
            <= records.size() / 5) {
      return Optional.of(
          "it is scaled to "
              + NumberText.percent(Math.exp(atHub.off(record)))
              + " of the σ_u that the other records have at the hub");
    }
    int last = steps.size() - 1;
    // Scaling each record to a fixed σ also scatters the changes, but then σ does not go with them.
    boolean fixedSigma = Math.abs(atHub.off(record)) < 0.02 && atHub.scatter() < 0.02;
    if (!fixedSigma
        && IntStream.rangeClosed(0, last)
            .allMatch(
                c ->
                    beyond(record, c, TOLERATED_LEVEL)
                        && steps.get(c).off(record) * steps.get(0).off(record) > 0)
        && sigmaFollows(record, last)) {
      double factor =
          Math.exp(steps.stream().mapToDouble(peers -> peers.off(record)).average().orElseThrow());
      return Optional.of(
          "its turbulence is "
              + NumberText.percent(Math.abs(factor - 1))
              + (factor > 1 ? " stronger" : " weaker")
              + " than that of the other records"
              + (last > 0 ? ", in u, v and w alike" : "")
              + ", as if it were made for another class or intensity");
    }
    return IntStream.rangeClosed(0, last)
        .filter(
            c ->
                !fixedSigma
                    || Math.abs(steps.get(c).off(record) - steps.get(0).off(record))
                        > Math.log(TOLERATED_COMPONENT))
        .filter(c -> beyond(record, c, TOLERATED_COMPONENT) && sigmaFollows(record, c))
        .mapToObj(c -> sigmaOf(record, c))
        .findFirst()
        .or(
            () ->
                IntStream.rangeClosed(0, last)
                    .filter(c -> beyond(record, c, MOST_SIGMA_FACTOR))
                    .mapToObj(
                        c ->
                            Component.values()[c].symbol()
                                + " changes from step to step by "
                                + NumberText.percent(Math.exp(steps.get(c).off(record)))
                                + " of what it does in the other records, so it has another spectrum")
                    .findFirst());
  }

  private boolean beyond(int record, int component, double tolerated) {
    double chance =
        StepNoise.NEVER * records.get(record).facts().strengths().get(component).stepsError();
    // Three components that each lie so far out on one side need less from each.
    double share = tolerated == TOLERATED_LEVEL ? 1 / Math.sqrt(steps.size()) : 1;
    return Math.abs(steps.get(component).off(record))
        > Math.log(tolerated)
            + share * Math.max(chance, StepNoise.NEVER * steps.get(component).scatter());
  }

  private boolean sigmaFollows(int record, int component) {
    return sigmas.get(component).off(record) / steps.get(component).off(record) > 0.4;
  }

  private String sigmaOf(int record, int component) {
    Peers peers = sigmas.get(component);
    return "σ_"
        + Component.values()[component].symbol()
        + " is "
        + NumberText.of(Math.exp(peers.logs()[record]), "m/s")
        + ", but about "
        + NumberText.of(Math.exp(peers.middle()))
        + " in the other records";
  }

  /**
   * Says why the records look like a mixture of strengths, if they do. σ_w tells, since its short
   * eddies make it nearly the same in every record.
   */
  Optional<String> mixture(Evidence evidence) {
    if (records.size() < LEAST_RECORDS || evidence.lacks(Component.W).isPresent()) {
      return Optional.empty();
    }
    Peers w = sigmas.get(2);
    double bound =
        MIXED_BEYOND
            * (evidence.prescribesShape() ? evidence.reference().expected() : evidence.pool())
                .sigmaScatter(Component.W);
    int[] odd =
        IntStream.range(0, records.size())
            .filter(record -> Math.abs(w.off(record)) > bound)
            .toArray();
    double inW = Arrays.stream(odd).mapToDouble(record -> Math.abs(w.off(record))).sum();
    double inU =
        Arrays.stream(odd)
            .mapToDouble(record -> Math.signum(w.off(record)) * sigmas.get(0).off(record))
            .sum();
    if (odd.length < Math.max(LEAST_MIXED, LEAST_MIXED_SHARE * records.size()) || inU < inW / 2) {
      return Optional.empty();
    }
    return Optional.of(
        odd.length
            + " of "
            + records.size()
            + " records differ from the usual strength by more than chance allows, such as "
            + records.get(odd[0]).identity().label()
            + " with "
            + NumberText.percent(Math.exp(w.off(odd[0])))
            + " of the usual σ_w; if they were made for another class or intensity, certify them apart");
  }
}
