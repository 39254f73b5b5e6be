package org.windtck.formats.internal.openfoam;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.testing.internal.TextFuzzer;

class DamagedOutputTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Probe 0 (9 9 9)~# Probe 1 (1 2 3)~# Time 0 1~",
        "# x 9 1~# y 9 2~# z 9 3~# Time~"
      })
  void survivesFuzzedProbes(String header) throws IOException {
    write("0/k", header + "99 1 2~100 1 2~");
    TextFuzzer.run(
        write("0/U", header + "99 (1 2 3) (4 5 6)~100 (1 2 3) (4 5 6)~"),
        InputException.class,
        () -> ProbeOutput.read(folder));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "a.csv @ z,k,U_x,U_y,U_z~5,0.5,3,4,1~6,0.6,3,4,1~",
        "a_k_U.xy @ 0 0 5 0.5 3 4 1~0 0 6 0.6 3 4 1~"
      })
  void survivesFuzzedSets(String name, String text) throws IOException {
    TextFuzzer.run(write("100/" + name, text), InputException.class, () -> SampledSet.read(folder));
  }

  @Test
  void survivesFuzzedFields() throws IOException {
    Path file =
        write(
            "k",
            "FoamFile { format ascii; class volScalarField; }~internalField nonuniform List<scalar> 3~(1 2 3);~"
                + "boundaryField {~in { value uniform 1; }~ground { value nonuniform List<scalar> 2{4}; }~}~");
    TextFuzzer.run(file, InputException.class, () -> FoamField.read(file, 1, FoamField.Part.BOTH));
  }

  @Test
  void survivesFuzzedModelTables() throws IOException {
    Path file =
        write(
            "t.csv",
            "mast,z (m),direction,ux,uy,k~A,40,270,8,1,0.5~B,40,270,7,1,0.6~A,40,0,1,-8,0.4~");
    TextFuzzer.run(
        file,
        InputException.class,
        () -> FlowTable.read(file, TableOptions.DETECT, OptionalDouble.empty()));
  }

  @Test
  void refusesAGzipBombLongBeforeItsEnd() throws IOException {
    Path file = folder.resolve("k.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(new byte[32 << 20]);
    }
    assertThatThrownBy(() -> FoamField.read(file, 1, FoamField.Part.CELLS))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("k.gz", "200 times its size");
  }

  @Test
  void refusesEndlessProbes() throws IOException {
    write("0/k", "# Probe 0 (1 2 3)~1 1~");
    write("0/U", "# Probe 0 (1 2 3)~".repeat(100_001));
    assertThatThrownBy(() -> ProbeOutput.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100000 probes");
  }

  @Test
  void refusesTooManyRowsBeforeItHoldsThem() throws IOException {
    // The rows after the first 20 000 are faulty, so this refusal can only come from counting.
    Path file =
        write(
            "t.csv",
            "x,y,z,ti~"
                + IntStream.range(0, 20_000)
                    .mapToObj(x -> x + ",0,5,0.1~")
                    .collect(Collectors.joining())
                + "x~".repeat(5_000_000));
    assertThatThrownBy(() -> FlowTable.read(file, TableOptions.DETECT, OptionalDouble.of(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the table has more than the limit");
  }
}
