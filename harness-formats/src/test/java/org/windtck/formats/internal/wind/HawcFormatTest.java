package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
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

class HawcFormatTest {
  private static final String HTC =
      """
      begin wind;
        wsp 11.3;
        center_pos0 0.0 0.0 -80; hub height
        turb_format 1;
        begin mann;
          filename_u .\\Turb\\Box-u.bin;
          filename_v ./turb/box-v.bin;
          filename_w ./turb/box-w.bin;
          box_dim_u 20 2.26;
          box_dim_v 4 23.33333;
          box_dim_w 3 22.5;
          ; factor_scaling 9 9 9;
          %s;
        end mann;
        begin turb_export;
          filename_u export.bin;
        end turb_export;
      end wind;
      exit;
      wsp 3;
      """;

  private final WindRecord record = Fields.noise(20, 3);

  @TempDir Path folder;

  private Path htc(String command) throws IOException {
    WindFiles.write(record, folder.resolve("turb/box.hawc"));
    return Files.writeString(
        Files.createDirectories(folder.resolve("htc/dlc12")).resolve("case.htc"),
        HTC.replace("%s", command));
  }

  private static double last(WindField field) {
    return field.record().series(Component.W, 2)[19];
  }

  @ParameterizedTest
  @CsvSource({
    "a b.hawc, a b.hawc",
    "a.hawc, a-w.bin",
    "a_u.bin, a_v.bin",
    "mann_l3_ae1_g3.9_s1u.turb, mann_l3_ae1_g3.9_s1u.turb",
    "A.U, A.W"
  })
  void readsBackByAnyOfItsFiles(String written, String read) throws IOException {
    assertThat(WindFiles.write(record, folder.resolve(written))).hasSize(4);
    WindField field = WindFiles.read(folder.resolve(read), Fields.NONE);
    Fields.assertAlike(field.record(), record, 1e-6);
    assertThat(field.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsBackwardsAcrossBlocks(boolean inMemory) {
    WindRecord longer = Fields.noise(6001, 1);
    WindFiles.write(longer, folder.resolve("a.hawc"));
    WindField field =
        WindFiles.read(folder.resolve("a.hawc"), Options.of(Map.of("x-direction", "against-time")));
    if (inMemory) {
      field.keepInMemory();
    }
    double[] forwards = longer.series(Component.U, 7);
    assertThat(field.record().series(Component.U, 7))
        .containsExactly(
            IntStream.range(0, 6001).mapToDouble(i -> forwards[6000 - i]).toArray(), within(1e-6));
  }

  @Test
  void readsAnHtcFromBelowItsModelsRoot() throws IOException {
    WindField field = WindFiles.read(htc("std_scaling 1 0.7 0.5"), Fields.NONE);
    assertThat(field.record().points()).isEqualTo(record.points());
    assertThat(field.record().timeStep()).isEqualTo(0.2);
    assertThat(field.record().meanSpeed()).hasValue(11.3);
    assertThat(field.record().hubHeight()).hasValue(80);
    assertThat(last(field)).isCloseTo(record.series(Component.W, 2)[19], within(1e-6));
    assertThat(field.notes())
        .anyMatch(note -> note.contains("HAWC2 rescales"))
        .anyMatch(note -> note.contains("assumed to run with time"));
  }

  @ParameterizedTest
  @CsvSource({
    "factor_scaling 1 1 3, 2, 19, 3",
    "box_front last_plane, 1, 0, 1",
    "create_turb_parameters 29.4 1 3.9 1 1, 2, 0, 1"
  })
  void honoursScalingAndDirection(String command, int point, int step, double factor)
      throws IOException {
    assertThat(last(WindFiles.read(htc(command), Fields.NONE)))
        .isCloseTo(factor * record.series(Component.W, point)[step], within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "box_dim_u 21 2.26 | is cut short",
        "box_dim_u 19 2.26 | is too long",
        "box_dim_u 20 2,26 | case.htc:13: box_dim_u must be 2 numbers",
        "box_dim_v 2000000000 1 | claims a grid",
        "box_dim_u 20 0 | spacing in x",
        "filename_v gone.bin | case.htc:13: the box file 'gone.bin'"
      })
  void refusesAWrongDescription(String command, String message) throws IOException {
    Fields.assertRefused(htc(command), Fields.NONE, message);
  }

  @Test
  void takesABareBoxFromOptions() throws IOException {
    WindFiles.write(record, folder.resolve("a.hawc"));
    Files.delete(folder.resolve("a.hawc"));
    Path file = folder.resolve("a-u.bin");
    Fields.assertRefused(file, Fields.NONE, "'box-points'", "'box-spacing'");
    Options options =
        Options.of(
            Map.of(
                "box-points",
                List.of(20, 4, 3),
                "box-spacing",
                List.of(2.26, 23.33333, 22.5),
                "box-scale",
                2,
                "speed",
                11.3,
                "hub-height",
                80));
    assertThat(last(WindFiles.read(file, options)))
        .isCloseTo(2 * record.series(Component.W, 2)[19], within(1e-6));
    ByteBuffer bigEndian = ByteBuffer.allocate(960);
    new Random(1).doubles(240).forEach(value -> bigEndian.putFloat((float) value));
    Fields.assertRefused(Files.write(file, bigEndian.array()), options, "little-endian");
    Files.delete(folder.resolve("a-w.bin"));
    Fields.assertRefused(file, options, "a-w.bin", "one each");
  }

  @ParameterizedTest
  @CsvSource({"90, 75", "45, 40"})
  void placesATallGridAsTurbSimDoes(int hubHeight, int centre) throws IOException {
    Path file = folder.resolve("tall.hawc");
    WindFiles.write(
        WindRecord.builder(Point.grid(2, 2, 50, 80, 60), 1).meanSpeed(9).build(new double[4][2]),
        file);
    Files.writeString(file, Files.readString(file).replaceAll("(?m)^;.*", ""));
    Files.writeString(
        folder.resolve("tall.sum"),
        hubHeight + "  Hub height [m]\nMean wind speed at hub height = 9.000 m/s\n");
    WindRecord read = WindFiles.read(file, Fields.NONE).record();
    assertThat(read.points()).isEqualTo(Point.grid(2, 2, 50, 80, centre));
    assertThat(read.meanSpeed()).hasValue(9);
  }

  @Test
  void refusesToChooseBetweenDescriptions() throws IOException {
    Path first = folder.resolve("a.hawc");
    WindFiles.write(record, first);
    Files.writeString(
        folder.resolve("b.hawc"), Files.readString(first).replace("wsp 11.3", "wsp 9"));
    Fields.assertRefused(folder.resolve("a-u.bin"), Fields.NONE, "a.hawc and b.hawc");
  }

  @Test
  void survivesFuzzedDescriptions() throws IOException {
    Path file = folder.resolve("a.hawc");
    WindFiles.write(record, file);
    Fields.fuzz(file, (int) Files.size(file), Fields.NONE);
  }
}
