package org.windtck.recorded.internal.logger;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.measured.Obukhov;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Stability;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.SonicTemperature;
import org.windtck.formats.internal.logger.TimedFile;

/**
 * How records are classed by their Obukhov length, and which class is kept.
 *
 * @param wanted empty for all records
 * @param neutralFrom the least |L| of neutral air, m
 */
record Stratification(Optional<Stability> wanted, double neutralFrom) {
  /** In metres. Frandsen et al. (2007) say "near-neutral", and state no limit. */
  private static final double USUAL_NEUTRAL = 500;

  /** In kelvin over a second: little more than a sensor's noise. */
  private static final double STILL = 0.03;

  private enum Choice {
    ALL,
    UNSTABLE,
    NEUTRAL,
    STABLE
  }

  static Stratification from(Options options) {
    return new Stratification(
        wantedBy(options), options.positive("neutral-length").orElse(USUAL_NEUTRAL));
  }

  static Optional<Stability> wantedBy(Options options) {
    return options
        .choice(Stability.KEY, Choice.class)
        .filter(choice -> choice != Choice.ALL)
        .map(choice -> Stability.valueOf(choice.name()));
  }

  /** Returns the sonic whose fluxes class an instrument's records: itself, or the nearest one. */
  Optional<Instrument> sonicFor(TimedFile file, Instrument hub, List<Instrument> found) {
    Optional<Instrument> sonic =
        Stream.concat(Stream.of(hub), found.stream())
            .filter(each -> each.temperature() != null)
            .min(Comparator.comparingDouble(each -> Math.abs(each.height() - hub.height())));
    if (sonic.isEmpty() && wanted.isPresent()) {
      throw InputException.of(
          file.path(),
          "the option 'stability' needs the heat flux, and so a sonic with u, v, w and a temperature, but "
              + hub.name()
              + " has none in this file; if there is one, name its column as 'temperature' in the option 'sensors'");
    }
    return sonic;
  }

  String describe(Instrument sonic) {
    return "Stability is from the heat flux of "
        + sonic.name()
        + " and "
        + Objects.requireNonNull(sonic.temperature()).describe()
        + "; neutral means an Obukhov length beyond ±"
        + Tally.figure(neutralFrom)
        + " m (option 'neutral-length').";
  }

  /**
   * Returns L in metres, or NaN if the sonic or its temperature is too faulty. Copies are mended,
   * so that a bad temperature costs no record its wind.
   *
   * @param offset where the sonic's channels start
   */
  static double length(
      Block block, Instrument sonic, int offset, Screening screening, Tally tally) {
    double[][] copy =
        Stream.of(block.channels)
            .skip(offset)
            .limit(LoggerReader.width(sonic))
            .map(double[]::clone)
            .toArray(double[][]::new);
    InstrumentRecord reading = InstrumentRecord.of(sonic, copy, 0);
    double[] kelvin = copy[copy.length - 1];
    reading.blankFlagged();
    Arrays.setAll(kelvin, step -> Double.isNaN(copy[2][step]) ? Double.NaN : kelvin[step]);
    if (screening
        .mend(List.of(copy[0], copy[1], copy[2], kelvin), block.timeStep, new Tally())
        .isPresent()) {
      return Double.NaN;
    }
    SonicTemperature temperature = Objects.requireNonNull(sonic.temperature());
    if (!temperature.isNamedAsSonic() && isStill(kelvin, block.timeStep)) {
      tally.note(
          "Warning: "
              + temperature.column()
              + " is taken as the sonic's temperature, but in some records it hardly changes from second to second. If it is a slow thermometer's, air that is called neutral may not be.");
    }
    return Obukhov.length(reading.alongMeanWind(), kelvin);
  }

  private static boolean isStill(double[] kelvin, double timeStep) {
    int lag = (int) Math.max(1, Math.round(1 / timeStep));
    return IntStream.range(lag, kelvin.length)
            .mapToDouble(step -> Math.pow(kelvin[step] - kelvin[step - lag], 2))
            .average()
            .orElse(0)
        < STILL * STILL;
  }

  Optional<Stability> classOf(double length) {
    return Double.isNaN(length)
        ? Optional.empty()
        : Optional.of(Obukhov.classOf(length, neutralFrom));
  }

  /** Says why a record with this L is not wanted. */
  Optional<String> reject(double length) {
    return wanted
        .filter(kept -> !classOf(length).equals(wanted))
        .map(
            kept ->
                classOf(length)
                    .map(found -> found.id() + ", not " + kept.id())
                    .orElse("no stability, since the sonic or its temperature is faulty"));
  }
}
