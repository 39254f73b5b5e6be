package org.windtck.formats.internal.logger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.formats.internal.table.Columns;
import org.windtck.formats.internal.table.TableOptions;
import org.windtck.formats.internal.table.TableReader;
import org.windtck.testing.internal.TextFuzzer;

class DamagedLogTest {
  private static final Options NONE = Options.of(Map.of());

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), text.replace('~', '\n'));
  }

  @Test
  void survivesFuzzedLongSeries() throws IOException {
    Path file = write("date;wind (km/h)~1970-01-01;36~1970-01-02;18,5~1970-01-03;72~");
    TextFuzzer.run(file, InputException.class, () -> LongSeries.read(file, NONE));
  }

  @Test
  void survivesFuzzedLoggerFiles() throws IOException {
    Path file = write("time,u_50m,v_50m,w_50m,ws_20m~0,8,1,0.1,7~0.05,9,1,0.2,7~0.1,8,2,0,6~");
    LoggerOptions options = LoggerOptions.from(NONE);
    TextFuzzer.run(
        file,
        InputException.class,
        () -> {
          TimedFile timed = TimedFile.survey(file, ClockOptions.from(NONE));
          timed.requireClock();
          try (TimedRows rows = timed.open()) {
            Columns columns = rows.table().columns();
            LoggerReader reader =
                new LoggerReader(columns, options.instruments(columns), OptionalDouble.empty());
            while (rows.next()) {
              reader.read(rows.table(), new double[reader.width()]);
            }
          }
        });
  }

  @Test
  void survivesFuzzedLidarFiles() throws IOException {
    Path file =
        write(
            "time,los1,los2,los3,azimuth1,azimuth2,azimuth3,elevation1,elevation2,elevation3,range1,range2,range3~"
                + "0,8,1,2,10,130,250,20,30,40,90,95,99~1,7,2,1,11,131,251,20,30,40,90,95,99~");
    TextFuzzer.run(
        file,
        InputException.class,
        () -> {
          try (TableReader table = TableReader.open(file, TableOptions.DETECT)) {
            LidarReader reader = new LidarReader(table.columns(), LidarOptions.from(NONE));
            while (table.next()) {
              for (LidarOptions.Role role : LidarOptions.Role.values()) {
                reader.read(table, role);
              }
            }
          }
        });
  }
}
