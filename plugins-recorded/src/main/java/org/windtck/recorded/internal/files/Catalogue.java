package org.windtck.recorded.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.windtck.api.InputException;
import org.windtck.formats.internal.wind.ReadOptions;
import org.windtck.formats.internal.wind.WindField;
import org.windtck.formats.internal.wind.WindFiles;

/** The wind fields that some files and folders hold, with their headers checked. */
final class Catalogue {
  private final Map<Path, WindField> fields = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  Catalogue(List<Path> paths, ReadOptions options) {
    Set<Path> unrelated = new LinkedHashSet<>();
    Set<Path> hidden = new LinkedHashSet<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        add(WindFiles.read(path, options));
        continue;
      }
      FileSearch search = new FileSearch();
      Map<Boolean, List<Path>> found =
          search.below(path).stream().collect(Collectors.partitioningBy(WindFiles::isWindFile));
      List<Path> wind = found.getOrDefault(true, List.of());
      if (wind.isEmpty()) {
        throw InputException.of(path, "holds no wind file (.bts)");
      }
      wind.forEach(file -> add(WindFiles.read(file, options)));
      unrelated.addAll(found.getOrDefault(false, List.of()));
      hidden.addAll(search.hidden());
    }
    note("Passed over as hidden", hidden);
    note("Passed over as not wind files", unrelated);
  }

  private void add(WindField field) {
    field.requireComplete();
    field.hashWhileReading();
    fields.putIfAbsent(FileSearch.identity(field.files().get(0)), field);
  }

  private void note(String what, Collection<?> files) {
    if (!files.isEmpty()) {
      notes.add(what + ": " + some(files) + ".");
    }
  }

  private static String some(Collection<?> files) {
    String first = files.stream().limit(3).map(Object::toString).collect(Collectors.joining(", "));
    return files.size() > 3 ? first + " and " + (files.size() - 3) + " more" : first;
  }

  List<WindField> fields() {
    return List.copyOf(fields.values());
  }

  /** Returns each field's notes, once for all fields that share one, and then the search's. */
  List<String> notes() {
    Map<String, List<String>> labels = new LinkedHashMap<>();
    for (WindField field : fields.values()) {
      for (String note : field.notes()) {
        labels.computeIfAbsent(note, key -> new ArrayList<>()).add(field.record().label());
      }
    }
    List<String> all = new ArrayList<>();
    labels.forEach((note, files) -> all.add(some(files) + ": " + note));
    all.addAll(notes);
    return all;
  }
}
