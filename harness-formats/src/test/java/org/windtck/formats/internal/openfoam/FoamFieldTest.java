package org.windtck.formats.internal.openfoam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.formats.internal.openfoam.FoamField.Part;

class FoamFieldTest {
  private static final Path REAL = Path.of("src/test/resources/openfoam");
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"U,3,CELLS", "k,1,CELLS", "C,3,BOTH"})
  void solversBinaryAndGzippedAsciiAgree(String name, int components, Part part) {
    FoamField binary = FoamField.read(REAL.resolve("binary/" + name), components, part);
    FoamField ascii = FoamField.read(REAL.resolve("ascii/" + name + ".gz"), components, part);
    assertThat(binary.size()).isEqualTo(144);
    assertThat(binary.values()).containsExactly(ascii.values(), within(1e-5));
    assertThat(binary.patches()).hasSize(part == Part.BOTH ? 3 : 0);
    binary
        .patches()
        .forEach(
            (patch, faces) ->
                assertThat(faces).containsExactly(ascii.patches().get(patch), within(1e-5)));
  }

  private Path field(String header, String body) throws IOException {
    return Files.writeString(
        folder.resolve("k"),
        "FoamFile { class volScalarField; " + header + " }\ninternalField " + body + ";\n",
        StandardCharsets.ISO_8859_1);
  }

  @Test
  void readsOtherWidthsAndByteOrders() throws IOException {
    String bytes =
        new String(
            ByteBuffer.allocate(8).putFloat(0.5f).putFloat(-2).array(),
            StandardCharsets.ISO_8859_1);
    Path file =
        field(
            "format binary; arch \"MSB;label=64;scalar=32\";",
            "nonuniform List<scalar> 2(" + bytes + ")");
    assertThat(FoamField.read(file, 1, Part.CELLS).values()).containsExactly(0.5, -2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform 0.5",
        "nonuniform List<scalar> 2{0.5}",
        "nonuniform List<scalar> /* c */ 2(1 0.5)"
      })
  void readsShortForms(String body) throws IOException {
    assertThat(FoamField.read(field("format ascii;", body), 1, Part.CELLS).at(1, 0)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "400000000(1), more than the file can hold",
    "3(1 2), expected a number",
    "1(1 2), another length",
    "-1(), whole number"
  })
  void refusesWrongLengths(String list, String message) throws IOException {
    Path file = field("format ascii;", "nonuniform List<scalar> " + list);
    assertThatThrownBy(() -> FoamField.read(file, 1, Part.CELLS))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("k:2:", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary/C", "ascii/C.gz"})
  void damagedFilesGiveValuesOrAMessage(String name) throws IOException {
    byte[] whole = Files.readAllBytes(REAL.resolve(name));
    Random random = new Random(1);
    int refused = 0;
    for (int run = 0; run < 300; run++) {
      byte[] bytes =
          Arrays.copyOf(whole, run % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
      bytes[random.nextInt(Math.min(bytes.length, 1000))] = (byte) random.nextInt();
      try {
        FoamField.read(Files.write(folder.resolve("C.gz"), bytes), 3, Part.BOTH);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(140);
  }
}
