package org.windtck.cfd.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.analysis.internal.site.Bracketing;
import org.windtck.analysis.internal.site.Comparison;
import org.windtck.analysis.internal.site.Conversion;
import org.windtck.analysis.internal.site.Sector;
import org.windtck.analysis.internal.site.SectorTurbulence;
import org.windtck.analysis.internal.site.SiteScore;
import org.windtck.api.Options;
import org.windtck.api.SteadyFlow;
import org.windtck.api.SteadySource;
import org.windtck.api.TurbulenceSource;
import org.windtck.formats.internal.mast.MastData;
import org.windtck.formats.internal.mast.MastOptions;
import org.windtck.testing.internal.Prerequisites;

class ReferenceScoresTest {
  private static final Path EXAMPLE = Path.of("../examples/cfd-site");

  static CfdSource source(Path path, Object... more) {
    Map<String, Object> values = new HashMap<>(Map.of("path", path.toString()));
    for (int i = 0; i < more.length; i += 2) {
      values.put((String) more[i], more[i + 1]);
    }
    Options options = Options.of(values);
    CfdSource source = new CfdSource();
    source.configure(options);
    options.rejectUnknownKeys();
    return source;
  }

  private static List<MastData.Row> masts(Path file, String prefix) {
    return MastData.read(file, MastOptions.DETECT).rows().stream()
        .filter(row -> row.sensor().name().startsWith(prefix))
        .toList();
  }

  private static SiteScore score(SteadySource source, String prefix, Conversion conversion)
      throws Exception {
    List<Comparison> pairs = new ArrayList<>();
    for (MastData.Row row : masts(Prerequisites.data("cfd/bolund-masts.csv"), prefix)) {
      SteadyFlow flow = source.flowAt(row.sensor(), row.direction()).orElseThrow();
      assertThat(Conversion.objection(flow)).isEmpty();
      pairs.add(
          new Comparison(
              row.sensor().name(),
              row.direction(),
              row.weight(),
              row.intensity(),
              conversion.intensity(flow)));
    }
    return SiteScore.of(pairs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-epsilon", "k-epsilon-mod", "k-omega-sst", "bolund-measured-k.csv"})
  void givesTheReferenceScores(String model) throws Exception {
    String json = Files.readString(Prerequisites.data("cfd/expected.json"));
    Iterator<Double> expected =
        Pattern.compile("-?\\d\\.\\d+")
            .matcher(json.substring(json.indexOf('"' + model + '"')))
            .results()
            .map(found -> Double.valueOf(found.group()))
            .iterator();
    CfdSource source = source(Prerequisites.data("cfd/" + model));
    for (String prefix : List.of("", "M0")) {
      for (Conversion conversion : Conversion.values()) {
        SiteScore score = score(source, prefix, conversion);
        assertThat(score.wbias()).isCloseTo(expected.next(), within(1e-5));
        assertThat(score.wrmse()).isCloseTo(expected.next(), within(1e-5));
      }
    }
    assertThat(source.notes()).noneMatch(note -> note.startsWith("Warning"));
    assertThat(source.inputs()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"bolund-measured-k.csv, BRACKETS", "k-epsilon, BOTH_TOO_LOW"})
  void saysWhetherConversionsBracket(String model, Bracketing.Side side) throws Exception {
    CfdSource source = source(Prerequisites.data("cfd/" + model));
    assertThat(
            Bracketing.of(
                    score(source, "", Conversion.LONGITUDINAL),
                    score(source, "", Conversion.HORIZONTAL))
                .overall())
        .isEqualTo(side);
  }

  private static void assertAgree(
      CfdSource first, CfdSource second, List<MastData.Row> rows, double percent) {
    assertThat(rows).isNotEmpty();
    for (MastData.Row row : rows) {
      SteadyFlow one = first.flowAt(row.sensor(), 270).orElseThrow();
      SteadyFlow other =
          second
              .flowAt(row.sensor(), 270)
              .orElseThrow(() -> new AssertionError(second.gapReason(row.sensor(), 270)));
      assertThat(other.horizontalSpeed())
          .isCloseTo(one.horizontalSpeed(), withinPercentage(percent));
      assertThat(Conversion.HORIZONTAL.intensity(other))
          .isCloseTo(Conversion.HORIZONTAL.intensity(one), withinPercentage(percent));
    }
  }

  @ParameterizedTest
  @CsvSource({"function, lines", "function, linesRaw", "sampling, fields"})
  void linesAndFieldsAgreeWithProbesAtM0(String key, String value) {
    Path model = Prerequisites.data("cfd/k-epsilon");
    assertAgree(
        source(model),
        source(model, key, value),
        masts(Prerequisites.data("cfd/bolund-masts.csv"), "M0"),
        1);
  }

  @ParameterizedTest
  @CsvSource({"sets, Summit", "fields, ''"})
  void linesAndFieldsAgreeWithProbesOverTheHill(String sampling, String prefix) {
    Path model = EXAMPLE.resolve("models/k-epsilon");
    assertAgree(
        source(model),
        source(model, "sampling", sampling),
        masts(EXAMPLE.resolve("masts.csv"), prefix),
        2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"k-epsilon", "k-epsilon-mod", "k-epsilon-coarse"})
  void theExampleHasEveryMast(String model) {
    CfdSource source = source(EXAMPLE.resolve("models/" + model));
    assertThat(masts(EXAMPLE.resolve("masts.csv"), ""))
        .hasSize(12)
        .allSatisfy(row -> assertThat(source.gapReason(row.sensor(), row.direction())).isEmpty());
    assertThat(source.notes())
        .anyMatch(note -> note.contains("patch 'ground'"))
        .noneMatch(note -> note.startsWith("Warning"));
  }

  @Test
  void theInletProfileIsWhatFlatGroundKeeps() throws Exception {
    SteadySource inlet = new InletSource();
    inlet.configure(Options.of(Map.of("roughness-length", 0.0003)));
    SiteScore flat =
        score(source(Prerequisites.data("cfd/k-epsilon")), "M0", Conversion.HORIZONTAL);
    assertThat(score(inlet, "M0", Conversion.HORIZONTAL).wbias())
        .isCloseTo(flat.wbias(), within(0.003));
    assertThat(ServiceLoader.load(TurbulenceSource.class))
        .extracting(each -> each.info().id())
        .contains("cfd", "neutral-inlet");
  }

  @Test
  void tenMinuteRecordsGiveSectorsWithAsymptotes() {
    MastData.Series top =
        MastData.read(Prerequisites.data("measured/mast-10min.csv"), MastOptions.DETECT)
            .series()
            .get(0);
    List<SectorTurbulence> sectors =
        SectorTurbulence.of(Sector.evenly(12), top.speeds(), top.sigmas(), top.directions(), 3);
    assertThat(sectors.stream().mapToInt(SectorTurbulence::records).sum()).isEqualTo(36_548);
    assertThat(sectors)
        .allSatisfy(
            each ->
                assertThat(each.fit().asymptote()).isBetween(0.05, each.meanIntensity() + 0.01));
  }
}
