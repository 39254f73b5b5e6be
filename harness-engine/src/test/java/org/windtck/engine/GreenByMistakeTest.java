package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.junit.TurbulenceConformance;
import org.windtck.junit.WindAssertions;
import org.windtck.junit.WindConditions;
import org.windtck.junit.WindStatistics;

/** Ways in which a build or a certificate could say pass without the evidence. */
class GreenByMistakeTest {
  @TurbulenceConformance(plan = "quick.yaml", sources = "wrong")
  static class ShortEddies {}

  @TurbulenceConformance(plan = "quick.yaml", sources = "copies")
  static class Copies {}

  @Disabled("the solver is being rewritten")
  @TurbulenceConformance(plan = "absent.yaml")
  static class Parked {}

  static class Outer {
    @TurbulenceConformance(plan = "absent.yaml")
    class Inner {}
  }

  static class Twin {
    @TurbulenceConformance(plan = "quick.yaml", sources = "thin")
    static class Namesake {}
  }

  @TurbulenceConformance(plan = "quick.yaml", sources = "thin")
  static class Namesake {}

  @TempDir Path out;

  private Events run(DiscoverySelector selector, Filter<?>... filters) {
    return EngineTestKit.engine("windtck")
        .configurationParameter("windtck.out", out.toString())
        .configurationParameter("windtck.receipt", out.resolve("receipt").toString())
        .selectors(selector)
        .filters(filters)
        .execute()
        .testEvents();
  }

  private static PostDiscoveryFilter methods(String pattern) {
    return test ->
        FilterResult.includedIf(
            !(test.getSource().orElse(null) instanceof MethodSource method)
                || method.getMethodName().matches(pattern));
  }

  private String verdictIn(String folder) throws IOException {
    return Json.MAPPER
        .readTree(out.resolve(folder).resolve(CertificateJson.FILE).toFile())
        .get("verdict")
        .asText();
  }

  @Test
  void everyTestHasAMethodInItsEntryClass() {
    assertThat(run(selectClass(ShortEddies.class)).started().stream())
        .isNotEmpty()
        .allSatisfy(
            event ->
                assertThat(
                        ((MethodSource) event.getTestDescriptor().getSource().orElseThrow())
                            .getClassName())
                    .isEqualTo(ShortEddies.class.getName()));
    assertThat(out.resolve("receipt")).exists();
  }

  @Test
  void aFilteredRunIsNoPassAndLeavesNoReceipt() throws IOException {
    run(selectClass(ShortEddies.class), methods("mean-speed.*"))
        .assertStatistics(tests -> tests.started(1).succeeded(1));
    assertThat(verdictIn("ShortEddies")).isEqualTo("inconclusive");
    assertThat(out.resolve("receipt")).doesNotExist();
  }

  @Test
  void noFilterHidesCopiedRecords() {
    assertThat(run(selectClass(Copies.class), methods("mean-.*")).failed().stream())
        .singleElement()
        .satisfies(
            event -> assertThat(event.getTestDescriptor().getDisplayName()).endsWith("contract"));
  }

  @Test
  void aRerunFailsAgainAndWritesNothing() throws IOException {
    UniqueId failed =
        run(selectClass(ShortEddies.class))
            .failed()
            .list()
            .get(0)
            .getTestDescriptor()
            .getUniqueId();
    Files.writeString(
        out.resolve("ShortEddies").resolve(CertificateJson.FILE),
        "{\"verdict\": \"of the whole run\"}");
    run(selectUniqueId(failed)).assertStatistics(tests -> tests.started(1).failed(1));
    assertThat(verdictIn("ShortEddies")).isEqualTo("of the whole run");
  }

  @Test
  void aTestThatIsAskedForByItsMethodRuns() {
    assertThat(run(selectMethod(ShortEddies.class.getName(), "length-scale")).failed().count())
        .isPositive();
  }

  @Test
  void aDisabledClassIsSkippedWithItsReason() {
    Events tests =
        run(selectClass(Parked.class)).assertStatistics(counts -> counts.started(0).skipped(1));
    assertThat(tests.skipped().list().get(0).getRequiredPayload(String.class))
        .isEqualTo("the solver is being rewritten");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void anInnerClassRunsWithItsOuterOneAndAStopWithdrawsTheOldPass() throws IOException {
    Files.writeString(
        Files.createDirectory(out.resolve("Inner")).resolve(CertificateJson.FILE),
        "{\"verdict\": \"pass\"}");
    run(selectClass(Outer.class)).assertStatistics(tests -> tests.failed(1));
    assertThat(verdictIn("Inner")).isEqualTo("inconclusive");
  }

  @Test
  void namesakesHaveAFolderEachAlsoWhenTheyRunApart() {
    run(selectClass(Namesake.class));
    run(selectClass(Twin.Namesake.class));
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "receipt", Namesake.class.getName(), Twin.Namesake.class.getName());
  }

  @Test
  void aCriterionThatThePlanSwitchesOffCountsAsOverridden() throws IOException {
    Certificate run =
        Runs.run(out, Runs.QUICK + "records: 6\nlimits: {length-scale: off}\nsources: [test-wind]");
    assertThat(run.results())
        .filteredOn(result -> result.finding().isOverridden())
        .extracting(result -> result.check().name())
        .containsExactly("length-scale");
  }

  @ParameterizedTest
  @WindConditions(plan = "quick.yaml", sources = "copies")
  void aVendorsOwnLimitIsNotMetByCopies(WindStatistics wind) {
    assertThatThrownBy(() -> WindAssertions.assertWithin(wind.criterion("mean-speed"), 0, 100))
        .hasMessageContaining("contract: fail");
  }
}
