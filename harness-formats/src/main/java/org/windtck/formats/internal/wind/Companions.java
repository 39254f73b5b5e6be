package org.windtck.formats.internal.wind;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;

/** Finds the text that states how a field was made: WindTCK's claim, or TurbSim's files. */
final class Companions {
  private final WindField.Builder field;
  private final RegularGrid grid;
  private final int steps;

  Companions(WindField.Builder field, RegularGrid grid, int steps) {
    this.field = field;
    this.grid = grid;
    this.steps = steps;
  }

  /** Returns the claim of the first sound companion of some files; a damaged one is noted. */
  WindClaim of(Path... files) {
    return Stream.of(files)
        .distinct()
        .map(
            file ->
                use(Optional.of(ClaimFile.of(file)).filter(Files::isRegularFile), this::own)
                    .or(() -> use(FileNames.companion(file, ".sum"), this::summary))
                    .or(() -> use(FileNames.companion(file, ".inp"), this::input)))
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(() -> Statements.by(files[0]));
  }

  private Optional<WindClaim> use(Optional<Path> file, Function<Path, Optional<WindClaim>> read) {
    try {
      Optional<WindClaim> claim = file.flatMap(read);
      claim.ifPresent(unused -> field.sidecar(file.orElseThrow()));
      return claim;
    } catch (InputException e) {
      field.note("A damaged companion is not used: " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  private Optional<WindClaim> own(Path file) {
    return Optional.of(ClaimFile.read(file));
  }

  private Optional<WindClaim> input(Path file) {
    requireText(file);
    return Optional.of(TurbSimSettings.ofInput(file))
        .filter(TurbSimSettings::isRecognised)
        .map(settings -> settings.claim(grid, hubHeight()));
  }

  private Optional<WindClaim> summary(Path file) {
    requireText(file);
    SummaryFile summary = new SummaryFile(file);
    summary
        .error()
        .ifPresent(
            error ->
                field.note(
                    "The field may be from an earlier run than its summary, in which TurbSim stopped: "
                        + error));
    TurbSimSettings settings = summary.settings();
    if (!settings.isRecognised()) {
      return Optional.empty();
    }
    WindClaim claim = settings.claim(grid, hubHeight());
    if (summary.speed() > 0) {
      claim = claim.with(WindClaim.Key.SPEED, Decimals.text(summary.speed()));
    }
    // TurbSim's statistics are of all the steps that it made, at a point that it adds if need be.
    Point hub = new Point(0, hubHeight());
    OptionalDouble sigma = summary.hubSigma(steps);
    return Optional.of(
        sigma.orElse(0) > 0 && grid.points().stream().anyMatch(at -> at.distanceTo(hub) < 1e-2)
            ? claim.with(WindClaim.Key.HUB_SIGMA, Decimals.text(sigma.getAsDouble()))
            : claim);
  }

  private static void requireText(Path file) {
    if (!BinaryFile.at(file).isText()) {
      throw InputException.of(file, "is not text");
    }
  }

  private double hubHeight() {
    return field.settledHubHeight().orElse(grid.centre());
  }
}
