package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.SyntheticSource;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.plan.Plan;
import org.windtck.engine.internal.runner.Plans;
import org.windtck.engine.internal.runner.Run;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.kaimal.internal.KaimalSource;
import org.windtck.mann.internal.MannSource;

/** Made-up masts at 80 m and 1 Hz, whose stability, wake and Mann parameters are known. */
class SiteStudyTest {
  private static final int RECORDS = 60;
  private static final Map<String, Double> TENSOR =
      Map.of("alpha-epsilon", 0.08, "length-scale", 50.0, "gamma", 3.0);

  @TempDir static Path folder;

  /** Every third record of the sonic is unstable; the cup has a wake from 200° to 210°. */
  @BeforeAll
  static void writeMasts() throws Exception {
    SyntheticSource mann = configured(new MannSource(), TENSOR);
    SyntheticSource ambient = configured(new KaimalSource(), Map.of("length-scale", 200));
    SyntheticSource wake = configured(new KaimalSource(), Map.of("length-scale", 55));
    WindRequest request =
        WindRequest.of(11, 80, 1.5).withPoints(List.of(new Point(0, 80))).withTiming(600, 1);
    List<String> sonic = new ArrayList<>(List.of("time,u_80m,v_80m,w_80m,Ts"));
    List<String> cup = new ArrayList<>(List.of("time,ws_80m,dir_80m"));
    for (int seed = 0; seed < RECORDS; seed++) {
      WindRecord record = mann.generate(request.withSeed(seed));
      double[][] s =
          Stream.of(Component.values()).map(c -> record.series(c, 0)).toArray(double[][]::new);
      double[] u =
          (seed % 3 == 1 ? wake : ambient).generate(request.withSeed(seed)).series(Component.U, 0);
      for (int t = 0; t < 600; t++) {
        double celsius = 15 + (seed % 3 == 0 ? 0.8 : 0.002) * s[2][t];
        sonic.add(
            600 * seed
                + t
                + ","
                + (float) s[0][t]
                + ","
                + (float) s[1][t]
                + ","
                + (float) s[2][t]
                + ","
                + (float) celsius);
        cup.add(600 * seed + t + "," + (float) u[t] + "," + (194 + 10 * (seed % 3) + t % 3));
      }
    }
    Files.write(folder.resolve("sonic.csv"), sonic);
    Files.write(folder.resolve("cup.csv"), cup);
  }

  private static SyntheticSource configured(SyntheticSource source, Map<String, ?> options) {
    source.configure(Options.of(options));
    return source;
  }

  private static Certificate underHovsore(String file, String options, String keys)
      throws IOException {
    return MeasuredProfilesTest.run(
        folder,
        "profile: hovsore\nsources: [{id: logger, options: {paths: "
            + file
            + options
            + "}}]\n"
            + keys);
  }

  private static Certificate profile(String source, String keys) throws IOException {
    Plan plan =
        Plans.read(
            Files.writeString(folder.resolve("survey.yaml"), keys + "\nsources: [" + source + "]"));
    return Run.ofProfile(
            plan, new SourceCatalog(Cli.class.getClassLoader()), folder.resolve("site.yaml"))
        .examineAll();
  }

  private static List<List<String>> rows(Certificate certificate, String title) {
    return certificate.exhibits().stream()
        .filter(each -> each instanceof Table && each.title().startsWith(title))
        .map(each -> ((Table) each).rows())
        .findFirst()
        .orElseThrow();
  }

  private static double number(List<String> row, int column) {
    return Double.parseDouble(row.get(column).split(" ")[0]);
  }

  @Test
  void hovsoreTakesNeutralRecordsUnlessTheSourceChooses() throws IOException {
    // Only the selection counts here, and each of these would cost a simulation.
    String off =
        "limits: {length-scale-mean: off, length-scale-cov: off, gust-mean-10s: off, gust-cov-10s: off, gust-tail-3s: off, gust-tail-10s: off}";
    SourceReport selected = underHovsore("sonic.csv", "", off).sources().get(0);
    assertThat(selected.conditions().get(0).records()).isEqualTo(40);
    assertThat(selected.dropped())
        .containsOnly(
            Map.entry(
                "unstable, but the profile is of neutral wind (-O stability=all keeps them)", 20L));
    assertThat(selected.notes()).noneMatch(note -> note.contains("not selected"));
    SourceReport all = underHovsore("sonic.csv", ", stability: all", off).sources().get(0);
    assertThat(all.dropped()).isEmpty();
    assertThat(all.notes()).anyMatch(note -> note.contains("20 of 60 records were not selected"));
  }

