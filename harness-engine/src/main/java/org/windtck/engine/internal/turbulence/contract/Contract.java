package org.windtck.engine.internal.turbulence.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.model.WindModel;
import org.windtck.api.Component;
import org.windtck.api.WindClaim;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.turbulence.evidence.ConditionContext;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.ExpectedChanges;
import org.windtck.engine.internal.turbulence.summary.FieldMaps;
import org.windtck.engine.internal.turbulence.summary.Pool;
import org.windtck.engine.internal.turbulence.summary.RecordFacts;
import org.windtck.engine.internal.turbulence.summary.RecordFault;
import org.windtck.engine.internal.turbulence.summary.RecordFaults;
import org.windtck.engine.internal.turbulence.summary.RecordShape;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;
import org.windtck.engine.internal.turbulence.summary.SummarySpec;

/**
 * Looks at one condition's records singly, and at each against the others. Pooling would hide what
 * it finds.
 */
public final class Contract {
  /** The soundness of records as data. */
  public static final Check CHECK =
      new Check(
          Check.CONTRACT,
          null,
          "Soundness of the records",
          "All values are finite and have the shape asked for; no point is dead, stuck, spiked or repeats itself; no record is unlike the rest; no record or component is a copy of another, also if shifted, mirrored or negated; a seed repeats exactly.");

  /** Files against the order. */
  public static final Check CLAIM =
      new Check(
          Check.CLAIM,
          null,
          "What the files claim",
          "What each file's header and companions state must not contradict the order, or each other.");

  private final Faults faults = new Faults();
  private final Map<Long, String> fingerprints = new HashMap<>();
  private final CopyFinder<Original> copies = new CopyFinder<>();
  private final List<SeenRecord> seen = new ArrayList<>();
  private final boolean seeded;
  private final Predicate<String> judged;
  private final WindModel model;
  private final SummarySpec spec;
  private final ExpectedChanges expected;
  private @Nullable FieldMaps maps;

  private record Original(RecordIdentity identity, RecordFacts facts, Component component) {}

  /**
   * Starts with no fault.
   *
   * @param seeded whether the records come from a generator
   * @param judged says by its id whether a criterion is judged; the faults of others do not count
   * @param model what the records are held to, at their nominal speed
   */
  public Contract(SummarySpec spec, WindModel model, boolean seeded, Predicate<String> judged) {
    this.spec = spec;
    this.model = model;
    this.expected = new ExpectedChanges(model, spec, spec.neighbourWindow(model.speed()));
    this.seeded = seeded;
    this.judged = id -> id.equals(Check.CONTRACT) || id.equals(Check.CLAIM) || judged.test(id);
  }

  /**
   * Notes a record's faults, and returns why it must stay out of the statistics, if it must. Real
   * wind has calms, and instruments stall, so such a record is only left out.
   *
   * @param place the one that it will have among the records in the statistics
   */
  public Optional<String> admit(
      RecordSummary summary, RecordIdentity identity, RecordFacts facts, int place) {
    RecordShape shape = spec.shape();
    boolean real = shape.origin().isReal();
    if (real && summary.finite() && !summary.faults().isEmpty()) {
      return Optional.of("sensor stuck or calm");
    }
    List<RecordFault> own =
        faultsOf(summary).stream().filter(fault -> judged.test(fault.criterion())).toList();
    own.forEach(fault -> faults.add(identity, fault));
    Optional<String> refusal =
        !summary.finite()
            ? Optional.of("values that are not finite")
            : real ? sameAsEarlier(summary) : copy(shape, summary, identity);
    if (!real) {
      seen.add(new SeenRecord(identity, facts, refusal.isEmpty() ? place : -1));
    }
    if (refusal.isEmpty() && own.isEmpty() && summary.maps() != null) {
      maps = maps == null ? summary.maps() : maps.plus(summary.maps());
    }
    return refusal;
  }

  private List<RecordFault> faultsOf(RecordSummary summary) {
    List<RecordFault> inTime =
        summary.faults().stream()
            .filter(
                fault ->
                    Stream.of(Component.values())
                        .noneMatch(
                            component ->
                                !model.defines(component) && RecordFaults.isDead(fault, component)))
            .toList();
    FieldMaps own = summary.maps();
    // A spike or a frozen stretch would also show in the maps, under a wrong name.
    return inTime.isEmpty() && own != null ? expected.levelled(own).faults(spec) : inTime;
  }

