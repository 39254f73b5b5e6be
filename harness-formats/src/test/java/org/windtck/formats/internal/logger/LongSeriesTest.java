package org.windtck.formats.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Options;

class LongSeriesTest {
  @TempDir Path folder;

  @Test
  void sortsConvertsAndLeavesOutCodes() throws IOException {
    LongSeries series =
        read(
            "date;wind (km/h)\n1970-01-03;36\n1970-01-01;18\n1970-01-02;-999\n1970-01-03;72\n"
                + "1970-01-04;999,9\n",
            Map.of());
    assertThat(series.seconds()).containsExactly(0, 2 * 86_400);
    assertThat(series.speeds()).containsExactly(new double[] {5, 20}, within(1e-12));
    assertThat(String.join(" ", series.notes()))
        .contains(
            "from column 'wind (km/h)'",
            "such as '-999' on line 4: 2.",
            "highest speed counts: 1.");
  }

  @Test
  void asksForTheColumnAndTheUnitWhereTheyAreInDoubt() throws IOException {
    String text = "date,ws_10m,ws_50m\n2000-01-01,30,40\n2000-01-02,36,54\n";
    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("--column");
    assertThatThrownBy(() -> read(text, Map.of("column", "ws_50m"))).hasMessageContaining("--unit");
    assertThat(read(text, Map.of("column", "ws_50m", "unit", "km/h")).speeds()[1])
        .isCloseTo(15, within(1e-12));
    assertThat(read("date,value\n2000-01-01,3\n", Map.of()).notes())
        .last()
        .asString()
        .contains("read as m/s");
    assertThatThrownBy(() -> read("t,speed\n0,3\n1,4\n", Map.of())).hasMessageContaining("dates");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor~  7;1970010103;  10;  5.0; 290;eor~  7;1970010203;  10; 13.0; 280;eor",
        "valid_time,u100,v100,latitude~1970-01-01 03:00,-3,4,52~1970-01-02 03:00,5,-12,52",
        "DATE,WND,TMP~1970-01-01T03:00,\"227,1,N,0050,1\",\"+0010,1\"~1970-01-01T06:00,\"227,1,N,0450,3\",\"+0010,1\"~1970-01-01T09:00,\"999,9,9,9999,9\",\"+0010,1\"~1970-01-02T03:00,\"230,1,N,0130,1\",\"+0010,1\"",
        "# FH        : Mean wind speed (in 0.1 m/s)~# FX        : Gust (in 0.1 m/s)~# U         : Humidity~# STN,YYYYMMDD,HH,DD,FH,FX,U~260,19700101,3,200,50,90,60~260,19700102,3,210,130,200,70",
        "-BEGIN HEADER-~WS50M     Wind Speed at 50 Meters (m/s)~-END HEADER-~YEAR,MO,DY,HR,WS50M~1970,1,1,3,5~1970,1,1,4,-999~1970,1,2,3,13",
        "latitude,longitude,elevation~52.1,5.18,4.0~~time,wind_speed_10m (km/h),wind_gusts_10m (km/h)~1970-01-01T03:00,18,30~1970-01-02T03:00,46.8,70",
        "#YY MM DD hh mm WDIR WSPD GST~#yr mo dy hr mn degT m/s m/s~1970 01 02 03 00 MM 13.0 MM~1970 01 01 04 00 10 MM MM~1970 01 01 03 00 20 5.0 7.0",
        "time,speed（0.1 m/s）~1970-01-01 03:00,50~1970-01-02 03:00,130",
        "time,u* (m/s),speed (0.1 m/s),V~1970-01-01 03:00,0.3,50,12.1~1970-01-02 03:00,0.6,130,12.2"
      })
  void readsArchivesAlike(String text) throws IOException {
    LongSeries series = read(text.replace('~', '\n') + "\n", Map.of());
    assertThat(series.seconds()).containsExactly(3 * 3600, 27 * 3600);
    assertThat(series.speeds()).containsExactly(new double[] {5, 13}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"winddirection_10m_0", "temperature", "u*", "Batt (V)", "value (deg)"})
  void aLoneColumnOfSomethingElseIsNoSpeed(String heading) {
    assertThatThrownBy(() -> read("date," + heading + "\n2000-01-01,12\n2000-01-02,17\n", Map.of()))
        .hasMessageContaining("found no wind speed");
  }

  @Test
  void leavesOutAndNamesADeadSpellButNotACalm() throws IOException {
    StringBuilder text = new StringBuilder("date,speed (m/s)\n");
    for (int day = 0; day < 100; day++) {
      double speed =
          day >= 31 && day < 59 ? 0.1 * (day % 3) : day > 70 && day < 74 ? 0 : 3 + day % 7;
      text.append(LocalDate.ofEpochDay(day)).append(',').append(speed).append('\n');
    }
    LongSeries series = read(text.toString(), Map.of());
    assertThat(series.speeds()).hasSize(72);
    assertThat(series.notes()).last().asString().contains("28 values", "1970-02-01 to 1970-02-28");
  }

  @Test
  void asksWhichOfSeveralHeightsInTheRows() throws IOException {
    String text =
        "date,height,speed\n2000-01-01,10,3\n2000-01-01,80,5\n2000-01-02,10,4\n2000-01-02,80,7\n";
    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("-O height=10");
    assertThat(read(text, Map.of("height", 10)).speeds()).containsExactly(3, 4);
  }

  private LongSeries read(String text, Map<String, ?> options) throws IOException {
    return LongSeries.read(Files.writeString(folder.resolve("a.csv"), text), Options.of(options));
  }
}
