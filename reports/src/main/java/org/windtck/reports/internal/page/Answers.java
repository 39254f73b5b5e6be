package org.windtck.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.windtck.engine.internal.certificate.Cause;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.markup.Markup;

/**
 * What is wrong, beside what was not judged. Side by side, neither pushes the other off the first
 * screen.
 */
final class Answers {
  private static final int CAUSES_SHOWN = 3;
  private static final int SUMMARIES_SHOWN = 3;
  private static final int CRITERIA_SHOWN = 12;

  /** Of a plain word, and not of a symbol or a name. */
  private static final Pattern FIRST_LETTER = Pattern.compile("^[a-z](?=[a-z]+ )");

  private final Certificate certificate;
  private final Function<Result, String> link;
  private final Markup out;
  private final Digest digest;

  Answers(Certificate certificate, Function<Result, String> link, Markup out) {
    this.certificate = certificate;
    this.link = link;
    this.out = out;
    digest = Digest.of(certificate);
  }

  void write() {
    if (certificate.sources().isEmpty() && certificate.results().isEmpty()) {
      if (!certificate.notes().isEmpty()) {
        out.open("section").element("h2", "Notes");
        Parts.list(certificate.notes(), out);
        out.close();
      }
      return;
    }
    out.open("section", "class", "wt-answers").open("div", "class", "wt-causes");
    out.element(
        "h2",
        switch (certificate.verdict()) {
          case FAIL -> "What is wrong";
          case PASS -> "Every criterion that applies is met";
          case INCONCLUSIVE, NOT_APPLICABLE -> "Nothing failed, but this is undecided";
        });
    Parts.folded(digest.causes(), CAUSES_SHOWN, "cause", this::cause, out);
    digest.thinness().ifPresent(this::thinness);
    certificate.verdictBeyondResults().ifPresent(text -> out.element("p", text));
    nextStep();
    warnings().forEach(text -> out.element("p", text, "class", "wt-warning"));
    out.open("div", "class", "wt-outcome");
    Parts.folded(
        summaries(),
        digest.causes().size() > 2 ? 1 : SUMMARIES_SHOWN,
        "line",
        text -> out.element("li", text),
        out);
    out.close().close();
    NotJudged.write(certificate, out);
    out.close();
  }

  /** The sentence names the criteria, so they become links where they stand. */
  private void thinness(String sentence) {
    out.open("ul").open("li").open("b");
    for (String word : sentence.split("(?<= )|(?=[,.]( |$))", -1)) {
      digest.thin().stream()
          .filter(result -> result.check().criterion().equals(word))
          .findFirst()
          .ifPresentOrElse(this::linked, () -> out.text(word));
    }
    out.close().close().close();
  }

  private void linked(Result result) {
    out.element(
        "a",
        result.check().spelledOut(),
        "href",
        link.apply(result),
        "title",
        result.check().title());
  }

  /** A flag is set as code, which no line breaks. */
  private void nextStep() {
    out.open("p", "class", "wt-next").element("b", "Next: ");
    for (String word : digest.nextStep().split("(?<= )|(?=[ ,;.])", -1)) {
      if (word.startsWith("--")) {
        out.element("code", word);
      } else {
        out.text(word);
      }
    }
    out.close();
  }

  private void cause(Cause cause) {
    out.open("li");
    if (certificate.sources().size() > 1) {
      out.text(cause.whose() + ": ");
    }
    out.element("b", withoutFolder(cause, cause.sentence()));
    if (!cause.evidence().isEmpty()) {
      out.element("div", cause.evidence(), "class", "wt-muted");
    }
    criteria(cause.criteria(), withoutFolder(cause, cause.where()));
    out.close();
  }

  /** The table of files names them likewise, and states the folder once. */
  private String withoutFolder(Cause cause, String text) {
    String folder =
        Parts.commonFolder(
            certificate.sources().stream()
                .filter(source -> source.name().equals(cause.sources().get(0)))
                .flatMap(source -> source.scope().files().stream())
                .map(FileReport::path)
                .toList());
    return folder.isEmpty() ? text : text.replaceAll("(?<!\\S)" + Pattern.quote(folder), "");
  }

  private void criteria(List<Result> first, String where) {
    out.open("div", "class", "wt-muted");
    String separator = "";
    for (Result result : first.subList(0, Math.min(first.size(), CRITERIA_SHOWN))) {
      out.text(separator);
      linked(result);
      separator = ", ";
    }
    if (first.size() > CRITERIA_SHOWN) {
      out.text(" and " + (first.size() - CRITERIA_SHOWN) + " more");
    }
    out.text(where.isEmpty() ? "" : (first.isEmpty() ? "" : " · ") + where).close();
  }

  private List<String> summaries() {
    return certificate.sources().stream()
        .flatMap(
            source ->
                source.scope().summary().stream()
                    .map(
                        line ->
                            certificate.sources().size() > 1
                                ? source.name() + ": " + line
                                : FIRST_LETTER
                                    .matcher(line)
                                    .replaceFirst(
                                        letter -> letter.group().toUpperCase(Locale.ROOT))))
        .toList();
  }

  /** Returns what changes the meaning of the verdict. */
  private List<String> warnings() {
    List<String> warnings =
        certificate.sources().stream()
            .flatMap(source -> source.notes().stream())
            .filter(SourceReport::isWarning)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    certificate.notes().stream()
        .filter(note -> note.endsWith(Certificate.CERTIFIES_NOTHING))
        .forEach(warnings::add);
    long outside =
        certificate.results().stream()
            .filter(result -> result.finding().details().containsKey(Finding.OUTSIDE))
            .map(result -> List.of(result.source(), result.condition()))
            .distinct()
            .count();
    if (outside > 0) {
      warnings.add(
          "Outside what the profile's measurements cover: "
              + NumberText.count(outside, "condition")
              + "; see the notes.");
    }
    long conservative =
        certificate.results().stream().filter(result -> result.finding().isConservative()).count();
    if (conservative > 0) {
      long failures =
          certificate.results().stream().filter(result -> result.verdict() == Verdict.FAIL).count();
      warnings.add(
          "On the conservative side, where the source overstates loads: "
              + conservative
              + " of "
              + NumberText.count(failures, "failure")
              + ".");
    }
    return warnings;
  }
}
