package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

class BladedFormatTest {
  private static final Options SCALING =
      Options.of(Map.of("speed", 10, "hub-height", 80, "ti", List.of(0.2, 0.1, 0.05)));

  @TempDir Path folder;

  private Path written(WindRecord record) {
    Path file = folder.resolve("field.wnd");
    WindFiles.write(record, file);
    return file;
  }

  private void editSummary(String from, String to) throws IOException {
    Path summary = folder.resolve("field.sum");
    Files.writeString(summary, Files.readString(summary).replace(from, to));
  }

  /** Writes 3 x 2 points and 2 steps, in which point p holds 1000 (p + 1), then minus that. */
  private Path bladedsOwn(int type, int components, int headerBytes) throws IOException {
    ByteBuffer out =
        ByteBuffer.allocate(headerBytes + 24 * components).order(ByteOrder.LITTLE_ENDIAN);
    if (type < 0) {
      IntStream.of(type, 4000, 5000, 2000, 1, 0, 0, 0, 0, 0, 0, 2000, 3000)
          .forEach(value -> out.putShort((short) value));
    } else {
      out.putShort((short) -99).putShort((short) type);
      if (type >= 7) {
        out.putInt(headerBytes).putInt(components);
      }
      out.putFloat(4)
          .putFloat(5)
          .putFloat(2)
          .putInt(1)
          .putFloat(0)
          .put(new byte[20])
          .putInt(2)
          .putInt(3);
    }
    out.position(headerBytes);
    for (int i = 0; i < 12 * components; i++) {
      int point = i / components % 6;
      out.putShort((short) ((i < 6 * components ? 1000 : -1000) * (point + 1)));
    }
    return Files.write(folder.resolve("own.wnd"), out.array());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300, 301})
  void readsBackWithItsHubOffCentre(int steps) throws IOException {
    WindRecord record = Fields.noise(steps, 3);
    Fields.assertAlike(WindFiles.read(written(record), Fields.NONE).record(), record, 0.001);
  }

  @Test
  void writesShearOfManyStandardDeviations() throws IOException {
    WindRecord record =
        WindRecord.builder(Point.grid(1, 2, 0, 100, 90), 0.05)
            .meanSpeed(11.3)
            .hubHeight(90)
            .build(new double[][] {{4, 4.01}, {15, 15.01}});
    WindRecord read = WindFiles.read(written(record), Fields.NONE).record();
    Fields.assertAlike(read, record, 0.001);
    assertThat(read.series(Component.V, 0)).containsOnly(new double[] {0}, within(0.0));
  }

  @Test
  void followsTheSummaryOfAnOldTurbSim() throws IOException {
    WindRecord record = Fields.noise(10, 3);
    Path file = written(record);
    editSummary("F  Clockwise", "T  Clockwise rotation when looking downwind?");
    editSummary("BLADED LEFT-HAND RULE", "");
    WindRecord read = WindFiles.read(file, Fields.NONE).record();
    assertThat(read.series(Component.U, 4))
        .containsExactly(record.series(Component.U, 7), within(0.001));
    assertThat(read.series(Component.V, 4)[3])
        .isCloseTo(-record.series(Component.V, 7)[3], within(0.001));
  }

  @Test
  void saysWhatItAssumesWithoutASummary() throws IOException {
    WindRecord record = Fields.noise(10, 3);
    Path file = written(record);
    Files.delete(folder.resolve("field.sum"));
    WindField field = WindFiles.read(file, Options.of(Map.of("hub-height", 90)));
    Fields.assertAlike(field.record(), record, 0.001);
    assertThat(field.notes()).singleElement().asString().contains("no .sum");
    assertThat(WindFiles.read(file, Fields.NONE).record().hubHeight()).hasValue(80);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "11.3 m/s | 14 m/s | do not belong together",
        "11.3 m/s | 11,3 m/s | field.sum:6: the mean speed",
        "UBar | U | lacks a line 'UBar",
        "Hub height | Height | lacks a line with the hub height"
      })
  void refusesAWrongSummary(String from, String to, String message) throws IOException {
    Path file = written(Fields.noise(10, 3));
    editSummary(from, to);
    Fields.assertRefused(file, Fields.NONE, message);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 52",
    "2, 1, 52",
    "3, 3, 76",
    "5, 3, 76",
    "7, 3, 92",
    "7, 1, 68",
    "8, 3, 148",
    "-1, 1, 26",
    "-3, 3, 38"
  })
  void readsBladedsOwnHeadersWithOptions(int type, int components, int headerBytes)
      throws IOException {
    Path file = bladedsOwn(type, components, headerBytes);
    Fields.assertRefused(file, Fields.NONE, "'speed'", "'hub-height'", "'ti'");
    WindRecord record = WindFiles.read(file, SCALING).record();
    assertThat(record.points()).isEqualTo(Point.grid(3, 2, 10, 4, 80));
    assertThat(record.timeStep()).isEqualTo(0.2);
    assertThat(record.components()).hasSize(components);
    assertThat(record.series(Component.U, 1)).containsExactly(new double[] {14, 6}, within(1e-9));
    if (components == 3) {
      assertThat(record.series(Component.V, 5)).containsExactly(new double[] {-6, 6}, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"own.wnd", "scaling.ipt"})
  void appliesInflowWindsScalingFile(String named) throws IOException {
    bladedsOwn(8, 3, 148);
    Files.writeString(
        folder.resolve("scaling.ipt"),
        "UBAR 10\r\nREFHT 80\r\nTI .2\r\nTI_V 0.1\r\nTI_W 5D-2\r\nWDIR 0\r\nFLINC 0.1\r\nWINDF \".\\OWN.wnd\"\r\nWSHEAR .2\r\n",
        StandardCharsets.UTF_16);
    WindField field = WindFiles.read(folder.resolve(named), Fields.NONE);
    double mean = 10 * Math.pow(78 / 80.0, 0.2);
    assertThat(field.record().series(Component.U, 1))
        .containsExactly(new double[] {mean + 2, mean - 2}, within(1e-9));
    assertThat(field.record().series(Component.V, 5))
        .containsExactly(new double[] {-3, 3}, within(1e-9));
    assertThat(field.notes()).anyMatch(note -> note.contains("FLINC"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void namesUniformWind(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("step.wnd"), "! Böe\n0.0 8 0 0 0 0.2 0 0\n", Charset.forName(charset));
    Fields.assertRefused(file, Fields.NONE, "uniform wind");
  }

  @Test
  void namesDamage() throws IOException {
    Path file = written(Fields.noise(10, 3));
    byte[] whole = Files.readAllBytes(file);
    Fields.assertRefused(
        Files.write(file, Arrays.copyOf(whole, 80)), Fields.NONE, "inside its header");
    Fields.assertRefused(
        Files.write(file, Arrays.copyOf(whole, whole.length - 72)), Fields.NONE, "cut short");
    Fields.assertRefused(
        Files.write(file, Arrays.copyOf(whole, whole.length + 3 * 72)), Fields.NONE, "too long");
    Fields.assertRefused(
        Files.write(file, ByteBuffer.wrap(whole).putShort((short) -99).array()),
        Fields.NONE,
        "big-endian");
  }

  @Test
  void survivesFuzzedHeaders() throws IOException {
    Fields.fuzz(written(Fields.noise(5, 3)), 104, Fields.NONE);
    Fields.fuzz(bladedsOwn(7, 3, 92), 92, SCALING);
    Fields.fuzz(bladedsOwn(-3, 3, 38), 38, SCALING);
  }
}
