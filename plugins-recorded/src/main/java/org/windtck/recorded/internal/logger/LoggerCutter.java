package org.windtck.recorded.internal.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.channel.Channels;
import org.windtck.formats.internal.logger.Instrument;
import org.windtck.formats.internal.logger.LoggerOptions;
import org.windtck.formats.internal.logger.LoggerReader;
import org.windtck.formats.internal.logger.TimedFile;
import org.windtck.formats.internal.table.TableReader;

/** Makes mended and selected records from the rows of logger files. */
final class LoggerCutter implements FilePass.Cutter {
  /** 48 MB: at 20 Hz, 80 sonics with their temperatures. */
  private static final int MOST_VALUES = 6_000_000;

  private final LoggerOptions options;
  private final Screening screening;
  private final Stratification stratification;
  private final Grouping grouping;
  private final Tally tally;
  private final Consumer<LoggerRecord> out;
  private final Repeats repeats = new Repeats();
  private List<List<Instrument>> groups = List.of();
  private List<Optional<Instrument>> fluxSonics = List.of();
  private List<Instrument> read = List.of();
  private double[] values = new double[0];
  private @Nullable LoggerReader reader;
  private @Nullable EvenClock clock;

  /** Decides which instruments make a record. */
  interface Grouping {
    /** Gives every instrument records of its own, whatever its height. */
    Grouping ALONE = (file, found, tally) -> found.stream().map(List::of).toList();

    List<List<Instrument>> groups(TimedFile file, List<Instrument> found, Tally tally);

    /** Returns the instrument whose wind selects a group's records. */
    default Instrument hub(List<Instrument> group) {
      return group.get(0);
    }
  }

  LoggerCutter(
      LoggerOptions options,
      Screening screening,
      Stratification stratification,
      Grouping grouping,
      Tally tally,
      Consumer<LoggerRecord> out) {
    this.options = options;
    this.screening = screening;
    this.stratification = stratification;
    this.grouping = grouping;
    this.tally = tally;
    this.out = out;
  }

  @Override
  public void start(TimedFile file) {
    noteCodes();
    if (options.sensors().isEmpty()) {
      new Channels(file.columns()).note().ifPresent(tally::note);
    }
    List<Instrument> found = options.instruments(file.columns());
    groups = grouping.groups(file, found, tally);
    List<Instrument> used = groups.stream().flatMap(List::stream).toList();
    fluxSonics =
        groups.stream()
            .map(group -> stratification.sonicFor(file, grouping.hub(group), found))
            .toList();
    read =
        Stream.concat(
                used.stream(),
                fluxSonics.stream()
                    .flatMap(Optional::stream)
                    .distinct()
                    .filter(sonic -> !used.contains(sonic)))
            .toList();
    reader = new LoggerReader(file.columns(), read, used.size(), options.speedFactor());
    values = new double[reader.width()];
    double timeStep = file.pace().timeStep();
    if (Screening.DURATION / timeStep * values.length > MOST_VALUES) {
      throw InputException.of(
          file.path(),
          "at "
              + Tally.figure(1 / timeStep)
              + " Hz a record would have more than "
              + MOST_VALUES
              + " values; check the unit of time, or choose fewer 'sensors'");
    }
    used.forEach(instrument -> describe(instrument, timeStep));
    fluxSonics.stream()
        .flatMap(Optional::stream)
        .map(stratification::describe)
        .forEach(tally::note);
    groups.forEach(group -> requireDirection(file, grouping.hub(group)));
    if (clock == null) {
      Consumer<String> cutShort = reason -> tally.drop(reason, groups.size());
      clock = new EvenClock(file, values.length, screening, repeats, tally, this::judge, cutShort);
    }
    clock.continueIn(file);
  }

  @Override
  public void add(double time, TableReader row) {
    Objects.requireNonNull(reader).read(row, values);
    Objects.requireNonNull(clock).add(time, values);
  }

