package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.testing.internal.Prerequisites;

/** The reference measurements through the command, against the figures of NumPy and SciPy. */
class MeasuredFilesTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return Prerequisites.data("measured/" + name);
  }

  private static JsonNode inspect(String name) {
    return Cli.json(Cli.run("inspect", file(name), "--json").out());
  }

  private static JsonNode expected(String start) {
    return Cli.json(file("expected.json")).properties().stream()
        .filter(entry -> entry.getKey().startsWith(start))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** To the last digit that the reference gives. */
  private static void assertSame(JsonNode found, JsonNode expected) {
    assertThat(found.asDouble())
        .isCloseTo(
            expected.asDouble(),
            within(expected.isInt() ? 0 : Math.pow(10, -expected.decimalValue().scale())));
  }

  @ParameterizedTest
  @CsvSource({
    "cups-5hz.csv, fast records",
    "sonic-toa5.dat, fast records",
    "mast-campbell.csv, ten-minute",
    "mast-windographer.txt, ten-minute",
    "marseille-daily.csv, long series"
  })
  void everyFileIsReadWithNoOptions(String name, String kind) {
    Cli run = Cli.run("inspect", file(name));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains(kind).doesNotContain("NaN");
  }

  @Test
  void fastRecordsHaveTheirFigures() {
    JsonNode cups = inspect("cups-5hz.csv").get("records");
    JsonNode reference = expected("cups");
    for (int i = 0; i < 6; i++) {
      JsonNode record = cups.get(2 * i);
      assertSame(record.get("mean"), reference.get("mean").get(i));
      assertSame(record.get("sigma").get(0), reference.get("std").get(i));
      assertSame(record.get("gustFactor3s"), reference.get("kp3").get(i));
      assertSame(record.get("gustFactor10s"), reference.get("kp10").get(i));
    }
    JsonNode sonic = inspect("sonic-toa5.dat");
    assertThat(sonic.at("/channels/0/height").isNull()).isTrue();
    // By NumPy, after the same two rotations.
    assertThat(sonic.at("/records/0/obukhovLength").asDouble()).isCloseTo(-33.167, within(0.001));
    assertSame(sonic.get("samples"), expected("sonic").get("rows"));
    assertSame(sonic.at("/records/0/mean"), expected("sonic").get("mean_u"));
    for (int axis = 0; axis < 3; axis++) {
      assertSame(sonic.at("/records/0/sigma/" + axis), expected("sonic").get("std").get(axis));
    }
  }

  @Test
  void tenMinuteStatisticsHaveTheirFigures() {
    JsonNode mast = inspect("mast-10min.csv");
    assertSame(mast.get("samples"), expected("mast").get("rows"));
    Map.of(
            "records",
            "records",
            "meanIntensity",
            "mean_ti",
            "gustFactorMean",
            "kp_mean",
            "gustFactorCov",
            "kp_cov",
            "gumbelAlpha",
            "gumbel_alpha",
            "gumbelMode",
            "gumbel_u")
        .forEach(
            (ours, theirs) ->
                assertSame(mast.at("/channels/0/bins/5/" + ours), expected("mast").get(theirs)));
  }

  @Test
  void extremesHaveTheirFigures() {
    Path daily = file("marseille-daily.csv");
    JsonNode found = Cli.json(Cli.run("extremes", daily, "--threshold", 61.2, "--json").out());
    Iterator<JsonNode> reference = expected("marseille").elements();
    JsonNode annual = reference.next();
    JsonNode peaks = reference.next();
    Map.of("years", "n", "alpha", "alpha", "beta", "beta", "level", "u50", "sigma", "sigma")
        .forEach(
            (ours, theirs) -> assertSame(found.at("/annualMaxima/" + ours), annual.get(theirs)));
    Map.of("storms", "storms", "alpha", "alpha", "level", "u50", "sigma", "sigma")
        .forEach(
            (ours, theirs) ->
                assertSame(found.at("/peaksOverThreshold/" + ours), peaks.get(theirs)));
    assertThat(found.get("yearsLeftOut").toString()).isEqualTo("[2023]");
    Cli.run("extremes", daily, "--threshold", 200, "--json")
        .assertRefused("marseille-daily.csv", "lower the threshold");
    Cli.run("extremes", daily, "--return-period", 1, "--json").assertRefused("--return-period");
    assertThat(Cli.run("extremes", daily, "-O", "reference-speed=20.5", "--json").status())
        .isEqualTo(3);
  }

  @Test
  void aStormThatDoesNotBelongIsFlaggedInTheReport() throws IOException {
    Path changed =
        Files.writeString(
            folder.resolve("daily.csv"),
            Files.readString(file("marseille-daily.csv"))
                .replaceFirst("1990-02-03,.*", "1990-02-03,160"));
    Cli run =
        Cli.run("extremes", changed, "--turbine-class", "III", "--out", folder.resolve("report"));
    assertThat(run.out())
        .contains(
            "The storm of 1990-02-03 (44.44 m/s) does not belong", "without the flagged storm");
    assertThat(run.result("extreme-agreement").toString()).contains("does not belong");
    assertThat(run.criteria("pass")).containsExactly("extreme-speed");
  }

  @Test
  void certifyFindsEachFilesSource() throws IOException {
    Path mast = Files.createDirectory(folder.resolve("mast"));
    Files.copy(file("mast-campbell.csv"), mast.resolve("export.csv"));
    Files.writeString(mast.resolve("readme.txt"), "An export.");
    Cli run = Cli.certify(folder, file("cups-5hz.csv"), mast, "--hub-height", 80);
    assertThat(run.certificate().get("sources").findValuesAsText("id"))
        .containsExactly("logger", "ten-minute");
    assertThat(run.results())
        .anyMatch(result -> result.get("reason").asText().contains("give --gust-time"));
    assertThat(run.criteria("fail")).doesNotContain("contract");
    Cli.certify(folder, file("sonic-toa5.dat")).assertRefused("--hub-height");
  }
}
