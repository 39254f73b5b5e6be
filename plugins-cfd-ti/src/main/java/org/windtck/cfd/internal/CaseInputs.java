package org.windtck.cfd.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.windtck.api.InputFile;

/** The files that a model's values came from, and what a certifier should know about them. */
final class CaseInputs {
  private final Set<Path> files = new TreeSet<>();
  private final Set<String> general = new LinkedHashSet<>();
  private final Map<String, Set<Double>> byDirection = new TreeMap<>();
  private double largestOffset = -1;

  void used(Collection<Path> more) {
    files.addAll(more);
  }

  boolean hasUsed(Path file) {
    return files.contains(file);
  }

  void note(String sentence) {
    general.add(sentence);
  }

  /** Keeps a sentence, without its full stop, once for all the directions that it holds for. */
  void note(String sentence, double direction) {
    byDirection.computeIfAbsent(sentence, key -> new TreeSet<>()).add(direction);
  }

  void matchedAt(double offset) {
    largestOffset = Math.max(largestOffset, offset);
  }

  List<InputFile> inputs() {
    return files.stream().map(InputFile::of).toList();
  }

  List<String> notes(CfdOptions settings) {
    List<String> notes = new ArrayList<>();
    byDirection.forEach(
        (sentence, directions) -> notes.add(sentence + " (" + Text.degrees(directions) + ")."));
    notes.addAll(general);
    if (largestOffset >= 0) {
      notes.add(
          "Sensors were matched by position within "
              + settings.describeReach()
              + "; the largest distance was "
              + Text.number(Math.rint(largestOffset * 100) / 100)
              + " m.");
    }
    return notes;
  }
}
