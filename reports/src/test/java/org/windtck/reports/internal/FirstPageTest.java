package org.windtck.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.windtck.api.SourceInfo;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.ConditionReport;
import org.windtck.engine.internal.certificate.Digest;
import org.windtck.engine.internal.certificate.FileReport;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Scope;
import org.windtck.engine.internal.certificate.SourceReport;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.reports.internal.data.ResultsCsv;
import org.windtck.reports.internal.page.FirstPage;

class FirstPageTest {
  private static final Condition ALL = new Condition(null, 90.0, "B", null, "");
  private static final Condition SLOW = new Condition(6.0, 90.0, "B", null, "");

  /** A speed has a longer name than its set where another set has that speed too. */
  private static final Condition FAST = new Condition(20.0, 90.0, "B", null, "iec-kaimal");

  private static Document page(Certificate certificate) {
    return Jsoup.parse(FirstPage.of(certificate, Result::fullName));
  }

  private static Result result(Condition at, String criterion, Finding finding) {
    return new Result("acme", at, new Check(criterion, null, "Title", "Method."), 6, finding);
  }

  private static Certificate of(Scope scope, Result... results) {
    SourceReport source =
        new SourceReport(
            "acme",
            SourceInfo.of("files", "Acme", "1"),
            "recorded",
            "iec-kaimal",
            List.of(new ConditionReport(ALL, 12, "together", List.of(), List.of(SLOW, FAST))),
            List.of(),
            Map.of(),
            List.of(),
            scope);
    return new Certificate(
        Samples.START,
        Samples.START,
        Map.of(),
        false,
        false,
        List.of(source),
        List.of(results),
        List.of(),
        List.of());
  }

  @Test
  void aCauseIsToldOnceBesideWhatWasNotJudged() {
    Finding weak = Finding.of(Verdict.FAIL, "the wind is too weak");
    Certificate run =
        of(
            new Scope("IEC 61400-1, edition 4", List.of(), List.of("veer"), List.of()),
            result(SLOW, "sigma-u", weak),
            result(FAST, "sigma-u", weak),
            result(FAST, "sigma-v", weak));
    Document page = page(run);
    assertThat(page.select("header").text()).contains("edition 4", "iec-kaimal", "2026-03-01");
    assertThat(page.select(".wt-causes li > b").eachText())
        .containsExactly("The wind is too weak.");
    assertThat(page.select(".wt-causes a").eachText()).containsExactly("sigma-u", "sigma-v");
    assertThat(page.select(".wt-next").text()).endsWith(Digest.of(run).nextStep());
    assertThat(page.select(".wt-not-judged li").eachText()).containsExactly("veer");
  }

  @Test
  void theMatrixTellsASpeedThatIsLeftToItsSetFromAnUndecidedOne() {
    Finding thin = Finding.of(Verdict.INCONCLUSIVE, "thin").withDetail(Finding.RECORDS_NEEDED, "9");
    Finding pass = Finding.of(Verdict.PASS, "within");
    Certificate run =
        of(
            Scope.NONE,
            result(ALL, "sigma-u", pass),
            result(FAST, "sigma-u", pass),
            result(SLOW, "sigma-u", thin.withDetail(Finding.POOLED, ALL.label())),
            result(SLOW, "gust-cov-3s", thin),
            result(SLOW, "eddy-tilt", Finding.of(Verdict.NOT_APPLICABLE, "no tilt")));
    Document page = page(run);
    assertThat(page.select(".wt-matrix th.wt-cell").eachText()).containsExactly("6", "20", "all");
    assertThat(page.select(".wt-matrix tbody th a").eachText())
        .containsExactly("sigma-u", "gust-cov-3s");
    assertThat(page.select(".wt-matrix td a").eachText()).containsExactly("○", "✓", "✓", "?");
    assertThat(page.select(".wt-causes li").text())
        .isEqualTo(Digest.of(run).thinness().orElseThrow());
    assertThat(page.select(".wt-causes li a").eachText()).containsExactly("gust-cov-3s");
    assertThat(ResultsCsv.of(run).lines())
        .filteredOn(row -> row.contains("left to the set"))
        .singleElement()
        .asString()
        .contains("6 m/s", "sigma-u");
  }

  @Test
  void aRowFoldsItsVariantsAndGivesItsDecidingFigure() {
    Document page = page(Samples.realistic());
    assertThat(page.select(".wt-matrix tr:contains(coherence-c1) td a").eachAttr("title"))
        .hasSize(3)
        .allMatch(tip -> tip.contains("coherence-c1 (inclined)") && tip.contains("12.24"));
    assertThat(page.select(".wt-matrix tr:contains(length-scale) .wt-number").eachText())
        .containsExactly("176.9 m", "171.6 to 182.2", "289.2 to 391.2");
  }

  @Test
  void resultsWithoutSpeedsHaveAListAndNoMatrix() {
    Document page =
        page(
            of(
                Scope.NONE,
                result(
                    Condition.named("all masts"), "contract", Finding.of(Verdict.PASS, "sound"))));
    assertThat(page.select(".wt-matrix, .wt-key")).isEmpty();
    assertThat(page.select(".wt-results tbody tr").text())
        .isEqualTo("pass contract all masts sound");
  }

  @Test
  void paperHasTheFailingFilesAndASummaryOfTheRest() {
    List<FileReport> files =
        Stream.concat(
                IntStream.range(0, 50)
                    .mapToObj(seed -> Samples.file("good" + seed, Verdict.PASS, 1 + seed / 100.0)),
                Stream.of(Samples.file("bad", Verdict.FAIL, 9)))
            .toList();
    Document page =
        page(
            of(
                new Scope("", List.of(), List.of(), files),
                result(SLOW, "contract", Finding.of(Verdict.FAIL, "odd"))));
    assertThat(page.select(".wt-sortable tbody")).hasSize(51);
    assertThat(page.select(".wt-sortable tbody:not(.wt-screen)").eachText())
        .singleElement()
        .asString()
        .startsWith("fail bad ")
        .endsWith("reason of bad");
    assertThat(page.select(".wt-paper tbody td").eachText())
        .containsSequence("50", "11.00", "1.00 to 1.49");
  }
}
