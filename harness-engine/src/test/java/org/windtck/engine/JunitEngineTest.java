package org.windtck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;
import org.windtck.api.WindRecord;
import org.windtck.api.WindRequest;
import org.windtck.junit.CriterionResult;
import org.windtck.junit.TurbulenceConformance;
import org.windtck.junit.WindAssertions;
import org.windtck.junit.WindConditions;
import org.windtck.junit.WindStatistics;
import org.windtck.testing.internal.Prerequisites;

@ResourceLock("TestRecords")
class JunitEngineTest {
  @TurbulenceConformance(plan = "quick.yaml", sources = "correct")
  static class Correct {}

  @TurbulenceConformance(plan = "quick.yaml", sources = "wrong")
  static class Wrong {}

  @TurbulenceConformance(plan = "quick.yaml", sources = "thin")
  static class Thin {}

  @TurbulenceConformance(plan = "tolerant.yaml")
  static class Tolerant {}

  @TurbulenceConformance(sources = "test-records")
  static class Recorded {}

  @TurbulenceConformance(plan = "absent.yaml")
  static class Lost {}

  private static Events run(DiscoverySelector selector, Filter<?>... filters) {
    return EngineTestKit.engine("windtck")
        .selectors(selector)
        .filters(filters)
        .execute()
        .testEvents();
  }

  private static List<String> messages(Events events) {
    return events.stream()
        .map(
            event ->
                event
                    .getRequiredPayload(TestExecutionResult.class)
                    .getThrowable()
                    .orElseThrow()
                    .getMessage())
        .toList();
  }

  @Test
  void eachCriterionIsATestAndWhatCannotBeShownIsSkipped() {
    run(selectClass(Correct.class))
        .assertStatistics(tests -> tests.succeeded(30).skipped(8).failed(0));
  }

  @Test
  void oneTestRunsAgainByItsId() {
    String id =
        "[engine:windtck]/[class:"
            + Wrong.class.getName()
            + "]/[source:wrong]/[condition:11 m%2Fs, hub 90 m, class B]/[criterion:length-scale]";
    Events tests = run(selectUniqueId(id)).assertStatistics(counts -> counts.started(1).failed(1));
    assertThat(messages(tests.failed()).get(0))
        .matches("length-scale: fail: L_u is 1\\d\\d.* the limits 289.2 to 391.2 .*too short.*");
  }

  @Test
  void tagsFilter() {
    run(selectClass(Correct.class), TagFilter.includeTags("gust | sigma-u"))
        .assertStatistics(tests -> tests.started(7).succeeded(7));
  }

  @Test
  void inconclusiveFailsUnlessThePlanToleratesIt() {
    assertThat(messages(run(selectClass(Thin.class)).failed()))
        .isNotEmpty()
        .allMatch(message -> message.contains(": inconclusive: "));
    Events tolerant = run(selectClass(Tolerant.class)).assertStatistics(tests -> tests.failed(0));
    assertThat(tolerant.aborted().count()).isPositive();
  }

  @Test
  void conditionsThatOnlyTheRecordsShowAreRegisteredInTheRun() {
    WindRequest request = WindRequest.of(10.4, 90, 1.9).withTiming(600, 1);
    TestRecords.records =
        List.of(WindRecord.builder(request.points(), 1).build(TestWind.field(request, 340.2)[0]));
    Events tests =
        run(selectClass(Recorded.class))
            .assertStatistics(counts -> counts.dynamicallyRegistered(42));
    assertThat(tests.succeeded().list().get(0).getTestDescriptor().getDisplayName())
        .isEqualTo("test-records | 11 m/s, hub 90 m, class B | contract");
  }

  @Test
  void aBrokenPlanIsRedEvenUnderATagFilter() {
    assertThat(messages(run(selectClass(Lost.class)).failed()))
        .singleElement()
        .asString()
        .startsWith("absent.yaml: the plan is neither a file");
    run(selectClass(Lost.class), TagFilter.includeTags("gust"))
        .assertStatistics(tests -> tests.failed(1));
  }

  @ParameterizedTest
  @WindConditions(
      plan = "quick.yaml",
      sources = "correct",
      speeds = {8, 14},
      records = 30)
  void conditionsFeedAVendorsOwnTest(WindStatistics wind) {
    assertThat(wind.speed()).isIn(8.0, 14.0);
    assertThat(wind.records()).isEqualTo(30);
    WindAssertions.assertPasses(wind.criterion("contract"));
    CriterionResult decay = wind.criterion("coherence-c1", "lateral");
    WindAssertions.assertWithin(decay, 8, 16);
    assertThatThrownBy(() -> WindAssertions.assertWithin(decay, 20, 30))
        .hasMessageContaining("outside the limits 20 to 30");
    assertThatThrownBy(() -> WindAssertions.assertWithin(decay, decay.estimate(), 30))
        .hasMessageContaining("ask for more records");
    assertThatThrownBy(() -> wind.criterion("sigma-v").estimate()).hasMessageContaining("u alone");
  }

  @TurbulenceConformance(plan = "target/extremes.yaml")
  static class Storms {}

  @Test
  void extremesAreTests() throws IOException {
    Path series = Prerequisites.data("measured/marseille-daily.csv").toAbsolutePath();
    Files.writeString(
        Path.of("target/extremes.yaml"),
        "sources: [{id: extremes, options: {path: '"
            + series
            + "', agreement: true, reference-speed: 15}}]");
    Events tests =
        run(selectClass(Storms.class)).assertStatistics(counts -> counts.succeeded(1).failed(2));
    assertThat(messages(tests.failed()))
        .allMatch(message -> message.matches("extreme-speed .*above the upper limit of 15.*"));
  }
}
