package org.windtck.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.reports.internal.page.FilePage;

/** What {@code inspect} says of a file, in each of its forms. */
interface FileDescription {
  /** Returns it for JSON. */
  Map<String, ? extends @Nullable Object> toPlain();

  /** Adds it to the console's screen. */
  void show(Screen screen);

  /** Returns the page, which names the command to run next. */
  FilePage page(String next);

  /**
   * Returns that command, given the file and the flags that it was read with as a shell takes them.
   */
  String next(String fileAndFlags);

  /** Adds labelled lines in two columns. The notes among them, which come last, may be cut. */
  static void header(Screen screen, List<List<String>> facts, List<String> notes) {
    List<String> lines = Terminal.aligned(withNotes(facts, notes));
    screen
        .say(lines.subList(0, facts.size()).toArray(String[]::new))
        .list(Screen.Need.IMPORTANT, lines.subList(facts.size(), lines.size()), "note");
  }

  /** Returns labelled lines with the notes after them. */
  static List<List<String>> withNotes(List<List<String>> facts, List<String> notes) {
    return Stream.concat(facts.stream(), notes.stream().map(note -> List.of("Note", note)))
        .toList();
  }
}
