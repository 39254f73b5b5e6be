package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Layer;

class ExtremesTest {
  private static final String MAXIMA = "extreme-speed (annual-maxima)";
  private static final String PEAKS = "extreme-speed (peaks-over-threshold)";
  private static final String MOVE = "height: 10, roughness-length: 0.1, to-height: 100, ";

  @TempDir Path folder;

  /** Daily speeds of 10 m/s and an exponential part from 2001 on, with a change for each day. */
  private Certificate run(int years, ToDoubleFunction<LocalDate> extra, String options)
      throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Files.write(
        folder.resolve("wind.csv"),
        Stream.concat(
                Stream.of("date,speed"),
                LocalDate.of(2001, 1, 1)
                    .datesUntil(LocalDate.of(2001 + years, 1, 1))
                    .map(
                        day ->
                            day
                                + ","
                                + (10 + 2 * random.nextExponential() + extra.applyAsDouble(day))))
            .toList());
    return Runs.run(
        folder, "sources: [{id: extremes, options: {path: wind.csv, " + options + "}}]");
  }

  @Test
  void aClassIsJudgedAtTheNewHeight() throws IOException {
    Finding low = Runs.result(run(12, day -> 0, "turbine-class: III"), PEAKS).finding();
    Finding high =
        Runs.result(run(12, day -> 0, MOVE + "to-roughness-length: 0.1, turbine-class: III"), PEAKS)
            .finding();
    assertThat(List.of(low.verdict(), high.verdict()))
        .containsExactly(Verdict.INCONCLUSIVE, Verdict.FAIL);
    assertThat(low.reason()).contains("24 h apart, so the ten-minute level may be about");
    // ln(1000)/ln(100)
    assertThat(high.measurement().estimate())
        .isCloseTo(1.5 * low.measurement().estimate(), within(1e-6));
    assertThat(high.measurement().interval().high())
        .isCloseTo(1.5 * low.measurement().interval().high(), within(1e-6));
    assertThat(high.reason()).contains("100 m", "flat ground only");
  }

  @Test
  void aPassOnDailyMeansSaysBesideTheVerdictWhatItDoesNotCover() throws IOException {
    Certificate daily = run(12, day -> 0, "turbine-class: I");
    assertThat(daily.notJudged().keySet())
        .contains(
            "the extreme ten-minute mean, since the rows are 24 h apart",
            "other heights and places than the anemometer's");
    assertThat(daily.sources().get(0).notes())
        .filteredOn(SourceReport::isWarning)
        .singleElement()
        .asString()
        .contains("24 h apart");
  }

  @Test
  void shortPeriodsDecideOnlyWhereTheSeasonsAreAlikeAndEvenlyCovered() throws IOException {
    // The limit leaves the room that daily means need, so that only the seasons are in question.
    String options = "period-months: 3, reference-speed: 80";
    assertThat(run(6, day -> 0, options).verdict()).isEqualTo(Verdict.PASS);
    Certificate winters =
        run(6, day -> day.getMonthValue() <= 3 ? 9 : day.getMonthValue() > 9 ? 6 : 0, options);
    assertThat(Runs.named(winters, Verdict.INCONCLUSIVE)).containsExactly(MAXIMA);
    assertThat(Runs.result(winters, MAXIMA).finding().reason())
        .contains("seasons differ", "in January to March");
    Certificate iced =
        run(6, day -> day.getMonthValue() == 2 && day.getYear() > 2003 ? Double.NaN : 0, options);
    assertThat(Runs.named(iced, Verdict.INCONCLUSIVE)).containsExactly(MAXIMA, PEAKS);
    assertThat(Runs.result(iced, PEAKS).finding().reason())
        .contains("January to March is complete in 3 years");
    assertThat(run(1, day -> 0, options).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThatThrownBy(() -> run(3, day -> day.getMonthValue() == 2 ? Double.NaN : 0, options))
        .hasMessageContaining("January to March in no year");
  }

  @Test
  void thePlotOfStormsShowsWhatEachMethodTakes() throws IOException {
    Map<LocalDate, Double> storms =
        Map.of(
            LocalDate.of(2002, 1, 10),
            50.0,
            LocalDate.of(2002, 2, 1),
            30.0,
            LocalDate.of(2003, 5, 5),
            30.0);
    Chart year =
        (Chart)
            run(3, day -> storms.getOrDefault(day, 0.0), "period-months: 6, threshold: 38")
                .exhibits()
                .get(3);
    Map<String, Layer> layers =
        year.layers().stream().collect(Collectors.toMap(Layer::name, layer -> layer));
    assertThat(year.title()).contains("2002");
    assertThat(layers.get("peaks over threshold").x()).containsExactlyInAnyOrder(10, 32);
    assertThat(layers.get("6-month maxima").x()).hasSize(2).contains(10).doesNotContain(32);
    assertThat(layers.get("speed").y())
        .hasSize(365)
        .contains(layers.get("peaks over threshold").y());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "period-months: 5 | must divide the year",
        "to-height: 100 | (--height) is needed",
        "height: 10, latitude: 50 | (--roughness-length) is needed",
        "height: 10, roughness-length: 0.1 | (--to-height) is needed",
        MOVE + "latitude: 50 | (--to-roughness-length) is needed",
        MOVE + "to-roughness-length: 0.01 | (--latitude) is needed",
        MOVE + "to-roughness-length: 0.01, latitude: -2 | of the equator",
        MOVE + "to-roughness-length: 0.01, latitude: 120 | from -90 to 90",
        MOVE + "to-roughness-length: 30, latitude: 50 | over a tenth of the height",
      })
  void whatIsMissingIsAskedFor(String options, String words) {
    assertThatThrownBy(() -> run(1, day -> 0, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
