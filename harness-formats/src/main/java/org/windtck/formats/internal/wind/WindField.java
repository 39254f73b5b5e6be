package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.windtck.api.FrameReader;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;

/** A wind field whose header has been read and checked. Its samples are still on disk. */
public final class WindField {
  /** In m/s; no turbine runs in less wind. */
  private static final double CUT_IN_SPEED = 3;

  /** Clearly less than the ten minutes of a record. */
  private static final double SHORT_SECONDS = 540;

  private final WindRecord record;
  private final String format;
  private final List<BinaryFile> data;
  private final List<Path> sidecars;
  private final List<String> notes;
  private final Map<String, String> details;
  private final List<String> lacks;
  private final boolean hasTimeStep;
  private final OptionalDouble mannLevel;

  private WindField(Builder builder, WindRecord record) {
    this.record = record;
    this.format = builder.format;
    this.data = List.copyOf(builder.data);
    this.sidecars = List.copyOf(builder.sidecars);
    this.notes = List.copyOf(builder.notes);
    this.details = Collections.unmodifiableMap(builder.details);
    this.lacks = List.copyOf(builder.lacks);
    this.hasTimeStep = builder.hasTimeStep;
    this.mannLevel = builder.mannLevel;
  }

  /** Returns the samples, read lazily, in the order of {@code Point.grid} and the file's axes. */
  public WindRecord record() {
    return record;
  }

  /** Returns the format in words. */
  public String format() {
    return format;
  }

  /** Returns every file that the field is read from, those with samples first. */
  public List<Path> files() {
    return record.files();
  }

  /** Returns αε^(2/3) in m^(4/3)/s² of the samples as read, where it is stated as their level. */
  public OptionalDouble mannLevel() {
    return mannLevel;
  }

  /** Returns what is equal for two descriptions that make the same wind of the same samples. */
  public List<Object> reading() {
    return List.of(record.meanSpeed(), record.points(), details, record.claim().values());
  }

  /** Returns sentences on what was assumed or left out. They do not name the file. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what else the header says, as labels and values for people, in order. */
  public Map<String, String> details() {
    return details;
  }

  /**
   * Says whether the record's time step is real. A box without a mean speed has none: its record
   * then has the spacing in x, in metres, in that place, and no mean wind.
   */
  public boolean hasTimeStep() {
    return hasTimeStep;
  }

  /** Says whether all is known that judging needs: speed, height and scale. */
  public boolean isComplete() {
    return lacks.isEmpty();
  }

  /** Says why giving what the field lacks would not help, if it is too short whatever that is. */
  public Optional<String> whyTooShort() {
    double longest = hasTimeStep ? record.duration() : record.duration() / CUT_IN_SPEED;
    if (isComplete() || longest >= SHORT_SECONDS) {
      return Optional.empty();
    }
    String extent =
        hasTimeStep
            ? "the field lasts " + Math.round(longest) + " s"
            : "the box is "
                + Math.round(record.duration())
                + " m long, which lasts "
                + Math.round(longest)
                + " s even at "
                + Decimals.text(CUT_IN_SPEED)
                + " m/s";
    return Optional.of("too short to judge: " + extent + ", and the criteria are defined on 600 s");
  }

  /**
   * Refuses a field that can be inspected, but not judged.
   *
   * @throws InputException naming the option that is needed
   */
  public void requireComplete() {
    requireComplete("judged");
  }

  /** Refuses such a field for another use, such as {@code "converted"}. */
  public void requireComplete(String use) {
    if (!isComplete()) {
      throw new InputException(
          record.label() + ": cannot be " + use + " without " + String.join(", and ", lacks));
    }
  }

  /** Has the next pass through the record hash the files too, which {@link #inputs} then uses. */
  public void hashWhileReading() {
    data.forEach(BinaryFile::hashWhileReading);
  }

  /** Returns the SHA-256 of each of {@link #files}. */
  public List<InputFile> inputs() {
    return Stream.concat(
            data.stream().map(BinaryFile::fingerprint), sidecars.stream().map(InputFile::of))
        .toList();
  }

  /** Loads the files' bytes, so that the record outlives the files. */
  public void keepInMemory() {
    data.forEach(BinaryFile::keepInMemory);
  }

