package org.windtck.reports.internal.allure;

import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import io.qameta.allure.entity.Time;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.reports.internal.page.CriterionPage;

/**
 * A result as Allure sees it.
 *
 * @param id the same in every run, so that links and history last
 * @param html the criterion's page
 */
record AllureCase(Result result, String id, String html, long time) {
  static AllureCase of(Result result, Instant time) {
    return new AllureCase(result, idOf(result), CriterionPage.of(result), time.toEpochMilli());
  }

  static String idOf(Result result) {
    return UUID.nameUUIDFromBytes(result.fullName().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** Allure has no word for inconclusive. The page renames "broken" to it. */
  static Status statusOf(Result result) {
    return switch (result.counted()) {
      case PASS -> Status.PASSED;
      case FAIL -> Status.FAILED;
      case INCONCLUSIVE -> Status.BROKEN;
      case NOT_APPLICABLE -> Status.SKIPPED;
    };
  }

  /** Returns the form that the report's page reads. */
  TestResult toEntity() {
    TestResult entity =
        new TestResult()
            .setUid(id)
            .setHistoryId(id)
            .setName(result.check().name())
            .setFullName(result.fullName())
            .setStatus(statusOf(result))
            .setTime(Time.create(time, time))
            .setDescriptionHtml(html);
    entity.addLabel(LabelName.PARENT_SUITE.value(), result.source());
    entity.addLabel(LabelName.SUITE.value(), result.condition().label());
    return entity;
  }
}
