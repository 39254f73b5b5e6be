package org.windtck.recorded.internal.logger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.TenMinuteStatistics;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.mast.Anemometer;
import org.windtck.formats.internal.mast.SiteColumns;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.mast.TenMinuteReader;
import org.windtck.formats.internal.table.Column;

/** The source {@code ten-minute}: a logger's mean, σ and maximum of each ten minutes. */
public final class TenMinuteSource extends MeasuredSource {
  private static final double LONGEST_SAMPLE = 5;
  private static final double SAME_HEIGHT = 0.05;

  private TenMinuteOptions columns = TenMinuteOptions.DETECT;
  private Screening screening = Screening.selecting(Options.of(Map.of()));
  private OptionalDouble gustTime = OptionalDouble.empty();
  private OptionalDouble hubHeight = OptionalDouble.empty();
  private double sampleTime = 1;

  @Override
  public SourceInfo info() {
    return SourceInfo.of("ten-minute", "WindTCK", HarnessVersion.get())
        .withDescription(
            "Ten-minute mean, σ and maximum, also as Campbell or Windographer exports");
  }

  @Override
  protected void readOptions(Options options) {
    columns = TenMinuteOptions.from(options);
    screening = Screening.selecting(options);
    hubHeight = options.positive("hub-height");
    gustTime = options.positive("gust-time");
    double gust = gustTime.orElse(1);
    if (gust < 0.1 || gust > 60) {
      throw options.invalid("gust-time", "must lie from 0.1 to 60 s");
    }
    // The longest step up to 1 s of which the gust is a whole number.
    sampleTime = options.positive("sample-time").orElse(gust / Math.ceil(gust));
    if (sampleTime < 0.01
        || sampleTime > Math.min(LONGEST_SAMPLE, gustTime.orElse(LONGEST_SAMPLE))) {
      throw options.invalid("sample-time", "must lie from 0.01 to 5 s, and not exceed 'gust-time'");
    }
  }

  @Override
  protected void check(TimedFile file) {
    double step = Math.abs(file.pace().timeStep());
    if (file.calendar() && (step < 0.99 * Screening.DURATION || step > 1.01 * Screening.DURATION)) {
      throw InputException.of(
          file.path(),
          "has a row every "
              + Tally.figure(step)
              + " s, but the criteria are defined on ten minutes");
    }
    try (TenMinuteReader reader = TenMinuteReader.open(file.path(), columns)) {
      if (reader.anemometers().stream().noneMatch(Anemometer::hasTurbulence)) {
        throw file.columns()
            .absent(
                "standard deviation of the speed", "name its column in the option 'sigma-column'");
      }
    }
  }

  @Override
  protected Stream<WindRecord> read(List<TimedFile> ordered, Tally tally) {
    return Stream.empty();
  }

  @Override
  public Stream<TenMinuteStatistics> statistics() {
    Tally tally = startPass();
    tally.note(
        gustTime.isEmpty()
            ? "Gusts are not judged, since the seconds that a maximum is averaged over are not stated (--gust-time, or the option 'gust-time')."
            : "Each maximum is taken to be a mean over "
                + Tally.figure(gustTime.getAsDouble())
                + " s.");
    tally.note(
        "σ is taken to be of samples "
            + Tally.figure(sampleTime)
            + " s apart (option 'sample-time').");
    Set<Long> seen = new HashSet<>();
    return ordered().stream().flatMap(file -> readFile(file, seen, tally).stream());
  }

  private List<TenMinuteStatistics> readFile(TimedFile file, Set<Long> seen, Tally tally) {
    List<TenMinuteStatistics> kept = new ArrayList<>();
    try (TenMinuteReader reader = TenMinuteReader.open(file.path(), columns)) {
      List<Anemometer> used = choose(file, reader.anemometers(), tally);
      for (long rows = 0; reader.next(); rows++) {
        SiteColumns.checkRoom(reader.table(), rows);
        double time = file.timeColumns().isEmpty() ? Double.NaN : reader.seconds();
        for (Anemometer each : used) {
          double mean = reader.mean(each);
          double sigma = reader.sigma(each);
          double height = each.height() > 0 ? each.height() : hubHeight.orElseThrow();
          // The values count too: the hour that repeats when clocks go back holds other records.
          boolean repeat =
              !Double.isNaN(time)
                  && !seen.add(Repeats.fingerprint(time, new double[] {height, mean, sigma}));
          Optional<String> fault = repeat ? Optional.of(Repeats.REASON) : fault(reader, each);
          if (fault.isPresent()) {
            tally.drop(fault.get(), 1);
          } else {
            TenMinuteStatistics logged = TenMinuteStatistics.of(height, mean, sigma, sampleTime);
            kept.add(
                hasGust(each)
                    ? logged.withGust(reader.maximum(each), gustTime.getAsDouble())
                    : logged);
          }
        }
      }
      reader.table().notes().forEach(tally::note);
    }
    return kept;
  }

  private boolean hasGust(Anemometer anemometer) {
    return gustTime.isPresent() && anemometer.maximum() != null;
  }

  private Optional<String> fault(TenMinuteReader reader, Anemometer each) {
    double mean = reader.mean(each);
    double sigma = reader.sigma(each);
    double excess = hasGust(each) ? reader.maximum(each) - mean : 0;
    if (Double.isNaN(mean + sigma + excess)) {
      return Optional.of("a value is missing");
    }
    if (mean == 0 || sigma == 0) {
      return Optional.of(Screening.STUCK);
    }
    // One gust alone, in otherwise steady wind, would give at least this σ.
    if (excess < 0 || excess * Math.sqrt(gustTime.orElse(0) / Screening.DURATION) > sigma) {
      return Optional.of("a maximum that its mean and σ rule out");
    }
    return screening.reject(mean, reader.direction(each));
  }

  /**
   * Returns one anemometer for each height: of two, the first by name, whatever the columns' order.
   */
  private List<Anemometer> choose(TimedFile file, List<Anemometer> found, Tally tally) {
    List<Anemometer> usable =
        found.stream()
            .filter(Anemometer::hasTurbulence)
            .sorted(Comparator.comparing(each -> Column.key(each.name())))
            .toList();
    if (usable.stream().noneMatch(each -> each.height() > 0)) {
      if (usable.size() > 1 || hubHeight.isEmpty()) {
        throw InputException.of(
            file.path(),
            usable.size() > 1
                ? "its anemometers state no heights; choose one with the options 'mean-column' and 'height'"
                : "does not say how high "
                    + usable.get(0).name()
                    + " is; give --hub-height, or 'hub-height' in a plan");
      }
      return usable;
    }
    List<Anemometer> used = new ArrayList<>();
    for (Anemometer each : usable) {
      if (!(each.height() > 0)
          || used.stream()
              .anyMatch(other -> Math.abs(other.height() - each.height()) < SAME_HEIGHT)) {
        tally.note(
            each.name()
                + (each.height() > 0
                    ? " shares its height with another anemometer"
                    : " has no height")
                + " and was left out; the option 'mean-column' chooses.");
      } else {
        used.add(each);
        if (gustTime.isPresent() && each.maximum() == null) {
          tally.note(each.name() + " has no maximum; the option 'max-column' can name one.");
        }
      }
    }
    return used;
  }
}
