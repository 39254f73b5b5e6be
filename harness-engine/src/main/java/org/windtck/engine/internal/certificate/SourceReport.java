package org.windtck.engine.internal.certificate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.InputFile;
import org.windtck.api.SourceInfo;

/**
 * One source as it was tested.
 *
 * @param name its name in the plan, unique within a run
 * @param kind {@code synthetic}, {@code recorded} or {@code steady}
 * @param profile the id of the profile that it was held to
 * @param dropped records left out, by reason
 * @param notes assumptions and warnings that a certifier should read
 */
public record SourceReport(
    String name,
    SourceInfo info,
    String kind,
    String profile,
    List<ConditionReport> conditions,
    List<InputFile> inputs,
    Map<String, Long> dropped,
    List<String> notes,
    Scope scope) {

  /** The start of the note that says which class was assumed. */
  public static final String ASSUMED_CLASS = "No turbulence class or intensity was given";

  /** Makes a report that says nothing of its scope. */
  public SourceReport(
      String name,
      SourceInfo info,
      String kind,
      String profile,
      List<ConditionReport> conditions,
      List<InputFile> inputs,
      Map<String, Long> dropped,
      List<String> notes) {
    this(name, info, kind, profile, conditions, inputs, dropped, notes, Scope.NONE);
  }

  /** Says whether a note changes the meaning of the verdict, and so must be shown beside it. */
  public static boolean isWarning(String note) {
    return note.startsWith("Warning") || note.startsWith(ASSUMED_CLASS);
  }

  /** Returns a copy with another scope. */
  public SourceReport with(Scope other) {
    return new SourceReport(name, info, kind, profile, conditions, inputs, dropped, notes, other);
  }

  /** Returns a copy whose scope also names the criteria that none of some results judged. */
  public SourceReport withUnjudged(List<Result> results) {
    Set<String> judged =
        results.stream()
            .filter(result -> result.verdict() != Verdict.NOT_APPLICABLE)
            .map(result -> result.check().name())
            .collect(Collectors.toSet());
    Map<String, String> reasons = new LinkedHashMap<>();
    results.stream()
        .filter(result -> !judged.contains(result.check().name()))
        .forEach(
            result ->
                reasons.putIfAbsent(
                    result.check().name(),
                    result.finding().measurement() == null
                        ? result.finding().reason().replaceFirst("^not judged, since ", "")
                        : "shown, but not counted"));
    Stream<String> criteria =
        reasons.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    name -> reasons.getOrDefault(name, ""),
                    LinkedHashMap::new,
                    Collectors.joining(", ")))
            .entrySet()
            .stream()
            .map(each -> each.getValue() + ": " + each.getKey());
    return with(
        new Scope(
            scope.standard(),
            scope.summary(),
            Stream.concat(criteria, scope.notJudged().stream()).toList(),
            scope.files()));
  }

  /** Returns a copy with further notes in front. */
  public SourceReport withFirst(List<String> more) {
    return new SourceReport(
        name,
        info,
        kind,
        profile,
        conditions,
        inputs,
        dropped,
        Stream.concat(more.stream(), notes.stream()).toList(),
        scope);
  }
}
