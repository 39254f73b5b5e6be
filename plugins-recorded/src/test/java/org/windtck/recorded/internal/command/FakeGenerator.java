package org.windtck.recorded.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.windtck.api.Options;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.formats.internal.wind.WindFiles;

/** A program that behaves as its first argument says. Its wind is made up: speed + seed, twice. */
public final class FakeGenerator {
  private FakeGenerator() {}

  static List<String> command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            FakeGenerator.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "write" -> {
        String[] input = Files.readString(Path.of(args[1])).strip().split(" ");
        double u = Double.parseDouble(input[0]) + Long.parseLong(input[2]);
        WindFiles.write(
            WindRecord.builder(List.of(new Point(0, Double.parseDouble(input[1]))), 0.5)
                .meanSpeed(Double.parseDouble(input[0]))
                .build(new double[][] {{u, u}}),
            Path.of(args[2]));
      }
      case "crash" -> {
        System.err.println("noise\n".repeat(100_000) + "matrix is singular");
        System.out.println("seed was " + args[1] + " in " + System.getenv("MODE"));
        System.exit(3);
      }
      case "rubbish" -> Files.writeString(Path.of("wind.bts"), "not wind");
      case "nothing" -> Files.writeString(Path.of("other.bts"), "read " + System.in.read());
      case "hang" -> {
        Process child = new ProcessBuilder(command("sleep")).inheritIO().start();
        Path pids =
            Files.writeString(Path.of("pids"), ProcessHandle.current().pid() + " " + child.pid());
        Files.move(pids, Path.of(args[1]));
        child.waitFor();
      }
      case "harness" -> {
        CommandSource source = new CommandSource();
        source.configure(
            Options.of(Map.of("command", command("hang", args[1]), "work-folder", args[2])));
        source.generate(WindRequest.of(11, 90, 2));
      }
      default -> Thread.sleep(120_000);
    }
  }
}
