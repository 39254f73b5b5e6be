package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

class ScoreTest {
  private static final Path EXAMPLE = Path.of("../examples/cfd-site");
  private static final Map<String, String> FORMULAS =
      Map.of("longitudinal", "sqrt(2/3 k)", "horizontal", "sqrt(4/3 k)");

  @TempDir Path scratch;

  private Cli score(Object... arguments) {
    return Cli.run(
        Stream.concat(Stream.of("score", "--out", scratch.resolve("report")), Stream.of(arguments))
            .toArray());
  }

  private Cli bolund(Object... arguments) {
    return score(
        Stream.concat(Stream.of("--masts", data("bolund-masts.csv")), Stream.of(arguments))
            .toArray());
  }

  private static Path data(String name) {
    return Prerequisites.data("cfd/" + name);
  }

  private static List<JsonNode> scores(Cli run) {
    assertThat(run.status()).as(run.err()).isNotEqualTo(2);
    return run.results().stream().filter(result -> !result.get("variant").isNull()).toList();
  }

  private static double[] estimates(Cli run) {
    return scores(run).stream().mapToDouble(result -> result.get("estimate").asDouble()).toArray();
  }

  @Test
  void aFailureShowsItsFewMastsButKeepsARankingWhole() {
    List<Object> order =
        List.of(
            "--masts",
            EXAMPLE.resolve("masts.csv"),
            "--conversion",
            "longitudinal",
            "--model",
            EXAMPLE.resolve("models/k-epsilon"));
    assertThat(score(order).out())
        .contains("Masts: k-epsilon", "Summit  3", "Not judged")
        .doesNotContain("more row");
    assertThat(score(order, EXAMPLE.resolve("models/k-epsilon-mod")).out())
        .containsPattern("2 +k-epsilon +fail")
        .doesNotContain("more row");
  }

  @ParameterizedTest
  @ValueSource(strings = {"all sensors", "M0 sensors"})
  void givesTheReferenceScores(String sensors) {
    JsonNode expected = Cli.json(data("expected.json"));
    Cli run =
        bolund(
            "--model",
            Stream.of("k-epsilon", "k-epsilon-mod", "k-omega-sst", "bolund-measured-k.csv")
                .map(ScoreTest::data)
                .toList(),
            sensors.startsWith("M0") ? List.of("--only-masts", "M0") : List.of());
    assertThat(run.status()).isEqualTo(1);
    assertThat(scores(run))
        .hasSize(16)
        .allSatisfy(
            result ->
                assertThat(result.get("estimate").asDouble())
                    .isCloseTo(
                        expected
                            .get(result.get("source").asText())
                            .get(sensors)
                            .get(FORMULAS.get(result.get("variant").asText()))
                            .get(result.get("criterion").asText().substring(3))
                            .asDouble(),
                        within(1e-5)));
    assertThat(run.out()).startsWith("Ranking").contains("both conversions give too");
  }

  @Test
  void theModifiedClosurePassesAtM0WithTheHorizontalConversion() {
    Cli run = bolund("--model", data("k-epsilon-mod"), "--only-masts", "M0*");
    assertThat(run.status()).isZero();
    assertThat(scores(run))
        .extracting(result -> result.get("variant").asText() + " " + result.get("verdict").asText())
        .containsExactly(
            "longitudinal not-applicable",
            "longitudinal not-applicable",
            "horizontal pass",
            "horizontal pass");
    assertThat(run.folder().resolve("TEST-windtck.xml")).content().contains("failures=\"0\"");
  }

  @Test
  void fieldsLinesAndProbesAgreeAtM0() {
    List<Object> m0 =
        List.of("--model", data("k-epsilon"), "--only-masts", "M0", "--directions", 270);
    double[] probes = estimates(bolund(m0));
    for (String option : List.of("function=lines", "function=linesRaw", "sampling=fields")) {
      assertThat(estimates(bolund(m0, "-O", option)))
          .as(option)
          .containsExactly(probes, within(5e-4));
    }
  }