  /** Collects what a reader finds. */
  static final class Builder {
    private final Path file;
    private final String format;
    private final List<BinaryFile> data = new ArrayList<>();
    private final List<Path> sidecars = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, String> details = new LinkedHashMap<>();
    private List<String> lacks = new ArrayList<>();
    private final Statements statements = new Statements(notes::add);
    private OptionalDouble mannLevel = OptionalDouble.empty();
    private boolean hasTimeStep = true;
    private OptionalDouble speed = OptionalDouble.empty();
    private OptionalDouble hubHeight = OptionalDouble.empty();

    Builder(Path file, String format) {
      this.file = file;
      this.format = format;
    }

    void data(BinaryFile samples) {
      data.add(samples);
    }

    void sidecar(Path text) {
      if (!sidecars.contains(text)) {
        sidecars.add(text);
      }
    }

    /** Takes what a file states, as far as no earlier call has settled it. */
    void state(WindClaim claim) {
      state(claim, Statements.ALL);
    }

    void state(WindClaim claim, Set<WindClaim.Key> wanted) {
      statements.add(claim, wanted);
    }

    void mannLevel(double alphaEpsilon) {
      mannLevel = OptionalDouble.of(alphaEpsilon);
    }

    OptionalDouble settledHubHeight() {
      return hubHeight;
    }

    void note(String sentence) {
      notes.add(sentence);
    }

    void detail(String label, String value) {
      details.put(label, value);
    }

    /** Marks the field as fit for inspection only, and says what is shown in the meantime. */
    void lacks(String what, String option, String consequence) {
      lacks.add(what + " (option '" + option + "')");
      note("Nothing gives " + what + ", so " + consequence + ". Give the option '" + option + "'.");
    }

    /** Returns the time step of a frozen field, or the spacing itself if no speed is settled. */
    double timeStep(double dx) {
      Plausible.length(file, "spacing in x", dx);
      if (speed.isEmpty()) {
        hasTimeStep = false;
        lacks("the mean speed", "speed", "the time step is not known and u has no mean wind");
      }
      return dx / speed.orElse(1);
    }

    /** Returns the settled hub height, or 0 for a field that has none. */
    double hubHeightOrZero() {
      if (hubHeight.isEmpty()) {
        lacks("the hub height", "hub-height", "z counts from the grid's centre");
      }
      return hubHeight.orElse(0);
    }

    /** Settles the mean speed: the file's, unless it has 0 for none, and else the option's. */
    OptionalDouble speed(double stated, ReadOptions options) {
      speed =
          settle("speed", stated == 0 ? 0 : Plausible.speed(file, stated), options.speed(), "m/s");
      return speed;
    }

    /** Settles the hub height as {@link #speed} does the speed. */
    OptionalDouble hubHeight(double stated, ReadOptions options) {
      hubHeight =
          settle(
              "hub-height",
              stated == 0 ? 0 : Plausible.length(file, "hub height", stated),
              options.hubHeight(),
              "m");
      return hubHeight;
    }

    private OptionalDouble settle(String option, double stated, OptionalDouble given, String unit) {
      if (stated == 0) {
        return given;
      }
      if (given.isPresent() && Math.abs(given.getAsDouble() - stated) > 1e-3 * stated) {
        note(
            "The option '"
                + option
                + "' ("
                + Decimals.text(given.getAsDouble())
                + " "
                + unit
                + ") is not used, because the file states another.");
      }
      return OptionalDouble.of(Decimals.meant(stated));
    }

    WindField build(
        RegularGrid grid, double timeStep, int steps, int components, FrameReader.Opener frames) {
      WindRecord.Builder record =
          WindRecord.builder(grid.points(), Decimals.meant(Plausible.timeStep(file, timeStep)))
              .label(file.toString())
              .claim(statements.claim())
              .files(
                  Stream.concat(data.stream().map(BinaryFile::path), sidecars.stream()).toList());
      speed.ifPresent(record::meanSpeed);
      hubHeight.ifPresent(record::hubHeight);
      return new WindField(this, record.build(steps, components, frames));
    }
  }
}
