package org.windtck.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.windtck.benchmarks.internal.calibration.Runs;
import org.windtck.benchmarks.internal.defects.Catalogue;
import org.windtck.benchmarks.internal.defects.Defect;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.Verdict;

class CatalogueTest {
  static List<Defect> defects() {
    return Catalogue.ALL;
  }

  @ParameterizedTest
  @MethodSource("defects")
  void failsItsCriterionAndIsToldWhy(Defect defect) {
    assertFails(
        Runs.of("defective", Map.of("defect", defect.id()), Map.of("speeds", 11, "records", 100)),
        defect.criterion(),
        defect.cause());
  }

  private static void assertFails(Certificate certificate, String criterion, String cause) {
    Result result =
        certificate.results().stream()
            .filter(candidate -> candidate.check().name().equals(criterion))
            .findFirst()
            .orElseThrow();
    assertThat(result.verdict()).as(result.finding().reason()).isEqualTo(Verdict.FAIL);
    assertThat(result.finding().reason()).contains(cause);
  }
}
