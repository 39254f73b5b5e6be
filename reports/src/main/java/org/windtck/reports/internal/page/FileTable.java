package org.windtck.reports.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** The first page's table of a source's wind files, failures first. */
final class FileTable {
  private FileTable() {}

  static void write(SourceReport source, Markup out) {
    if (source.scope().files().isEmpty()) {
      return;
    }
    out.open("section").element("h2", "Wind files of the source " + source.name());
    out.element(
        "p",
        "The level is a file's small eddies over those that it is held to. Unlike σ, one file shows it to a few per cent. Point at a name for its claim and SHA-256.",
        "class",
        "wt-muted");
    out.open("div", "class", "wt-files", "tabindex", 0);
    Parts.openTable(
        out,
        List.of("Verdict", "File", "Held to"),
        List.of(
            "Mean (m/s)",
            "σ_u (m/s)",
            "Level",
            "Shear",
            "Upflow (°)",
            "Yaw (°)",
            "Length (s)",
            "Seed"));
    source.scope().files().stream()
        .sorted(Comparator.comparing(FileTable::verdictOf, Verdict.WORST_FIRST))
        .forEach(file -> row(file, out));
    out.close().close().close().close();
  }

  private static Verdict verdictOf(FileReport file) {
    return Verdict.withId(file.verdict()).orElseThrow();
  }

  private static void row(FileReport file, Markup out) {
    boolean explained = verdictOf(file) != Verdict.PASS;
    out.open("tr", "class", explained ? "wt-explained" : "").open("td");
    Parts.badge(verdictOf(file), out);
    out.close()
        .element(
            "td",
            file.path(),
            "title",
            "Claim: "
                + (file.claim().isEmpty() ? "none" : file.claim())
                + "\nSHA-256: "
                + Objects.requireNonNullElse(file.sha256(), Parts.NONE));
    out.element("td", Objects.requireNonNullElse(file.condition(), Parts.NONE));
    number(file.mean(), 2, out);
    number(file.sigma(), 2, out);
    number(file.level(), 2, out);
    number(file.shear(), 2, out);
    number(file.upflow(), 1, out);
    number(file.yaw(), 1, out);
    number(file.seconds(), 0, out);
    Parts.number(Objects.requireNonNullElse(file.seed(), Parts.NONE), out);
    out.close();
    if (explained) {
      out.open("tr")
          .element("td", "")
          .element("td", file.reason(), "colspan", 10, "class", "wt-muted")
          .close();
    }
  }

  private static void number(@Nullable Double value, int decimals, Markup out) {
    Parts.number(
        value == null
            ? Parts.NONE
            : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
        out);
  }
}
