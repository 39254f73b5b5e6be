package org.windtck.formats.internal.mast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.testing.internal.TextFuzzer;

class MastPropertiesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mast,z,direction,count,ti~A,40,0,3,0.125~A,40,270,1,0.1~B,40,270,2,0.2~",
        "Mast;Height (m);Sector;Frequency;TI [%]~A;40;345-15;3;12,5~A;40;255-285;1;10~Total;;;4;11,9~",
        "time,ws40_avg,ws40_std,dir40_avg~2020-01-31 23:50,8.5,1.1,270~2020-02-01 00:00,9,1.2,265~"
      })
  void survivesFuzzedTables(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("m.csv"), text.replace('~', '\n'));
    TextFuzzer.run(file, InputException.class, () -> MastData.read(file, MastOptions.DETECT));
  }

  @Test
  void theOrderOfRowsAndColumnsAndTheDialectChangeNothing() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      List<List<String>> rows = new ArrayList<>();
      for (int direction = 0; direction < 360; direction += 30) {
        rows.add(
            List.of(
                "A",
                "40.5",
                "" + direction,
                "" + random.nextInt(1, 999),
                "" + random.nextDouble(0.01, 0.4)));
      }
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      List<MastData.Row> plain = read(rows, order, ",", '.');
      Collections.shuffle(rows, random);
      Collections.shuffle(order, random);
      assertThat(
              read(
                  rows, order, random.nextBoolean() ? ";" : "\t", random.nextBoolean() ? ',' : '.'))
          .hasSize(12)
          .containsExactlyInAnyOrderElementsOf(plain);
    }
  }

  private List<MastData.Row> read(
      List<List<String>> rows, List<Integer> order, String delimiter, char decimal)
      throws IOException {
    List<String> lines =
        Stream.concat(Stream.of(List.of("mast", "z", "direction", "count", "ti")), rows.stream())
            .map(
                row ->
                    order.stream()
                        .map(row::get)
                        .collect(Collectors.joining(delimiter))
                        .replace('.', decimal))
            .toList();
    return MastData.read(
            Files.write(Files.createTempFile(folder, "m", ".csv"), lines), MastOptions.DETECT)
        .rows();
  }
}
