package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.testing.internal.TextFuzzer;

class WindPropertiesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bts", "wnd", "hawc"})
  void anyFieldReadsBackToItsFormatsResolution(String extension) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      int columns = 2 + random.nextInt(5);
      int rows = 2 + random.nextInt(5);
      int speed = 2 + random.nextInt(40);
      int hub = 30 + random.nextInt(150);
      double sigma = speed * Math.pow(10, random.nextDouble(-3, -0.5));
      double[][][] data = new double[3][columns * rows][20 + random.nextInt(60)];
      for (int c = 0; c < 3; c++) {
        double mean = c == 0 ? speed : 0;
        for (double[] series : data[c]) {
          Arrays.setAll(series, step -> mean + sigma * random.nextGaussian());
        }
      }
      int spacing = 1 + random.nextInt(8);
      WindRecord record =
          WindRecord.builder(
                  Point.grid(columns, rows, spacing * (columns - 1), spacing * (rows - 1), hub),
                  (1 + random.nextInt(50)) / 100.0)
              .meanSpeed(speed)
              .hubHeight(hub)
              .build(data[0], data[1], data[2]);
      Path file = folder.resolve(trial + "/field." + extension);
      WindFiles.write(record, file);
      Fields.assertAlike(WindFiles.read(file, Fields.NONE).record(), record, 2e-3 * sigma);
    }
  }

  @ParameterizedTest
  @CsvSource({"a.wnd, a.sum", "a.hawc, a.hawc"})
  void survivesFuzzedTextBesideTheSamples(String written, String text) throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve(written));
    fuzz(folder.resolve(text), folder.resolve(written));
  }

  @Test
  void survivesFuzzedScalingFiles() throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("a.wnd"));
    Files.delete(folder.resolve("a.sum"));
    Path file =
        Files.writeString(
            folder.resolve("a.ipt"),
            "UBAR 10\nREFHT 80\nTI 0.2\nTI_V 0.1\nTI_W 0.05\nWDIR 0\nFLINC 0.1\nWINDF \"a.wnd\"\nWSHEAR 0.2\n");
    fuzz(file, file);
  }

  @Test
  void survivesFuzzedHtcFiles() throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("turb/a.hawc"));
    Path file =
        Files.writeString(
            folder.resolve("a.htc"),
            """
        begin wind;
        wsp 11.3;
        center_pos0 0 0 -80;
        begin mann;
        filename_u turb/a-u.bin;
        filename_v turb/a-v.bin;
        filename_w turb/a-w.bin;
        box_dim_u 20 2.26;
        box_dim_v 4 23.3;
        box_dim_w 3 22.5;
        factor_scaling 1 1 1;
        end mann;
        end wind;
        """);
    fuzz(file, file);
  }

  @Test
  void refusesASummaryOfEndlessLines() throws IOException {
    WindFiles.write(Fields.noise(20, 3), folder.resolve("a.wnd"));
    Files.writeString(folder.resolve("a.sum"), "\n".repeat(200_001));
    Fields.assertRefused(folder.resolve("a.wnd"), Fields.NONE, "a.sum", "200000 lines");
  }

  private static void fuzz(Path text, Path read) throws IOException {
    TextFuzzer.run(
        text,
        InputException.class,
        () ->
            assertThat(
                    Arrays.stream(
                        WindFiles.read(read, Fields.NONE).record().series(Component.U, 0)))
                .allMatch(Double::isFinite));
  }
}
