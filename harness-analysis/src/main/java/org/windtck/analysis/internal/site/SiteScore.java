package org.windtck.analysis.internal.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * WBIAS and WRMSE, in which every mast counts alike (Casella et al., equations 12 and 13).
 *
 * @param masts in order of first appearance
 */
public record SiteScore(double wbias, double wrmse, List<MastScore> masts) {

  /** Scores one comparison or more. */
  public static SiteScore of(List<Comparison> comparisons) {
    if (comparisons.isEmpty()) {
      throw new IllegalArgumentException("there is nothing to score");
    }
    List<MastScore> masts = new ArrayList<>();
    comparisons.stream()
        .collect(Collectors.groupingBy(Comparison::mast, LinkedHashMap::new, Collectors.toList()))
        .forEach((mast, own) -> masts.add(MastScore.of(mast, own)));
    return new SiteScore(
        masts.stream().mapToDouble(MastScore::wbias).sum() / masts.size(),
        Math.sqrt(masts.stream().mapToDouble(m -> m.wrmse() * m.wrmse()).sum() / masts.size()),
        List.copyOf(masts));
  }

  /** Returns a mast's score, if it was scored. */
  public Optional<MastScore> mast(String name) {
    return masts.stream().filter(each -> each.mast().equals(name)).findFirst();
  }
}
