package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Component;
import org.windtck.api.Point;
import org.windtck.api.WindClaim.Key;
import org.windtck.api.WindRecord;
import org.windtck.testing.internal.Prerequisites;

class ClaimsTest {
  private static final String INPUT =
      """
      TurbSim input
      for a test
      -7      RandSeed1   - first seed
      "RanLux" RandSeed2
      0       ScaleIEC
      8       VFlowAng
      -3      HFlowAng
      "IECKAI" TurbModel
      "1-ED3" IECstandard
      "A"     IECturbc
      "NTM"   IEC_WindType
      default ETMc
      "PL"    WindProfileType
      default PLExp
      """;

  @TempDir Path folder;

  private WindField beside(String name, String text) throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("a.bts"));
    Files.writeString(folder.resolve(name), text);
    return WindFiles.read(folder.resolve("a.bts"), Fields.NONE);
  }

  private static WindField shared(String file) {
    return WindFiles.read(Prerequisites.data(file), Fields.NONE);
  }

  /** A line put first takes the place of a later one of its name. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "False Echo | model kaimal, wind-type ntm, edition 3, class A, scaled none, shear 0.2, upflow 8, yaw -3, seed -7, periodic false",
        "3 IECstandard | edition 3, offshore true, class A, scaled none, shear 0.14",
        "2 IECstandard | edition 2, class A",
        "12.5 IECturbc | edition 3, intensity 0.125, scaled",
        "2ETM IEC_WindType | etm, edition 3, class A, turbine-class II, etm-c 2,",
        "3EWM1 IEC_WindType | ewm1, edition 3, turbine-class III, scaled none, shear 0.11",
        "True ScaleIEC | scaled hub",
        "2 ScaleIEC | scaled all",
        "99 RandSeed2 | seed -7/99",
        "LOG WindProfileType | scaled none, upflow",
        "IEC WindProfileType | scaled none, upflow",
        "USR WindProfileType | scaled none, seed",
        "NWTCUP TurbModel | model NWTCUP, upflow",
        "150 IECturbc | edition 3, scaled none"
      })
  void readsTurbSimsInput(String line, String expected) throws IOException {
    WindField field = beside("a.inp", line + "\r\n" + INPUT);
    assertThat(field.record().claim().toString()).contains(expected);
    assertThat(field.record().claim().origin()).isEqualTo("a.inp");
    assertThat(field.files()).containsExactly(folder.resolve("a.bts"), folder.resolve("a.inp"));
  }

  @Test
  void readsTheSummaryOfVersionOneBeforeTheInput() throws IOException {
    Files.writeString(folder.resolve("a.inp"), INPUT);
    WindField field =
        beside(
            "a.sum",
            """
                 11  Random seed #1
                 22  Random seed #2
                  T  Clockwise rotation when looking downwind?
             1 -   HUB  IEC turbulence models scaled to exact specified standard deviation
              0.000  Vertical flow angle [degrees]
              0.000  Horizontal flow angle [degrees]
             IECVKM  IEC von Karman spectral model
                  1  IEC standard: IEC 61400-1 Ed. 2: 1999
             14.000  Percent turbulence intensity, IEC 61400-1 Ed. 2: 1999
                NTM  IEC Normal Turbulence Model
                 PL  Wind profile type
              0.100  Power law exponent
            """);
    assertThat(field.record().claim())
        .hasToString(
            "model von-karman, wind-type ntm, edition 2, intensity 0.14, scaled hub, shear 0.1, upflow 0, yaw 0, seed 11/22, periodic false");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\0\1\2\3", "5  Random seed #1\n"})
  void notesADamagedSummaryAndTurnsToTheInput(String text) throws IOException {
    Files.writeString(folder.resolve("a.inp"), INPUT);
    WindField field = beside("a.sum", text);
    assertThat(field.notes()).singleElement().asString().contains("damaged", "a.sum");
    assertThat(field.record().claim().text(Key.CLASS)).hasValue("A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "load-cases/dlc13/etm_u08_s1.bts | etm, edition 3, class B, turbine-class I, etm-c 2, scaled none, speed 8, hub-sigma 2.022, shear 0.2",
        "load-cases/dlc61/ewm50_s1.bts | ewm50, edition 3, turbine-class I, scaled",
        "load-cases/npd/s1.bts | model npd, scaled none, speed 35.589",
        "load-cases/percent/s1.bts | intensity 0.109",
        "formats/even-grid.wnd | speed 8, shear 0.2, upflow 5, yaw 12, seed 202, periodic false",
        "formats/periodic.hawc | model kaimal, wind-type ntm, edition 3, class B",
        "cases/wind/hawc2-tint/htc/s1.htc | model mann, mann-length-scale 33.6, mann-gamma 3.9, intensity 0.170333, sigma-v-ratio 0.7, sigma-w-ratio 0.5, scaled hub, shear 0.2, seed 1",
        "cases/wind/scaling-file-sum/k.wnd | model kaimal, intensity 0.17, sigma-v-ratio 0.8"
      })
  void readsTheClaimsOfRealFiles(String file, String expected) {
    assertThat(shared(file).record().claim().toString()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "hawc2-tint/htc/s1.htc, 2.044, 1.431, 1.022",
    "inflowwind-windtype5/box_v.bin, 2.044, 1.635, 1.022",
    "scaling-file-sum/scaling.sum, 2.040, 1.632, 1.020"
  })
  void scalesAndShearsAsTheSimulatorWould(String file, double u, double v, double w) {
    WindRecord record = shared("cases/wind/" + file).record();
    assertThat(
            Stream.of(Component.values())
                .mapToDouble(c -> Fields.sigma(record.series(c, 4)))
                .toArray())
        .containsExactly(new double[] {u, v, w}, within(5e-4));
    assertThat(Fields.mean(record.series(Component.U, 7)))
        .isCloseTo(
            12 * Math.pow(record.points().get(7).z() / record.points().get(4).z(), 0.2),
            within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"first.htc, 15", "last.htc, -15"})
  void turnsABoxWhoseLastPlaneIsItsFront(String file, double weakSide) {
    WindRecord record = shared("cases/wind/box-front/" + file).record();
    int weakest =
        Collections.min(
            List.of(0, 1, 2, 3),
            Comparator.comparingDouble(p -> Fields.sigma(record.series(Component.U, p))));
    assertThat(record.points().get(weakest).y()).isEqualTo(weakSide);
  }

  @Test
  void readsWhatInflowWindReadsAndWrites() {
    WindField longer = shared("cases/wind/bladed-two-extra-planes/plus2.wnd");
    assertThat(longer.record().samples()).isEqualTo(1201);
    assertThat(longer.notes()).anyMatch(note -> note.contains("1202 planes"));
    WindField box = shared("cases/wind/inflowwind-hawc-sum/drv.IfW-HAWC-u.bin");
    assertThat(box.record().samples()).isEqualTo(1200);
    assertThat(box.record().points()).isEqualTo(Point.grid(3, 3, 60, 100, 0));
    assertThat(box.details()).containsEntry("spacing in x", "6 m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".turb"})
  void readsHipersimsNamesWithXDownwindAndYAscending(String ending) throws IOException {
    WindRecord written = Fields.noise(20, 3);
    WindFiles.write(written, folder.resolve("a.hawc"));
    String name = "hipersim_mann_l33.6_ae0.1000_g3.9_h0_20xd4xd3_2.000x3.00x4.00_s0012_";
    for (String c : List.of("u", "v", "w")) {
      Files.move(folder.resolve("a-" + c + ".bin"), folder.resolve(name + c + ending));
    }
    WindField field = WindFiles.read(folder.resolve(name + "v" + ending), Fields.NONE);
    assertThat(field.record().claim())
        .hasToString("model mann, mann-length-scale 33.6, mann-gamma 3.9, seed 12, periodic true");
    assertThat(field.mannLevel()).hasValue(0.1);
    assertThat(field.record().series(Component.W, 0)[0])
        .isCloseTo(written.series(Component.W, 3)[19], within(1e-6));
  }

  @Test
  void readsAScalingFileWithItsValuesFirstThroughInflowWindsInput() throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("my wind.wnd"));
    Files.writeString(
        folder.resolve("scale.ipt"),
        "10 UBAR\n90 REFHT\n.2 TI\n.1 TI_V\n.05 TI_W\n\"my wind.wnd\" WINDF - file\n.14 WSHEAR\n");
    Path input =
        Files.writeString(folder.resolve("ifw.dat"), "a\nb\n7 WindType\n'scale.ipt' FileNameRoot");
    WindRecord record = WindFiles.read(input, Fields.NONE).record();
    assertThat(Fields.sigma(record.series(Component.V, 5))).isCloseTo(1, within(1e-9));
    assertThat(record.claim().toString()).contains("intensity 0.2", "scaled hub, shear 0.14");
  }

  @Test
  void takesTheWindOfABladedProject() throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("winds/w1.wnd"));
    Path project =
        Files.writeString(
            Files.createDirectory(folder.resolve("runs")).resolve("run.$PJ"),
            """
            <BladedProject><BladedData><![CDATA[
            MSTART WINDND
            UBAR\t 5
            MEND
            MSTART WINDSEL
            WMODEL\t3
            UBAR\t 10
            REFHT\t 90
            TI\t .2
            TI_V\t .1
            TI_W\t .05
            WINDF\tc:\\site a\\Winds\\w1.wnd
            MEND
            MSTART WINDV
            WSHEAR\t .14
            MEND
            ]]></BladedData></BladedProject>
            """);
    WindRecord record = WindFiles.read(project, Fields.NONE).record();
    assertThat(record.claim()).hasToString("intensity 0.2, shear 0.14, periodic true");
    assertThat(record.meanSpeed()).hasValue(10);
    // The written file has one standard deviation at the point nearest its own hub.
    assertThat(Fields.sigma(record.series(Component.V, 5))).isCloseTo(1, within(1e-3));
  }
}
