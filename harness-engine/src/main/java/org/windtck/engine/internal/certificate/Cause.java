package org.windtck.engine.internal.certificate;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One thing that is wrong or undecided, with all that shows it.
 *
 * @param sources the one whose results these are, then others that have the same cause with other
 *     figures
 * @param text what is wrong, as the end of a sentence
 * @param results the one that tells it best, then those with the same cause
 * @param consequences failures that it can bring about
 * @param files the wind files that have this fault
 */
public record Cause(
    List<String> sources,
    String text,
    List<Result> results,
    List<Result> consequences,
    List<FileReport> files) {
  private static final int MOST_NAMED = 3;
  private static final Pattern SUITED_PROFILE = Pattern.compile("which the profile (\\S+) is for");

  /** Ends the text of a cause with the model that the wind is of, and the profile for it. */
  public static String otherModel(String signs, String model, String profile) {
    return signs + ", so this is " + model + " wind, which the profile " + profile + " is for";
  }

  /** Returns the profile that {@link #otherModel} has named in the text, if it has. */
  Optional<String> suitedProfile() {
    return SUITED_PROFILE.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  /**
   * Returns the cause as a sentence, which starts with the first file that has it. Symbols, ids and
   * paths keep their case.
   */
  public String sentence() {
    String start =
        !files.isEmpty()
            ? files.get(0).path() + ": " + text
            : text.matches("(?s)(a|[a-z]{2,})[ ,].*")
                ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                : text;
    return start.endsWith(".") ? start : start + ".";
  }

  /** Returns the figures of the first result, or the record that it names; possibly empty. */
  public String evidence() {
    if (!files.isEmpty()) {
      return "";
    }
    String reason = results.get(0).finding().reason();
    int at = reason.indexOf(text);
    return at < 0 ? "" : reason.substring(0, at).replaceFirst("(:|;|, but)\\s*$", "").strip();
  }

  /** Returns the first result of each criterion, those of the consequences last. */
  public List<Result> criteria() {
    Set<String> seen = new HashSet<>();
    return Stream.concat(results.stream(), consequences.stream())
        .filter(result -> seen.add(result.check().criterion()))
        .toList();
  }

  /** Names the source, and any that have the same cause. */
  public String whose() {
    return sources.get(0)
        + (sources.size() == 1
            ? ""
            : " (and likewise " + some(sources.subList(1, sources.size()), "source", ", ") + ")");
  }

  /**
   * Names the other files that have the fault, or else the conditions that show it; possibly empty.
   */
  public String where() {
    if (!files.isEmpty()) {
      return files.size() == 1
          ? ""
          : "also " + some(files.stream().skip(1).map(FileReport::path).toList(), "file", ", ");
    }
    Condition first = results.get(0).condition();
    List<Condition> all = results.stream().map(Result::condition).distinct().toList();
    if (first.speed() == null && first.hubHeight() != null) {
      return some(
          all.stream().filter(each -> each.speed() == null).map(Condition::label).toList(),
          "set",
          "; ");
    }
    Function<Condition, Condition> apartFromSpeed =
        each -> new Condition(1.0, each.hubHeight(), each.turbulenceClass(), null, each.group());
    if (all.size() > 1
        && all.stream()
            .allMatch(
                each ->
                    each.speed() != null
                        && apartFromSpeed.apply(each).equals(apartFromSpeed.apply(first)))) {
      return all.stream()
              .flatMap(each -> Stream.ofNullable(each.speed()))
              .sorted()
              .map(NumberText::of)
              .collect(Collectors.joining(", "))
          + " m/s, hub "
          + NumberText.of(Objects.requireNonNull(first.hubHeight()), "m");
    }
    return some(all.stream().map(Condition::label).toList(), "condition", "; ");
  }

  private static String some(List<String> names, String noun, String separator) {
    return NumberText.some(names, MOST_NAMED, separator, noun);
  }
}
