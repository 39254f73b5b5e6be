package org.windtck.api;

import java.util.List;

/**
 * Something that claims to give turbulence, and that WindTCK can certify.
 *
 * <p>A plugin is a public class with a public constructor without arguments, which implements one
 * of the three kinds:
 *
 * <ul>
 *   <li>{@link SyntheticSource} generates a record on request;
 *   <li>{@link RecordedSource} streams the records that it has;
 *   <li>{@link SteadySource} gives the mean flow and its turbulence at a position.
 * </ul>
 *
 * <p>Name the class on a line of {@code META-INF/services/org.windtck.api.TurbulenceSource}. The
 * harness makes a new instance for each entry of a plan and calls {@link #configure} once, before
 * any wind is asked for. It also makes instances only to read {@link #info}, so keep the
 * constructor cheap.
 *
 * <p>Units are SI. u is along the mean wind, v to its left and w up; z is height above ground.
 * Directions are degrees clockwise from north, and say where the wind comes from.
 */
public interface TurbulenceSource {

  /** Returns the identity that plans select and certificates record. */
  SourceInfo info();

  /**
   * Takes the options that the plan gives this source. Read every option that the source knows: one
   * that is given and never read is reported to the user as mistyped.
   *
   * @throws InputException if a value cannot be used; see {@link Options#invalid}
   */
  default void configure(Options options) {}

  /**
   * Says whether the source is useless without options, as a reader is without a file. Such a
   * source runs only where a plan names it.
   */
  default boolean needsOptions() {
    return false;
  }

  /**
   * Says whether several threads may ask for wind at once. Otherwise no two calls overlap, and one
   * thread asks for all the wind.
   */
  default boolean isThreadSafe() {
    return false;
  }

  /** Returns the files that the wind came from, for the certificate. Called after the last use. */
  default List<InputFile> inputs() {
    return List.of();
  }

  /**
   * Returns sentences that a certifier should read, such as an assumption made or a warning. Called
   * after the last use.
   */
  default List<String> notes() {
    return List.of();
  }
}
