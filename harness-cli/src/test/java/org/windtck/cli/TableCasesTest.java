package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

/** Exports as site engineers have them, against figures computed with NumPy. */
class TableCasesTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return Prerequisites.data("cases/tables/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "ammonit-battery/ammonit.csv, 1, /channels/0/mean, 9.565",
    "ammonit-battery/ammonit-ini.csv, 1, /samples, 5",
    "comma-space/masts.csv, 0, /sectors/1/intensity, 0.12",
    "height-underscore/mast.csv, 2, /channels/0/height, 80.5",
    "inspect-disagrees/code99.csv, 1, /channels/0/maximum, 17.04",
    "inspect-disagrees/long.csv, 2, /channels/1/mean, 8.629",
    "inspect-disagrees/long.csv, 2, /dt, 600",
    "licor-sonic/head_ghg.data, 1, /dt, 0.1",
    "licor-sonic/licor.txt, 1, /records/0/mean, 1.589",
    "licor-sonic/licor.txt, 1, /records/0/sigma/0, 0.940",
    "ndbc/46002c2016.txt, 1, /dt, 600",
    "nrg-max-not-gust/logr.dat, 6, /channels/1/bins/0/gustFactorMean, 2.634",
    "nrg-short-file-header/logr.dat, 6, /channels/0/height, 60.19",
    "nrg-short-file-header/sympro.txt, 3, /samples, 6",
    "nrg-volts-as-cups/onesecond.dat, 5, /dt, 1",
    "side-column-refuses/campbell.dat, 1, /channels/0/mean, 7.248",
    "side-column-refuses/openoa.csv, 1, /channels/0/mean, 7.248",
    "side-column-refuses/windographer.txt, 1, /channels/0/mean, 7.248",
    "sigma-not-paired/cfars.csv, 2, /channels/0/bins/0/records, 5",
    "sigma-not-paired/german.csv, 1, /channels/0/bins/0/records, 5",
    "sigma-not-paired/triton.csv, 1, /channels/0/meanSigma, 0.87",
    "windcube-sta/lidar.sta, 12, /channels/11/height, 220"
  })
  void isReadWithNoOptions(String name, int channels, String figure, double value) {
    Cli run = Cli.run("inspect", file(name), "--json");
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode found = Cli.json(run.out());
    assertThat(found.get("channels")).hasSize(channels);
    assertThat(found.at(figure).asDouble()).isCloseTo(value, within(5e-4));
  }

  @ParameterizedTest
  @CsvSource({"dead-years-zero/dead.csv, 16.03", "long-series-layouts/annual.csv, 15.88"})
  void givesTheFiftyYearWind(String name, double level) {
    assertThat(level(name)).isCloseTo(level, within(5e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"era5", "isd", "nasa-power", "open-meteo", "open-meteo-mph"})
  void everyArchiveOfOneSeriesGivesOneLevel(String name) {
    assertThat(level("long-series-layouts/" + name + ".csv"))
        .isCloseTo(level("long-series-layouts/knmi-tenths.csv"), within(0.05));
  }

  private static double level(String name) {
    Cli run = Cli.run("extremes", file(name), "--json");
    assertThat(run.status()).as(run.err()).isZero();
    return Cli.json(run.out()).at("/annualMaxima/level").asDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"com_raw_R", "surf", "vtk"})
  void scoresEveryKindOfSample(String model) {
    assertThat(score("foam-unread/masts.csv", "--model", file("foam-unread/" + model)).out())
        .contains("0.0873");
  }

  private Cli score(String masts, Object... more) {
    return Cli.run(
        "score", "--masts", file(masts), List.of(more), "--out", folder.resolve("report"));
  }

  @Test
  void everyCommandLeavesOutTheSameCodesAndNamesTheSameColumns() {
    Path file = file("inspect-disagrees/code99.csv");
    for (Cli run :
        List.of(
            Cli.run("inspect", file),
            Cli.certify(folder, file),
            score("inspect-disagrees/code99.csv"))) {
      assertThat(run.out()).contains("column 'Spd80m', such as '99.99' on line 2: 38.", "Dir78m");
    }
  }

  @Test
  void saysWhatItCannotGive() {
    assertThat(score("asymptote-below-data/cup.csv").out())
        .contains("the fit ends below every record", "If the vane was stuck");
    Cli.run("extremes", file("direction-as-speed/wtk.csv")).assertRefused("found no wind speed");
    Cli.certify(folder, file("comma-space/masts.csv")).assertRefused("windtck score --masts");
  }

  @Test
  void theOptionThatAMessageAdvisesWorks() {
    String option = "sensors=[{u: 1, v: 2, w: 3, height: 2}]";
    Path file = file("sensors-option/sonic.txt");
    Cli.run("inspect", file).assertRefused("-O '" + option + "'");
    assertThat(Cli.run("inspect", file, "-O", option, "-O", "rate=10").out())
        .contains("a sonic at 2 m");
  }
}
