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
import java.util.ServiceLoader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.ReportWriter;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.reports.internal.data.Json;

class FolderWriterTest {
  private static final Certificate PASSING = Samples.of(Samples.result("sigma-u", Verdict.PASS));
  private static final Certificate FAILING = Samples.of(Samples.result("sigma-v", Verdict.FAIL));

  @TempDir Path folder;

  @Test
  void theRegisteredWriterMakesEveryFileInANewFolder() throws IOException {
    ReportWriter writer = ServiceLoader.load(ReportWriter.class).findFirst().orElseThrow();
    Path out = folder.resolve("a b/out");
    writer.prepare();
    writer.write(PASSING, out);
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "index.html", "certificate.json", "results.csv", "TEST-windtck.xml", "allure-results");
    assertThat(Files.size(out.resolve("index.html")))
        .as("with one icon font")
        .isLessThan(1_500_000);
  }

  @Test
  void removesItsStaleResultsAndNothingElse() throws IOException {
    new FolderWriter().write(PASSING, folder);
    Path foreign = Files.writeString(folder.resolve("allure-results/1-result.json"), "{}");
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    Path killed = Files.createDirectory(folder.resolve(".windtck-staging-1"));
    Files.writeString(killed.resolve("0.tmp"), "half");
    Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
    new FolderWriter().write(FAILING, folder);
    assertThat(ownResults())
        .extracting(node -> node.get("name").asText())
        .containsExactly("sigma-v");
    assertThat(foreign).exists();
    assertThat(notes).hasContent("mine");
    assertThat(killed).doesNotExist();
  }

  @Test
  void plotsAndTablesAreAttachmentsThatGoWithTheirRun() throws Exception {
    new FolderWriter().write(Samples.realistic(), folder);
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
    new FolderWriter().write(PASSING, folder);
    assertThat(folder.resolve("allure-results").toFile().list())
        .noneMatch(name -> name.contains("attachment"));
  }

  @Test
  void aFailedWriteLeavesTheEarlierFilesWhole() throws IOException {
    new FolderWriter().write(PASSING, folder);
    String certificate = Files.readString(folder.resolve("certificate.json"));
    FolderWriter failing = new FolderWriter((run, out) -> Map.of("results.csv/last", ""));
    assertThatThrownBy(() -> failing.write(FAILING, folder)).isInstanceOf(IOException.class);
    assertThat(folder.resolve("certificate.json")).usingCharset("UTF-8").hasContent(certificate);
    assertThat(folder.toFile().list()).hasSize(5);
    assertThat(ownResults()).hasSize(1);
  }

  @Test
  void withoutAllureTheCertificateIsWrittenAndTheOldPageGoes() throws IOException {
    new FolderWriter().write(PASSING, folder);
    FolderWriter broken =
        new FolderWriter(
            (run, out) -> {
              throw new NoClassDefFoundError("allure");
            });
    assertThatThrownBy(() -> broken.write(FAILING, folder))
        .hasMessageContaining("certificate.json is written");
    assertThat(json("certificate.json").get("verdict").asText()).isEqualTo("fail");
    assertThat(Files.readString(folder.resolve("index.html"))).contains("Verdict: fail");
    assertThat(ownResults()).isEmpty();
  }

  @Test
  void historyKeepsTwentyRunsUnderStableIds() throws IOException {
    new FolderWriter().write(FAILING, folder);
    for (int run = 1; run <= 21; run++) {
      new FolderWriter()
          .write(Samples.of(PASSING.results(), false, Samples.START.plusSeconds(run)), folder);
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
    new FolderWriter().write(PASSING, folder);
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
