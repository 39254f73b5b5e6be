package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindClaim.Key;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.testing.internal.Prerequisites;

class GenerateTest {
  private static final List<Object> SET =
      List.of(
          "--dlc", 1.3, "--class", "IIA", "--speed", "8:10:2", "--seeds", 2, "--dt", 2, "--grid",
          "3x3");

  @TempDir Path folder;

  private static WindRecord read(Path file) {
    return WindFiles.read(file, Options.of(Map.of())).record();
  }

  private WindRecord generated(String name, Object... arguments) {
    Cli run = Cli.run("generate", List.of(arguments), "--out", folder.resolve(name));
    assertThat(run.status()).as(run.err()).isZero();
    return read(folder.resolve(name));
  }

  private static double mean(WindRecord record, Component component, int point) {
    return StatUtils.mean(record.series(component, point));
  }

  /** The values are those of release 0.1.0: one sample, and the mean size of all. */
  @ParameterizedTest
  @CsvSource({
    "kaimal, 3x3, 40x40, 0.2, u, -2.4109859466552734, 1.274593014328568",
    "kaimal, 3x3, 40x40, 0.2, w, 1.090807318687439, 0.7295852712091936",
    "kaimal, 11x9, 100x80, 0.05, u, -3.8037991523742676, 1.5473081700512856",
    "kaimal, 11x9, 100x80, 0.05, v, 0.5191893577575684, 1.1986529946571203",
    "mann, 8x8, 70x70, 0.5, u, -2.7605812549591064, 1.476946166211873",
    "mann, 8x8, 70x70, 0.5, w, 2.279954433441162, 0.7337833176966769"
  })
  void aReleasedSeedGivesTheSameWind(
      String source, String grid, String size, double dt, String component, double one, double all)
      throws IOException {
    generated("a.hawc", source, "--grid", grid, "--size", size, "--dt", dt, "--seed", 7);
    FloatBuffer box =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a-" + component + ".bin")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asFloatBuffer();
    assertThat((double) box.get(1000)).isCloseTo(one, within(1e-5));
    assertThat(IntStream.range(0, box.limit()).mapToDouble(i -> Math.abs(box.get(i))).average())
        .hasValueCloseTo(all, within(1e-6));
  }

  @Test
  void theNextStepAfterASetRepeatsItsOrderAsCertifyTakesIt() {
    String out =
        Cli.run(
                "generate",
                "kaimal",
                "--dlc",
                1.2,
                "--speed",
                "8,10",
                "--dt",
                2,
                "--grid",
                "3x3",
                "--out",
                folder)
            .out();
    assertThat(out.strip()).endsWith(" --dlc 1.2 --speed 8 --speed 10");
    assertThat(
            Cli.certify(folder.resolve("report"), folder, "--dlc", 1.2, "--speed", 8, "--speed", 10)
                .criteria("pass"))
        .contains("completeness");
  }

  @ParameterizedTest
  @CsvSource({"kaimal, bts, bts", "kaimal, wnd, wnd", "mann, hawc, htc"})
  void aSetCarriesItsClaimAndDistinctSeeds(String source, String format, String extension) {
    assertThat(
            Cli.run("generate", source, SET, "--format", format, "--offshore", "--out", folder)
                .out())
        .contains("Wrote 4 fields");
    List<WindClaim> claims =
        Stream.of("u08_s01", "u08_s02", "u10_s01", "u10_s02")
            .map(name -> read(folder.resolve("dlc13_" + name + "." + extension)).claim())
            .toList();
    assertThat(claims).extracting(claim -> claim.text(Key.SEED)).doesNotHaveDuplicates();
    assertThat(claims.get(3).toString())
        .startsWith("model " + source)
        .endsWith(
            "wind-type etm, edition 3, offshore true, class A, turbine-class II, etm-c 2, scaled none, speed 10, shear 0.14, upflow 0, yaw 0, seed 10000002, periodic true, dlc 1.3");
  }

