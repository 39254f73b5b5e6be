package org.windtck.reports.internal.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** The first page's table of a source's wind files, failures first. {@code report.js} sorts it. */
final class FileTable {
  /** Up to this many files are all printed; of more, only those that fail. */
  private static final int FEW = 12;

  /** About three pages. */
  private static final int MOST_PRINTED = 100;

  private record Figure(String heading, int decimals, Function<FileReport, @Nullable Double> of) {
    String text(@Nullable Double value) {
      return value == null ? Parts.NONE : NumberText.fixed(value, decimals);
    }

    String span(List<FileReport> files) {
      List<Double> values =
          files.stream().flatMap(file -> Stream.ofNullable(of.apply(file))).sorted().toList();
      return values.isEmpty()
          ? Parts.NONE
          : Stream.of(values.get(0), values.get(values.size() - 1))
              .map(this::text)
              .distinct()
              .collect(Collectors.joining(" to "));
    }
  }

  private static final List<Figure> FIGURES =
      List.of(
          new Figure("Mean (m/s)", 2, FileReport::mean),
          new Figure("σ_u (m/s)", 2, FileReport::sigma),
          new Figure("Level", 2, FileReport::level),
          new Figure("Shear", 2, FileReport::shear),
          new Figure("Upflow (°)", 1, FileReport::upflow),
          new Figure("Yaw (°)", 1, FileReport::yaw),
          new Figure("Length (s)", 0, FileReport::seconds));

  private final List<FileReport> files;
  private final String folder;
  private final Markup out;

  private FileTable(List<FileReport> files, Markup out) {
    this.files =
        files.stream()
            .sorted(Comparator.comparing(FileTable::verdictOf, Verdict.WORST_FIRST))
            .toList();
    this.folder = Parts.commonFolder(files.stream().map(FileReport::path).toList());
    this.out = out;
  }

  static void write(SourceReport source, Markup out) {
    if (!source.scope().files().isEmpty()) {
      new FileTable(source.scope().files(), out).write(source.name());
    }
  }

  private void write(String source) {
    long failing = files.stream().filter(file -> verdictOf(file) == Verdict.FAIL).count();
    int printed = files.size() <= FEW ? files.size() : (int) Math.min(failing, MOST_PRINTED);
    out.open("section").element("h2", "Wind files");
    out.open("p", "class", "wt-muted");
    out.text(
        "The source '"
            + source
            + "' has "
            + NumberText.count(files.size(), "file")
            + (folder.isEmpty() ? "" : " in " + folder)
            + ". At a level of 1, a file's small eddies are as strong as they should be. Unlike σ, the level hardly changes from seed to seed.");
    out.element(
            "span",
            " Click a heading to sort. Point at a name for its claim and SHA-256.",
            "class",
            "wt-screen")
        .close();
    if (files.stream().anyMatch(file -> verdictOf(file) == Verdict.INCONCLUSIVE)) {
      out.element(
          "p",
          "An inconclusive file has no fault of its own, but its speed or set fails, or could not be judged.",
          "class",
          "wt-muted");
    }
    out.open("div", "class", printed == 0 ? "wt-files wt-screen" : "wt-files", "tabindex", 0);
    out.open("table", "class", "wt-table wt-sortable").open("thead").open("tr");
    out.open("th", "aria-sort", "ascending").element("button", "Verdict").close();
    List.of("File", "Held to")
        .forEach(heading -> out.open("th").element("button", heading).close());
    Stream.concat(FIGURES.stream().map(Figure::heading), Stream.of("Seed"))
        .forEach(
            heading -> out.open("th", "class", "wt-number").element("button", heading).close());
    out.close().close();
    for (int index = 0; index < files.size(); index++) {
      row(files.get(index), index < printed);
    }
    out.close().close();
    summary(files.subList(printed, files.size()));
    out.close();
  }

  private static Verdict verdictOf(FileReport file) {
    return Verdict.withId(file.verdict()).orElseThrow();
  }

  private static String heldTo(FileReport file) {
    return Objects.requireNonNullElse(file.condition(), Parts.NONE);
  }

  /** Each file has a body of its own, so that its reason moves with it. */
  private void row(FileReport file, boolean printed) {
    Verdict verdict = verdictOf(file);
    boolean explained = verdict == Verdict.FAIL || verdict == Verdict.NOT_APPLICABLE;
    out.open("tbody", "class", printed ? "" : "wt-screen")
        .open("tr", "class", explained ? "wt-explained" : "");
    out.open("td", "data-sort", verdict.ordinal(), "title", file.reason());
    Parts.badge(verdict, out);
    out.close()
        .element(
            "td",
            file.path().substring(folder.length()),
            "class",
            "wt-path",
            "title",
            "Claim: "
                + (file.claim().isEmpty() ? "none" : file.claim())
                + "\nSHA-256: "
                + Objects.requireNonNullElse(file.sha256(), Parts.NONE));
    out.element("td", heldTo(file));
    FIGURES.forEach(figure -> Parts.number(figure.text(figure.of().apply(file)), out));
    Parts.number(Objects.requireNonNullElse(file.seed(), Parts.NONE), out);
    out.close();
    if (explained) {
      out.open("tr")
          .element("td", "")
          .element("td", file.reason(), "colspan", FIGURES.size() + 3, "class", "wt-muted")
          .close();
    }
    out.close();
  }

  /** On paper, the files of one verdict and condition share a row. */
  private void summary(List<FileReport> rest) {
    if (rest.isEmpty()) {
      return;
    }
    out.open("div", "class", "wt-paper");
    out.element(
        "p",
        (rest.size() < files.size()
                ? "The other " + NumberText.count(rest.size(), "file")
                : "All files")
            + " in summary; index.html and certificate.json list each one.");
    Parts.openTable(
        out,
        List.of("Verdict", "Held to"),
        Stream.concat(Stream.of("Files"), FIGURES.stream().map(Figure::heading)).toList());
    for (List<FileReport> alike :
        rest.stream()
            .sorted(
                Comparator.comparing(FileTable::verdictOf, Verdict.WORST_FIRST)
                    .thenComparingDouble(file -> Objects.requireNonNullElse(file.speed(), 0.0)))
            .collect(
                Collectors.groupingBy(
                    file -> List.of(file.verdict(), heldTo(file)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()) {
      out.open("tr").open("td");
      Parts.badge(verdictOf(alike.get(0)), out);
      out.close().element("td", heldTo(alike.get(0)));
      Parts.number(String.valueOf(alike.size()), out);
      FIGURES.forEach(figure -> Parts.number(figure.span(alike), out));
      out.close();
    }
    out.close().close().close();
  }
}
