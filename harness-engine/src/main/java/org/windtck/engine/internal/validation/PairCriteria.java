package org.windtck.engine.internal.validation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.Discrepancy;
import org.windtck.analysis.internal.remote.Match;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.verdict.Reasons;
import org.windtck.engine.internal.verdict.Risks;

/** Judges the matched records of one pair of channels. */
final class PairCriteria {
  /** As for the speed bins of other measured wind. */
  private static final int ENOUGH_FOR_A_BIN = 20;

  private final ChannelPair pair;
  private final List<Match> matches;
  private final NavigableMap<Integer, List<Match>> bins;
  private final Range needed;
  private final Risks risks;
  private final Map<List<Object>, List<BinFigure>> known = new HashMap<>();

  PairCriteria(ChannelPair pair, List<Match> matches, ValidationSettings settings, int pairs) {
    this.pair = pair;
    this.matches = matches;
    bins =
        matches.stream()
            .collect(Collectors.groupingBy(Match::bin, TreeMap::new, Collectors.toList()));
    needed = settings.needed();
    IntStream.rangeClosed((int) needed.low(), (int) needed.high())
        .forEach(bin -> bins.putIfAbsent(bin, List.of()));
    risks =
        new Risks(
            pairs
                * Stream.of(Discrepancy.values())
                    .mapToInt(each -> each.isBinned() ? bins.size() : 0)
                    .sum(),
            1);
  }

  ChannelPair pair() {
    return pair;
  }

  List<Match> matches() {
    return matches;
  }

  static Check check(Discrepancy figure) {
    return new Check(
        figure.id(),
        null,
        subject(figure).replaceFirst("^the ", "The "),
        switch (figure) {
          case TI_MRBE ->
              "The mean of e = (TI − TI of the reference)/TI of the reference, in each bin of 1 m/s of the reference's speed. The worst bin decides.";
          case TI_RRMSE ->
              "The root of the mean of e², with e = (TI − TI of the reference)/TI of the reference, in each bin of 1 m/s of the reference's speed. The worst bin decides.";
          case SPEED_BIAS ->
              "The mean difference from the reference, over the reference's mean, in each bin of 1 m/s. The worst bin decides, since errors at low and high speeds could cancel.";
          case SIGMA_BIAS -> "The mean difference from the reference, over the reference's mean.";
          case SPEED_SCATTER, SIGMA_SCATTER ->
              "The standard deviation of the differences from the reference, over the reference's mean.";
          case DIRECTION_BIAS ->
              "The circular mean of the turns from the reference's direction; clockwise is positive.";
          case DIRECTION_SCATTER ->
              "The root mean square of the turns from the reference's direction, about their circular mean.";
        });
  }

  static String subject(Discrepancy figure) {
    return switch (figure) {
      case TI_MRBE -> "the MRBE of TI";
      case TI_RRMSE -> "the RRMSE of TI";
      default -> figure.id().replaceFirst("(.*)-(.*)", "the $2 of $1").replace("sigma", "σ");
    };
  }

  /** Returns the records with two directions; none if both channels take them from one vane. */
  List<Match> directed() {
    return matches.stream().anyMatch(each -> Math.abs(each.turn()) > 0)
        ? matches.stream().filter(each -> !Double.isNaN(each.turn())).toList()
        : List.of();
  }

  /**
   * Returns the thin bins at the ends of the campaign's speeds, which could only be inconclusive.
   */
  List<Integer> uncounted() {
    int fullest = bins.values().stream().mapToInt(List::size).max().orElse(0);
    int least = Math.max(BinFigure.LEAST_RECORDS, Math.min(ENOUGH_FOR_A_BIN, (fullest + 9) / 10));
    IntSummaryStatistics full =
        bins.entrySet().stream()
            .filter(bin -> bin.getValue().size() >= least || needed.contains(bin.getKey()))
            .mapToInt(Map.Entry::getKey)
            .summaryStatistics();
    return bins.keySet().stream()
        .filter(bin -> bin < full.getMin() || bin > full.getMax())
        .toList();
  }

