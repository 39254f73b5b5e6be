package org.windtck.recorded.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Component;
import org.windtck.api.InputException;
import org.windtck.api.InputFile;
import org.windtck.api.Options;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;

@Timeout(120)
class CommandSourceTest {
  private static final WindRequest REQUEST = WindRequest.of(11, 90, 2).withSeed(7);

  @TempDir Path folder;

  private Path work() {
    return folder.resolve("work folder");
  }

  private CommandSource source(List<String> command, Map<String, ?> more) {
    Map<String, Object> values = new HashMap<>(more);
    values.put("command", command);
    values.put("work-folder", work());
    Map<String, Options.Entry> entries = new HashMap<>();
    values.forEach(
        (key, value) -> entries.put(key, new Options.Entry(value, "plan.yaml:1", folder)));
    Options options = Options.located(entries, "plan.yaml:1");
    CommandSource source = new CommandSource();
    source.configure(options);
    options.rejectUnknownKeys();
    return source;
  }

  private void assertFails(CommandSource source, String... words) {
    assertThatThrownBy(() -> source.generate(REQUEST))
        .isInstanceOfAny(CommandException.class, TimeoutException.class)
        .hasMessageContainingAll(words)
        .message()
        .hasSizeLessThan(70_000)
        .doesNotContain("windtck-job");
    assertThat(work()).isEmptyDirectory();
  }

  private List<ProcessHandle> awaitProcesses(Path pids) throws Exception {
    while (!Files.exists(pids)) {
      Thread.sleep(50);
    }
    return Arrays.stream(Files.readString(pids).split(" "))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
        .toList();
  }

