package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.api.Point;
import org.windtck.api.WindClaim;
import org.windtck.api.WindClaim.Key;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.NumberText;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.exhibit.Chart;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Layer;

/** Recorded fields as load cases: their claims, their pooling and their completeness. */
@ResourceLock("TestRecords")
class LoadCaseTest {
  private static final List<Point> GRID = Point.grid(3, 3, 60, 60, 90);
  private static final WindClaim CLASS_B =
      WindClaim.of("made up").with(Key.CLASS, "B").with(Key.PERIODIC, true);

  @TempDir Path folder;

  private static double sigmaOfClassB(double speed) {
    return 0.14 * (0.75 * speed + 5.6);
  }

  private static WindRequest request(double speed, double sigma, long seed) {
    return WindRequest.of(speed, 90, sigma).withPoints(GRID).withTiming(600, 1).withSeed(seed);
  }

  private static WindRecord record(WindRequest request, WindClaim claim, double[][][] field) {
    String name = "u" + Math.round(request.meanSpeed()) + "-s" + request.seed();
    return WindRecord.builder(request.points(), request.timeStep())
        .meanSpeed(request.meanSpeed())
        .hubHeight(90)
        .label(name)
        .files(List.of(Path.of(name)))
        .claim(claim)
        .build(field[0], field[1], field[2]);
  }

  private static WindRecord record(WindRequest request, WindClaim claim) {
    return record(request, claim, TestWind.field(request, 340.2));
  }

  /** Returns six seeds at each speed, with σ₁ by the speed. */
  private static List<WindRecord> set(WindClaim claim, DoubleUnaryOperator sigma, int... speeds) {
    return IntStream.of(speeds)
        .boxed()
        .flatMap(
            speed ->
                IntStream.range(0, 6)
                    .mapToObj(
                        seed ->
                            record(
                                request(speed, sigma.applyAsDouble(speed), 100L * speed + seed),
                                claim)))
        .collect(Collectors.toList());
  }

  private Certificate certify(List<WindRecord> records, String keys) throws IOException {
    TestRecords.records = records;
    return Runs.run(folder, keys + "\nsources: [test-records]");
  }

  private static List<String> failedFiles(Certificate certificate) {
    return certificate.sources().get(0).scope().files().stream()
        .filter(file -> file.verdict().equals("fail"))
        .map(FileReport::path)
        .toList();
  }