  @Test
  void aCupShowsItsWakeAndIsSaidToBeUnselected() throws IOException {
    Certificate run = underHovsore("cup.csv", ", top-frequency: 0.5", "");
    assertThat(run.sources().get(0).notes())
        .anyMatch(note -> note.contains("the stability of 60 is unknown"));
    List<String> wake = rows(run, "Sectors").get(1);
    assertThat(wake).startsWith("80", "shortest L_u: 200 to 210°", "20");
    // The median of 20 fits, each of which scatters by a quarter, errs by 7 %.
    assertThat(number(wake, 4)).isCloseTo(55, withinPercentage(20));
    assertThat(run.exhibits())
        .map(Exhibit::title)
        .contains(
            "L_u against direction: logger",
            "k_p over 10 s against direction: logger",
            "k_p against averaging time: logger");
    assertThat(number(rows(run, "Mean k_p").get(0), 7))
        .isCloseTo(
            MeasuredProfilesTest.finding(run, "gust-mean-10s").measurement().estimate(),
            within(0.001));
    List<String> weibull = rows(run, "Weibull").get(0);
    assertThat(MeasuredProfilesTest.finding(run, "length-scale-cov").details().get("Weibull fit"))
        .contains("A = " + weibull.get(4), "k = " + weibull.get(5));
  }

  @Test
  void tenMinuteStatisticsShowTheirWake() throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,ws_80m_avg,ws_80m_std,ws_80m_max,dir_80m"));
    for (int i = 0; i < 72; i++) {
      double mean = 10.5 + 0.01 * i;
      double sigma = mean * (i % 6 == 2 ? 0.2 : 0.1);
      lines.add(
          LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(10 * i)
              + ","
              + mean
              + ","
              + sigma
              + ","
              + (mean + sigma * (i % 6 == 2 ? 3 : 2.5))
              + ","
              + (1 + 60 * (i % 6) + 0.1 * i));
    }
    Files.write(folder.resolve("mast.csv"), lines);
    List<List<String>> rows =
        rows(profile("{id: ten-minute, options: {paths: mast.csv, gust-time: 3}}", ""), "Sectors");
    assertThat(rows.get(1)).startsWith("80", "shortest L_u: 120 to 130°", "12");
    assertThat(number(rows.get(1), 5) / number(rows.get(0), 5)).isCloseTo(3 / 2.5, within(0.001));
    assertThat(rows.get(2)).contains("highest TI: 120 to 130°").endsWith("0.2");
    Cli.certify(folder, folder.resolve("mast.csv"), "-O", "stability=neutral")
        .assertRefused("no heat flux");
  }

  @Test
  void aSonicsMannProfilePassesItsOwnParametersAlone() throws IOException {
    List<String> fit =
        rows(
                profile(
                    "{id: logger, options: {paths: sonic.csv, top-frequency: 0.2, stability: neutral}}",
                    "profile-model: mann"),
                "Mann")
            .get(0);
    assertThat(number(fit, 2)).isCloseTo(0.08, withinPercentage(10));
    assertThat(number(fit, 3)).isCloseTo(50, withinPercentage(15));
    assertThat(number(fit, 4)).isCloseTo(3, within(0.3));
    assertThat(folder.resolve("site.yaml")).content().contains("stability: neutral");
    assertThat(mann(fit.get(2), fit.get(3), fit.get(4)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(MeasuredProfilesTest.failed(mann("0.13", fit.get(3), fit.get(4))))
        .containsExactly("sigma-u", "sigma-v", "sigma-w");
    assertThat(MeasuredProfilesTest.failed(mann("0.125", "25", fit.get(4))))
        .contains("length-scale");
    assertThat(MeasuredProfilesTest.failed(mann(fit.get(2), fit.get(3), "1")))
        .contains("sigma-u", "uw-correlation");
  }

  private static Certificate mann(String level, String length, String gamma) throws IOException {
    return MeasuredProfilesTest.run(
        folder,
        "profile: site.yaml\ntime-step: 1\ngrid: {columns: 1, rows: 1}\nsources: [{id: mann, options: {alpha-epsilon: "
            + level
            + ", length-scale: "
            + length
            + ", gamma: "
            + gamma
            + "}}]");
  }

  @Test
  void cupsGiveNoMannModel() {
    Path file = folder.resolve("cups.yaml");
    Cli.run("profile", folder.resolve("cup.csv"), "--model", "mann", "--out", file)
        .assertRefused("u, v and w", "cups");
    Cli.run("profile", folder.resolve("cup.csv"), "--model", "man", "--out", file)
        .assertRefused("--model", "kaimal, mann");
    assertThat(file).doesNotExist();
  }
}
