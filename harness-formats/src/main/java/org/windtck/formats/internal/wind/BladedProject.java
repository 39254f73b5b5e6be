package org.windtck.formats.internal.wind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A Bladed project ({@code .$PJ} or {@code .prj}): blocks of keys from MSTART to MEND. */
final class BladedProject {
  private BladedProject() {}

  static boolean hasName(Path file) {
    return Set.of(".$pj", ".prj").contains(FileNames.extension(file));
  }

  /** Returns the keys of some blocks. */
  static NamedValues blocks(Path file, String... names) {
    List<TextLine> kept = new ArrayList<>();
    boolean inside = false;
    for (TextLine line : TextLine.of(file)) {
      if (line.key().equals("mstart")) {
        inside = Stream.of(names).anyMatch(line.rest().key()::equalsIgnoreCase);
      } else if (line.key().equals("mend")) {
        inside = false;
      } else if (inside) {
        kept.add(line);
      }
    }
    return new NamedValues(file, kept);
  }

  /** Says whether the project is a simulation in turbulent wind, which is its wind model 3. */
  static boolean usesWindFile(Path file) {
    NamedValues wind = blocks(file, "WINDSEL");
    Optional<TextLine> named = wind.find("WINDF");
    if (named.isEmpty() || !wind.find("WMODEL").map(TextLine::key).orElse("3").equals("3")) {
      return false;
    }
    // A project that made the .wnd beside it may still hold the wind of some simulation.
    return FileNames.companion(file, ".wnd")
        .filter(made -> !named.get().mentions(FileNames.name(made).toUpperCase(Locale.ROOT)))
        .isEmpty();
  }
}
