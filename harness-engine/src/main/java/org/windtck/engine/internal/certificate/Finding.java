package org.windtck.engine.internal.certificate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;

/**
 * What a criterion concludes.
 *
 * @param measurement null where nothing was measured, as for {@code contract}
 * @param reason why the verdict is what it is: the figures and, for a failure, the likely cause
 * @param details further labelled facts in reading order, such as textbook values
 * @param exhibits plots and tables for the report
 */
public record Finding(
    Verdict verdict,
    @Nullable Measurement measurement,
    String reason,
    Map<String, String> details,
    List<Exhibit> exhibits) {

  /** The detail that repeats what the reason gives as the cause, without the figures. */
  public static final String CAUSE = "Cause";

  /** The detail of a failure that another criterion's can bring about; it names that criterion. */
  public static final String FOLLOWS = "Can follow from";

  /** The detail that says whether a failure would raise or lower loads. */
  public static final String SIDE = "Side";

  /** That detail where it would raise them. */
  public static final String CONSERVATIVE = "conservative";

  /** The detail that says how a condition lies outside what a profile's measurements cover. */
  public static final String OUTSIDE = "Outside the measurements";

  /**
   * The detail of an inconclusive result that does not hold its load case back; it names the pooled
   * condition.
   */
  public static final String POOLED = "Judged with the other speeds in";

  /** The detail of an inconclusive result that says about how many records would decide it. */
  public static final String RECORDS_NEEDED = "Records that would decide";

  /** The detail of a figure that is only shown, since another criterion judges the same. */
  public static final String SUPERSEDED = "Judged instead by";

  /** The detail of a criterion that the plan has switched off. */
  public static final String SWITCHED_OFF = "Switched off by";

  /** Returns the finding of a criterion that its author, a plan or a profile, has switched off. */
  public static Finding switchedOff(String author, boolean byPlan) {
    Finding finding = of(Verdict.NOT_APPLICABLE, "switched off (" + author + ")");
    return byPlan ? finding.withDetail(SWITCHED_OFF, "the plan") : finding;
  }

  /** Says whether the plan has replaced the profile's limits, or switched the criterion off. */
  public boolean isOverridden() {
    return measurement == null
        ? details.containsKey(SWITCHED_OFF)
        : measurement.limits().overridden();
  }

  /** Says whether it fails on the side that overstates loads. */
  public boolean isConservative() {
    return CONSERVATIVE.equals(details.get(SIDE));
  }

  /** Returns a finding that has words alone. */
  public static Finding of(Verdict verdict, String reason) {
    return new Finding(verdict, null, reason, Map.of(), List.of());
  }

  /** Returns a copy with another reason. */
  public Finding withReason(String other) {
    return new Finding(verdict, measurement, other, details, exhibits);
  }

  /** Returns a copy that marks a part of its reason as the cause, unless that is empty. */
  public Finding causedBy(String cause) {
    return cause.isEmpty() ? this : withDetail(CAUSE, cause);
  }

  /** Returns the cause, or the whole reason where none is marked. */
  public String cause() {
    return details.getOrDefault(CAUSE, reason);
  }

  /** Returns a copy with one more detail. */
  public Finding withDetail(String label, String text) {
    Map<String, String> more = new LinkedHashMap<>(details);
    more.put(label, text);
    return new Finding(verdict, measurement, reason, Collections.unmodifiableMap(more), exhibits);
  }

  /** Returns a copy with one more exhibit. */
  public Finding with(Exhibit exhibit) {
    return new Finding(
        verdict,
        measurement,
        reason,
        details,
        Stream.concat(exhibits.stream(), Stream.of(exhibit)).toList());
  }
}
