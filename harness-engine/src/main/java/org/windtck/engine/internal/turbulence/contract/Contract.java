package org.windtck.engine.internal.turbulence.contract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.windtck.api.Component;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.turbulence.evidence.ConditionContext;
import org.windtck.engine.internal.turbulence.evidence.Evidence;
import org.windtck.engine.internal.turbulence.summary.RecordSummary;

/** {@code contract}: collects what is wrong with one condition's records as data. */
public final class Contract {
  public static final Check CHECK =
      new Check(
          Check.CONTRACT,
          null,
          "Soundness of the records",
          "All values are finite and have the shape asked for; no point is dead, stuck, spiked or repeats itself; no record is grossly unlike the rest; no record comes twice, and no component is a copy of another; a seed repeats exactly.");

  private static final int MOST_LISTED = 20;

  private final List<String> faults = new ArrayList<>();
  private final Map<Long, String> seen = new HashMap<>();
  private final OddRecords odd = new OddRecords();
  private final boolean seeded;
  private int count;

  /** Starts with no fault; {@code seeded} says whether the records come from a generator. */
  public Contract(boolean seeded) {
    this.seeded = seeded;
  }

  /**
   * Notes a record's faults, and returns why it must stay out of the statistics, if it must. Real
   * wind has calms, and instruments stall, so such a record is only left out.
   */
  public Optional<String> admit(RecordSummary summary, boolean real) {
    if (real && summary.finite() && !summary.faults().isEmpty()) {
      return Optional.of("sensor stuck or calm");
    }
    summary.faults().forEach(fault -> breach(summary.label() + ": " + fault));
    if (!summary.finite()) {
      return Optional.of("values that are not finite");
    }
    for (int c = 0; c < summary.fingerprints().length; c++) {
      long fingerprint = summary.fingerprints()[c];
      String name = Component.values()[c].symbol() + " of " + summary.label();
      String first = fingerprint == 0 ? null : seen.putIfAbsent(fingerprint, name);
      if (first != null) {
        breach(
            name
                + " is the same as "
                + first
                + (seeded
                    ? ": the seed looks ignored, or random numbers are used twice"
                    : ": a record is there twice, or a seed was used twice"));
        return c == 0 ? Optional.of("the same as an earlier record") : Optional.empty();
      }
    }
    if (!real) {
      odd.add(summary);
    }
    return Optional.empty();
  }

  /** Gives the verdict, with what only the records together can show. */
  public Finding finding(Evidence evidence, ConditionContext context) {
    if (!isBroken()) {
      odd.gross(context.speedClaimed()).forEach(this::breach);
      SharedNoise.find(evidence.pool()).ifPresent(this::breach);
    }
    // Files can be mixed up; a generator, or wind that imitates a site's, may vary on purpose.
    Optional<String> mixture =
        isBroken() || seeded || context.measured() || !evidence.shape().origin().hasSeries()
            ? Optional.empty()
            : odd.mixture(evidence.reference().expected());
    return mixture
        .map(reason -> Finding.of(Verdict.INCONCLUSIVE, reason))
        .orElseGet(() -> finding(evidence.sample().records()));
  }

  public void breach(String fault) {
    if (count++ < MOST_LISTED) {
      faults.add(fault);
    }
  }

  public boolean isBroken() {
    return count > 0;
  }

  public Finding finding(int records) {
    if (!isBroken()) {
      return Finding.of(
          Verdict.PASS,
          NumberText.count(records, "record")
              + " with finite values, no dead point and none twice"
              + (seeded ? "; the shape is as asked, and a seed repeats exactly" : ""));
    }
    Finding finding =
        Finding.of(
            Verdict.FAIL,
            faults.get(0)
                + (count == 1 ? "" : " (and " + NumberText.count(count - 1L, "more fault") + ")"));
    return count == 1
        ? finding
        : finding.with(
            new Table(
                "Faults",
                count > MOST_LISTED ? "The first " + MOST_LISTED + " of " + count + "." : "",
                List.of("fault"),
                faults.stream().map(List::of).toList()));
  }
}
