package org.windtck.reports.internal.page;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.windtck.api.HarnessVersion;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/** The head of the first page: the verdict, on what, against what, by which version and when. */
final class VerdictBanner {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private static final int MOST_NAMED = 4;

  private VerdictBanner() {}

  static void write(Certificate certificate, Markup out) {
    Verdict verdict = certificate.verdict();
    boolean judges = !certificate.sources().isEmpty() || !certificate.results().isEmpty();
    boolean certifies = judges && !certificate.onlyDescribes();
    out.element(
        "p", certifies ? "WindTCK certificate" : "WindTCK report", "class", "wt-paper wt-title");
    out.open("header", "class", "wt-" + (certifies ? verdict : Verdict.NOT_APPLICABLE).id());
    out.open("div").element("span", "Overall verdict");
    out.element("h1", verdict.id(), "id", "verdict").close();
    out.open("div").open("p", "class", "wt-summary");
    out.text(
        certificate.sources().isEmpty()
            ? "No source was examined, so nothing was judged; see the notes."
            : subject(certificate.sources()));
    if (certificate.partial()) {
      Parts.flag("partial run", out);
    }
    if (!certificate.overriddenCriteria().isEmpty()) {
      Parts.flag("limits overridden", out);
    }
    out.close();
    heldTo(certificate.sources()).ifPresent(text -> out.element("p", text));
    out.open("p", "class", "wt-counts");
    for (Verdict each : List.of(Verdict.FAIL, Verdict.INCONCLUSIVE, Verdict.PASS)) {
      long count =
          certificate.results().stream().filter(result -> result.counted() == each).count();
      if (count > 0) {
        out.open("span").element("b", count + " ");
        Parts.badge(each, out);
        out.close();
      }
    }
    out.element(
        "span",
        "WindTCK " + HarnessVersion.get() + ", " + TIME.format(certificate.started()),
        "class",
        "wt-muted");
    out.close().close().close();
  }

  private static String subject(List<SourceReport> sources) {
    if (sources.size() > 1) {
      return sources.size()
          + " sources: "
          + NumberText.some(sources.stream().map(SourceReport::name).toList(), MOST_NAMED);
    }
    SourceReport source = sources.get(0);
    List<String> files = source.scope().files().stream().map(FileReport::path).toList();
    if (files.size() > 1) {
      String folder = Parts.commonFolder(files);
      return files.size()
          + " wind files"
          + (folder.isEmpty() ? "" : " in " + folder.substring(0, folder.length() - 1));
    }
    if (files.size() == 1) {
      return "The wind file " + files.get(0);
    }
    if (source.kind().equals("synthetic")) {
      return "The generator "
          + source.name()
          + " ("
          + source.info().vendor()
          + ", "
          + source.info().version()
          + ")";
    }
    return source.kind().equals("steady")
        ? "The flow model " + source.name()
        : source.name()
            + (source.inputs().isEmpty()
                ? ""
                : ": "
                    + NumberText.some(
                        source.inputs().stream()
                            .map(input -> String.valueOf(input.path().getFileName()))
                            .toList(),
                        MOST_NAMED));
  }

  private static Optional<String> heldTo(List<SourceReport> sources) {
    List<String> standards =
        sources.stream()
            .flatMap(source -> Stream.of(source.scope().standard().split("; ")))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<String> profiles =
        sources.stream()
            .flatMap(source -> Stream.of(source.profile().split(", ")))
            .filter(id -> !id.equals("none"))
            .distinct()
            .toList();
    List<String> parts = new ArrayList<>(standards);
    if (!profiles.isEmpty()) {
      parts.add(
          (profiles.size() == 1 ? "the profile " : "the profiles ") + String.join(", ", profiles));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Held to " + String.join("; ", parts) + ".");
  }
}
