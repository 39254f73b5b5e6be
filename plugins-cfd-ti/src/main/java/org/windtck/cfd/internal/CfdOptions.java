package org.windtck.cfd.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.windtck.api.Options;
import org.windtck.api.Sensor;
import org.windtck.formats.internal.table.Quantity;
import org.windtck.formats.internal.table.TableOptions;

/**
 * The options of the {@code cfd} source that say how a case is read.
 *
 * @param function the one function object to use
 * @param probeNames the probes' names in their order
 * @param axis what the one coordinate of a set without a header means
 */
record CfdOptions(
    Optional<Sampling> sampling,
    Optional<String> function,
    Optional<Match> match,
    OptionalDouble maxDistance,
    List<String> probeNames,
    Optional<LineAxis> axis,
    TableOptions table,
    OptionalDouble intensityFactor) {

  /** The kinds of OpenFOAM output, in order of preference. */
  enum Sampling {
    PROBES,
    SETS,
    FIELDS,
    SURFACES
  }

  enum LineAxis {
    Z,
    DISTANCE
  }

  enum Match {
    POSITION,
    NAME
  }

  static CfdOptions from(Options options) {
    return new CfdOptions(
        options.choice("sampling", Sampling.class),
        options.text("function"),
        options.choice("match", Match.class),
        options.positive("max-distance"),
        options.texts("probe-names"),
        options.choice("axis", LineAxis.class),
        TableOptions.from(options),
        Quantity.FRACTION.factor(options, "ti-unit"));
  }

  /**
   * A mesh's ground and a survey's differ by metres, which matters the less the higher a sensor is.
   */
  double reach(Sensor sensor) {
    return maxDistance.orElse(sensor.z() > 20 ? 0.05 * sensor.z() : 1);
  }

  String describeReach() {
    return maxDistance.isPresent()
        ? Text.number(maxDistance.getAsDouble()) + " m"
        : "1 m or 5 % of the sensor's height, whichever is more";
  }
}
