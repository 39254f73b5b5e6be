package org.windtck.engine.internal.certificate.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.StoredEstimate;

/** A result in {@code certificate.json}. A figure that is absent or not finite is null. */
public record StoredResult(
    String source,
    String criterion,
    @Nullable String variant,
    StoredCondition condition,
    String verdict,
    @Nullable Double estimate,
    @JsonSetter(nulls = Nulls.SET) @Nullable List<@Nullable Double> interval,
    @Nullable Double expected,
    @JsonSetter(nulls = Nulls.SET) @Nullable List<@Nullable Double> limits,
    @Nullable String limitsOrigin,
    boolean overridden,
    @Nullable String unit,
    int records,
    String reason,
    Map<String, String> details,
    List<StoredEstimate> figures) {

  static StoredResult of(Result result) {
    Finding finding = result.finding();
    Measurement figures = finding.measurement();
    return new StoredResult(
        result.source(),
        result.check().criterion(),
        result.check().variant(),
        StoredCondition.of(result.condition()),
        result.verdict().id(),
        figures == null ? null : finite(figures.estimate()),
        figures == null ? null : ends(figures.interval()),
        figures == null ? null : finite(figures.expected()),
        figures == null ? null : ends(figures.limits().range()),
        figures == null ? null : figures.limits().origin(),
        finding.isOverridden(),
        figures == null ? null : figures.unit(),
        result.records(),
        finding.reason(),
        finding.details(),
        figures == null ? List.of() : figures.figures());
  }

  /** Returns stored ends as a range; one that is absent is open. */
  public static Range range(@Nullable List<@Nullable Double> ends) {
    List<@Nullable Double> both =
        ends != null && ends.size() == 2 ? ends : Arrays.asList(null, null);
    return new Range(
        Objects.requireNonNullElse(both.get(0), Double.NEGATIVE_INFINITY),
        Objects.requireNonNullElse(both.get(1), Double.POSITIVE_INFINITY));
  }

  private static @Nullable List<@Nullable Double> ends(@Nullable Range range) {
    return range == null ? null : Arrays.asList(finite(range.low()), finite(range.high()));
  }

  private static @Nullable Double finite(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value : null;
  }
}
