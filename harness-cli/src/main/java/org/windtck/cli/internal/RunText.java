package org.windtck.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.engine.internal.certificate.Cause;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.plan.BaselineSettings;

/** Tells a run's outcome: what was tested, each cause once, the verdict and the next step. */
final class RunText {
  /** Up to this many figures are worth a table of their own. */
  private static final int FEW = 10;

  private static final int FEW_ROWS = 5;
  private static final int MOST_CRITERIA = 9;
  private static final int MOST_UNJUDGED = 4;

  private final Certificate certificate;
  private final Screen screen;
  private final Digest digest;

  RunText(Certificate certificate, Screen screen) {
    this.certificate = certificate;
    this.screen = screen;
    this.digest = Digest.of(certificate);
  }

  /** Returns the screen with the whole outcome. */
  Screen outcome(Path folder) {
    tables();
    List<String> summaries = certificate.sources().stream().flatMap(this::summary).toList();
    screen.list(Screen.Need.USEFUL, summaries, "summary line");
    if (!summaries.isEmpty()) {
      screen.say("");
    }
    results();
    causes();
    notes();
    screen.list(Screen.Need.USEFUL, notJudged(), "list of what was not judged");
    return screen.say(
        "Verdict: "
            + certificate.verdict().id()
            + " ("
            + ResultTable.counts(certificate.results())
            + ")"
            + overrides(),
        "Next: "
            + (certificate.sources().isEmpty()
                ? "Give a --model to score against these masts."
                : digest.nextStep()),
        report(folder));
  }

  static String report(Path folder) {
    return "Report: " + folder.resolve("index.html").toAbsolutePath().normalize();
  }

  /**
   * Adds the leading table, and the next if it fits or there is a failure to explain; or else all,
   * with those behind each score of a model or a sensor.
   */
  void tables() {
    if (!screen.showsAll()) {
      certificate.leadingTable().ifPresent(table -> screen.table(Screen.Need.IMPORTANT, table));
      certificate.exhibits().stream()
          .takeWhile(Table.class::isInstance)
          .skip(1)
          .limit(1)
          .map(Table.class::cast)
          .forEach(
              next ->
                  screen.table(
                      explainsFailure(next) ? Screen.Need.IMPORTANT : Screen.Need.EXTRA, next));
      return;
    }
    Set<String> scored =
        certificate.sources().stream()
            .filter(
                source ->
                    source.kind().equals("steady")
                        || source.info().id().equals(ValidateCommand.SOURCE))
            .map(SourceReport::name)
            .collect(Collectors.toSet());
    Stream.concat(
            certificate.exhibits().stream(),
            certificate.results().stream()
                .filter(result -> scored.contains(result.source()))
                .flatMap(result -> result.finding().exhibits().stream()))
        .filter(Table.class::isInstance)
        .map(Table.class::cast)
        .distinct()
        .forEach(table -> screen.table(Screen.Need.USEFUL, table));
  }

  /** A short table is worth more than the notes then, but must not crowd out a ranking. */
  private boolean explainsFailure(Table table) {
    return certificate.verdict() == Verdict.FAIL
        && certificate.sources().size() == 1
        && table.rows().size() <= FEW_ROWS;
  }

  private Stream<String> summary(SourceReport source) {
    if (!source.scope().summary().isEmpty()) {
      return source.scope().summary().stream()
          .map(
              line -> source.name() + (Character.isUpperCase(line.charAt(0)) ? ": " : ", ") + line);
    }
    List<ConditionReport> conditions = source.conditions();
    return Stream.of(
            source.name()
                + ", held to "
                + source.profile()
                + ": "
                + NumberText.count(
                    conditions.stream().mapToInt(ConditionReport::records).sum(), "record")
                + " "
                + (conditions.size() == 1
                    ? "at " + conditions.get(0).condition().label()
                    : "in " + conditions.size() + " conditions")
                + ".")
        .filter(line -> !conditions.isEmpty() && conditions.get(0).condition().hubHeight() != null);
  }

