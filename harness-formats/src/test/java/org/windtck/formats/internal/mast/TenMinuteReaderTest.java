package org.windtck.formats.internal.mast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.testing.internal.Prerequisites;

class TenMinuteReaderTest {
  @TempDir Path folder;

  @Test
  void reproducesTheReferenceFigures() {
    List<double[]> kept = new ArrayList<>();
    try (TenMinuteReader in =
        TenMinuteReader.open(
            Prerequisites.data("measured/mast-10min.csv"), TenMinuteOptions.DETECT)) {
      assertThat(in.anemometers()).extracting(Anemometer::height).containsExactly(40.0, 30.0, 20.0);
      Anemometer top = in.anemometers().get(0);
      while (in.next()) {
        if (in.mean(top) >= 10 && in.mean(top) < 12) {
          kept.add(
              new double[] {
                in.sigma(top) / in.mean(top), (in.maximum(top) - in.mean(top)) / in.sigma(top)
              });
        }
      }
    }
    assertThat(kept).hasSize(1189);
    assertThat(kept.stream().mapToDouble(r -> r[0]).sum() / 1189).isCloseTo(0.1344, within(1e-4));
    assertThat(kept.stream().mapToDouble(r -> r[1]).sum() / 1189).isCloseTo(2.8472, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mast-campbell.csv", "mast-windographer.txt"})
  void pairsTheColumnsOfExports(String name) {
    try (TenMinuteReader in =
        TenMinuteReader.open(Prerequisites.data("measured/" + name), TenMinuteOptions.DETECT)) {
      assertThat(in.anemometers()).hasSize(6);
      assertThat(in.table().preamble().get(0)).containsAnyOf("TOA5", "Windographer");
      Anemometer south = in.anemometers().get(3);
      in.next();
      assertThat(
              List.of(
                  south.height(),
                  in.mean(south),
                  in.sigma(south),
                  in.maximum(south),
                  in.direction(south)))
          .containsExactly(60.0, 7.849, 0.947, 10.47, 110.1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "speed,std,gust,direction~10,1,13,360",
        "WS_80m_Avg,WS_80m_SD,WS_80m_Max,WD_78m_Avg~10,1,13,0",
        "Wind speed 80 m (km/h),Sigma 80 m,Max 80 m,Wind direction~36,3.6,46.8,0",
        "Ch1_Anem_80.00m_N_Avg_m/s,Ch1_Anem_80.00m_N_SD_m/s,Ch1_Anem_80.00m_N_Gust_m/s,Ch7_Vane_78.00m_N_Avg_Deg~10,1,13,0",
        "mean,TI,max,dir~10,10,13,0",
        "SPD80MW,SPD80MWSD,SPD80MWMAX,DIR78M~10,1,13,0",
        "RSD_WS,RSD_SD,RSD_Max,RSD_WD~10,1,13,0",
        "WS_ms_S_WVT,WS_ms_Std,WS_ms_Max,WindDir_D1_WVT~10,1,13,0",
        "Horizontal Wind Speed (m/s) at 99m,TI at 99m,Horizontal Wind Speed Max (m/s) at 99m,Wind Direction (deg) at 99m~10,0.1,13,0",
        "F1_WS_80_270_TFCA,F1_WS_80_270_TFCA-STDev,F1_WS_80_270_TFCA-Max,A1_WD_78_90_TFCV~10,1,13,0",
        "Speed 80m (N),Speed 80m (N) SD,Speed 80m (N) Max,Direction~10,1,13,0"
      })
  void recognisesUsualNames(String text) throws IOException {
    Path file =
        Files.writeString(folder.resolve("t"), text.replace('~', '\n') + "\n-999,9999,NAN,999\n");
    try (TenMinuteReader in = TenMinuteReader.open(file, TenMinuteOptions.DETECT)) {
      assertThat(in.anemometers()).hasSize(1);
      Anemometer only = in.anemometers().get(0);
      Supplier<double[]> row =
          () -> new double[] {in.mean(only), in.sigma(only), in.maximum(only), in.direction(only)};
      in.next();
      assertThat(row.get()).containsExactly(new double[] {10, 1, 13, 0}, within(1e-9));
      in.next();
      assertThat(Arrays.stream(row.get())).allMatch(value -> value.isNaN());
    }
  }
}
