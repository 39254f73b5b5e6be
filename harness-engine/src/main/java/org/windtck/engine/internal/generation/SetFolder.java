package org.windtck.engine.internal.generation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.windtck.api.InputException;
import org.windtck.api.Options;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.turbulence.settings.RequestedGrid;
import org.windtck.formats.internal.wind.ClaimFile;
import org.windtck.formats.internal.wind.WindFiles;
import org.windtck.formats.internal.wind.WindReader;

/** The folder of a set: which of its fields are still to be made, and whether they fit. */
final class SetFolder {
  private SetFolder() {}

  /**
   * Returns the fields that the folder does not yet hold whole.
   *
   * @param generator all that decides the generator's wind
   * @throws InputException if other files are in the way, or the disk has no room
   */
  static List<FieldOrder> missing(WindOrder order, String generator) {
    if (Files.exists(order.out()) && !Files.isDirectory(order.out())) {
      throw InputException.of(order.out(), "is a file, but a set needs a folder");
    }
    WindReader reader = new WindReader(Options.of(Map.of()));
    List<FieldOrder> missing = new ArrayList<>();
    for (FieldOrder field : order.fields()) {
      boolean ours =
          ClaimFile.orderOf(field.file()).equals(Optional.of(field.fingerprint(generator)));
      Optional<Path> present =
          WindFiles.filesOf(field.file()).stream().filter(Files::exists).findFirst();
      if (!ours && present.isPresent() && !order.overwrites()) {
        throw InputException.of(
            present.get(),
            "is there already, and was not made for this order; choose another folder, or give --overwrite");
      }
      if (!ours || !isWhole(field.file(), reader)) {
        missing.add(field);
      }
    }
    requireRoom(order.out(), missing);
    return missing;
  }

  private static boolean isWhole(Path file, WindReader reader) {
    try {
      return WindFiles.filesOf(file).stream().allMatch(Files::exists)
          && reader.read(file).isComplete();
    } catch (InputException damaged) {
      return false;
    }
  }

  private static void requireRoom(Path folder, List<FieldOrder> fields) {
    double needed = 0;
    for (FieldOrder field : fields) {
      RequestedGrid grid = field.shaping().grid();
      int points = grid.columns() * grid.rows() + field.shaping().towerPoints();
      needed += WindFiles.bytesOf(field.file(), points, field.mostSamples());
      needed -=
          WindFiles.filesOf(field.file()).stream().mapToLong(file -> file.toFile().length()).sum();
    }
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    try {
      long free = Files.getFileStore(existing).getUsableSpace();
      if (needed > free) {
        throw InputException.of(
            folder,
            "the disk has "
                + NumberText.of(free / 1e9, "GB")
                + " of free space, but the "
                + NumberText.count(fields.size(), "field")
                + " to be written would take "
                + NumberText.of(needed / 1e9, "GB"));
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Deletes the field's main file, which could else pass for the new one after a stop. */
  static void clear(FieldOrder field) {
    try {
      Files.deleteIfExists(field.file());
    } catch (IOException e) {
      throw InputException.of(field.file(), e);
    }
  }
}