  /** σ₁ at 12 m/s from the formulas of IEC 61400-1, worked out apart from the code. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class: B | 2.044",
        "class: A+ | 2.628",
        "'class: IB\nwind-type: etm' | 3.1226",
        "'class: IIIA\ndlc: 1.3' | 3.511",
        "'class: A\nedition: 2' | 2.34",
        "'intensity: {8: 20%, 16: 15%}' | 2"
      })
  void theOrderGivesSigma(String keys, double sigma) throws IOException {
    Certificate certificate = certify(set(WindClaim.NONE, speed -> sigma, 12), keys);
    assertThat(Runs.result(certificate, "sigma-u").finding().details().get("Nominal σ"))
        .startsWith(NumberText.of(sigma, "m/s"));
  }

  @Test
  void aClaimFillsInWhatTheOrderLeavesOpenAndFailsWhereItContradictsIt() throws IOException {
    List<WindRecord> classA =
        set(CLASS_B.with(Key.CLASS, "A"), speed -> sigmaOfClassB(speed) * 16 / 14, 12);
    Certificate open = certify(classA, "");
    assertThat(Runs.named(open, Verdict.FAIL)).isEmpty();
    assertThat(open.results().get(0).condition().label()).contains("class A");
    assertThat(Runs.result(certify(classA, "class: B"), "claim").finding().reason())
        .contains("claims NTM class A", "class B", "is ordered");
  }

  @Test
  void theFirstPagePlotsSigmaWithItsTargetAndTheSpeedThatFails() throws IOException {
    List<WindRecord> records = set(CLASS_B, LoadCaseTest::sigmaOfClassB, 12, 20);
    records.set(11, record(request(20, 0.5 * sigmaOfClassB(20), 7), CLASS_B));
    List<Exhibit> plots = certify(records, "").exhibits();
    assertThat(plots)
        .map(plot -> plot.title().split(":", -1)[0])
        .containsExactly(
            "σ_u against speed",
            "Spectrum of u at 20 m/s",
            "Co-coherence of u at 20 m/s",
            "Mean wind profile at 20 m/s");
    assertThat(layer(plots.get(0), "target σ₁").y())
        .containsExactly(new double[] {2.044, 2.884}, within(1e-9));
    assertThat(layer(plots.get(0), "each file").x()).hasSize(11);
    assertThat(layer(plots.get(0), "file with a fault").x()).containsExactly(20);
  }

  @Test
  void ofManyGeneratorsOnlyAFewArePlottedAndOneThatFailsIsFirst() throws IOException {
    List<Exhibit> plots =
        Runs.run(
                folder,
                Runs.QUICK
                    + "records: 8\nsources: [{id: test-wind, name: a}, {id: test-wind, name: b}, {id: test-wind, name: c},"
                    + " {id: test-wind, name: bad, options: {fault: half-length}}]")
            .exhibits();
    assertThat(plots).hasSize(4 * Certificate.MOST_SETS_PLOTTED);
    assertThat(plots.get(0).title()).startsWith("σ_u against speed: bad");
    // A lone speed has the standard's curve around it.
    assertThat(layer(plots.get(0), "target σ₁").y())
        .containsExactly(new double[] {sigmaOfClassB(10.5), sigmaOfClassB(11.5)}, within(1e-9));
  }

  private static Layer layer(Exhibit chart, String name) {
    return ((Chart) chart)
        .layers().stream().filter(layer -> layer.name().equals(name)).findFirst().orElseThrow();
  }

  @Test
  void theSpeedsTogetherShowWhatNoneShowsAlone() throws IOException {
    Certificate certificate =
        certify(
            set(CLASS_B, speed -> 0.89 * sigmaOfClassB(speed), 6, 8, 10, 12, 14, 16, 18, 20), "");
    Result pooled = Runs.result(certificate, "sigma-u");
    assertThat(pooled.condition().speed()).isNull();
    assertThat(pooled.records()).isEqualTo(48);
    assertThat(pooled.verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void speedsThatErrInOppositeWaysDoNotCancel() throws IOException {
    List<WindRecord> records =
        IntStream.range(0, 66)
            .mapToObj(
                index -> {
                  int speed = 4 + 2 * (index / 6);
                  WindRequest request = request(speed, sigmaOfClassB(speed), index);
                  return record(
                      request, CLASS_B, TestWind.field(request, 340.2 * (speed < 14 ? 0.4 : 1.35)));
                })
            .toList();
    assertThat(Runs.result(certify(records, ""), "length-scale").finding().reason())
        .contains("the speeds do not agree");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recordsThatShareASeedCountOnce(boolean stated) throws IOException {
    List<WindRecord> records =
        IntStream.range(0, 12)
            .mapToObj(
                index -> {
                  int speed = 10 + 2 * (index / 6);
                  // As in TurbSim, the seed gives the same phases at every speed.
                  double[][][] field =
                      TestWind.field(request(11, sigmaOfClassB(speed), index % 6), 340.2);
                  Stream.of(field[0]).forEach(u -> Arrays.setAll(u, step -> u[step] + speed - 11));
                  return record(
                      request(speed, sigmaOfClassB(speed), index % 6),
                      stated ? CLASS_B.with(Key.SEED, index % 6) : CLASS_B,
                      field);
                })
            .toList();
    Certificate certificate = certify(records, "");
    assertThat(Runs.named(certificate, Verdict.FAIL)).isEmpty();
    assertThat(Runs.result(certificate, "sigma-u").records()).isEqualTo(6);
    assertThat(certificate.sources().get(0).notes())
        .anyMatch(note -> note.contains("the same seed"));
  }

  @Test
  void aFileThatClaimsAnotherClassThanItsFolderIsNamed() throws IOException {
    List<WindRecord> records = set(CLASS_B, LoadCaseTest::sigmaOfClassB, 12);
    records.set(2, record(request(12, 2.336, 7), CLASS_B.with(Key.CLASS, "A")));
    assertThat(failedFiles(certify(records, ""))).containsExactly("u12-s7");
  }

  @Test
  void anHourThatRepeatsAShorterPeriodIsNoSixRecords() throws IOException {
    WindRequest request = request(12, 2.044, 1).withTiming(630, 1);
    double[][][] hour = TestWind.field(request, 340.2);
    for (double[][] component : hour) {
      Arrays.setAll(
          component,
          point ->
              IntStream.range(0, 3600).mapToDouble(step -> component[point][step % 630]).toArray());
    }
    assertThat(
            Runs.result(certify(List.of(record(request, CLASS_B, hour)), ""), "contract")
                .finding()
                .reason())
        .contains("the field repeats itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "speeds: '10:12:2' | true | PASS | each of 2 speeds",
        "speeds: '10:14:2' | true | FAIL | 14 m/s has 0 distinct records",
        "seeds: 7 | true | FAIL | but needs 7",
        "rotor-radius: 40 | true | FAIL | reaches 30 m from the hub",
        "class: B | false | FAIL | 594 s of usable time"
      })
  void aGapInALoadCaseFails(String keys, boolean periodic, Verdict verdict, String words)
      throws IOException {
    Result result =
        Runs.result(
            certify(
                set(CLASS_B.with(Key.PERIODIC, periodic), LoadCaseTest::sigmaOfClassB, 10, 12),
                "dlc: 1.2\n" + keys),
            "completeness");
    assertThat(result.finding().reason()).contains(words);
    assertThat(result.verdict()).isEqualTo(verdict);
  }

  @Test
  void shearIsJudgedOnlyWhereItIsStatedAndWindThatFallsWithHeightIsWarnedOf() throws IOException {
    List<WindRecord> records =
        IntStream.range(0, 6)
            .mapToObj(
                seed -> {
                  WindRequest request = request(12, 2.044, seed);
                  double[][][] field = TestWind.field(request, 340.2);
                  for (int point = 0; point < GRID.size(); point++) {
                    double[] u = field[0][point];
                    double added =
                        12 * Math.pow(GRID.get(point).z() / 90, -0.2) - StatUtils.mean(u);
                    Arrays.setAll(u, step -> u[step] + added);
                  }
                  return record(request, CLASS_B, field);
                })
            .toList();
    Certificate open = certify(records, "");
    assertThat(Runs.named(open, Verdict.FAIL)).isEmpty();
    assertThat(open.sources().get(0).notes()).anyMatch(note -> note.contains("falls with height"));
    assertThat(open.sources().get(0).scope().notJudged()).anyMatch(text -> text.contains("shear"));
    assertThat(Runs.result(certify(records, "shear: 0.2"), "shear").finding().reason())
        .contains("upside down");
  }

  @Test
  void aFarmSizedFieldIsJudgedAtTheOrderedHub() throws IOException {
    List<WindRecord> records =
        IntStream.range(0, 6)
            .mapToObj(
                seed ->
                    record(
                        request(12, 2.044, seed).withPoints(Point.grid(9, 3, 240, 60, 90)),
                        CLASS_B))
            .toList();
    Function<String, Verdict> covered =
        hub -> {
          try {
            return Runs.result(
                    certify(records, "seeds: 6\nrotor-radius: 30\nhub: " + hub), "completeness")
                .verdict();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    assertThat(covered.apply("[90, 90]")).isEqualTo(Verdict.PASS);
    assertThat(covered.apply("[120, 90]")).isEqualTo(Verdict.FAIL);
  }
}
