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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindReader;
import org.windtck.formats.internal.wind.WindReader.Kind;

/** The wind fields that some files and folders hold, each once, with their headers checked. */
final class FieldCatalogue {
  private final List<WindField> fields;
  private final Map<String, Set<String>> notes = new LinkedHashMap<>();
  private final Map<Path, Kind> candidates = new LinkedHashMap<>();

  private final Map<Path, InputException> failures = new LinkedHashMap<>();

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
            if (itsKind == kind && wanted && !isUsed(file)) {
              boolean wind = kind == Kind.DESCRIPTION || kind == Kind.SAMPLES;
              boolean inSet = !named.contains(file) || (wind && Files.exists(file));
              read(reader, file, inSet).ifPresent(field -> read.put(file, field));
            }
          });
    }
    if (read.isEmpty() && !failures.isEmpty()) {
      throw failures.values().iterator().next();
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

  /** A damaged file of a set is kept as a failure, so that the rest can be judged. */
  private Optional<WindField> read(WindReader reader, Path file, boolean inSet) {
    try {
      WindField field = reader.read(file);
      boolean isNew = !isUsed(field.files().get(0)) || field.files().contains(file);
      field.files().forEach(this::use);
      use(file);
      return Optional.of(field).filter(unused -> isNew);
    } catch (InputException e) {
      if (!inSet) {
        throw e;
      }
      failures.put(file, e);
      use(file);
      WindReader.partsOf(file).forEach(this::use);
      return Optional.empty();
    }
  }

  private void use(Path file) {
    if (Files.exists(file)) {
      used.add(FileSearch.identity(file));
    }
  }

  private boolean isUsed(Path file) {
    return Files.exists(file) && used.contains(FileSearch.identity(file));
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

  /** Leaves out samples that are described twice alike, or stored in a second format. */
  private List<WindField> once(List<WindField> all) {
    Set<List<?>> seen = new HashSet<>();
    List<WindField> distinct = new ArrayList<>();
    for (WindField field : all) {
      if (seen.add(List.of(FileSearch.identity(field.files().get(0)), field.reading()))) {
        distinct.add(field);
      } else {
        note(
            "Passed over, because another file describes the same samples.",
            descriptionOf(field).toString());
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

  private Path descriptionOf(WindField field) {
    return field.files().stream()
        .filter(file -> candidates.get(file) == Kind.DESCRIPTION)
        .findFirst()
        .orElse(field.files().get(0));
  }

  private void noteIfUnused(Path file, Kind kind) {
    if (kind == Kind.UNIFORM_WIND) {
      note("Passed over as uniform wind, which is no turbulence field.", file.toString());
    } else if (!isUsed(file) && !goesWithField(file)) {
      Optional<String> error =
          file.toString().endsWith(".sum") ? WindReader.generatorError(file) : Optional.empty();
      note(
          error
              .map(text -> "TurbSim wrote no field, and stopped: " + text)
              .orElse("Passed over as no wind file."),
          file.toString());
    }
  }

  /** TurbSim's input beside its summary, and both beside a failed field, need no word. */
  private boolean goesWithField(Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("(?i)\\.(inp|sum)$", "");
    return !stem.equals(name)
        && Stream.of(".sum", ".bts", ".wnd")
            .map(ending -> file.resolveSibling(stem + ending))
            .anyMatch(
                other ->
                    failures.containsKey(other)
                        || (other.toString().endsWith(".sum") && isUsed(other)));
  }

  /** Returns why each damaged file cannot be read. A reason names a file only if it is another. */
  Map<Path, String> unreadable() {
    Map<Path, String> reasons = new LinkedHashMap<>();
    failures.forEach(
        (file, failure) ->
            reasons.put(
                file,
                String.valueOf(failure.getMessage())
                    .replaceFirst("^" + Pattern.quote(file + ": "), "")));
    return reasons;
  }

  private void note(String sentence, String file) {
    notes.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(file);
  }

  List<WindField> fields() {
    return fields;
  }

  /** Returns each note once, after the files that it is about: a few, or the first of many. */
  List<String> notes() {
    return notes.entrySet().stream()
        .map(note -> some(note.getValue()) + ": " + note.getKey())
        .toList();
  }

  private static String some(Set<String> files) {
    return files.size() > 3
        ? files.iterator().next() + " and " + (files.size() - 1) + " more"
        : String.join(", ", files);
  }
}
