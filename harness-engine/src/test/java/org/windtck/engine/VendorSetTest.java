package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.engine.internal.generation.Generation;
import org.windtck.engine.internal.generation.WindOrder;
import org.windtck.engine.internal.source.SourceCatalog;
import org.windtck.engine.internal.source.SourceFailure;
import org.windtck.formats.internal.wind.WindFiles;

class VendorSetTest {
  @TempDir Path folder;

  /** The generator claims nothing, and gives the same mean at every height. */
  @Test
  void aPlainGeneratorsSetIsShearedAndLongEnough() throws SourceFailure {
    Options none = Options.of(Map.of());
    Options keys =
        Options.of(
            Map.of(
                "dlc",
                "6.1",
                "class",
                "I",
                "seeds",
                2,
                "dt",
                0.4,
                "grid",
                Map.of("columns", 3, "rows", 3, "width", 40, "height", 40)));
    Generation.write(
        "test-wind",
        none,
        new SourceCatalog(getClass().getClassLoader()),
        new WindOrder(keys, none, folder),
        (done, all) -> {});
    WindRecord record = WindFiles.read(folder.resolve("dlc61_u50_s02.bts"), none).record();
    assertThat(record.claim())
        .hasToString(
            "wind-type ewm50, edition 3, turbine-class I, speed 50, shear 0.11, upflow 0, yaw 0, seed 50000002, periodic false, dlc 6.1");
    assertThat((record.samples() - 1) * record.timeStep()).isCloseTo(600 + 40.0 / 50, within(1e-6));
    assertThat(Arrays.stream(record.series(Component.U, 8)).average())
        .hasValueCloseTo(50 * Math.pow(110 / 90.0, 0.11), within(1e-3));
  }
}
