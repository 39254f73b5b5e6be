package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputException;

/** TurbSim's {@code .sum}. It is searched for the same words as InflowWind looks for. */
final class SummaryFile {
  private final Path file;
  private final List<TextLine> lines;

  SummaryFile(Path file) {
    this.file = file;
    this.lines = TextLine.of(file);
  }

  static Optional<SummaryFile> beside(Path file) {
    return FileNames.companion(file, ".sum").map(SummaryFile::new);
  }

  Path file() {
    return file;
  }

  TurbSimSettings settings() {
    return TurbSimSettings.ofSummary(file, lines);
  }

  /** Returns the message with which TurbSim stopped, if it did. */
  Optional<String> error() {
    return first(line -> line.text().startsWith("ERROR"))
        .map(
            start ->
                lines.stream()
                    .skip(start.number() - 1L)
                    .takeWhile(line -> !line.mentions("ABORTING"))
                    .map(TextLine::text)
                    .filter(text -> !text.isEmpty())
                    .limit(4)
                    .collect(Collectors.joining(" "))
                    .replaceFirst("^ERROR:?", "")
                    .replaceAll("\\s+", " ")
                    .strip());
  }

  /** Returns the σ in m/s along the wind at the hub, if it was taken over this many steps. */
  OptionalDouble hubSigma(int steps) {
    String meaning = "the hub's statistics";
    return first(line -> line.text().startsWith("Number of time steps in the FFT"))
        .filter(line -> valueOf(line, "the number of steps") == steps)
        .flatMap(unused -> first(line -> line.text().startsWith("Longitudinal")))
        .map(line -> line.with(line.text().replaceFirst("^Longitudinal( \\(u\\))?", "")))
        .stream()
        .mapToDouble(line -> line.numbers(4, meaning).get(3))
        .findFirst();
  }

  /** Says whether the columns of the {@code .wnd} run in descending y. */
  boolean clockwise() {
    int end = hubHeightLine().map(TextLine::number).orElse(0);
    Optional<TextLine> line =
        first(candidate -> candidate.number() < end && candidate.mentions("CLOCKWISE"));
    if (line.isPresent() && !line.get().key().matches("\\.?[tfyn].*")) {
      throw line.get().invalid("the clockwise flag must be T or F");
    }
    return line.isPresent() && line.get().key().matches("\\.?[ty].*");
  }

  /** Says whether the {@code .wnd} stores v positive to the right. */
  boolean leftHanded() {
    return flag("BLADED LEFT-HAND RULE");
  }

  boolean periodic() {
    return flag("PERIODIC");
  }

  private boolean flag(String words) {
    int start = speedLine().map(TextLine::number).orElse(0);
    return first(line -> line.number() > start && line.mentions(words)).isPresent();
  }

  /** Returns metres, or 0 if the file does not say. */
  double hubHeight() {
    return hubHeightLine().map(line -> valueOf(line, "the hub height")).orElse(0.0);
  }

  /** Returns m/s at the hub, or 0 if the file does not say. */
  double speed() {
    return speedLine()
        .or(() -> first(line -> line.mentions("MEAN WIND SPEED AT HUB HEIGHT")))
        .map(line -> valueOf(line, "the mean speed"))
        .orElse(0.0);
  }

  /** Returns the fractions that a {@code .wnd} was normalised by: the three lines after UBar. */
  List<Double> ti() {
    int start =
        speedLine().map(TextLine::number).orElseThrow(() -> cutShort("a line 'UBar = ...'"));
    List<TextLine> next =
        lines.stream().skip(start).filter(line -> !line.text().isEmpty()).limit(3).toList();
    if (next.size() < 3) {
      throw cutShort("three turbulence intensities after UBar");
    }
    return next.stream().map(line -> valueOf(line, "the turbulence intensity") / 100).toList();
  }

  /** Returns how far the hub lies above the grid's centre, in metres. */
  OptionalDouble heightOffset() {
    return first(line -> line.mentions("HEIGHT OFFSET")).stream()
        .mapToDouble(line -> valueOf(line, "the height offset"))
        .findFirst();
  }

  InputException cutShort(String missing) {
    return InputException.of(
        file, "lacks " + missing + ", which the summary of a .wnd file must have");
  }

  private Optional<TextLine> hubHeightLine() {
    return first(line -> line.mentions("HUB HEIGHT") || line.mentions("ZHUB"));
  }

  private Optional<TextLine> speedLine() {
    return first(
        line ->
            line.text().regionMatches(true, 0, "UBAR", 0, 4)
                || (line.mentions("UBAR") && line.mentions("=")));
  }

  private Optional<TextLine> first(Predicate<TextLine> wanted) {
    return lines.stream().filter(wanted).findFirst();
  }

  /** A value either starts its line or follows an equals sign. */
  private static double valueOf(TextLine line, String meaning) {
    TextLine value =
        line.startsWithNumber()
            ? line
            : line.with(line.text().substring(line.text().indexOf('=') + 1));
    return value.before("%").value(meaning);
  }

  /** Returns a summary's text without what {@link #text} has put before it. */
  static String withoutOwnText(String summary) {
    return summary.replaceFirst("(?s)^Written by WindTCK.*?LEFT-HAND RULE\\.\\R", "");
  }

  /** Returns the text of a summary for a left-handed {@code .wnd}. */
  static String text(FieldExtent survey, double[] ti, boolean periodic) {
    return String.format(
        Locale.ROOT,
        """
        Written by WindTCK %s. InflowWind needs this file to read the .wnd beside it.

        F  Clockwise
        %s  Hub height [m]

        UBar  = %s m/s
        TI(u) = %s %%
        TI(v) = %s %%
        TI(w) = %s %%

        Height Offset = %s m

        %sThe sign of v follows the BLADED LEFT-HAND RULE.
        """,
        HarnessVersion.get(),
        Decimals.text(survey.hubHeight()),
        Decimals.text(survey.speed()),
        Decimals.text(100 * ti[0]),
        Decimals.text(100 * ti[1]),
        Decimals.text(100 * ti[2]),
        Decimals.text(survey.hubHeight() - survey.grid().centre()),
        periodic ? "The field is PERIODIC.\n" : "");
  }
}