  @Override
  public void finish() {
    Objects.requireNonNull(clock).end(FilePass.END);
    clock = null;
    noteCodes();
  }

  private void noteCodes() {
    if (reader != null) {
      tally.count("Codes and impossible values left out", reader.leftOut());
    }
    reader = null;
  }

  private void describe(Instrument instrument, double timeStep) {
    boolean unitKnown = options.speedFactor().isPresent() || instrument.wind().get(0).hasUnit();
    tally.note(
        instrument.name()
            + (instrument.wind().size() == 1 ? " was read as a cup" : " was read as a sonic")
            + (instrument.height() > 0 ? " at " + Tally.figure(instrument.height()) + " m" : "")
            + ", sampled at "
            + Tally.figure(1 / timeStep)
            + " Hz"
            + (unitKnown ? "." : ", in m/s since no unit is stated (option 'speed-unit').")
            + " "
            + instrument.roles().note("It"));
  }

  private void requireDirection(TimedFile file, Instrument hub) {
    boolean sonic = hub.wind().size() > 1;
    boolean known = hub.vane() != null || (sonic && !Double.isNaN(hub.bearing()));
    if (!screening.sector().isEmpty() && !known) {
      throw InputException.of(
          file.path(),
          "the option 'sector' needs a direction for "
              + hub.name()
              + (sonic
                  ? "; give 'bearing', the compass direction that its first axis points to"
                  : "; name a vane's column as its 'direction' in the option 'sensors'"));
    }
  }

  private void judge(Block block) {
    // Before any group's samples are mended in place.
    double[] lengths =
        fluxSonics.stream()
            .mapToDouble(
                sonic ->
                    sonic
                        .map(
                            each ->
                                Stratification.length(
                                    block, each, offsetOf(each), screening, tally))
                        .orElse(Double.NaN))
            .toArray();
    int offset = 0;
    for (int index = 0; index < groups.size(); index++) {
      List<Instrument> group = groups.get(index);
      double length = lengths[index];
      List<InstrumentRecord> readings = new ArrayList<>();
      for (Instrument instrument : group) {
        readings.add(InstrumentRecord.of(instrument, block.channels, offset));
        offset += LoggerReader.width(instrument);
      }
      InstrumentRecord hub = readings.get(group.indexOf(grouping.hub(group)));

      fault(block, readings)
          .or(() -> reject(hub))
          .or(() -> stratification.reject(length))
          .ifPresentOrElse(
              reason -> tally.drop(reason, 1),
              () ->
                  out.accept(
                      new LoggerRecord(
                          block.file,
                          block.start,
                          block.timeStep,
                          readings,
                          hub,
                          length,
                          stratification.classOf(length))));
    }
  }

  private int offsetOf(Instrument instrument) {
    return read.subList(0, read.indexOf(instrument)).stream().mapToInt(LoggerReader::width).sum();
  }

  private Optional<String> reject(InstrumentRecord hub) {
    return screening.reject(hub.speed(), screening.sector().isEmpty() ? 0 : hub.direction());
  }

  private Optional<String> fault(Block block, List<InstrumentRecord> readings) {
    if (block.repeated) {
      return Optional.of(Repeats.REASON);
    }
    if (block.surplus > screening.maxMissing() * block.samples()) {
      return Optional.of("more rows than the rate allows");
    }
    for (InstrumentRecord reading : readings) {
      if (screening.isTooSparse(reading.wind()[0], block.timeStep)) {
        return Optional.of(Screening.TOO_MANY_MISSING);
      }
      tally.count(
          "Records in which the vane stood still, and gave no direction",
          reading.blankStuckVane() ? 1 : 0);
      tally.count("Samples flagged by their sensor (option 'flags')", reading.blankFlagged());
      if (screening.isTooSparse(reading.wind()[0], block.timeStep)) {
        return Optional.of("flagged by the sensor");
      }
    }
    List<double[]> series = readings.stream().flatMap(r -> Stream.of(r.wind())).toList();
    return screening.mend(series, block.timeStep, tally);
  }
}
