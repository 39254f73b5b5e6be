package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.windtck.engine.Runs.named;
import static org.windtck.engine.Runs.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Point;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;

@ResourceLock("TestRecords")
class RecordedTest {
  private static final WindRequest REQUEST =
      WindRequest.of(11, 90, 1.939).withPoints(Point.grid(2, 2, 20, 20, 90)).withTiming(600, 1);

  @TempDir Path folder;

  @Test
  void longRecordsAreCutAndHeldToWhatCutsOfTheModelGive() throws IOException {
    Certificate certificate =
        certify(
            IntStream.range(0, 30)
                .mapToObj(seed -> record(REQUEST.withSeed(seed).withTiming(6100, 1), 0, 0)));
    assertThat(certificate.verdict()).isEqualTo(Verdict.PASS);
    SourceReport source = certificate.sources().get(0);
    assertThat(source.conditions().get(0).records()).isEqualTo(300);
    assertThat(source.conditions().get(0).sampling()).contains("not periodic");
    assertThat(source.notes()).anyMatch(note -> note.contains("30 of them is in no statistic"));
    // A bare periodogram of a cut record is known to give about 11.4 for a true 12.
    assertThat(result(certificate, "coherence-c1").finding().measurement().expected())
        .isCloseTo(11.4, within(0.25));
  }

  @Test
  void yawAndTiltChangeNoEstimate() throws IOException {
    Certificate straight =
        certify(IntStream.range(0, 6).mapToObj(seed -> record(REQUEST.withSeed(seed), 0, 0)));
    Certificate turned =
        certify(IntStream.range(0, 6).mapToObj(seed -> record(REQUEST.withSeed(seed), 130, -8)));
    for (Result result :
        straight.results().stream()
            .filter(
                each ->
                    each.finding().measurement() != null
                        && !each.check().criterion().matches("neighbours|stationarity"))
            .toList()) {
      assertThat(result(turned, result.check().name()).finding().measurement().estimate())
          .isCloseTo(result.finding().measurement().estimate(), within(1e-4));
    }
    assertThat(turned.sources().get(0).conditions().get(0).sampling())
        .contains("130° of yaw and -8° of tilt");
  }

  @Test
  void speedsAndGridsMakeConditions() throws IOException {
    WindRequest slow = WindRequest.of(8, 90, 1.624).withTiming(600, 1);
    Certificate certificate =
        certify(
            Stream.of(REQUEST, slow, REQUEST.withTiming(600, 2))
                .map(request -> record(request, 0, 0)));
    assertThat(certificate.sources().get(0).conditions())
        .extracting(report -> report.condition().label())
        .containsExactly(
            "all speeds, hub 90 m, class B",
            "8 m/s, hub 90 m, class B",
            "11 m/s, hub 90 m, class B, 2 × 2 points over 20 × 20 m, 600 s at 1 Hz",
            "11 m/s, hub 90 m, class B, 2 × 2 points over 20 × 20 m, 600 s at 0.5 Hz");
    assertThat(named(certificate, Verdict.FAIL)).isEmpty();
  }

  @Test
  void aCopyIsNoFurtherEvidence() throws IOException {
    Certificate certificate =
        certify(IntStream.of(1, 2, 1).mapToObj(seed -> record(REQUEST.withSeed(seed), 0, 0)));
    assertThat(result(certificate, "contract").finding().reason())
        .startsWith("record 3: u is the same as u of record 1");
    assertThat(result(certificate, "sigma-u").records()).isEqualTo(2);
    assertThat(certificate.sources().get(0).dropped()).containsValue(1L);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 45, 300})
  void shortRecordsAreInconclusive(double seconds) throws IOException {
    Certificate certificate = certify(Stream.of(record(REQUEST.withTiming(seconds, 1), 0, 0)));
    assertThat(named(certificate, Verdict.INCONCLUSIVE)).hasSize(seconds < 120 ? 40 : 33);
    assertThat(result(certificate, "sigma-u").finding().reason()).contains("too short to judge");
  }

  @Test
  void aRecordThatIsGrosslyUnlikeTheRestIsNamed() throws IOException {
    assertThat(result(certify(withOdd(1, 0.05)), "contract").finding().reason())
        .startsWith("record 1: σ_u is 0.");
    WindRecord fast =
        record(
            WindRequest.of(20, 90, 1.939)
                .withPoints(REQUEST.points())
                .withTiming(600, 1)
                .withSeed(99),
            0,
            0);
    WindRecord misnamed =
        WindRecord.builder(fast.points(), 1)
            .meanSpeed(11)
            .hubHeight(90)
            .label("fast")
            .build(600, 3, fast::open);
    assertThat(
            result(certify(Stream.concat(withOdd(0, 1), Stream.of(misnamed))), "contract")
                .finding()
                .reason())
        .startsWith("fast: the mean speed is 20 m/s");
  }

  @Test
  void aMixtureOfClassesIsNoPass() throws IOException {
    assertThat(result(certify(withOdd(12, 0.16 / 0.12)), "contract").verdict())
        .isEqualTo(Verdict.FAIL);
    Result contract = result(certify(withOdd(15, 0.16 / 0.12)), "contract");
    assertThat(contract.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(contract.finding().reason()).contains("of 30 records differ", "certify them apart");
    assertThat(result(certify(withOdd(0, 1)), "contract").verdict()).isEqualTo(Verdict.PASS);
  }

  private static Stream<WindRecord> withOdd(int count, double factor) {
    return IntStream.range(0, 30)
        .mapToObj(
            seed ->
                record(
                    WindRequest.of(11, 90, seed < count ? 1.939 * factor : 1.939)
                        .withPoints(REQUEST.points())
                        .withTiming(600, 1)
                        .withSeed(seed),
                    0,
                    0));
  }

  @Test
  void realisedMeansInHeadersMakeOneCondition() throws IOException {
    Certificate certificate =
        certify(
            DoubleStream.of(10.9786, 11.0143, 11.25)
                .mapToObj(
                    speed -> record(WindRequest.of(speed, 90, 1.939).withTiming(600, 1), 0, 0)));
    assertThat(certificate.sources().get(0).conditions())
        .extracting(report -> report.condition().speed())
        .containsExactly(null, 11.0, 11.25);
  }

  @Test
  void noRecordIsNoPass() throws IOException {
    assertThat(certify(Stream.empty()).verdict()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  private Certificate certify(Stream<WindRecord> records) throws IOException {
    TestRecords.records = records.toList();
    return Runs.run(folder, "class: B\nsources: [test-records]");
  }

  private static WindRecord record(WindRequest request, double yaw, double tilt) {
    double[][][] field = TestWind.field(request, 340.2);
    rotate(field[0], field[2], tilt);
    rotate(field[0], field[1], yaw);
    return WindRecord.of(request, field[0], field[1], field[2]);
  }

  private static void rotate(double[][] x, double[][] y, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    for (int point = 0; point < x.length; point++) {
      for (int step = 0; step < x[point].length; step++) {
        double turned = cos * x[point][step] - sin * y[point][step];
        y[point][step] = sin * x[point][step] + cos * y[point][step];
        x[point][step] = turned;
      }
    }
  }
}
