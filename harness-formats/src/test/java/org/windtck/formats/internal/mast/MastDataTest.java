package org.windtck.formats.internal.mast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.api.Sensor;

class MastDataTest {
  @TempDir Path folder;

  private MastData read(String text, Map<String, ?> options) throws IOException {
    return MastData.read(
        Files.writeString(folder.resolve("m.csv"), text.replace('~', '\n')),
        MastOptions.from(Options.of(options)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mast,z,direction,count,ti~A,40,0,3,0.125~A,40,270,1,0.1",
        "Mast;Height (m);Sector;Frequency;TI [%]~A;40;345-15;3;12,5~A;40;255-285;1;10~Total;;;4;11,9",
        "name\th\tdir\tn\tTurbulence intensity~A\t40\tN\t3\t12.5%~A\t40\tW\t1\t10 %~A\t40\tS\t0\tn/a",
        "mast z direction count ti~- km deg - -~A 0.04 360 3 0.125~A 0.04 -90 1 0.1",
        "mast,z,direction,count,ti~A,40,0°,3,12.5~A,40,270°,1,10",
        "mast,z,direction,count,speed,sigma~A,40,0,3,8,1~A,40,270,1,10,1"
      })
  void readsEverySpellingAlike(String text) throws IOException {
    assertThat(read(text, Map.of()).rows())
        .extracting(
            row ->
                List.of(
                    row.sensor().name(),
                    row.sensor().z(),
                    row.direction(),
                    row.weight(),
                    (float) row.intensity()))
        .containsExactly(
            List.of("A", 40.0, 0.0, 3.0, 0.125f), List.of("A", 40.0, 270.0, 1.0, 0.1f));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "mast,direction,ti~A,0,1.5~A,30,1.4 @ ti-unit",
        "mast,direction,ti (%)~A,0,0.1~A,30,0.12 @ does not suit its unit",
        "mast,direction,ti~A,0,0.1~A,30,0.1~A,60,12 @ :4: '12'",
        "mast,direction,ti~A,0,0.1~A,360,0.1 @ :3: line 2 has the same",
        "mast,sector,ti~A,1,0.1~A,2,0.1 @ number the sectors",
        "mast,direction,ti~A,999,0.1 @ not a direction",
        "mast,direction,speed~A,0,8 @ found no turbulence intensity"
      })
  void namesWhatIsWrong(String text, String message) {
    assertThatThrownBy(() -> read(text, Map.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void eachHeightCountsAsAMast() throws IOException {
    assertThat(
            read("mast,z,direction,ti~A,40,0,0.1~A,60.5,0,0.1~B,5,0,0.1~B,5.2,30,0.1", Map.of())
                .rows())
        .extracting(row -> row.sensor().name())
        .containsExactly("A at 40 m", "A at 60.5 m", "B", "B");
  }

  @Test
  void warnsOfTwoSpellingsOfOneMastButNotOfTwoInstruments() throws IOException {
    String first = "mast,x,y,z,direction,ti~Top,1,2,40,0,0.1~Lee,9,2,40,30,0.1~";
    assertThat(read(first + "Top.,1,2,40,30,0.1", Map.of()).notes())
        .anyMatch(note -> note.startsWith("Warning: in m.csv, 'Top' and 'Top.' stand at one"));
    assertThat(read(first + "Sonic,1,2,40,0,0.1~High,1,2,60,30,0.1", Map.of()).notes())
        .noneMatch(note -> note.startsWith("Warning"));
  }

  @Test
  void countsRecordsThatItLeavesOut() throws IOException {
    MastData data =
        read(
            "time,speed,std,dir~01/02/20 00:00,8,1,10~01/02/20 00:00,8,1,10~01/02/20 00:10,-999,1,10~01/02/20 00:20,9,1,20~",
            Map.of("name", "A", "x", 1, "y", 2, "height", 80));
    assertThat(data.series().get(0).sensor()).isEqualTo(new Sensor("A", 1, 2, 80));
    assertThat(data.series().get(0).speeds()).containsExactly(8, 9);
    assertThat(String.join(" ", data.notes())).contains("repeated records: 1", "direction: 1");
  }
}
