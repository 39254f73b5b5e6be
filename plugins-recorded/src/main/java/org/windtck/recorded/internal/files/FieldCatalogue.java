package org.windtck.recorded.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindReader;
import org.windtck.formats.internal.wind.WindReader.Kind;

/** The wind fields that some files and folders hold, each once, with their headers checked. */
final class FieldCatalogue {
  private final List<WindField> fields;
  private final Map<String, Set<String>> notes = new LinkedHashMap<>();
  private final Map<Path, Kind> candidates = new LinkedHashMap<>();

  /** The real paths of all files that are part of a field. */
  private final Set<Path> used = new HashSet<>();

  FieldCatalogue(List<Path> paths, WindReader reader) {
    Set<Path> named = new HashSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        search(path);
      } else {
        named.add(path);
        candidates.put(path, WindReader.kindOf(path));
      }
    }
    Map<Path, WindField> read = new HashMap<>();
    // Descriptions go first, because they settle how the files that they name are read.
    for (Kind kind : Kind.values()) {
      candidates.forEach(
          (file, itsKind) -> {
            boolean wanted =
                kind == Kind.DESCRIPTION || kind == Kind.SAMPLES || named.contains(file);
            if (itsKind == kind && wanted && !used.contains(FileSearch.identity(file))) {
              WindField field = reader.read(file);
              field.files().forEach(part -> used.add(FileSearch.identity(part)));
              read.put(file, field);
            }
          });
    }
    fields = once(candidates.keySet().stream().map(read::get).filter(Objects::nonNull).toList());
    for (WindField field : fields) {
      if (field.whyTooShort().isEmpty()) {
        field.requireComplete();
      }
      field.hashWhileReading();
      field.notes().forEach(note -> note(note, field.record().label()));
    }
    candidates.forEach(this::noteIfUnused);
  }

  private void search(Path folder) {
    FileSearch search = new FileSearch();
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Path file : search.below(folder)) {
      kinds.add(candidates.computeIfAbsent(file, WindReader::kindOf));
    }
    if (!kinds.contains(Kind.DESCRIPTION) && !kinds.contains(Kind.SAMPLES)) {
      String text =
          kinds.contains(Kind.UNIFORM_WIND)
              ? "; a text .wnd is uniform wind, not a turbulence field"
              : "";
      throw InputException.of(folder, "holds no wind file (" + WindReader.KNOWN + ")" + text);
    }
    search.hidden().forEach(file -> note("Passed over as hidden.", file.toString()));
  }

  /** Leaves out samples that are described twice for one speed, or stored in a second format. */
  private List<WindField> once(List<WindField> all) {
    Set<List<?>> seen = new HashSet<>();
    List<WindField> distinct = new ArrayList<>();
    for (WindField field : all) {
      if (seen.add(
          List.of(FileSearch.identity(field.files().get(0)), field.record().meanSpeed()))) {
        distinct.add(field);
      } else {
        note(
            "Passed over, because another file describes the same samples.",
            field.files().get(field.files().size() - 1).toString());
      }
    }
    Set<WindField> copies = Copies.among(distinct);
    copies.forEach(
        copy ->
            note(
                "Passed over, because the same field is beside it in another format.",
                copy.record().label()));
    distinct.removeAll(copies);
    return List.copyOf(distinct);
  }

  private void noteIfUnused(Path file, Kind kind) {
    if (kind == Kind.UNIFORM_WIND) {
      note("Passed over as uniform wind, which is no turbulence field.", file.toString());
    } else if (!Files.exists(file) || !used.contains(FileSearch.identity(file))) {
      note("Passed over as no wind file.", file.toString());
    }
  }

  private void note(String sentence, String file) {
    notes.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(file);
  }

  List<WindField> fields() {
    return fields;
  }

  /** Returns each note once, after the first few files that it is about. */
  List<String> notes() {
    return notes.entrySet().stream()
        .map(note -> some(note.getValue()) + ": " + note.getKey())
        .toList();
  }

  private static String some(Set<String> files) {
    String first = files.stream().limit(3).collect(Collectors.joining(", "));
    return files.size() > 3 ? first + " and " + (files.size() - 3) + " more" : first;
  }
}