  /** Returns a figure in each of its bins; in none if it has no limits. */
  List<BinFigure> figures(Discrepancy figure, SensorLimits limits) {
    return known.computeIfAbsent(List.of(figure, limits), any -> estimate(figure, limits));
  }

  private List<BinFigure> estimate(Discrepancy figure, SensorLimits limits) {
    List<Integer> uncounted = uncounted();
    Map<Integer, List<Match>> groups =
        figure.isBinned() ? bins : Map.of(0, figure.isAngle() ? directed() : matches);
    return groups.entrySet().stream()
        .flatMap(
            bin ->
                limits
                    .of(figure, bin.getKey())
                    .map(
                        own ->
                            BinFigure.of(
                                bin.getKey(),
                                bin.getValue(),
                                figure,
                                own,
                                risks,
                                groups.size(),
                                !uncounted.contains(bin.getKey())))
                    .stream())
        .toList();
  }

  /** Returns the verdict of the bins that count, and of any other that fails. */
  static Verdict verdict(List<BinFigure> figures) {
    return Verdict.overall(
        figures.stream()
            .filter(each -> each.counts() || each.verdict() == Verdict.FAIL)
            .map(BinFigure::verdict));
  }

  Finding finding(Discrepancy figure, List<BinFigure> figures) {
    Verdict verdict = verdict(figures);
    List<BinFigure> alike =
        figures.stream()
            .filter(each -> each.verdict() == verdict && (each.counts() || verdict == Verdict.FAIL))
            .toList();
    Optional<BinFigure> found =
        alike.stream()
            .filter(each -> !each.matches().isEmpty())
            .max(Comparator.comparingDouble(BinFigure::excess));
    String where =
        figure.isBinned() ? " at " + speeds(alike.stream().map(BinFigure::bin).toList()) : "";
    if (found.isEmpty()) {
      return Finding.of(
          Verdict.INCONCLUSIVE,
          alike.isEmpty() || matches.isEmpty()
              ? "no matched record lies in the speed bins"
              : figure.isAngle()
                  ? "the two channels have no directions of their own"
                  : "there is no matched record" + where + advice(figure));
    }
    BinFigure worst = found.get();
    Measurement measurement = worst.measurement(figures);
    String subject = subject(figure) + (figure.isBinned() ? " at " + worst.bin() + " m/s" : "");
    String others = alike.size() > 1 ? "this is the worst of the bins" + where : "";
    String cause = verdict == Verdict.FAIL ? SensorFaults.cause(figure, alike, matches, pair) : "";
    String reason =
        switch (verdict) {
          case PASS ->
              Reasons.passed(subject, measurement) + (others.isEmpty() ? "" : "; " + others);
          case FAIL ->
              (alike.size() > 1 ? "it fails" + where + "; " : "")
                  + Reasons.failed(subject, measurement, cause);
          case INCONCLUSIVE, NOT_APPLICABLE ->
              worst.isThin()
                  ? "there are under "
                      + BinFigure.LEAST_RECORDS
                      + " matched records"
                      + where
                      + ", too few to judge"
                      + advice(figure)
                  : Reasons.undecided(
                          subject,
                          measurement,
                          worst.matches().size(),
                          worst.deciding().shortfall())
                      + (alike.size() > 1 ? "; it is undecided" + where : "")
                      + advice(figure);
        };
    return new Finding(verdict, measurement, reason, Map.of(), List.of()).causedBy(cause);
  }

  private static String advice(Discrepancy figure) {
    return figure.isBinned() ? "; the option 'bins' says which speeds a pass needs" : "";
  }

  /** Writes rising bins as in "4 to 6, 9 m/s". */
  static String speeds(List<Integer> centres) {
    StringBuilder text = new StringBuilder();
    for (int bin : centres) {
      if (!centres.contains(bin - 1)) {
        text.append(text.isEmpty() ? "" : ", ").append(bin);
      } else if (!centres.contains(bin + 1)) {
        text.append(" to ").append(bin);
      }
    }
    return text + " m/s";
  }
}
