package org.windtck.reports.internal.page;

import java.util.List;
import java.util.function.Consumer;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** Small pieces that several pages share. */
final class Parts {
  static final String NONE = "–";

  private Parts() {}

  static void badge(Verdict verdict, Markup out) {
    out.element("span", verdict.id(), "class", "wt-badge wt-" + verdict.id());
  }

  static void flag(String text, Markup out) {
    out.element("span", text, "class", "wt-flag");
  }

  /** Adds an entry to a definition list. */
  static void fact(String label, String text, Markup out) {
    out.element("dt", label).element("dd", text);
  }

  /** Opens a table and its body. The first columns hold text, the others numbers. */
  static void openTable(Markup out, List<String> text, List<String> numbers) {
    out.open("table", "class", "wt-table").open("thead").open("tr");
    text.forEach(heading -> out.element("th", heading));
    numbers.forEach(heading -> out.element("th", heading, "class", "wt-number"));
    out.close().close().open("tbody");
  }

  static void number(String text, Markup out) {
    out.element("td", text, "class", "wt-number");
  }

  static void list(List<String> items, Markup out) {
    out.open("ul");
    items.forEach(item -> out.element("li", item));
    out.close();
  }

  /** Writes a list whose items beyond the first few fold away on screen. */
  static <T> void folded(List<T> items, int shown, String noun, Consumer<T> item, Markup out) {
    if (items.isEmpty()) {
      return;
    }
    int first = Math.min(shown, items.size());
    out.open("ul");
    items.subList(0, first).forEach(item);
    out.close();
    if (first < items.size()) {
      out.open("details", "class", "wt-unfold wt-more");
      out.element("summary", NumberText.count(items.size() - first, "more " + noun)).open("ul");
      items.subList(first, items.size()).forEach(item);
      out.close().close();
    }
  }

  /** Returns the folder that holds all the paths, with its last separator; possibly empty. */
  static String commonFolder(List<String> paths) {
    String folder = paths.isEmpty() ? "" : paths.get(0);
    int end = folder.length();
    for (String path : paths) {
      while (!path.regionMatches(0, folder, 0, end)) {
        end--;
      }
    }
    return folder.substring(
        0, Math.max(folder.lastIndexOf('/', end - 1), folder.lastIndexOf('\\', end - 1)) + 1);
  }

  static String interval(Measurement measurement) {
    Range interval = measurement.interval();
    return interval == null ? NONE : NumberText.of(interval);
  }

  static String expected(Measurement measurement) {
    Double expected = measurement.expected();
    return expected == null ? NONE : NumberText.of(expected);
  }
}
