package org.windtck.formats.internal.mast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.formats.internal.table.Heights;

class TenMinuteTableTest {
  @TempDir Path folder;

  private TenMinuteTable read(String text) throws IOException {
    return TenMinuteTable.read(
        Files.writeString(folder.resolve("t"), text.replace('~', '\n') + "\n"),
        TenMinuteOptions.DETECT);
  }

  private TenMinuteTable read(int rows, IntFunction<String> cells) throws IOException {
    return read(
        IntStream.range(0, rows)
            .mapToObj(
                i -> LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(10L * i) + "," + cells.apply(i))
            .collect(Collectors.joining("~", "time,ws_80m,ws_80m_sd,wd_80m~", "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date/time,Cup 80.5m;wind_speed;Avg,Cup 80.5m;wind_speed;StdDev,Cup 80.5m;wind_speed;Max,Vane;wind_direction;Avg,V;Avg,V;StdDev~2020-01-01 00:00,10,1,13,270,12.9,0.1~~[System]~serial=D1",
        "Channel:\t1~Description:\tNRG 200M Vane~Units:\tdeg~~Channel:\t4~Height:\t80.50~Units:\tm/s~~Data~Timestamp\tCh1_Avg_deg\tCh4_Avg_m/s\tCh4_Max_m/s\tCh4_SD_m/s\tCh4_Gust_m/s\tCh7_Avg_V~2020-01-01T00:00:00Z\t270\t10\t14\t1\t13\t12",
        "Channel #\t1~Height\t80.5 m~Units\tkm/h~Channel #\t7~Description\tWind vane~Units\tdeg~Date & Time Stamp\tCH1Avg\tCH1SD\tCH1Max\tCH7Avg~2020-01-01 00:00\t36\t3.6\t46.8\t270",
        "TIMESTAMP,WS_80_5m_Avg,WS_80_5m_TMx,WS_80_5m_Std,WS_80_5m_Max,WD_Avg,u*~2020-01-01 00:00,10,2020-01-01 00:03,1,13,270,0.4",
        "Timestamp\t80.5m Wind Speed (m/s)\t80.5m Wind Speed Dispersion (m/s)\t80.5m Wind Speed max (m/s)\t80.5m Wind Direction (°)\t80.5m Z-wind (m/s)\t80.5m Z-wind Dispersion (m/s)~2020/01/01 00:10\t10\t1\t13\t270\t0.1\t0.3",
        "TimeStamp\tMeanWindSpeedUID_80.5m_1|Mean wind speed|L-1.00|U75.00\tTurbIntUID_80.5m_1|Turbulence intensity|L0.00\tMaxWindSpeedUID_80.5m_1\tDirectionUID_80.5m_1\tDataStatus_MeanWindSpeedUID_80.5m_1~\t[m/s]\t\t[m/s]\t[Degrees]\t~2020-01-01 00:00\t10\t0.1\t13\t270\t0",
        "time,height,speed,std,max,direction~2020-01-01 00:00,80.5,10,1,13,270~,,10,1,13,270"
      })
  void everyExportHoldsTheOneCup(String text) throws IOException {
    assertThat(read(text).series())
        .singleElement()
        .satisfies(
            cup ->
                assertThat(
                        new double[] {
                          cup.place().z(),
                          cup.size(),
                          cup.means()[0],
                          cup.sigmas()[0],
                          cup.maxima()[0],
                          cup.directions()[0]
                        })
                    .containsExactly(new double[] {80.5, 1, 10, 1, 13, 270}, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({
    "WS_80_5m, 80.5",
    "WS 80 5m, 80.5",
    "WS_40p5m, 40.5",
    "WS_1_80m, 80",
    "v2_5m, 5",
    "Ch12_5m, 5",
    "WS_2_5m, NaN",
    "WS_80_25m, NaN",
    "F1_WS_100_270_TFCA, 100",
    "Ch1_Anem_0.00m, NaN",
    "Spd40Max, 40",
    "WS100ft, 30.48",
    "speed_10min, NaN"
  })
  void aHeightIsReadOrLeftOpen(String name, double height) {
    assertThat(Heights.in(name)).isCloseTo(height, within(1e-9));
  }

  @Test
  void codesAndDisabledValuesAreCounted() throws IOException {
    TenMinuteTable table =
        read(
            "time,ws,std,wd,Disabled~2020-01-01 00:00,99.99,1,-99,0~2020-01-01 00:10,8,1,-98,0~2020-01-01 00:20,9,1,10,1");
    assertThat(table.series().get(0).means()).containsExactly(Double.NaN, 8, Double.NaN);
    assertThat(table.series().get(0).directions()).containsExactly(Double.NaN, 262, Double.NaN);
    assertThat(String.join(" ", table.notes()))
        .contains("'99.99' on line 2: 1.", "'-99' on line 2: 1.", "as disabled: 1.");
  }

  @Test
  void aStuckVaneAndAFrozenCupAreLeftOutButACalmIsNot() throws IOException {
    TenMinuteTable table =
        read(
            100,
            i ->
                (i < 8 ? "7,0.7" : i >= 80 ? "0.3,0" : (6 + i % 5) + ",1")
                    + ","
                    + (i >= 20 && i < 40 ? 0 : i >= 80 ? 33 : 181 + i));
    AnemometerRecords cup = table.series().get(0);
    assertThat(DoubleStream.of(cup.means()).filter(Double::isNaN).count()).isEqualTo(8);
    assertThat(DoubleStream.of(cup.directions()).filter(Double::isNaN).count()).isEqualTo(20);
    assertThat(cup.usable()).isEqualTo(72);
    assertThat(String.join(" ", table.notes())).contains("line 2 to line 9", "line 22 to line 41");
  }

  @Test
  void aVaneThatNeverMovesGivesAWarning() throws IOException {
    assertThat(read(30, i -> (6 + i % 5) + ",1,360").notes())
        .singleElement()
        .asString()
        .contains("Warning", "'wd_80m'");
  }

  @Test
  void rowsAreSplitByHeightAndByMastInAnyLetterCase() throws IOException {
    TenMinuteTable table =
        read(
            "time,mast,height,speed,std~2020-01-01 00:00,UPWIND,80,9,1~2020-01-01 00:00,Upwind,40,7,1~2020-01-01 00:10,Upwind,80,10,1");
    assertThat(table.series())
        .extracting(each -> each.place().name() + each.place().z() + Arrays.toString(each.means()))
        .containsExactly("UPWIND80.0[9.0, 10.0]", "UPWIND40.0[7.0]");
  }
}
