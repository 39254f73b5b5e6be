package org.windtck.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a record's header and companion files state of its wind. Immutable, and equal by value.
 *
 * <p>A claim fills in what the plan leaves open, and fails if it contradicts the plan. State only
 * what the files do; leave out the rest.
 *
 * <pre>{@code
 * WindClaim.of("u12_s1.sum").with(Key.WIND_TYPE, "ntm").with(Key.CLASS, "B").with(Key.SEED, 101)
 * }</pre>
 */
public final class WindClaim {
  /** The claim of a record that states nothing. */
  public static final WindClaim NONE = of("");

  private final String origin;
  private final Map<Key, String> values;

  /** What can be stated. Later releases may add keys. */
  public enum Key {
    /**
     * {@code kaimal}, {@code mann}, {@code von-karman}, {@code npd}, or another model's own name.
     */
    MODEL,
    /** Mann's L in metres. */
    MANN_LENGTH_SCALE,
    /** Mann's Γ. */
    MANN_GAMMA,
    /** {@code ntm}, {@code etm}, {@code ewm1} or {@code ewm50}. */
    WIND_TYPE,
    /** The edition of IEC 61400-1: 2, 3 or 4. */
    EDITION,
    /** {@code true} for IEC 61400-3. */
    OFFSHORE,
    /** The turbulence class: A+, A, B or C. */
    CLASS,
    /** I, II, III, IV or T. */
    TURBINE_CLASS,
    /** The c of the extreme turbulence model, in m/s. */
    ETM_C,
    /** σ₁ over the mean speed, as a fraction, where no class gives it. */
    INTENSITY,
    /** σ_v over σ₁, where the record is scaled to it. */
    SIGMA_V_RATIO,
    /** σ_w over σ₁, where the record is scaled to it. */
    SIGMA_W_RATIO,
    /** Where each record is scaled to exactly σ₁: {@code none}, {@code hub} or {@code all}. */
    SCALED,
    /** The mean speed at the hub in m/s, where a companion states it beside the header. */
    SPEED,
    /** The σ of u at the hub in m/s that a companion reports of this very record. */
    HUB_SIGMA,
    /** The exponent of the mean wind's power law. */
    SHEAR,
    /** Degrees by which the mean wind rises at the hub. */
    UPFLOW,
    /** Degrees by which the mean wind at the hub lies to the left of the record's u axis. */
    YAW,
    /** The random seed. Records with equal text here come from the same random numbers. */
    SEED,
    /** {@code true} if the record is one whole period, and a simulator is told so. */
    PERIODIC,
    /** The design load case that the record was made for, such as 1.2. */
    DLC,
    /** {@code true} if the files leave open which side of the grid is the left one. */
    SIDES_OPEN,
    /**
     * NPD's U₀ in m/s, where the mean wind has another profile than NPD's and so does not give it.
     */
    REFERENCE_SPEED;

    /** Returns the key as users write it, such as {@code wind-type}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private WindClaim(String origin, Map<Key, String> values) {
    this.origin = origin;
    this.values = Collections.unmodifiableMap(values);
  }

  /** Starts a claim; {@code origin} is what messages call the file that makes it. */
  public static WindClaim of(String origin) {
    return new WindClaim(Objects.requireNonNull(origin, "origin"), new EnumMap<>(Key.class));
  }

  /** Returns a copy that also states a value: text, a number or a boolean. */
  public WindClaim with(Key key, Object value) {
    Map<Key, String> more = new EnumMap<>(Key.class);
    more.putAll(values);
    more.put(key, value.toString());
    return new WindClaim(origin, more);
  }

  /** Returns what messages call the file that makes the claim; possibly empty. */
  public String origin() {
    return origin;
  }

  /** Returns all that is stated, in the order of the keys. */
  public Map<Key, String> values() {
    return values;
  }

  /** Returns a value, if it is stated. */
  public Optional<String> text(Key key) {
    return Optional.ofNullable(values.get(key));
  }

  /**
   * Returns a number, if it is stated.
   *
   * @throws InputException if the value is no number
   */
  public OptionalDouble number(Key key) {
    return text(key).stream()
        .flatMapToDouble(
            text ->
                Options.located(
                    Map.of(key.id(), new Options.Entry(text, origin, Path.of(""))), origin)
                    .number(key.id())
                    .stream())
        .findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WindClaim claim
        && origin.equals(claim.origin)
        && values.equals(claim.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(origin, values);
  }

  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(each -> each.getKey().id() + " " + each.getValue())
        .collect(Collectors.joining(", "));
  }
}
