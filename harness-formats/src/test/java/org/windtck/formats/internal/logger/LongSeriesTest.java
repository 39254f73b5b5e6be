package org.windtck.formats.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    assertThat(series.notes()).hasSize(2);
  }

  @Test
  void asksForTheColumnAndTheUnitWhereTheyAreInDoubt() throws IOException {
    String text = "date,ws_10m,ws_50m\n2000-01-01,30,40\n2000-01-02,36,54\n";
    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining("--column");
    assertThatThrownBy(() -> read(text, Map.of("column", "ws_50m"))).hasMessageContaining("--unit");
    assertThat(read(text, Map.of("column", "ws_50m", "unit", "km/h")).speeds()[1])
        .isCloseTo(15, within(1e-12));
    assertThat(read("date,value\n2000-01-01,3\n", Map.of()).notes())
        .singleElement()
        .asString()
        .contains("read as m/s");
    assertThatThrownBy(() -> read("t,speed\n0,3\n1,4\n", Map.of())).hasMessageContaining("dates");
  }

  private LongSeries read(String text, Map<String, ?> options) throws IOException {
    return LongSeries.read(Files.writeString(folder.resolve("a.csv"), text), Options.of(options));
  }
}
