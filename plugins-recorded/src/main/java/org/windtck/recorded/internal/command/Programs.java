package org.windtck.recorded.internal.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a program as a shell would, since each job runs in another folder than the plan's. */
final class Programs {
  private Programs() {}

  /** Looks on the PATH for a bare name, and then, as for any other, from the plan's folder. */
  static Optional<Path> find(String name, Path planFolder, Map<String, String> environment) {
    List<String> folders = new ArrayList<>();
    if (!name.contains("/") && !name.contains(File.separator)) {
      folders.addAll(entries(environment.getOrDefault("PATH", System.getenv("PATH"))));
    }
    folders.add(planFolder.toString());
    List<String> endings = new ArrayList<>(entries(System.getenv("PATHEXT")));
    endings.add("");
    return folders.stream()
        .flatMap(folder -> endings.stream().flatMap(ending -> file(folder, name + ending).stream()))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Returns the absolute path of a regular file, if the text names one. */
  static Optional<Path> file(String folder, String name) {
    try {
      return Optional.of(Path.of(folder).resolve(name).toAbsolutePath())
          .filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static List<String> entries(@Nullable String list) {
    return list == null
        ? List.of()
        : Pattern.compile(File.pathSeparator)
            .splitAsStream(list)
            .filter(entry -> !entry.isEmpty())
            .toList();
  }
}