  /** A killed orphan may stay listed until the system collects it, but has no command any more. */
  private static void assertEnded(List<ProcessHandle> processes) throws InterruptedException {
    for (int wait = 0;
        wait < 200 && processes.stream().anyMatch(process -> process.info().command().isPresent());
        wait++) {
      Thread.sleep(50);
    }
    assertThat(processes).hasSize(2).noneMatch(process -> process.info().command().isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wind.bts", "out/s${seed}; echo.wnd", "box.hawc"})
  void runsJobsSideBySideAndKeepsTheirWind(String output) throws Exception {
    Path template =
        Files.writeString(
            folder.resolve("in.txt"), "${speed} ${height} ${seed}\r\n", StandardCharsets.UTF_16);
    CommandSource source =
        source(
            FakeGenerator.command("write", "${input}", "${output}"),
            Map.of(
                "template",
                "in.txt",
                "output",
                output,
                "jobs",
                2,
                "vendor",
                "Made up",
                "version",
                "2"));
    FutureTask<WindRecord> other = new FutureTask<>(() -> source.generate(REQUEST.withSeed(8)));
    new Thread(other).start();
    WindRecord record = source.generate(REQUEST);
    assertThat(other.get().series(Component.U, 0)[0]).isCloseTo(19, within(0.001));
    assertThat(work()).isEmptyDirectory();
    assertThat(record.series(Component.U, 0)[1]).isCloseTo(18, within(0.001));
    assertThat(record.label()).isEqualTo("seed 7");
    assertThat(source.jobs()).hasValue(2);
    assertThat(source.info()).hasToString("command 2 (Made up)");
    assertThat(source.inputs()).hasSizeGreaterThan(1).contains(InputFile.of(template));
  }

  @Test
  void handsOverFilesFromBesideThePlan() throws Exception {
    Path file = Files.writeString(folder.resolve("fixed.txt"), "5 90 1");
    List<String> command = FakeGenerator.command("write", "fixed.txt", "${output}");
    for (CommandSource source :
        List.of(source(command, Map.of()), source(command, Map.of("copy", "fixed.txt")))) {
      assertThat(source.generate(REQUEST).series(Component.U, 0)[0]).isCloseTo(6, within(0.001));
      assertThat(source.inputs()).contains(InputFile.of(file));
    }
  }

  private List<String> key(String argument, Map<String, ?> more) {
    return source(FakeGenerator.command("script.txt", argument), more).cache().orElseThrow().key();
  }

  @Test
  void theKeyFollowsAllThatDecidesTheWind() throws IOException {
    Map<String, ?> files = Map.of("template", "in.txt", "copy", "table.txt");
    List<String> names = List.of("script.txt", "in.txt", "table.txt");
    for (String name : names) {
      Files.writeString(folder.resolve(name), "first");
    }
    List<List<String>> keys = new ArrayList<>(List.of(key("a", files), key("b", files)));
    for (String name : names) {
      Files.writeString(folder.resolve(name), "second");
      keys.add(key("a", files));
    }
    for (Map<String, ?> more :
        List.<Map<String, ?>>of(
            Map.of(),
            Map.of("environment", Map.of("A", 1)),
            Map.of("environment", Map.of("A", 2)),
            Map.of("output", "wind.wnd"),
            Map.of("ti", List.of(0.1, 0.08, 0.05)))) {
      keys.add(key("a", more));
    }
    assertThat(keys).doesNotHaveDuplicates();
    assertThat(key("a", Map.of("jobs", 7, "time-limit", 5, "cache-folder", "other")))
        .isEqualTo(key("a", Map.of()))
        .noneMatch(part -> part.contains(folder.toString()));
  }

  @Test
  void theCacheLiesBesideThePlanUnlessItIsMovedOrTurnedOff() throws IOException {
    List<String> java = FakeGenerator.command();
    assertThat(source(java, Map.of()).cache().orElseThrow().folder())
        .isEqualTo(folder.resolve("windtck-cache"));
    assertThat(source(java, Map.of("cache", false)).cache()).isEmpty();
    assertRefused(java, Map.of("cache", false, "cache-folder", "kept"), "has no use");
    Files.writeString(folder.resolve("file"), "");
    assertThatThrownBy(source(java, Map.of("cache-folder", "file/kept"))::cache)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cache-folder", "cache: false");
  }

  @Test
  void reportsACrashWithItsLastWords() {
    assertFails(
        source(
            FakeGenerator.command("crash", "${seed}"),
            Map.of("environment", Map.of("MODE", "test"))),
        "exit status 3",
        "matrix is singular",
        "seed was 7 in test");
  }

  @Test
  void reportsMissingAndUnusableOutput() {
    assertFails(
        source(FakeGenerator.command("nothing"), Map.of()),
        "without writing wind.bts",
        "other.bts");
    assertFails(source(FakeGenerator.command("rubbish"), Map.of()), "wind.bts: is not a TurbSim");
  }

  @Test
  void reportsAHang() {
    assertFails(
        source(FakeGenerator.command("sleep"), Map.of("time-limit", 0.3)), "time limit of 0.3 s");
  }

  @Test
  void killsTheWholeTreeOnInterrupt() throws Exception {
    Path pids = folder.resolve("pids");
    CommandSource source = source(FakeGenerator.command("hang", pids.toString()), Map.of());
    FutureTask<WindRecord> task = new FutureTask<>(() -> source.generate(REQUEST));
    Thread thread = new Thread(task);
    thread.start();
    List<ProcessHandle> processes = awaitProcesses(pids);
    thread.interrupt();
    assertThatThrownBy(task::get).hasCauseInstanceOf(InterruptedException.class);
    assertEnded(processes);
    assertThat(work()).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "destroy() runs no shutdown hooks there")
  void killsTheWholeTreeWhenTheJvmEnds(boolean outright) throws Exception {
    Path pids = folder.resolve("pids");
    Process harness =
        new ProcessBuilder(FakeGenerator.command("harness", pids.toString(), work().toString()))
            .start();
    List<ProcessHandle> processes = awaitProcesses(pids);
    if (outright) {
      // The program's child is noted at the next look, and looks are a quarter of a second apart.
      Thread.sleep(1500);
      harness.destroyForcibly();
    } else {
      harness.destroy();
    }
    harness.waitFor();
    assertEnded(processes);
    for (int wait = 0; outright && wait < 200 && work().toFile().list().length > 0; wait++) {
      Thread.sleep(50);
    }
    assertThat(work()).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for srun is a shell script")
  void leavesTheTimeLimitToTheNodeUnderSlurm() throws IOException {
    Path srun =
        Files.writeString(
            folder.resolve("srun"),
            "#!/bin/sh\n/bin/sleep 0.6\necho \"after the queue: $*\" >&2\nexit 124\n");
    assertThat(srun.toFile().setExecutable(true)).isTrue();
    assertFails(
        source(
            List.of("/bin/sleep", "${seed}"),
            Map.of(
                "slurm",
                true,
                "srun-arguments",
                List.of("--partition=short"),
                "time-limit",
                0.1,
                "environment",
                Map.of("PATH", folder.toString()))),
        "time limit of 0.1 s",
        "after the queue: --ntasks=1 --nodes=1 --job-name=windtck --time=2 --partition=short timeout --kill-after=5 0.1 /bin/sh -c",
        ".windtck-started /bin/sleep 7");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for srun is a shell script")
  void aRefusalBySlurmIsBadInputAndACrashIsTheProgramsFault() throws IOException {
    Path srun =
        Files.writeString(
            folder.resolve("srun"),
            "#!/bin/sh\n[ $5 = timeout ] && shift 7 && exec \"$@\"\necho invalid partition >&2\nexit 1\n");
    assertThat(srun.toFile().setExecutable(true)).isTrue();
    Map<String, Object> slurm =
        new HashMap<>(Map.of("slurm", true, "environment", Map.of("PATH", folder.toString())));
    List<String> crash = List.of("/bin/sh", "-c", "exit 1");
    assertFails(source(crash, slurm), "exit status 1 under srun");
    slurm.put("srun-arguments", "--partition=none");
    assertThatThrownBy(() -> source(crash, slurm).generate(REQUEST))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("srun-arguments", "invalid partition");
  }

  @Test
  void refusesAWrongPlanBeforeAnyJob() throws IOException {
    Files.writeString(folder.resolve("in.txt"), "${seed}\n${sped}\n");
    List<String> java = FakeGenerator.command();
    assertRefused(List.of("no-such-generator"), Map.of(), "neither on the PATH");
    assertRefused(List.of("generator --fast"), Map.of(), "no shell splits it");
    assertRefused(List.of(), Map.of(), "must list a program");
    assertRefused(FakeGenerator.command("${sed}"), Map.of(), "unknown placeholder ${sed}");
    assertRefused(FakeGenerator.command("{seed}"), Map.of(), "is written ${seed}");
    assertRefused(
        java, Map.of("template", "in.txt"), "in.txt:2: this line has the unknown placeholder");
    assertRefused(java, Map.of("output", "../wind.bts"), "inside the job's own folder");
    assertRefused(java, Map.of("copy", "gone.txt"), "no such file");
    assertRefused(java, Map.of("box-points", List.of("${samples}", "${ny}")), "three numbers");
    assertRefused(
        java, Map.of("slurm", true, "environment", Map.of("PATH", "")), "needs Slurm's srun");
  }

  private void assertRefused(List<String> command, Map<String, ?> more, String message) {
    assertThatThrownBy(() -> source(command, more))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
