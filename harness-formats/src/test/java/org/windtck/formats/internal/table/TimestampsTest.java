package org.windtck.formats.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Options;
import org.windtck.testing.internal.Prerequisites;

class TimestampsTest {
  @TempDir Path folder;

  private static List<Double> times(Path file, Map<String, ?> options) {
    List<Double> times = new ArrayList<>();
    try (TableReader table = TableReader.open(file, TableOptions.from(Options.of(options)))) {
      Timestamps stamps = Timestamps.find(table).orElseThrow().requireOrder();
      while (table.next()) {
        times.add(stamps.seconds());
      }
    }
    return times;
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t"), text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,u~2020-02-03T23:50:00Z,1~2020-02-04T01:00:00+01:00,1",
        "when;u~03.02.2020 23:50;1,5~03.02.2020 24:00;1",
        "Date/Time,u~03/02/2020 23:50,1~04/02/2020 00:00,1",
        "Timestamp,u~2/3/20 11:50:00 PM,1~2/4/20 12:00:00 AM,1",
        "date,time,u~2020/02/03,23:50,1~2020/02/04,00:00,1",
        "date,time,u~20200203,2350,1~20200204,0,1",
        "timestamp u~2020-02-03 23:50 1~2020-02-04 00:00 1",
        "timestamp,u~202002032350,1~202002040000,1",
        "date,T~03-Feb-2020 23:50,1~\"Feb 4, 2020\",1",
        "date,u~43864.9930556,1~43865,1",
        "timestamp,u~43864.9930556,1~43865,1",
        "YEAR,MO,DY,HR,MN,u~2020,2,3,23,50,1~2020,2,4,0,0,1",
        "#YY MM DD hh mm WSPD~20 02 03 23 50 1~20 02 04 00 00 1",
        "year,doy,hhmm,u~2020,34,2350,1~2020,34,2400,1",
        "Date,Time,u~2020-02-03,23:50:00:000,1~2020-02-04,00:00:00:000,1",
        "time,u~2020-02-03 23:50,1~2020-02-04 00:00,1~Total,2~Exported by hand~[System]~serial=D1",
        "time (ms),u~1580773800000,1~1580774400000,1"
      })
  void readsEverySpellingAlike(String text) throws IOException {
    double start = Instant.parse("2020-02-03T23:50:00Z").getEpochSecond();
    assertThat(times(write(text), Map.of())).containsExactly(start, start + 600);
  }

  @Test
  void asksWhenNothingShowsTheOrder() throws IOException {
    Path file = write("date,u~01/02/1970,1~01/03/1970,1");
    assertThatThrownBy(() -> times(file, Map.of())).hasMessageContainingAll(":2:", "date-order");
    assertThat(times(file, Map.of("date-order", "month-first"))).containsExactly(86400.0, 172800.0);
  }

  @Test
  void timeOfDayRunsPastMidnight() throws IOException {
    assertThat(times(write("time,u~23:59:59,1~23:59:59.5,1~00:00:00,1"), Map.of()))
        .containsExactly(86399.0, 86399.5, 86400.0);
  }

  @ParameterizedTest
  @CsvSource({
    "sonic-toa5.dat, 18000, 2012-06-07T13:00:00Z",
    "cups-5hz.csv, 18000, 1970-01-01T00:59:59.800Z",
    "mast-10min.csv, 36548, 2010-01-31T23:50:00Z",
    "mast-campbell.csv, 188, 2016-01-10T23:50:00Z",
    "mast-windographer.txt, 188, 2016-01-10T23:50:00Z"
  })
  void readsRealLoggers(String name, int rows, Instant last) {
    List<Double> times = times(Prerequisites.data("measured/" + name), Map.of());
    assertThat(times).hasSize(rows).isSorted();
    assertThat(times.get(rows - 1)).isCloseTo(last.toEpochMilli() / 1e3, within(1e-6));
  }
}
