package org.windtck.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.windtck.benchmarks.internal.calibration.Runs;
import org.windtck.benchmarks.internal.defects.Defect;
import org.windtck.benchmarks.internal.defects.DefectCatalogue;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.drift.Change;
import org.windtck.engine.internal.drift.DriftSearch;
import org.windtck.engine.internal.drift.Snapshot;

class CatalogueTest {
  static List<Defect> defects() {
    return DefectCatalogue.ALL;
  }

  @ParameterizedTest
  @MethodSource("defects")
  void failsItsCriterionAndIsToldWhy(Defect defect) {
    assertFails(
        Runs.of("defective", Map.of("defect", defect.id()), defect.keys()),
        defect.criterion(),
        defect.cause());
  }

  @ParameterizedTest
  @CsvSource({"0.03, DRIFT", "-0.03, DRIFT", "0.01, NONE"})
  void withEqualSeedsThreePerCentOfSigmaIsDrift(double size, Change.Kind kind) {
    Function<Double, Snapshot> run =
        change ->
            Snapshot.of(
                Runs.of(
                    "defective",
                    Map.of("defect", "sigma-u: σ too high", "size", change),
                    Map.of("speeds", 11, "time-step", 1)));
    assertThat(DriftSearch.compare(run.apply(0.0), run.apply(size), 0.02))
        .filteredOn(change -> change.key().check().equals("sigma-u"))
        .singleElement()
        .extracting(Change::kind)
        .isEqualTo(kind);
  }

  @Test
  void noCorrectGeneratorIsToldOfSharedNumbers() {
    Certificate certificate =
        Runs.of(
            "kaimal",
            Map.of(),
            Map.of("speeds", 11, "records", 10, "grid", Map.of("columns", 1, "rows", 1)));
    assertThat(certificate.results().get(0).verdict()).isEqualTo(Verdict.PASS);
  }

  private static void assertFails(Certificate certificate, String criterion, String cause) {
    Result result =
        certificate.results().stream()
            .filter(candidate -> candidate.check().name().equals(criterion))
            .findFirst()
            .orElseThrow();
    assertThat(result.verdict()).as(result.finding().reason()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding().reason()).contains(cause);
    assertThat(Digest.of(certificate).causes())
        .as("causes told of one mistake")
        .hasSizeBetween(1, 3);
  }
}
