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
import org.windtck.analysis.internal.remote.Period;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.SourceInfo;
import org.windtck.api.Stability;
import org.windtck.api.TenMinuteStatistics;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.mast.Anemometer;
import org.windtck.formats.internal.mast.AnemometerRecords;
import org.windtck.formats.internal.mast.TenMinuteOptions;
import org.windtck.formats.internal.mast.TenMinuteReader;
import org.windtck.formats.internal.mast.TenMinuteTable;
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
    if (Stratification.wantedBy(options).isPresent()) {
      throw options.invalid(
          Stability.KEY,
          "needs the fast records of a sonic with a temperature; ten-minute statistics have no heat flux");
    }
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
        throw TenMinuteReader.lacksSigma(file.columns());
      }
    }
  }

  @Override
  protected Stream<WindRecord> read(List<TimedFile> ordered, Tally tally) {
    return Stream.empty();
  }

  @Override
  public Stream<Period> periods() {
    Tally tally = startPass();
    return ordered().stream()
        .flatMap(
            file ->
                Periods.of(
                    file, TenMinuteTable.read(file.path(), columns), hubHeight, screening, tally)
                    .stream());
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
    TenMinuteTable table = TenMinuteTable.read(file.path(), columns);
    List<TenMinuteStatistics> kept = new ArrayList<>();
    for (AnemometerRecords records : choose(file, table.withTurbulence(), tally)) {
      tally.note(table.describe(records));
      tally.drop(Repeats.REASON, records.repeats());
      double height = records.place().z() > 0 ? records.place().z() : hubHeight.orElseThrow();
      for (int i = 0; i < records.size(); i++) {
        double time = records.times()[i];
        double mean = records.means()[i];
        double sigma = records.sigmas()[i];
        // Downloads overlap, so a record may also repeat one of another file.
        boolean repeat =
            !Double.isNaN(time)
                && !seen.add(Repeats.fingerprint(time, new double[] {height, mean, sigma}));
        Optional<String> fault = repeat ? Optional.of(Repeats.REASON) : fault(records, i);
        if (fault.isPresent()) {
          tally.drop(fault.get(), 1);
        } else {
          TenMinuteStatistics logged =
              TenMinuteStatistics.of(height, mean, sigma, sampleTime)
                  .withDirection(records.directions()[i]);
          kept.add(
              hasGust(records)
                  ? logged.withGust(records.maxima()[i], gustTime.getAsDouble())
                  : logged);
        }
      }
    }
    String name = String.valueOf(file.path().getFileName());
    table.notes().forEach(note -> tally.note(note.startsWith(name) ? note : name + ": " + note));
    return kept;
  }

  private boolean hasGust(AnemometerRecords records) {
    return gustTime.isPresent() && records.anemometer().maximum() != null;
  }

  private Optional<String> fault(AnemometerRecords records, int i) {
    double mean = records.means()[i];
    double excess = hasGust(records) ? records.maxima()[i] - mean : 0;
    if (records.fault(i).isPresent() || Double.isNaN(excess)) {
      return records.fault(i).or(() -> Optional.of(AnemometerRecords.MISSING));
    }
    // One gust alone, in otherwise steady wind, would give at least this σ.
    if (excess < 0
        || excess * Math.sqrt(gustTime.orElse(0) / Screening.DURATION) > records.sigmas()[i]) {
      return Optional.of("a maximum that its mean and σ rule out");
    }
    return screening.reject(mean, records.directions()[i]);
  }

  /**
   * Returns one anemometer for each mast and height. Of two it is the first by name, whatever the
   * columns' order, unless that has under half as many good records.
   */
  private List<AnemometerRecords> choose(
      TimedFile file, List<AnemometerRecords> found, Tally tally) {
    if (found.stream().noneMatch(each -> each.place().z() > 0)) {
      Anemometer first = found.get(0).anemometer();
      boolean several = found.stream().anyMatch(each -> !each.anemometer().equals(first));
      if (several || hubHeight.isEmpty()) {
        throw InputException.of(
            file.path(),
            several
                ? "its anemometers state no heights; choose one, as in -O 'mean-column="
                    + first.mean().heading()
                    + "' -O height=80"
                : "does not say how high "
                    + first.name()
                    + " is; give --hub-height, or 'hub-height' in a plan");
      }
      return found;
    }
    List<AnemometerRecords> used = new ArrayList<>();
    for (AnemometerRecords each :
        found.stream()
            .sorted(Comparator.comparing(one -> Column.key(one.anemometer().name())))
            .toList()) {
      String name = each.anemometer().name();
      boolean outdone =
          used.stream().anyMatch(other -> isBeside(each, other))
              || found.stream()
                  .anyMatch(other -> isBeside(each, other) && other.usable() > 2 * each.usable());
      if (outdone || !(each.place().z() > 0)) {
        tally.note(
            name
                + (outdone ? " shares its height with another anemometer" : " has no height")
                + " and was left out; the option 'mean-column' chooses.");
      } else {
        used.add(each);
        if (gustTime.isPresent() && !hasGust(each)) {
          tally.note(name + " has no maximum; the option 'max-column' can name one.");
        }
      }
    }
    return used;
  }

  private static boolean isBeside(AnemometerRecords first, AnemometerRecords second) {
    return first.place().name().equals(second.place().name())
        && Math.abs(first.place().z() - second.place().z()) < SAME_HEIGHT;
  }
}
