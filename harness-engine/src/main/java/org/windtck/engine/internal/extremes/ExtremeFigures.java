package org.windtck.engine.internal.extremes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.windtck.analysis.internal.extremes.DragLaw;
import org.windtck.analysis.internal.extremes.ExtremeWinds;
import org.windtck.analysis.internal.extremes.PeaksOverThreshold;
import org.windtck.analysis.internal.extremes.PeriodicalMaxima;
import org.windtck.analysis.internal.extremes.ReturnLevel;
import org.windtck.analysis.internal.extremes.SpeedHistory;

/** The fits as plain values in m/s, for {@code windtck extremes --json}. */
final class ExtremeFigures {
  private ExtremeFigures() {}

  static Map<String, @Nullable Object> of(Extremes extremes) {
    ExtremeWinds winds = extremes.winds();
    double period = extremes.years();
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    plain.put("returnPeriod", period);
    plain.putAll(toPlain(winds.maxima(), winds.overThreshold(), period));
    plain.put(
        "methodsAgree",
        winds.overThreshold().map(peaks -> winds.methodsAgree(period)).orElse(null));
    plain.put(
        "yearsLeftOut",
        winds.leftOut().stream().map(each -> each.first().getYear()).distinct().toList());
    plain.put("periodsLeftOut", winds.leftOut().stream().map(SpeedHistory.Period::name).toList());
    plain.put("outlier", winds.outlier().map(outlier -> toPlain(outlier, period)).orElse(null));
    plain.put("moved", extremes.move().map(move -> toPlain(move, winds, period)).orElse(null));
    return plain;
  }

  private static Map<String, @Nullable Object> toPlain(
      DragLaw move, ExtremeWinds winds, double period) {
    Map<String, @Nullable Object> plain = new LinkedHashMap<>();
    plain.put("from", move.from());
    plain.put("to", move.to());
    plain.put("latitude", Double.isNaN(move.latitude()) ? null : move.latitude());
    plain.put("annualMaxima", level(move.level(winds.maxima().level(period))));
    plain.put(
        "peaksOverThreshold",
        winds.overThreshold().map(peaks -> level(move.level(peaks.level(period)))).orElse(null));
    return plain;
  }

  private static Map<String, Object> toPlain(ExtremeWinds.Outlier outlier, double period) {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("time", outlier.storm().time().toString());
    plain.put("speed", outlier.storm().speed());
    plain.put("chance", outlier.chance());
    plain.put(
        "without", toPlain(outlier.maximaWithout(), Optional.of(outlier.peaksWithout()), period));
    return plain;
  }

  private static Map<String, @Nullable Object> toPlain(
      PeriodicalMaxima maxima, Optional<PeaksOverThreshold> peaks, double period) {
    Map<String, Object> annual = level(maxima.level(period));
    int months = maxima.storms().size() * maxima.months();
    // Whole years stay a whole number in the JSON.
    annual.put("years", months % 12 == 0 ? (Object) (months / 12) : (Object) (months / 12.0));
    annual.put("periods", maxima.storms().size());
    annual.put("periodMonths", maxima.months());
    annual.put("alpha", maxima.alpha());
    annual.put("beta", maxima.beta());
    Map<String, @Nullable Object> both = new LinkedHashMap<>();
    both.put("annualMaxima", annual);
    both.put("peaksOverThreshold", peaks.map(fit -> toPlain(fit, period)).orElse(null));
    return both;
  }

  private static Map<String, Object> toPlain(PeaksOverThreshold peaks, double period) {
    Map<String, Object> over = level(peaks.level(period));
    over.put("threshold", peaks.threshold());
    over.put("storms", peaks.storms().size());
    over.put("alpha", peaks.meanExcess());
    return over;
  }

  private static Map<String, Object> level(ReturnLevel level) {
    return new LinkedHashMap<>(
        new TreeMap<>(Map.of("level", level.level(), "sigma", level.sigma())));
  }
}
