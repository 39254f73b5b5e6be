package org.windtck.recorded.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.TurbulenceSource;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindFiles;

class FilesSourceTest {
  @TempDir Path folder;

  private Path write(String name, double gust) {
    Path file = folder.resolve(name);
    WindFiles.write(
        WindRecord.builder(List.of(new Point(0, 90)), 1)
            .meanSpeed(11)
            .hubHeight(90)
            .build(new double[][] {{10, gust, 11}}),
        file);
    return file;
  }

  private static FilesSource source(Path... paths) {
    FilesSource source = new FilesSource();
    source.configure(Options.of(Map.of("paths", List.of(paths))));
    return source;
  }

  @Test
  void searchesFoldersInOrderAndReadsEachFileOnce() throws IOException {
    Path second = write("b/x.BTS", 12);
    Path first = write("a.bts", 13);
    Files.writeString(folder.resolve("._a.bts"), "resource fork");
    Files.writeString(folder.resolve("notes.txt"), "hello");
    FilesSource source = source(folder, folder.resolve("b/../a.bts"), folder.resolve("b"));
    assertThat(source.records().map(WindRecord::label))
        .containsExactly(first.toString(), second.toString());
    assertThat(source.records().findFirst().orElseThrow().series(Component.U, 0)).hasSize(3);
    assertThat(source.inputs()).containsExactly(InputFile.of(first), InputFile.of(second));
    assertThat(source.notes())
        .hasSize(2)
        .anyMatch(note -> note.contains("._a.bts"))
        .anyMatch(note -> note.contains("notes.txt"));
  }

  @Test
  void refusesPathsWithoutWind() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.txt"), "hello");
    assertThatThrownBy(source(folder)::records)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds no wind file");
    assertThatThrownBy(source(text)::records).hasMessageContaining("is not a wind file");
    assertThatThrownBy(source(folder.resolve("gone"))::records)
        .hasMessageContaining("no such file");
    assertThatThrownBy(FilesSourceTest::source).hasMessageContaining("'paths' must name");
  }

  @Test
  void isFoundByTheServiceLoader() {
    assertThat(ServiceLoader.load(TurbulenceSource.class)).anyMatch(FilesSource.class::isInstance);
  }
}
