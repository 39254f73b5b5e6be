package org.windtck.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.engine.internal.runner.ReportFolder;

class ReportFilesTest {
  private static final Certificate PASSING = Samples.of(Samples.result("sigma-u", Verdict.PASS));
  private static final Certificate FAILING = Samples.of(Samples.result("sigma-v", Verdict.FAIL));

  @TempDir Path folder;

  @Test
  void theRegisteredWriterMakesEveryFileInANewFolder() throws IOException {
    Path out = folder.resolve("a b/out");
    ReportFolder.at(out, getClass().getClassLoader()).write(PASSING);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "index.html", "certificate.json", "results.csv", "TEST-windtck.xml", "allure-results");
    assertThat(Files.size(out.resolve("index.html")))
        .as("with one icon font")
        .isLessThan(1_500_000);
  }

  @Test
  void removesItsStaleResultsAndNothingElse() throws IOException {
    new ReportFolder(folder, List.of(new ReportFiles())).write(PASSING);
    Path foreign = Files.writeString(folder.resolve("allure-results/1-result.json"), "{}");
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    Path killed = Files.writeString(folder.resolve(".windtck-1.tmp"), "half");
    Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
    new ReportFolder(folder, List.of(new ReportFiles())).write(FAILING);
    assertThat(ownResults())
        .extracting(node -> node.get("name").asText())
        .containsExactly("sigma-v");
    assertThat(foreign).exists();
    assertThat(notes).hasContent("mine");
    assertThat(killed).doesNotExist();
  }

  @Test
  void plotsAndTablesAreAttachmentsThatGoWithTheirRun() throws Exception {
    new ReportFolder(folder, List.of(new ReportFiles())).write(Samples.realistic());
    List<JsonNode> attachments =
        ownResults().stream().flatMap(result -> result.get("attachments").valueStream()).toList();
    assertThat(attachments)
        .extracting(each -> each.get("type").asText())
        .contains("image/svg+xml", "text/csv");
    assertThat(ownResults())
        .noneMatch(result -> result.get("descriptionHtml").asText().contains("<svg"));
    for (JsonNode attachment : attachments) {
      Path file = folder.resolve("allure-results").resolve(attachment.get("source").asText());
      assertThat(file).isNotEmptyFile();
      if (file.toString().endsWith(".svg")) {
        assertThat(
                DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement()
                    .getNamespaceURI())
            .isEqualTo("http://www.w3.org/2000/svg");
      }
    }
    new ReportFolder(folder, List.of(new ReportFiles())).write(PASSING);
    assertThat(folder.resolve("allure-results").toFile().list())
        .noneMatch(name -> name.contains("attachment"));
  }

  @Test
  void aFailedWriteLeavesTheEarlierFilesWhole() throws IOException {
    new ReportFolder(folder, List.of(new ReportFiles())).write(PASSING);
    String certificate = Files.readString(folder.resolve("certificate.json"));
    ReportFiles failing = new ReportFiles((run, out) -> Map.of("results.csv/last", ""));
    assertThatThrownBy(() -> new ReportFolder(folder, List.of(failing)).write(FAILING))
        .hasMessageContaining("could not be written");
    assertThat(folder.resolve("certificate.json")).usingCharset("UTF-8").hasContent(certificate);
    assertThat(folder.toFile().list()).hasSize(5);
    assertThat(ownResults()).hasSize(1);
  }

  @Test
  void withoutAllureTheCertificateIsWrittenAndTheOldPageGoes() throws IOException {
    new ReportFolder(folder, List.of(new ReportFiles())).write(PASSING);
    ReportFiles broken =
        new ReportFiles(
            (run, out) -> {
              throw new NoClassDefFoundError("allure");
            });
    assertThatThrownBy(() -> new ReportFolder(folder, List.of(broken)).write(FAILING))
        .hasMessageContaining("certificate.json is written");
    assertThat(json("certificate.json").get("verdict").asText()).isEqualTo("fail");
    assertThat(Files.readString(folder.resolve("index.html"))).contains("Verdict: fail");
    assertThat(ownResults()).isEmpty();
  }

  @Test
  void historyKeepsTwentyRunsUnderStableIds() throws IOException {
    new ReportFolder(folder, List.of(new ReportFiles())).write(FAILING);
    for (int run = 1; run <= 21; run++) {
      new ReportFolder(folder, List.of(new ReportFiles()))
          .write(Samples.of(PASSING.results(), false, Samples.START.plusSeconds(run)));
    }
    JsonNode history = json("allure-results/windtck-history.json");
    assertThat(history.get("trend")).hasSize(20);
    assertThat(history.at("/trend/0/buildOrder").asInt()).isEqualTo(22);
    assertThat(history.get("results")).hasSize(1);
    String id = ownResults().get(0).get("historyId").asText();
    assertThat(history.at("/results/" + id + "/statistic/passed").asInt()).isEqualTo(21);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{}",
        "{\"trend\": [",
        "{\"trend\": [{}], \"results\": {}}",
        "{\"trend\": [], \"results\": {\"a\": {\"items\": [{}]}}}"
      })
  void aDamagedHistoryStartsAfresh(String text) throws IOException {
    Files.createDirectory(folder.resolve("allure-results"));
    Files.writeString(folder.resolve("allure-results/windtck-history.json"), text);
    new ReportFolder(folder, List.of(new ReportFiles())).write(PASSING);
    assertThat(json("allure-results/windtck-history.json").get("trend")).hasSize(1);
  }

  private JsonNode json(String name) throws IOException {
    return Json.MAPPER.readTree(folder.resolve(name).toFile());
  }

  private List<JsonNode> ownResults() throws IOException {
    List<JsonNode> results = new ArrayList<>();
    for (String name : folder.resolve("allure-results").toFile().list()) {
      if (name.matches("windtck-.*-result.json")) {
        results.add(json("allure-results/" + name));
      }
    }
    return results;
  }
}
