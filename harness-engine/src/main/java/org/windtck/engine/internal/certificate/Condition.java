package org.windtck.engine.internal.certificate;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances that a group of results belongs to.
 *
 * @param speed mean speed at hub height, m/s; null for a steady source, and for results that are
 *     pooled over speeds
 * @param hubHeight metres above ground; null for a steady source
 * @param turbulenceClass the IEC class, or null where an intensity is stated or none applies
 * @param intensity the stated turbulence intensity as a fraction, or null
 * @param group what else tells this condition from others, such as the grid; possibly empty
 */
public record Condition(
    @Nullable Double speed,
    @Nullable Double hubHeight,
    @Nullable String turbulenceClass,
    @Nullable Double intensity,
    String group) {

  /** Returns a condition that has a name alone. */
  public static Condition named(String name) {
    return new Condition(null, null, null, null, name);
  }

  /** Returns what this condition shares with the other speeds of its height and class. */
  public Condition allSpeeds() {
    return new Condition(null, hubHeight, turbulenceClass, null, group);
  }

  /** Returns the label without its speed. */
  public String labelOfSet() {
    return hubHeight == null ? label() : label().substring(label().indexOf("hub "));
  }

  /** Returns the name that users read. It is unique within a source, and stable between runs. */
  public String label() {
    StringJoiner parts = new StringJoiner(", ");
    if (speed != null) {
      parts.add(NumberText.exact(speed) + " m/s");
    } else if (hubHeight != null) {
      parts.add("all speeds");
    }
    if (hubHeight != null) {
      parts.add("hub " + NumberText.exact(hubHeight) + " m");
    }
    if (turbulenceClass != null) {
      parts.add("class " + turbulenceClass);
    }
    if (intensity != null) {
      parts.add("TI " + NumberText.exact(100 * intensity) + " %");
    }
    if (!group.isEmpty()) {
      parts.add(group);
    }
    return parts.toString();
  }
}