  @Test
  void recordsAloneGiveSectorsAndJudgeNothing() {
    Cli run = score("--masts", Prerequisites.data("measured/mast-10min.csv"), "-M", "height=40");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("asymptotic TI", "nothing was judged");
    List<JsonNode> rows =
        StreamSupport.stream(run.certificate().at("/tables/0/rows").spliterator(), false).toList();
    assertThat(rows)
        .hasSize(12)
        .allSatisfy(row -> assertThat(row.get(6).asDouble()).isBetween(0.1, row.get(5).asDouble()));
    assertThat(rows.stream().mapToInt(row -> row.get(2).asInt()).sum()).isEqualTo(36_548);
  }

  @Test
  void theWayATableIsSavedChangesNoScore() throws IOException {
    String masts = "mast,direction,count,ti\nSøby,0,10,0.125\nSøby,270,30,0.115\n";
    String model = "mast,direction,speed,k\nSøby,0,8.5,0.75\nSøby,270,9.5,0.85\n";
    double[] clean = estimates(saved(masts, model, text -> text, StandardCharsets.UTF_8));
    Map<UnaryOperator<String>, Charset> ways =
        Map.of(
            text -> "\uFEFF" + text.replace(",", "\t").replace("\n", "\r\n"),
                StandardCharsets.UTF_16LE,
            text -> "Site 7\n\n" + text.replace(',', ';').replace('.', ',').replace("\n", "\n\n"),
                Charset.forName("windows-1252"),
            text -> "\uFEFF" + text.toUpperCase(Locale.ROOT).replace(",", "  "),
                StandardCharsets.UTF_8,
            text ->
                    text.replace(",ti", ",TI (%)")
                        .replace("speed", "Speed [m/s]")
                        .replace("0.125", "12.5")
                        .replace("0.115", "11.5"),
                StandardCharsets.UTF_8);
    for (var way : ways.entrySet()) {
      assertThat(estimates(saved(masts, model, way.getKey(), way.getValue())))
          .containsExactly(clean, within(1e-12));
    }
  }

  private Cli saved(String masts, String model, UnaryOperator<String> way, Charset charset)
      throws IOException {
    return score(
        "--masts",
        Files.writeString(scratch.resolve("masts.csv"), way.apply(masts), charset),
        "--model",
        Files.writeString(scratch.resolve("model.csv"), way.apply(model), charset));
  }

  @Test
  void theExamplePassesWithEveryTable() {
    Cli run = score("--plan", EXAMPLE.resolve("plan.yaml"));
    assertThat(run.status()).isZero();
    assertThat(run.certificate().get("tables").findValuesAsText("title"))
        .extracting(title -> title.replaceFirst(":.*", ""))
        .containsExactly(
            "Ranking",
            "Masts",
            "Cases without a map",
            "Corrections",
            "Mesh convergence",
            "Wall roughness");
  }

  @Test
  void flagsDescribeEachModelsMesh() {
    Cli run =
        score(
            "--masts",
            EXAMPLE.resolve("masts.csv"),
            "--model",
            EXAMPLE.resolve("models/k-epsilon"),
            "neutral-inlet",
            "--cell-size",
            80,
            160,
            "--roughness-length",
            0.2,
            "--first-node-height",
            1.4,
            2,
            "--all");
    assertThat(run.out())
        .contains("TI, 160 m cells", "Note (k-epsilon): Warning: the first node", "z₀ = 0.2 m")
        .doesNotContain("(neutral-inlet): Warning");
  }

  @Test
  void badUsageSaysWhatToGive() {
    List<Object> masts = List.of("--masts", EXAMPLE.resolve("masts.csv"));
    score("--model", "neutral-inlet").assertRefused("--masts");
    score(masts, "--model", "no/where").assertRefused("no such file");
    score(masts, "--model", "kaimal").assertRefused("windtck certify");
    score(masts, "--model", "neutral-inlet", "--conversion", "vertical")
        .assertRefused("--conversion", "horizontal");
    score(masts, "--model", "neutral-inlet", "--cell-size", 1, 2)
        .assertRefused("2 values for 1 model");
    score(masts, "--plugin", scratch).assertRefused("no steady source");
    score(masts, "-M", "heigth=40").assertRefused("did you mean 'height'");
  }
}
