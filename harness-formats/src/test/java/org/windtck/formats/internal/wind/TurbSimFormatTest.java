package org.windtck.formats.internal.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.FrameReader;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;

class TurbSimFormatTest {
  @TempDir Path folder;

  private Path written(WindRecord record) {
    Path file = folder.resolve("field.BTS");
    WindFiles.write(record, file);
    return file;
  }

  @Test
  void readsBackAcrossSeveralBlocks() throws IOException {
    WindRecord record = Fields.noise(4001, 3);
    Fields.assertAlike(WindFiles.read(written(record), Fields.NONE).record(), record, 1e-4);
    assertThat(folder.toFile().list()).containsExactly("field.BTS");
  }

  @Test
  void writesZerosForMissingComponents() {
    WindRecord read = WindFiles.read(written(Fields.noise(9, 1)), Fields.NONE).record();
    assertThat(read.series(Component.W, 5)).containsOnly(0);
  }

  @Test
  void keepsASteadyWindAndASpacingThatIsNoShortDecimal() throws IOException {
    double[][] u = new double[31][2];
    Arrays.stream(u).forEach(series -> Arrays.fill(series, 11.3));
    WindRecord record =
        WindRecord.builder(Point.grid(1, 31, 0, 140, 90), 0.05)
            .meanSpeed(11.3)
            .hubHeight(90)
            .build(u);
    Fields.assertAlike(WindFiles.read(written(record), Fields.NONE).record(), record, 1e-6);
  }

  @Test
  void prefersTheHeaderToAnOptionAndSaysSo() {
    WindField field = WindFiles.read(written(Fields.noise(9, 3)), Options.of(Map.of("speed", 8)));
    assertThat(field.record().meanSpeed()).hasValue(11.3);
    assertThat(field.notes()).singleElement().asString().contains("'speed' (8 m/s) is not used");
  }

  @Test
  void refusesToWriteWhatItCannotHoldAndKeepsTheOldFile() throws IOException {
    Path file = written(Fields.noise(9, 3));
    byte[] old = Files.readAllBytes(file);
    WindRecord nan =
        WindRecord.builder(List.of(new Point(0, 9)), 1).build(new double[][] {{1, Double.NaN, 2}});
    WindRecord scattered =
        WindRecord.builder(List.of(new Point(0, 9), new Point(3, 12)), 1).build(new double[2][3]);
    assertThatThrownBy(() -> WindFiles.write(nan, file)).hasMessageContaining("not finite");
    assertThatThrownBy(() -> WindFiles.write(scattered, file)).hasMessageContaining("regular grid");
    assertThatThrownBy(() -> WindFiles.checkWritable(Path.of("a.txt")))
        .hasMessageContaining(".bts");
    assertThat(file).hasBinaryContent(old);
  }

  @Test
  void namesEachKindOfDamage() throws IOException {
    Path file = written(Fields.noise(50, 3));
    byte[] whole = Files.readAllBytes(file);
    Map<String, byte[]> cases =
        Map.of(
            "is empty", new byte[0],
            "inside its header", Arrays.copyOf(whole, 30),
            "is cut short", Arrays.copyOf(whole, whole.length - 1),
            "is too long", Arrays.copyOf(whole, whole.length + 1),
            "not a TurbSim", "time,u\n0,1\n".getBytes(StandardCharsets.UTF_8),
            "git lfs pull",
                "version https://git-lfs.github.com/spec/v1\n".getBytes(StandardCharsets.UTF_8),
            "big-endian", ByteBuffer.wrap(whole.clone()).putShort(0, (short) 7).array(),
            "claims a grid", ByteBuffer.wrap(whole.clone()).putInt(2, 0x7F7F7F7F).array(),
            "time step is 0", ByteBuffer.wrap(whole.clone()).putInt(26, 0).array());
    for (Map.Entry<String, byte[]> damage : cases.entrySet()) {
      Fields.assertRefused(
          Files.write(file, damage.getValue()), Fields.NONE, file.toString(), damage.getKey());
    }
  }

  @Test
  void survivesFuzzedHeaders() throws IOException {
    Fields.fuzz(written(Fields.noise(5, 3)), 70, Fields.NONE);
  }

  @Test
  void hashesDuringAPassThatStopsShortOfTheEnd() throws IOException {
    Path file = written(Fields.noise(6000, 3));
    InputFile expected = InputFile.of(file);
    WindField field = WindFiles.read(file, Fields.NONE);
    field.hashWhileReading();
    try (FrameReader reader = field.record().open()) {
      for (int step = 0; step < 3500; step++) {
        reader.next(new double[3][12]);
      }
    }
    Files.delete(file);
    assertThat(field.inputs()).containsExactly(expected);
  }

  @Test
  void outlivesItsFileInMemory() throws IOException {
    WindRecord record = Fields.noise(20, 3);
    Path file = written(record);
    WindField field = WindFiles.read(file, Fields.NONE);
    field.keepInMemory();
    Files.delete(file);
    Fields.assertAlike(field.record(), record, 1e-4);
  }
}
