package org.windtck.reports.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.windtck.api.HarnessVersion;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.plot.Exhibits;

/**
 * The page about one file: plain HTML in the report's look, with no script and no verdict.
 *
 * @param lead what the file looks like or holds
 * @param faults what is plainly wrong with it
 * @param facts labels, each with its text
 * @param next the command that gives a verdict
 */
public record FilePage(
    String name,
    String lead,
    List<String> faults,
    List<List<String>> facts,
    List<Exhibit> exhibits,
    String next) {
  /** How every such page starts, and no other. */
  public static final String START =
      "<!DOCTYPE html>\n<html lang=\"en\" class=\"windtck-inspect\">";

  /** Returns the whole page. */
  public String html() {
    Markup body =
        new Markup()
            .open("main", "class", "wt wt-file")
            .open("header")
            .element("h1", name)
            .element("p", lead, "class", "wt-lead");
    faults.forEach(fault -> body.element("p", "Fault: " + fault, "class", "wt-reason wt-fail"));
    body.open("p", "class", "wt-muted")
        .text("This page gives no verdict. To have the file judged: ")
        .element("code", next)
        .close()
        .close();

    body.open("dl");
    facts.forEach(fact -> body.element("dt", fact.get(0)).element("dd", fact.get(1)));
    body.close().open("div", "class", "wt-pairs");
    Exhibits.draw(exhibits, body);
    body.close().element("footer", "WindTCK " + HarnessVersion.get(), "class", "wt-muted").close();
    return String.join(
        "\n",
        START + "<head><meta charset=\"utf-8\">",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">",
        "<meta name=\"viewport\" content=\"width=device-width\"><link rel=\"icon\" href=\"data:,\">",
        new Markup().element("title", name + " – WindTCK").toString(),
        "<style>" + styles("allure/report.css") + styles("page/file.css") + "</style></head>",
        "<body>" + body + "</body></html>\n");
  }

  private static String styles(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            FilePage.class.getResourceAsStream("/org/windtck/reports/internal/" + name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
