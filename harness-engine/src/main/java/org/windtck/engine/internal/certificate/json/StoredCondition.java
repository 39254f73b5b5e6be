package org.windtck.engine.internal.certificate.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.Condition;

/** A condition in {@code certificate.json}. */
public record StoredCondition(
    @Nullable Double speed,
    @Nullable Double hubHeight,
    @JsonProperty("class") @Nullable String turbulenceClass,
    @Nullable Double intensity,
    @Nullable String group,
    String label) {
  static StoredCondition of(Condition condition) {
    return new StoredCondition(
        condition.speed(),
        condition.hubHeight(),
        condition.turbulenceClass(),
        condition.intensity(),
        condition.group().isEmpty() ? null : condition.group(),
        condition.label());
  }
}
