package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindFiles;

class InspectTest {
  @TempDir private Path scratch;

  /** u is 10 + y/10 m/s with a wave of 2 m/s, whose trough is at 300 s. v and w are dead. */
  private Path field() {
    List<Point> points = Point.grid(7, 5, 60, 40, 90);
    double[][] u =
        points.stream()
            .map(
                point ->
                    IntStream.range(0, 600)
                        .mapToDouble(
                            time -> 10 + point.y() / 10 + 2 * Math.cos(Math.PI * time / 300))
                        .toArray())
            .toArray(double[][]::new);
    Path file = scratch.resolve("a&b.bts");
    WindFiles.write(
        WindRecord.builder(points, 1)
            .meanSpeed(10)
            .hubHeight(90)
            .build(u, new double[35][600], new double[35][600]),
        file);
    return file;
  }

  private Path table(String header, int rows, IntFunction<String> row) throws IOException {
    return Files.writeString(
        scratch.resolve("table.csv"),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private Document page(Path file) throws IOException {
    Cli run = Cli.run("inspect", file, "--out", scratch.resolve("look"));
    Path page = run.folder().resolve("index.html");
    assertThat(run.out().lines())
        .as(run.err())
        .hasSizeLessThan(29)
        .last()
        .isEqualTo("Report: " + page);
    return Jsoup.parse(Files.readString(page));
  }

  @Test
  void thePageShowsAKnownField() throws IOException {
    Document page = page(field());
    assertThat(page.select("h1").text()).isEqualTo("a&b.bts");
    assertThat(page.select("header").text())
        .contains("Fault: v is dead", "no verdict", "windtck certify");
    assertThat(page.select("figure:contains(u at the hub) figcaption").text())
        .startsWith("Mean 10 m/s, σ 1.414 m/s.");
    // Seen from downwind, y rises to the right.
    assertThat(page.select("figure:contains(rotor plane at 300 s) g text").subList(0, 7))
        .isSortedAccordingTo(Comparator.comparingDouble(tile -> Double.parseDouble(tile.attr("x"))))
        .extracting(tile -> tile.text())
        .containsExactly("5.0", "6.0", "7.0", "8.0", "9.0", "10.0", "11.0");
    assertThat(page.select("svg")).hasSize(10);
    assertThat(page.select("script, [src], [href]:not([href^=data:])")).isEmpty();
  }

  @Test
  void theConsoleIsShortUnlessAllIsAsked() {
    Path file = field();
    assertThat(Cli.run("inspect", file, "--speed", 10).out())
        .contains("5 of 35 points", "Next: windtck certify '" + file + "' --speed 10", "--out DIR");
    assertThat(
            Cli.run("inspect", file, "--all").out().lines().filter(line -> line.matches("-?\\d.*")))
        .hasSize(35);
  }

  @Test
  void jsonIsTheSameWithAPage() {
    Path file = field();
    Cli run = Cli.run("inspect", file, "--json", "--out", scratch.resolve("look"));
    assertThat(run.out()).isEqualTo(Cli.run("inspect", file, "--json").out());
    assertThat(run.err()).startsWith("Report: ");
    assertThat(run.folder().resolve("index.html")).isNotEmptyFile();
  }

  @Test
  void onlyItsOwnPageIsReplaced() throws IOException {
    Path file = field();
    page(file);
    page(file);
    Path folder = scratch.resolve("look");
    Path other = Files.writeString(folder.resolve("index.html"), "mine");
    Cli.run("inspect", file, "--out", folder).assertRefused("was not written by 'inspect'");
    Files.writeString(folder.resolve("certificate.json"), "{}");
    Cli.run("inspect", file, "--out", folder).assertRefused("holds a certificate");
    Cli.run("inspect", file, "--out", other).assertRefused("needs a folder");
    assertThat(other).hasContent("mine");
  }

  @Test
  void statisticsHaveAProfileAndIntensities() throws IOException {
    Document page =
        page(
            table(
                "time,ws_80m_avg,ws_80m_std,ws_20m_avg,ws_20m_std",
                60,
                i -> {
                  double speed = 6 + i / 4.0;
                  return String.format(
                      Locale.ROOT,
                      "2024-01-15 %02d:%d0,%f,%f,%f,%f",
                      i / 6,
                      i % 6,
                      speed,
                      speed / 10,
                      speed / 2,
                      speed / 10);
                }));
    assertThat(page.select(".wt-lead").text())
        .contains("is 13.38 m/s, with a shear exponent of about 0.5");
    assertThat(page.select("h3").eachText())
        .containsExactly(
            "Speed against time",
            "Mean profile",
            "TI against speed: ws_80m",
            "Mean TI against speed",
            "Channels");
  }

  @Test
  void aSonicHasSpectraIfItLastsTenMinutes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    IntFunction<String> row =
        i ->
            i
                + ","
                + random.nextGaussian(8, 1)
                + ","
                + random.nextGaussian()
                + ","
                + random.nextGaussian();
    assertThat(page(table("time,u,v,w", 1200, row)).select("figure:contains(Spectra)").text())
        .contains("2 ten-minute records");
    Document brief = page(table("time,u,v,w", 100, row));
    assertThat(brief.select("svg")).hasSize(1);
    assertThat(brief.select(".wt-lead").text()).contains("no spectra");
  }
}
