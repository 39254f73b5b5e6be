package org.windtck.engine.internal.drift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.windtck.engine.internal.certificate.StoredEstimate;
import org.windtck.engine.internal.certificate.Verdict;

/** Finds drift: a change that is both statistically clear and above a threshold. */
public final class DriftSearch {
  /** The chance that an unchanged source with new seeds drifts in any figure of the run. */
  private static final double FALSE_DRIFT = 0.002;

  private final double threshold;
  private final double risk;

  private DriftSearch(double threshold, double risk) {
    this.threshold = threshold;
    this.risk = risk;
  }

  /**
   * Returns what became of every result of either run, the gravest changes first.
   *
   * @param threshold the least change that counts, as a fraction
   */
  public static List<Change> compare(Snapshot baseline, Snapshot now, double threshold) {
    // One source against one is meant to be compared, whatever their names.
    Snapshot old =
        baseline.sources().size() == 1 && now.sources().size() == 1 && !now.partial()
            ? baseline.renamed(now.sources().get(0))
            : baseline;
    DriftSearch regression =
        new DriftSearch(threshold, FALSE_DRIFT / Math.max(1, now.items().size()));
    Stream<Change> present =
        now.items().entrySet().stream()
            .map(
                entry ->
                    regression.change(
                        entry.getKey(), old.items().get(entry.getKey()), entry.getValue()));
    Stream<Change> vanished =
        old.items().entrySet().stream()
            .filter(entry -> !now.partial() && !now.items().containsKey(entry.getKey()))
            .map(
                entry ->
                    new Change(entry.getKey(), entry.getValue(), null, null, Change.Kind.VANISHED));
    return Stream.concat(present, vanished).sorted(Comparator.comparing(Change::kind)).toList();
  }

  private Change change(Snapshot.Key key, Snapshot.@Nullable Item old, Snapshot.Item now) {
    if (old == null) {
      return new Change(key, null, now, null, Change.Kind.NEW);
    }
    List<List<Shift>> byFigure = shifts(old, now);
    List<Shift> shifts = byFigure.stream().flatMap(List::stream).toList();
    Set<Shift> sharpest =
        byFigure.stream().flatMap(DriftSearch::sharpest).collect(Collectors.toSet());
    double riskOfEach = risk / Math.max(1, shifts.size());
    Comparator<Shift> bySize = Comparator.comparingDouble(shift -> Math.abs(shift.share()));
    Optional<Shift> drift =
        shifts.stream()
            // A figure that is only shown cannot fail, by its limits or by drift.
            .filter(shift -> old.isWatched() && now.isWatched())
            .filter(shift -> Math.abs(shift.share()) > threshold && shift.isClear(riskOfEach))
            .max(
                Comparator.<Shift>comparingInt(shift -> sharpest.contains(shift) ? 1 : 0)
                    .thenComparing(bySize));
    Shift shown =
        drift.or(() -> shifts.stream().filter(sharpest::contains).max(bySize)).orElse(null);
    return new Change(
        key,
        old,
        now,
        shown,
        drift.isPresent() ? Change.Kind.DRIFT : byVerdict(old.verdict(), now));
  }

  /** Returns the most precise of one figure's comparisons. */
  private static Stream<Shift> sharpest(List<Shift> ofFigure) {
    double least =
        ofFigure.stream().mapToDouble(shift -> shift.difference().error()).min().orElseThrow();
    return ofFigure.stream().filter(shift -> shift.difference().error() <= least);
  }

  /** Returns, for each figure that both have, its comparison as wholes and, if any, in pairs. */
  private static List<List<Shift>> shifts(Snapshot.Item old, Snapshot.Item now) {
    Map<String, StoredEstimate> earlier = new HashMap<>();
    old.figures().forEach(figure -> earlier.put(figure.part(), figure));
    List<List<Shift>> shifts = new ArrayList<>();
    for (StoredEstimate figure : now.figures()) {
      StoredEstimate was = earlier.get(figure.part());
      if (was != null) {
        Shift wholes = Shift.ofWholes(was, figure, old.room());
        boolean paired =
            figure.opening().length > 2
                && figure.opening().length == was.opening().length
                && old.seeds().stream().findFirst().equals(now.seeds().stream().findFirst());
        shifts.add(
            paired ? List.of(wholes, Shift.ofPairs(was, figure, old.room())) : List.of(wholes));
      }
    }
    return shifts;
  }

  private static Change.Kind byVerdict(Verdict old, Snapshot.Item now) {
    if (old == now.verdict()) {
      return Change.Kind.NONE;
    }
    return switch (now.verdict()) {
      case FAIL -> Change.Kind.NOW_FAILS;
      case NOT_APPLICABLE ->
          now.superseded() ? Change.Kind.OTHER_VERDICT : Change.Kind.NO_LONGER_JUDGED;
      case PASS, INCONCLUSIVE -> Change.Kind.OTHER_VERDICT;
    };
  }
}
