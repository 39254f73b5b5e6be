package org.windtck.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.windtck.engine.internal.runner.ReportFolder;
import org.windtck.testing.internal.Browser;

class ReportInBrowserTest {
  @TempDir Path folder;

  /** The policy logs every request that a page tries, so a silent console means none. */
  @Test
  void theFirstPageGivesTheVerdictAndLeadsToAPlot() throws Exception {
    new ReportFolder(folder, List.of(new ReportFiles())).write(Samples.realistic());
    addScript(
        "setTimeout(() => document.querySelector('.wt-sortable th:nth-child(5) button')?.click(), 4000)");
    Browser.Visit first = open("");
    assertThat(first.console()).isEmpty();
    Document page = first.page();
    assertThat(page.select("#verdict").text()).isEqualTo("fail");
    assertThat(page.select(".wt-first").text())
        .contains(
            "Made-up Vendor, 2.4.1",
            "iec-kaimal",
            "5 × 5 points",
            "2 records: shorter than 600 s",
            "partial run",
            "limits overridden",
            "acme.cfg",
            "Ranking")
        .doesNotContain("broken");
    assertThat(page.select(".widget")).as("no trend on a first run").hasSize(1);
    assertThat(page.select(".wt-path").eachText()).as("by σ").containsExactly("c", "b", "a");
    assertThat(page.select(".wt-sortable tbody").get(1).text()).endsWith("reason of b");

    Browser.Visit criterion = open(page.selectFirst(".wt-causes a").attr("href"));
    assertThat(criterion.console()).isEmpty();
    assertThat(criterion.page().select(".test-result .pane__title").text())
        .isEqualTo("fail length-scale");
    assertThat(criterion.page().select(".wt-criterion").text())
        .contains("176.9 m", "171.6 to 182.2", "340.2", "289.2 to 391.2", "WindTCK default");
    assertThat(
            criterion
                .page()
                .select("figure svg[aria-label=Spectrum of u] > path[stroke=#0072b2]")
                .attr("d"))
        .hasSizeGreaterThan(1000);
  }

  @Test
  void namesStayPlainTextAndASecondRunHasATrend() throws Exception {
    String name = "</script><u id=\"markup\">'*σ*' {{x}} <!--";
    new ReportFolder(folder, List.of(new ReportFiles())).write(Samples.named(name));
    new ReportFolder(folder, List.of(new ReportFiles())).write(Samples.named(name));
    addScript("location.hash || dispatchEvent(new Event('beforeprint'))");
    Document first = open("").page();
    assertThat(first.select("#wt-early h1").text()).as("printed on loading").isEqualTo("fail");
    Document criterion = open(first.selectFirst(".wt-results a").attr("href")).page();
    assertThat(first.select("#markup")).isEmpty();
    assertThat(criterion.select("#markup")).isEmpty();
    assertThat(first.selectFirst(".wt-tested h3").text()).isEqualTo(name);
    assertThat(criterion.selectFirst(".node__name").text()).isEqualTo(name);
    assertThat(criterion.select(".wt-reason").text()).isEqualTo(name);
    assertThat(first.select(".history-trend svg")).isNotEmpty();
  }

  @Test
  void aRequestWouldBeBlockedAndLogged() throws Exception {
    new ReportFolder(folder, List.of(new ReportFiles())).write(Samples.of());
    Path page = folder.resolve("index.html");
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String image = "<img src=\"http://127.0.0.1:" + server.getLocalPort() + "/probe.png\">";
      Files.writeString(page, Files.readString(page) + image);
      Browser.Visit visit = open("");
      assertThat(visit.page().select("#verdict").text()).isEqualTo("inconclusive");
      assertThat(visit.console()).isNotEmpty().allMatch(line -> line.contains("probe.png"));
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  /** Adds a script that acts as a user, and lets the policy allow that one more. */
  private void addScript(String script) throws IOException, NoSuchAlgorithmException {

    String hash =
        Base64.getEncoder()
            .encodeToString(
                MessageDigest.getInstance("SHA-256")
                    .digest(script.getBytes(StandardCharsets.UTF_8)));
    Path page = folder.resolve("index.html");
    Files.writeString(
        page,
        Files.readString(page).replace("script-src ", "script-src 'sha256-" + hash + "' ")
            + "<script>"
            + script
            + "</script>");
  }

  private Browser.Visit open(String fragment) throws IOException, InterruptedException {
    return Browser.open(folder.resolve("index.html").toUri() + fragment, folder);
  }
}
