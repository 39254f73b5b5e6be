package org.windtck.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.text.Lines;

class TableReaderTest {
  private static final String CLEAN = "mast,z,speed\nMø,-1.5,8.25\nB,20,9\n";
  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text);
  }

  private static List<String> rows(Path file, Map<String, ?> options) {
    List<String> rows = new ArrayList<>();
    try (TableReader table = TableReader.open(file, TableOptions.from(Options.of(options)))) {
      Columns columns = table.columns();
      Column speed = columns.named("speed");
      while (table.next()) {
        rows.add(
            table.text(columns.named("mast"))
                + " "
                + table.number(columns.named("z"))
                + " "
                + (float) (table.number(speed) * columns.factor(speed, Quantity.SPEED)));
      }
    }
    return rows;
  }

  private static void assertClean(Path file) {
    assertThat(rows(file, Map.of())).containsExactly("Mø -1.5 8.25", "B 20.0 9.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "TOA5,7\nA title\n" + CLEAN,
        "mast;z;speed\rMø;-1,5;8,25\rB;20;9",
        "MAST\tZ\tSpeed\r\nMø\t−1,5\t8,25\r\n\r\nB\t20\t9\r\n",
        "  mast  z [m]  speed (m s-1)\n Mø -1,5   8,25\n B\t20 9\n",
        "sep=;\nmast;z;speed;\nMø;-1.5;8.25;\nB;20;9;\n;;;\n",
        "\"mast\", \"z\", \"speed\"\n\"Mø\", \"-1,5\", \"8,25\"\n\"B\", \"20\", \"9\"\n",
        "Site report, 2024\n\nHeight,80\nExported,2024-01-02\nmast,z,speed\nMø,-1.5,8.25\nB,2e1,9\n",
        "Where,,What\nmast,z,speed\n,m,km/h\nMø,-1.5,29.7\n# checked\nB,20,32.4\n",
        ",mast,,z,speed_kmh\n,Mø,,-1.5,29.7\n,B,,20,32.4\n",
        "# made by a script\n# mast z speed\nMø -1.5 8.25\nB 2.0D+01 9\n",
        "mast,z,speed\nMø,-1.5,8.25\nmast,z,speed\nB,20,9\nC,2",
        "mast,z,\"speed\n(m/s)\",note\nMø,-1.5,8.25,\"two\nlines, \"\"quoted\"\"\"\nB,20,9,\n",
        "| mast | z | speed |\n|---|---|---|\n| Mø | -1.5 | 8.25 |\n| B | 20 | 9 |\n"
      })
  void readsEverySpellingAlike(String text) throws IOException {
    assertClean(write(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingAlike(String encoding, boolean mark) throws IOException {
    assertClean(
        Files.writeString(
            folder.resolve("t"), (mark ? "\uFEFF" : "") + CLEAN, Charset.forName(encoding)));
  }

  @Test
  void readsGzipLongPreamblesAndLateCodePageBytes() throws IOException {
    Path file = folder.resolve("t.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          ("Remark: " + "x".repeat(300) + "\nChannel,7\n")
              .repeat(150)
              .concat(CLEAN + "C,1,2\n".repeat(400))
              .getBytes("windows-1252"));
    }
    assertThat(rows(file, Map.of())).hasSize(402).startsWith("Mø -1.5 8.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "mast\tz\tspeed~A\t1,234\t8~ @ :2: '1,234' in column 'z' may hold decimals or thousands",
        "mast,z,speed~A,1.5,8~B,1,5,8,2~ @ :3: the row has 5 cells",
        "mast,z,speed~A,1.5,about 8~B,2,3~C,2,3~ @ :2: 'about 8' in column 'speed' is not a number",
        "mast;z;speed~A;1,5;8,5~B;2.5;3~ @ :3: '2.5' in column 'z' does not have the decimal comma",
        "mast,z,speed (Bft)~A,1,8~ @ :1: column 'speed (Bft)' is in 'Bft'",
        "mast,z,speed~A,1,8~\"B,2,3~C,1,1~ @ :3: a quotation mark",
        "~ ~ @ is empty",
        "1,5~2,5~ @ one number or two"
      })
  void namesLineAndCause(String text, String message) throws IOException {
    Path file = write(text.replace('~', '\n'));
    assertThatThrownBy(() -> rows(file, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleDoubts() throws IOException {
    Path file = write("mast\tz\tspeed\nA\t1,234\tERR\nB\t-999.0\tNaN\n");
    assertThat(rows(file, Map.of("decimal", "point", "missing", List.of("err", -999))))
        .containsExactly("A 1234.0 NaN", "B NaN NaN");
  }

  @Test
  void refusesEndlessLinesAndColumns() throws IOException {
    Path wide = write("1,".repeat(Cells.MAX_COUNT + 1));
    assertThatThrownBy(() -> rows(wide, Map.of())).hasMessageContaining("limit of 20000 columns");
    Path endless = write("x".repeat(Lines.MAX_LENGTH + 1));
    assertThatThrownBy(() -> rows(endless, Map.of()))
        .hasMessageContaining(":1: the line is longer");
  }

  @Test
  void damagedFilesGiveRowsOrAMessage() throws IOException {
    Random random = new Random(4);
    String alphabet = "\",;\t \n\r.-+e#%:/0159(]\0ø";
    int read = 0;
    for (int run = 0; run < 600; run++) {
      StringBuilder text =
          new StringBuilder(
              "Title\ntime,z,speed\ns,m,m/s\n01/02/2020 23:50:00,1.5,2\n02/02/2020 00:00:00,2,3e1\n");
      for (int edit = random.nextInt(8); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(4), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      try (TableReader table = TableReader.open(write(text.toString()), TableOptions.DETECT)) {
        Optional<Timestamps> time = Timestamps.find(table);
        while (table.next()) {
          time.ifPresent(Timestamps::seconds);
          table.columns().all().stream().skip(1).forEach(table::number);
        }
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("t.csv");
      }
    }
    assertThat(read).isBetween(30, 570);
  }
}
