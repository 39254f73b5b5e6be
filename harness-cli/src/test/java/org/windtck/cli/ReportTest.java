package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.testing.internal.Browser;

class ReportTest {
  @TempDir Path scratch;

  @Test
  void aRealReportShowsAFailedCriterionWithItsPlot() throws Exception {
    Cli run =
        Cli.certify(scratch, "kaimal", "--speed", 11, "--records", 25, "-O", "length-scale=170");
    String address = run.folder().resolve("index.html").toUri().toString();
    Document first = Browser.open(address, scratch).page();
    assertThat(first.select("#verdict").text()).isEqualTo("fail");
    Browser.Visit criterion =
        Browser.open(
            address + first.selectFirst(".wt-results a:contains(length-scale)").attr("href"),
            scratch);
    assertThat(criterion.console()).as("blocked requests and script errors").isEmpty();
    assertThat(criterion.page().select(".wt-criterion").text())
        .contains("340.2", "289.2 to 391.2", "WindTCK default", "too short");
    assertThat(criterion.page().select("figure:has(svg[aria-label=Spectrum of u])").text())
        .contains("model", "source", "fit, L_u");
  }
}