  @Test
  void aSetResumesAndReplacesNothingElse() throws IOException {
    Cli.run("generate", "kaimal", SET, "--out", folder);
    Path cut = folder.resolve("dlc13_u08_s02.bts");
    byte[] whole = Files.readAllBytes(cut);
    Files.write(cut, Arrays.copyOf(whole, 999));
    Files.delete(folder.resolve("dlc13_u10_s02.bts"));
    assertThat(Cli.run("generate", "kaimal", SET, "--out", folder).out())
        .contains("Wrote 2 fields", "kept 2");
    assertThat(cut).hasBinaryContent(whole);
    Cli.run("generate", "kaimal", SET, "-O", "c1=6", "--out", folder)
        .assertRefused("dlc13_u08_s01.bts", "--overwrite");
    assertThat(Cli.run("generate", "kaimal", SET, "--yaw", 3, "--overwrite", "--out", folder).out())
        .contains("Wrote 4 fields");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--dlc 1.2 --speed 4:24:2 --seeds 100 --grid 512x512 --dt 0.001 | set | free space",
        "--dlc 1.2 | set | --speed 4:24:2",
        "--speed 8,8 | set | twice",
        "--speed 10,5 | set | one speed or two",
        "--seeds 2 --format wnd --tower | set | .bts",
        "--seeds 2 | a.bts | give a folder",
        "--grid-centre 40 | a.bts | outside the grid",
        "--seed 2 | a.txt | extension"
      })
  void aBadOrderIsRefusedBeforeAnyWork(String flags, String out, String words) {
    Cli.run("generate", "kaimal", List.of(flags.split(" ")), "--out", folder.resolve(out))
        .assertRefused(words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theWindIsTurnedAsTurbSimTurnsIt() {
    WindRecord record =
        generated("a.bts", "kaimal", "--speed", 8, "--upflow", 5, "--yaw", 12, "--veer", 0.6);
    // TurbSim 5.0.0 prints these means at the hub for 8 m/s, 5° and 12°.
    assertThat(Stream.of(Component.values()).mapToDouble(c -> mean(record, c, 4)).toArray())
        .containsExactly(new double[] {7.80, 1.66, 0.70}, within(0.005));
    assertThat(mean(record, Component.V, 7)).as("20 m higher").isCloseTo(0, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"kaimal, hub, 4, 0.8", "mann, all, 0, 0.7"})
  void scalingGivesExactlyTheClassesSigma(String source, String where, int point, double ratio) {
    WindRecord record = generated("a.bts", source, "--speed", 12, "--dt", 1, "--scale", where);
    assertThat(
            Stream.of(Component.values())
                .mapToDouble(c -> Math.sqrt(StatUtils.populationVariance(record.series(c, point))))
                .toArray())
        .containsExactly(new double[] {2.044, 2.044 * ratio, 1.022}, within(1e-4));
  }

  @Test
  void aTowerReachesFromALoweredGridToTheGround() throws IOException {
    WindRecord record = generated("a.bts", "kaimal", "--grid-centre", 80, "--tower", "--dt", 1);
    assertThat(record.points()).isEqualTo(Point.grid(3, 3, 40, 40, 80));
    assertThat(record.hubHeight()).hasValue(90);
    ByteBuffer file =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.bts"))).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(file.getInt(10)).as("at 60, 40 and 20 m").isEqualTo(3);
    int lowest = 70 + file.getInt(66) + 6 * 11;
    double stored =
        IntStream.range(0, 600).map(step -> file.getShort(lowest + 72 * step)).average().orElse(0);
    assertThat((stored - file.getFloat(46)) / file.getFloat(42))
        .isCloseTo(11 * Math.pow(20 / 90.0, 0.2), withinPercentage(0.01));
  }

  @Test
  void aUsableTimeCoversTheShiftOfAFieldThatIsNotPeriodic() {
    WindRecord record =
        generated("a.wnd", "kaimal", "--speed", 10, "--dt", 1, "--usable-time", 600);
    assertThat(record.samples()).isEqualTo(605);
    assertThat(record.claim().text(Key.PERIODIC)).hasValue("false");
  }

  @Test
  void conversionKeepsTheWindAndTheClaimThroughEveryFormat() {
    WindRecord first = generated("a.bts", "mann", "--class", "A", "--dt", 2, "--upflow", 8);
    Path from = folder.resolve("a.bts");
    for (String name : List.of("a.htc", "a.wnd", "b.hawc", "b.bts")) {
      assertThat(Cli.run("convert", from, "--out", folder.resolve(name)).status()).isZero();
      from = folder.resolve(name);
      assertThat(read(from).claim().values()).isEqualTo(first.claim().values());
      for (Component component : Component.values()) {
        assertThat(read(from).series(component, 2))
            .containsExactly(first.series(component, 2), within(0.002));
      }
    }
    Cli.run("convert", folder.resolve("a.htc"), "--out", folder.resolve("a.hawc"))
        .assertRefused("would replace", "a-u.bin");
  }

  @Test
  void conversionFollowsTheFrontOfABox() {
    Path turned = Prerequisites.data("cases/wind/box-front/last.htc");
    Cli.run("convert", turned, "--out", folder.resolve("a.hawc"));
    assertThat(read(folder.resolve("a.hawc")).series(Component.V, 1))
        .containsExactly(read(turned).series(Component.V, 1));
  }

  @Test
  void conversionBesideTurbSimsSummaryLosesNoneOfIt() throws IOException {
    Path summary = Prerequisites.data("load-cases/dlc13/etm_u08_s1.sum");
    Files.writeString(folder.resolve("a.sum"), Files.readString(summary));
    Path field = Files.copy(summary.resolveSibling("etm_u08_s1.bts"), folder.resolve("a.bts"));
    WindClaim claim = read(field).claim();
    assertThat(Cli.run("convert", field, "--out", folder.resolve("a.wnd")).status()).isZero();
    assertThat(folder.resolve("a.sum")).content().endsWith(Files.readString(summary));
    assertThat(read(field).claim()).isEqualTo(claim);
    assertThat(read(folder.resolve("a.wnd")).claim().values()).isEqualTo(claim.values());
  }
}
