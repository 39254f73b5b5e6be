package org.windtck.reports.internal.page;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.reports.internal.markup.Markup;

/** What the verdict does not cover. What several sources share is said once. */
final class NotJudged {
  private static final int SHOWN = 10;
  private static final int MOST_NAMED = 3;

  /** A thing, and why it was left out. */
  private static final Pattern EXPLAINED =
      Pattern.compile("(?s)(.*?)((?:: |, since |, which |, where ).*)");

  private NotJudged() {}

  static void write(Certificate certificate, Markup out) {
    Map<String, List<String>> whose = certificate.notJudged();
    out.open("div", "class", "wt-not-judged").element("h2", "Not judged");
    if (whose.isEmpty()) {
      out.element("p", "Anything beyond the criteria below.");
    }
    Parts.folded(
        List.copyOf(whose.entrySet()),
        SHOWN,
        "item",
        each ->
            item(
                each.getKey(),
                each.getValue().size() < certificate.sources().size()
                    ? " (" + NumberText.some(each.getValue(), MOST_NAMED) + ")"
                    : "",
                out),
        out);
    out.close();
  }

  private static void item(String text, String whose, Markup out) {
    Matcher parts = EXPLAINED.matcher(text);
    String what = parts.matches() ? parts.group(1) : text;
    String why = text.substring(what.length()) + whose;
    List<String> criteria = List.of(what.split(", "));
    out.open("li");
    if (why.startsWith(": ") && criteria.size() > MOST_NAMED) {
      out.open("details", "class", "wt-unfold")
          .open("summary")
          .text(NumberText.some(criteria, MOST_NAMED));
      out.element("span", why, "class", "wt-muted")
          .close()
          .element("div", what, "class", "wt-muted")
          .close();
    } else {
      out.text(what).element("span", why, "class", "wt-muted");
    }
    out.close();
  }
}
