package org.windtck.engine.internal.certificate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers results that say the same thing, and those that only follow from it. */
final class Causes {
  /** What differs between two tellings of one cause: figures, and the component. */
  private static final Pattern PARTICULARS =
      Pattern.compile("[-+−]?\\d[\\d.e-]*|(?<![\\p{L}\\d])[uvw]\\b");

  /** A shorter text could stand inside another by chance. */
  private static final int LEAST_QUOTED = 25;

  /** Pooled results and main criteria tell a cause best; otherwise the profile's order holds. */
  private static final Comparator<Result> BEST_FIRST =
      Comparator.comparing((Result result) -> result.condition().speed() != null)
          .thenComparing(result -> result.check().variant() != null);

  private final String source;
  private final Map<String, Cause> byKey = new LinkedHashMap<>();

  private Causes(String source) {
    this.source = source;
  }

  /** Returns the causes of one source's results, and of those of its files that fail. */
  static List<Cause> of(String source, List<Result> results, List<FileReport> files) {
    Causes causes = new Causes(source);
    results.stream()
        .sorted(BEST_FIRST)
        .forEach(result -> causes.with(result.finding().cause()).results().add(result));
    causes.joinQuotations();
    causes.joinConsequences();
    List<FileReport> failed =
        files.stream().filter(file -> file.verdict().equals(Verdict.FAIL.id())).toList();
    failed.forEach(file -> causes.add(file, 2 * failed.size() < files.size()));
    return causes.byKey.values().stream()
        .sorted(
            Comparator.comparing(
                    (Cause cause) -> cause.results().stream().noneMatch(Causes::isBasic))
                // Under the wrong profile, the other causes may be no faults at all.
                .thenComparing(cause -> cause.suitedProfile().isEmpty()))
        .toList();
  }

  /** Tells once what several sources share, unless it names their files. */
  static List<Cause> shared(List<Cause> ofEachSource) {
    Map<List<String>, Cause> first = new LinkedHashMap<>();
    for (Cause cause : ofEachSource) {
      Cause earlier =
          first.putIfAbsent(
              List.of(keyOf(cause.text()), cause.files().isEmpty() ? "" : cause.sources().get(0)),
              cause);
      if (earlier != null) {
        earlier.sources().addAll(cause.sources());
      }
    }
    return List.copyOf(first.values());
  }

  /** Unsound records and wrong orders are mended before anything else. */
  private static boolean isBasic(Result result) {
    return Set.of(Check.CONTRACT, Check.CLAIM).contains(result.check().criterion());
  }

  private static String keyOf(String text) {
    return PARTICULARS.matcher(text).replaceAll("#");
  }

  private Cause with(String text) {
    return byKey.computeIfAbsent(
        keyOf(text),
        key ->
            new Cause(
                new ArrayList<>(List.of(source)),
                text,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>()));
  }

  /** A cause such as "σ is too small, because X" belongs to X. */
  private void joinQuotations() {
    for (String key : List.copyOf(byKey.keySet())) {
      byKey.keySet().stream()
          .filter(
              other -> other.length() >= LEAST_QUOTED && !other.equals(key) && key.contains(other))
          .findFirst()
          .ifPresent(quoted -> join(key, quoted));
    }
  }

  private void joinConsequences() {
    for (String key : List.copyOf(byKey.keySet())) {
      Cause own = Objects.requireNonNull(byKey.get(key));
      Set<String> leaders =
          own.results().stream()
              .flatMap(result -> Stream.ofNullable(result.finding().details().get(Finding.FOLLOWS)))
              .collect(Collectors.toSet());
      own.criteria().forEach(result -> leaders.remove(result.check().criterion()));
      // What a basic criterion shares with its consequences is the cause itself.
      if (own.results().get(0).finding().details().containsKey(Finding.FOLLOWS)) {
        byKey.entrySet().stream()
            .filter(
                other ->
                    other.getValue().criteria().stream()
                        .anyMatch(result -> leaders.contains(result.check().criterion())))
            .map(Map.Entry::getKey)
            .findFirst()
            .ifPresent(leader -> join(key, leader));
      }
    }
  }

  private void join(String key, String leader) {
    Cause follower = Objects.requireNonNull(byKey.remove(key));
    List<Result> consequences = Objects.requireNonNull(byKey.get(leader)).consequences();
    consequences.addAll(follower.results());
    consequences.addAll(follower.consequences());
  }

  /** A wrong σ is a fault of its files only where they are few, and the set as a whole is right. */
  private void add(FileReport file, boolean few) {
    boolean ofSet = file.reason().endsWith(FileReport.OFF_LEVEL);
    String reason = keyOf(file.reason());
    List<Cause> told =
        byKey.entrySet().stream()
            .filter(
                each ->
                    ofSet
                        ? each.getValue().criteria().stream()
                            .anyMatch(result -> result.check().criterion().startsWith("sigma-"))
                        : reason.contains(each.getKey()) || each.getKey().contains(reason))
            .map(Map.Entry::getValue)
            .toList();
    if (told.isEmpty()) {
      with(file.reason()).files().add(file);
    } else {
      told.stream()
          .filter(cause -> !ofSet || (few && isOnlyAt(cause, file)))
          .forEach(cause -> cause.files().add(file));
    }
  }

  private static boolean isOnlyAt(Cause cause, FileReport file) {
    return cause.results().stream().allMatch(result -> result.condition().speed() != null)
        && cause.results().stream()
            .anyMatch(result -> result.condition().label().equals(file.condition()));
  }
}
