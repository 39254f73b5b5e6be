package org.windtck.engine.internal.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Measurements that are not scored.
 *
 * @param direction in words, such as "270°"
 * @param share as that of an {@link Observation}
 */
record Gap(String mast, String direction, double share, String reason) {
  private static final int MOST_REASONS = 12;

  /** Names the gaps in a few sentences, each for one reason. */
  static List<String> describe(List<Gap> gaps) {
    Map<String, List<Gap>> byReason =
        gaps.stream()
            .collect(Collectors.groupingBy(Gap::reason, LinkedHashMap::new, Collectors.toList()));
    List<String> sentences = new ArrayList<>();
    byReason.values().stream()
        .limit(MOST_REASONS)
        .forEach(
            own -> sentences.add("Not scored: " + places(own) + ": " + own.get(0).reason() + "."));
    if (byReason.size() > MOST_REASONS) {
      sentences.add(
          "Not scored, for other reasons that the page of contract gives: "
              + places(byReason.values().stream().skip(MOST_REASONS).flatMap(List::stream).toList())
              + ".");
    }
    return sentences;
  }

  /** Names together the masts that lack the same directions. */
  static String places(List<Gap> gaps) {
    Map<String, List<String>> byMast =
        gaps.stream()
            .collect(
                Collectors.groupingBy(
                    Gap::mast,
                    LinkedHashMap::new,
                    Collectors.mapping(Gap::direction, Collectors.toList())));
    Map<List<String>, List<String>> alike = new LinkedHashMap<>();
    byMast.forEach(
        (mast, directions) ->
            alike.computeIfAbsent(directions, key -> new ArrayList<>()).add(mast));
    return ScoreText.some(
        alike.entrySet().stream()
            .map(
                each ->
                    ScoreText.some(each.getValue(), ", ")
                        + " at "
                        + ScoreText.some(each.getKey(), ", "))
            .toList(),
        "; ");
  }
}