  private Optional<String> sameAsEarlier(RecordSummary summary) {
    for (int c = 0; c < summary.fingerprints().length; c++) {
      String name = Component.values()[c].symbol() + " of " + summary.label();
      String first =
          summary.fingerprints()[c] == 0
              ? null
              : fingerprints.putIfAbsent(summary.fingerprints()[c], name);
      if (first != null) {
        breach(name + " is the same as " + first + ": a record is there twice");
        return c == 0 ? Optional.of("the same as an earlier record") : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private Optional<String> copy(RecordShape shape, RecordSummary summary, RecordIdentity identity) {
    for (int c = 0; c < summary.signatures().size(); c++) {
      Original own = new Original(identity, summary.facts(), Component.values()[c]);
      Optional<CopyFinder.Copy<Original>> copy = copies.match(summary.signatures().get(c), own);
      if (copy.isPresent()) {
        Original first = copy.get().original();
        if (c == 0 && isAllowed(first.identity(), identity)) {
          return Optional.of("the same seed as another file, so counted once");
        }
        // Of two files, the copy is the one that its own summary does not describe.
        boolean turned = misfit(first) > misfit(own);
        Original blamed = turned ? first : own;
        Original other = turned ? own : first;
        faults.add(
            blamed.identity(),
            RecordFault.breach(
                blamed.component().symbol()
                    + " is the same as "
                    + other.component().symbol()
                    + " of "
                    + other.identity().label()
                    + copy.get().how(shape.timeStep())
                    + ": "
                    + cause(first, own)));
        return c == 0 ? Optional.of("the same as an earlier record") : Optional.empty();
      }
    }
    // A record that is too short for a signature can still be there twice.
    return shape.samples() < 100 ? sameAsEarlier(summary) : Optional.empty();
  }

  private String cause(Original first, Original second) {
    if (first.component() != second.component()
        || (first.component() != Component.U && !first.identity().equals(second.identity()))) {
      return "they are made from the same random numbers";
    }
    if (first.identity().field().equals(second.identity().field())) {
      return "the field repeats itself, so it holds less wind than its length";
    }
    return seeded
        ? "the seed looks ignored, or random numbers are used twice"
        : "a record is there twice, or a seed was used twice";
  }

  /** One seed may serve several load cases or mean winds, if the files say so. */
  private static boolean isAllowed(RecordIdentity first, RecordIdentity second) {
    Optional<String> seed = first.claim().text(WindClaim.Key.SEED);
    boolean sameCase =
        first.folder().equals(second.folder())
            && first.claim().values().equals(second.claim().values());
    return seed.isPresent()
        && seed.equals(second.claim().text(WindClaim.Key.SEED))
        && !sameCase
        && !first.field().equals(second.field());
  }

  private static double misfit(Original record) {
    double found = record.facts().strengths().get(0).atHub();
    return Math.abs(
        record.identity().claim().number(WindClaim.Key.HUB_SIGMA).orElse(found) / found - 1);
  }

  /** Holds each record to the others and to its own mean wind, once all are there. */
  public void compareRecords(RecordShape shape, ConditionContext context) {
    List<SeenRecord> sound = seen.stream().filter(record -> record.place() >= 0).toList();
    if (!isBroken() || !seeded) {
      new OddRecords(sound, context, model).find(faults);
      MeanFlowFaults.find(shape, sound, faults);
      faults.retain(judged);
    }
  }

  /** Looks for what only the records together can show. */
  public void examinePool(Pool pool) {
    if (!isBroken()) {
      SharedNoise.find(pool).ifPresent(this::breach);
    }
    if (maps != null && maps.records() > 1) {
      expected.levelled(maps).faults(spec).stream()
          .filter(fault -> judged.test(fault.criterion()) && !faults.has(fault.criterion()))
          .forEach(
              fault ->
                  faults.add(
                      new RecordFault(
                          fault.criterion(),
                          "in "
                              + Objects.requireNonNull(maps).records()
                              + " records together, "
                              + fault.text(),
                          fault.quantity(),
                          fault.map())));
    }
  }

  /** Gives the verdict on {@code contract}. */
  public Finding finding(Evidence evidence) {
    // Files can be mixed up; a generator, or wind that imitates a site's, may vary on purpose.
    Optional<String> mixture =
        isBroken() || seeded || evidence.context().measured()
            ? Optional.empty()
            : new OddRecords(
                    seen.stream().filter(record -> record.place() >= 0).toList(),
                    evidence.context(),
                    model)
                .mixture(evidence);
    return mixture
        .map(reason -> Finding.of(Verdict.INCONCLUSIVE, reason))
        .orElseGet(() -> finding(evidence.sample().records(), evidence.shape()));
  }

  /** Gives it without the records' statistics. */
  public Finding finding(int records, RecordShape shape) {
    return faults
        .findingOf(Check.CONTRACT, shape.points())
        .orElseGet(
            () ->
                Finding.of(
                    Verdict.PASS,
                    NumberText.count(records, "record")
                        + " with finite values, no dead point and none twice"
                        + (seeded ? "; the shape is as asked, and a seed repeats exactly" : "")));
  }

  /** Gives the verdict on {@code claim}. */
  public Finding claimFinding() {
    long claiming =
        seen.stream()
            .map(SeenRecord::identity)
            .filter(
                identity ->
                    identity.claim().values().keySet().stream()
                        .anyMatch(
                            key ->
                                key != WindClaim.Key.PERIODIC && key != WindClaim.Key.SIDES_OPEN))
            .map(RecordIdentity::field)
            .distinct()
            .count();
    return faults
        .findingOf(Check.CLAIM, List.of())
        .orElseGet(
            () ->
                claiming == 0
                    ? Finding.of(
                        Verdict.NOT_APPLICABLE, "the files do not state what wind they hold")
                    : Finding.of(
                        Verdict.PASS,
                        "nothing that "
                            + NumberText.count(claiming, "file")
                            + " claim"
                            + (claiming == 1 ? "s" : "")
                            + " contradicts the order"));
  }

  /** Notes a breach of {@code contract} whose text names its record. */
  public void breach(String fault) {
    faults.add(RecordFault.breach(fault));
  }

  /** Says whether {@code contract} fails. */
  public boolean isBroken() {
    return faults.has(Check.CONTRACT);
  }

  /** Returns the faults of all criteria. */
  public Faults faults() {
    return faults;
  }

  /** Returns the modelled records, in order. */
  public List<SeenRecord> seen() {
    return Collections.unmodifiableList(seen);
  }
}
