package org.windtck.recorded.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.TurbulenceSource;
import org.windtck.api.WindClaim;
import org.windtck.api.WindRecord;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.testing.internal.Prerequisites;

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
  void countsAFieldInSeveralFormatsOnce() throws IOException {
    Path formats = Prerequisites.data("formats");
    FilesSource source = source(formats);
    assertThat(source.records().map(WindRecord::label))
        .containsExactly(
            formats.resolve("even-grid.bts").toString(),
            formats.resolve("periodic.bts").toString());
    assertThat(source.notes())
        .anyMatch(note -> note.contains("periodic.hawc") && note.contains("another format"));
    assertThat(source.inputs()).hasSize(4);
  }

  @Test
  void keepsDifferentFieldsOfOneNameAndEqualFilesOfOneFormat() {
    write("a.bts", 12);
    write("b.bts", 12);
    write("a.wnd", 15);
    assertThat(source(folder).records()).hasSize(3);
  }

  @Test
  void takesEveryFileOfAFieldAsAShellWouldListThem() throws IOException {
    write("a.hawc", 12);
    write("b.wnd", 15);
    Path[] all;
    try (Stream<Path> files = Files.list(folder)) {
      all = files.toArray(Path[]::new);
    }
    FilesSource source = source(all);
    assertThat(source.records().map(record -> record.series(Component.U, 0))).hasSize(2);
    assertThat(source.inputs())
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(all).map(InputFile::of).toList());
  }

  @Test
  void passesOverUniformWindAndLookalikesInAFolder() throws IOException {
    write("a.bts", 12);
    Path uniform = Files.writeString(folder.resolve("step.wnd"), "! wind\n0 8 0 0 0 0 0 0\n");
    Files.write(folder.resolve("menu.bin"), new byte[8]);
    Files.writeString(folder.resolve("a.u"), "TurbSim's formatted output");
    Files.writeString(folder.resolve("a.v"), "TurbSim's formatted output");
    Files.writeString(folder.resolve("steady.htc"), "begin wind;\n turb_format 0;\nend wind;");
    assertThat(source(folder).records()).hasSize(1);
    assertThat(source(folder).notes())
        .anyMatch(note -> note.contains("step.wnd: Passed over as uniform"));
    assertThatThrownBy(source(uniform)::records).hasMessageContaining("uniform wind");
  }

  @Test
  void asksForTheSpeedOfABoxUnlessItIsTooShortAtAny() {
    FilesSource tooShort = source(Prerequisites.data("mann"));
    assertThat(tooShort.records()).isEmpty();
    assertThat(tooShort.dropped().keySet())
        .singleElement()
        .asString()
        .contains("too short", "500 m");
    FilesSource stretched = new FilesSource();
    stretched.configure(
        Options.of(
            Map.of(
                "paths",
                List.of(Prerequisites.data("mann").toString()),
                "box-spacing",
                List.of(16, 16, 16))));
    assertThatThrownBy(stretched::records)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("option 'speed'");
  }

  @Test
  void namesEachDamagedFieldOfAFolderOnceAndKeepsTheRest() throws IOException {
    Path good = write("good.bts", 12);
    Path aborted = Files.createFile(folder.resolve("aborted.bts"));
    Files.writeString(folder.resolve("aborted.sum"), "ERROR:  no factor\n\nABORTING PROGRAM.\n");
    Path empty = Files.createFile(folder.resolve("empty.wnd"));
    Path box = write("box.hawc", 13);
    Files.write(folder.resolve("box-v.bin"), new byte[0]);
    FilesSource source = source(folder);
    assertThat(source.records().map(WindRecord::files)).containsExactly(List.of(good));
    assertThat(source.unreadable())
        .containsOnly(
            Map.entry(aborted, "is empty; its summary says that TurbSim stopped: no factor"),
            Map.entry(empty, "is empty"),
            Map.entry(box, folder.resolve("box-v.bin") + ": is empty"));
    assertThat(source.notes()).isEmpty();
    assertThatThrownBy(source(aborted)::records)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no factor");
  }

  @Test
  void takesTheIntensityOfAMannBoxFromItsLevel() {
    FilesSource source = new FilesSource();
    source.configure(
        Options.of(
            Map.of(
                "paths",
                List.of(Prerequisites.data("peers/fine-box")),
                "speed",
                11,
                "hub-height",
                90)));
    // The boxes were made for class B at 11 m/s, where σ₁ is 1.939 m/s.
    assertThat(source.records().map(record -> record.claim().text(WindClaim.Key.INTENSITY)))
        .containsOnly(Optional.of("0.1763"));
  }

  @Test
  void isFoundByTheServiceLoader() {
    assertThat(ServiceLoader.load(TurbulenceSource.class)).anyMatch(FilesSource.class::isInstance);
  }
}