  private void results() {
    if (screen.showsAll() && !certificate.results().isEmpty()) {
      ResultTable every = new ResultTable(certificate.results());
      screen
          .rows(Screen.Need.USEFUL, every.rows())
          .list(Screen.Need.USEFUL, every.reasons(), "reason")
          .list(
              Screen.Need.USEFUL,
              certificate.sources().stream()
                  .flatMap(source -> source.scope().files().stream())
                  .filter(file -> file.verdict().equals(Verdict.FAIL.id()))
                  .map(file -> "File fails: " + file.path() + ": " + file.reason())
                  .toList(),
              "file")
          .list(Screen.Need.USEFUL, ResultTable.conditions(certificate.results()), "condition")
          .say("");
      return;
    }
    List<Result> measured =
        certificate.results().stream()
            .filter(result -> result.finding().measurement() != null)
            .toList();
    if (!measured.isEmpty() && measured.size() <= FEW && certificate.leadingTable().isEmpty()) {
      screen.rows(Screen.Need.EXTRA, new ResultTable(measured).rows());
    }
  }

  private void causes() {
    List<String> entries =
        Stream.concat(
                digest.causes().stream().map(this::told),
                digest.thinness().map(text -> "- " + text).stream())
            .toList();
    if (!entries.isEmpty()) {
      screen
          .say(certificate.verdict() == Verdict.FAIL ? "What is wrong" : "What is undecided")
          .list(Screen.Need.IMPORTANT, entries, "cause")
          .say("");
    }
  }

  private String told(Cause cause) {
    String named =
        NumberText.some(
            cause.criteria().stream().map(result -> result.check().spelledOut()).toList(),
            MOST_CRITERIA);
    return "- "
        + (certificate.sources().size() > 1 ? cause.whose() + ": " : "")
        + cause.sentence()
        + (cause.evidence().isEmpty() ? "" : "\n  " + cause.evidence())
        + ("\n  " + (named + (cause.where().isEmpty() ? "" : " [" + cause.where() + "]")).strip())
            .stripTrailing();
  }

  /** Leaves out the reason, but for criteria, whose ids alone say little; many are only counted. */
  private static String brief(String notJudged) {
    String what = notJudged.replaceFirst("(?s)(: |, since |, which ).*", "");
    int criteria =
        what.matches("[a-z0-9(), -]+") && notJudged.startsWith(what + ": ")
            ? what.split(", ").length
            : 0;
    return criteria == 0
        ? what
        : (criteria > MOST_UNJUDGED ? criteria + " criteria" : what)
            + " ("
            + notJudged.substring(what.length() + 2).replaceFirst("(?s)(;|, (?!but|and)).*", "")
            + ")";
  }

  /** Adds what was left out or assumed. What several sources share is said once. */
  void notes() {
    Map<List<String>, List<String>> sources = new LinkedHashMap<>();
    for (SourceReport source : certificate.sources()) {
      Stream.concat(
              source.notes().stream().map(note -> List.of("Note", note)),
              source.dropped().entrySet().stream()
                  .map(
                      each ->
                          List.of(
                              "Dropped",
                              NumberText.count(each.getValue(), "record") + ", " + each.getKey())))
          .forEach(
              line -> sources.computeIfAbsent(line, key -> new ArrayList<>()).add(source.name()));
    }
    List<String> warnings = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (line, names) ->
            (SourceReport.isWarning(line.get(1)) ? warnings : lines)
                .add(line.get(0) + " (" + whose(names) + "): " + line.get(1)));
    if (certificate.sources().isEmpty()
        || certificate.plan().containsKey(BaselineSettings.BASELINE)) {
      certificate.notes().forEach(note -> lines.add("Note: " + note));
    }
    screen.list(Screen.Need.IMPORTANT, warnings, "warning").list(Screen.Need.USEFUL, lines, "note");
  }

  /** What several sources share is said once. */
  private List<String> notJudged() {
    Map<List<String>, List<String>> bySources = new LinkedHashMap<>();
    certificate
        .notJudged()
        .forEach(
            (text, names) ->
                bySources
                    .computeIfAbsent(names, any -> new ArrayList<>())
                    .add(screen.showsAll() ? text : brief(text)));
    return bySources.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getKey().size()))
        .map(
            each ->
                "Not judged ("
                    + whose(each.getKey())
                    + "): "
                    + String.join("; ", each.getValue())
                    + ".")
        .toList();
  }

  private String whose(List<String> names) {
    return names.size() > 1 && names.size() == certificate.sources().size()
        ? "all sources"
        : String.join(", ", names);
  }

  private String overrides() {
    List<String> changed = certificate.overriddenCriteria();
    return changed.isEmpty()
        ? ""
        : "; the plan changes or switches off " + String.join(", ", changed);
  }
}
