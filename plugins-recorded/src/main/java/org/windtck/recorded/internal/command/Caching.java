package org.windtck.recorded.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.windtck.api.Options;

/** The options that say whether and where the summaries of finished jobs are kept. */
final class Caching {
  private static final String FOLDER = "cache-folder";

  private final Options options;
  private final boolean wanted;
  private final Path folder;

  Caching(Options options) {
    this.options = options;
    wanted = options.flag("cache", true);
    Optional<Path> given = options.path(FOLDER);
    if (!wanted && given.isPresent()) {
      throw options.invalid(FOLDER, "has no use with 'cache: false'");
    }
    Options.Entry command = options.entries().get("command");
    folder =
        given.orElse((command == null ? Path.of("") : command.folder()).resolve("windtck-cache"));
  }

  /** Refuses a folder that cannot be written, since days of work would be lost unnoticed. */
  Optional<Path> folder() {
    if (!wanted) {
      return Optional.empty();
    }
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw options.invalid(
          FOLDER,
          "is "
              + folder
              + ", but "
              + existing
              + " is not a folder that can be written; name another, or set 'cache: false'");
    }
    return Optional.of(folder);
  }
}
