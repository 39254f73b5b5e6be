package org.windtck.engine.internal.validation;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.analysis.internal.remote.ClockSearch;
import org.windtck.analysis.internal.remote.Period;
import org.windtck.analysis.internal.remote.PeriodSeries;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Verdict;

/**
 * The criterion {@code clock}: whether the records that are compared are of the same ten minutes.
 *
 * @param offset minutes by which the sensor's stamps are taken to be ahead
 */
record ClockCheck(long offset, int records, Finding finding) {
  static final Check CHECK =
      new Check(
          "clock",
          null,
          "Agreement of the clocks",
          "The changes of the mean speed from record to record are correlated at every offset up to 26 h, over all records and on each day. Another offset is taken only where it is clearly better.");

  /** Minutes that a fast logger's clock may drift before its records are of other wind. */
  private static final int DRIFT = 2;

  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  /** Asks the pair that shows the offset most clearly, since one logger has one clock. */
  static ClockCheck of(List<ChannelPair> pairs, OptionalLong stated) {
    Map.Entry<ClockSearch, ClockSearch.Fit> clearest =
        pairs.stream()
            .map(pair -> new ClockSearch(pair.sensor(), pair.reference()))
            .map(search -> Map.entry(search, search.best(stated.orElse(0))))
            .max(Comparator.comparingDouble(each -> each.getValue().strength()))
            .orElseThrow();
    ClockSearch.Fit fit = clearest.getValue();
    long offset = stated.orElse(fit.offset());
    int records =
        pairs.stream()
            .mapToInt(pair -> pair.sensor().against(pair.reference(), offset).size())
            .max()
            .orElse(0);
    if (records == 0 && fit.offset() == offset) {
      throw new InputException(
          "the sensor and the reference share no ten minutes: the sensor has "
              + span(pairs.get(0).sensor())
              + ", and the reference "
              + span(pairs.get(0).reference())
              + "; if a clock is off, give the minutes by which the sensor's is ahead as 'clock-offset', and if a date is misread, 'date-order'");
    }
    return new ClockCheck(offset, records, judge(clearest.getKey(), fit, stated));
  }

  private static Finding judge(ClockSearch search, ClockSearch.Fit fit, OptionalLong stated) {
    if (!fit.isClear()) {
      return stated.isPresent()
          ? Finding.of(
              Verdict.NOT_APPLICABLE,
              "the offset is taken as given, since the speeds cannot confirm it")
          : Finding.of(
              Verdict.INCONCLUSIVE,
              (fit.records() < 36
                      ? "too few consecutive records overlap to show that the clocks agree"
                      : "the sensor's speeds do not follow the reference's at any offset up to 26 h: the dates or the places differ, or an instrument is faulty")
                  + "; where the offset is known, --clock-offset states it in minutes");
    }
    List<ClockSearch.Slip> slips =
        search.slips(fit.offset()).stream()
            .filter(slip -> Math.abs(slip.offset() - fit.offset()) > DRIFT)
            .toList();
    if (!slips.isEmpty()) {
      return Finding.of(
          Verdict.FAIL,
          "a clock was changed, as for summer time: the sensor's stamps are mostly "
              + words(fit.offset())
              + ", but "
              + words(slips.get(0).offset())
              + " on "
              + NumberText.count(slips.size(), "day")
              + ", "
              + Stream.of(slips.get(0), slips.get(slips.size() - 1))
                  .map(slip -> stamp(slip.minute()).replace(" 00:00", ""))
                  .distinct()
                  .collect(Collectors.joining(" to "))
              + "; correct the stamps, or validate each part alone");
    }
    String found = "the sensor's stamps are " + words(fit.offset()) + cause(fit.offset());
    if (stated.isPresent() && Math.abs(stated.getAsLong() - fit.offset()) > DRIFT) {
      return Finding.of(
          Verdict.FAIL,
          found
              + ", and not "
              + words(stated.getAsLong())
              + "; give --clock-offset "
              + fit.offset());
    }
    return Finding.of(Verdict.PASS, found)
        .withDetail("Correlation of the changes in speed", NumberText.of(fit.correlation()));
  }

  /** Says whether the speeds confirm the offset, or it is stated and they do not contradict it. */
  boolean isTrusted() {
    return finding.verdict() == Verdict.PASS || finding.verdict() == Verdict.NOT_APPLICABLE;
  }

  /** Returns the warning that an offset was found and removed. */
  Optional<String> warning(OptionalLong stated) {
    return offset != 0 && stated.isEmpty() && finding.verdict() == Verdict.PASS
        ? Optional.of(
            "Warning: "
                + finding.reason()
                + ". The records were matched accordingly; --clock-offset "
                + offset
                + " states it.")
        : Optional.empty();
  }

  private static String words(long offset) {
    return offset == 0
        ? "level with the reference's"
        : Math.abs(offset) + " min " + (offset > 0 ? "ahead" : "behind");
  }

  private static String cause(long offset) {
    String ends = "one stamps the end of its ten minutes and the other the start";
    if (offset % 30 == 0) {
      return offset == 0 ? "" : ", as in another time zone";
    }
    if (Math.abs(offset) == Period.MINUTES) {
      return ", as when " + ends;
    }
    return Math.abs(Math.IEEEremainder((double) offset, 60)) == Period.MINUTES
        ? ", as when the time zones differ, and " + ends
        : "";
  }

  private static String span(PeriodSeries series) {
    return stamp(series.records().firstKey()) + " to " + stamp(series.records().lastKey());
  }

  /**
   * Writes a minute as a date, unless it is so early that it must count from a start of its own.
   */
  static String stamp(long minute) {
    return minute < 365 * 1440
        ? 60 * minute + " s"
        : STAMP.format(LocalDateTime.ofEpochSecond(60 * minute, 0, ZoneOffset.UTC));
  }
}
