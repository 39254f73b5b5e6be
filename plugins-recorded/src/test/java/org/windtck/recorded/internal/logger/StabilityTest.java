package org.windtck.recorded.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.Options;
import org.windtck.api.Stability;
import org.windtck.api.WindRecord;

/** A sonic at 1 Hz, yawed by 40° and tilted by 10°, with u* = 0.5 m/s and a known heat flux. */
class StabilityTest {
  /** In K m/s, by record. */
  private static final double[] FLUXES = {0.1, 0.01, -0.05};

  /** −0.5³ · 288.15/(0.4 · 9.81 · flux). */
  private static final double[] LENGTHS = {-91.791, -917.91, 183.58};

  private static final String AXES = "Ux_20m,Uy_20m,Uz_20m";

  @TempDir Path folder;

  /**
   * Writes rows of the time, a cup, the sonic's axes, and the cells that a temperature in °C gives.
   */
  private Path write(String header, DoubleFunction<Object> cells) throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,ws_80m," + header));
    double yaw = Math.toRadians(40);
    double tilt = Math.toRadians(10);
    for (int t = 0; t < 1800; t++) {
      double wave = Math.sqrt(2) * Math.sin(2 * Math.PI * t / 60);
      double u = 10 - 0.4 * wave + Math.sin(2 * Math.PI * t / 100);
      double v = 0.3 * wave;
      double w = 0.5 * wave;
      double level = u * Math.cos(tilt) - w * Math.sin(tilt);
      // The temperature also follows u, which a sonic that is not turned would take for a flux.
      double celsius = 15 + 2 * FLUXES[t / 600] * wave + 0.3 * Math.sin(2 * Math.PI * t / 100);
      lines.add(
          t
              + ","
              + (u + 2)
              + ","
              + (level * Math.cos(yaw) - v * Math.sin(yaw))
              + ","
              + (level * Math.sin(yaw) + v * Math.cos(yaw))
              + ","
              + (u * Math.sin(tilt) + w * Math.cos(tilt))
              + ","
              + cells.apply(t == 615 ? celsius + 20 : celsius));
    }
    return Files.write(folder.resolve("mast.csv"), lines);
  }

  private static double[] lengths(Path file, Map<String, ?> options) {
    return Inspection.of(file, Options.of(options)).records().stream()
        .filter(record -> record.channel().startsWith("Ux"))
        .mapToDouble(Description.RecordFigures::obukhovLength)
        .toArray();
  }

  private static void assertKnownLengths(double[] found) {
    assertThat(found).hasSize(3);
    IntStream.range(0, 3)
        .forEach(i -> assertThat(found[i]).isCloseTo(LENGTHS[i], withinPercentage(0.1)));
  }

  @ParameterizedTest
  @CsvSource({
    "Ts, 1, 0",
    "T_SONIC, 1, 273.15",
    "SonicTemperature (K), 1, 273.15",
    "sonic_temp_20m [°F], 1.8, 32",
    "Tsonic (deg C), 1, 0",
    "T, 1, 0"
  })
  void theLengthIsTheSameInEveryUnitAndDespiteASpike(String name, double factor, double offset)
      throws IOException {
    assertKnownLengths(
        lengths(write(AXES + "," + name, celsius -> factor * celsius + offset), Map.of()));
  }

  @Test
  void theSpeedOfSoundGoesBeforeASlowThermometer() throws IOException {
    assertKnownLengths(
        lengths(
            write(
                AXES + ",Temperature (C),SOS (m/s)",
                celsius -> "15," + Math.sqrt(401.9 * (celsius + 273.15))),
            Map.of()));
  }

  @ParameterizedTest
  @CsvSource({"Temp, 0.01, true", "Temp, 1, false", "Ts, 0.01, false"})
  void aPlainTemperatureThatHardlyMovesIsDoubted(String name, double share, boolean doubted)
      throws IOException {
    Path file = write(AXES + "," + name, celsius -> 15 + share * (celsius - 15) * 3);

    assertThat(
            Inspection.of(file, Options.of(Map.of())).notes().stream()
                .anyMatch(note -> note.contains("slow thermometer")))
        .isEqualTo(doubted);
  }

  @Test
  void eachSonicTakesItsOwnTemperature() throws IOException {
    Path file = write(AXES + ",Ts_5m,Ts_20m,u_5m,v_5m,w_5m", celsius -> "15," + celsius + ",3,0,0");
    assertKnownLengths(lengths(file, Map.of()));
  }

  @Test
  void anotherNameMustBeStated() throws IOException {
    Path file = write(AXES + ",press (kPa),Temp", celsius -> "100," + celsius);
    assertThat(lengths(file, Map.of())).containsOnly(Double.NaN);
    assertThatThrownBy(() -> lengths(file, Map.of("stability", "neutral")))
        .hasMessageContaining("mast.csv")
        .hasMessageContaining("name its column as 'temperature'");
    assertKnownLengths(
        lengths(
            file,
            Map.of("sensors", List.of(Map.of("u", 3, "v", 4, "w", 5, "temperature", "Temp")))));
    assertThatThrownBy(
            () ->
                lengths(
                    file,
                    Map.of("sensors", List.of(Map.of("u", 3, "v", 4, "w", 5, "temperature", 6)))))
        .hasMessageContaining("has the unit 'kPa'");
  }

  @Test
  void aCupIsSelectedByTheSonicOnItsMast() throws IOException {
    Path file = write(AXES + ",Ts", celsius -> celsius);
    LoggerSource source =
        Sources.configure(
            new LoggerSource(), file, Map.of("hub-height", 80, "stability", "neutral"));
    assertThat(source.records().map(WindRecord::label))
        .singleElement()
        .asString()
        .contains("ws_80m from 600");
    assertThat(source.dropped())
        .isEqualTo(Map.of("stable, not neutral", 1L, "unstable, not neutral", 1L));
    LoggerSource wider =
        Sources.configure(
            new LoggerSource(), file, Map.of("hub-height", 80, "neutral-length", 150));
    assertThat(wider.records().map(record -> record.stability().orElseThrow()))
        .containsExactly(Stability.UNSTABLE, Stability.NEUTRAL, Stability.NEUTRAL);
  }

  @ParameterizedTest
  @CsvSource({"Ts, 15", "Ts, -9999", "Ts, broken", "Ts (K),"})
  void aFaultyTemperatureCostsNoRecordUnlessStabilityIsChosen(String name, String cell)
      throws IOException {
    Path file = write(AXES + "," + name, celsius -> cell == null ? celsius : cell);
    assertThat(Sources.configure(new LoggerSource(), file, Map.of()).records())
        .hasSize(6)
        .allMatch(record -> record.stability().isEmpty());
    LoggerSource choosing =
        Sources.configure(new LoggerSource(), file, Map.of("stability", "stable"));
    assertThat(choosing.records()).isEmpty();
    assertThat(choosing.dropped())
        .containsEntry("no stability, since the sonic or its temperature is faulty", 6L);
  }
}
