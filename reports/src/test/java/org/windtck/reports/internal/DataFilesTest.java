package org.windtck.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Limits;
import org.windtck.engine.internal.certificate.Measurement;
import org.windtck.engine.internal.certificate.Range;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.Verdict;
import org.windtck.engine.internal.certificate.json.CertificateJson;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.reports.internal.data.JunitXml;
import org.windtck.reports.internal.data.ResultsCsv;

class DataFilesTest {
  private static final Certificate OPEN_LIMIT =
      Samples.of(
          Samples.measured(
              new Measurement(
                  -0.25,
                  new Range(-0.5, -0.125),
                  null,
                  new Limits(new Range(Double.NEGATIVE_INFINITY, 0), "Plan", true),
                  "m")));

  @Test
  void certificatesMatchTheSchema() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(
                getClass().getResourceAsStream("/org/windtck/reports/certificate.schema.json"));
    for (Certificate run :
        List.of(Samples.realistic(), Samples.of(), Samples.named("\0\""), OPEN_LIMIT)) {
      assertThat(schema.validate(CertificateJson.write(run), InputFormat.JSON)).isEmpty();
    }
    String wrong = CertificateJson.write(OPEN_LIMIT).replace("\"pass\"", "\"broken\"");
    assertThat(schema.validate(wrong, InputFormat.JSON)).hasSize(2);
  }

  @Test
  void aResultHasThePublishedFields() throws IOException {
    assertThat(Json.MAPPER.readTree(CertificateJson.write(OPEN_LIMIT)).at("/results/0"))
        .isEqualTo(
            Json.MAPPER.readTree(
                """
                {"source": "acme", "criterion": "length-scale", "variant": null,
                 "condition": {"speed": 11.0, "hubHeight": 90.0, "class": "B", "intensity": null,
                               "group": null, "label": "11 m/s, hub 90 m, class B"},
                 "verdict": "pass", "estimate": -0.25, "interval": [-0.5, -0.125], "expected": null,
                 "limits": [null, 0.0], "limitsOrigin": "Plan", "overridden": true, "unit": "m",
                 "records": 200, "reason": "Why.", "details": {},
                 "figures": [{"part": "", "value": -0.25, "error": 0.0, "freedom": 1, "opening": []}]}
                """));
  }

  @Test
  void onlyTheTimesDifferBetweenIdenticalRuns() throws IOException {
    Certificate later = Samples.of(OPEN_LIMIT.results(), false, Samples.START.plusSeconds(99));
    ObjectNode first = (ObjectNode) Json.MAPPER.readTree(CertificateJson.write(OPEN_LIMIT));
    ObjectNode second = (ObjectNode) Json.MAPPER.readTree(CertificateJson.write(later));
    assertThat(first.remove("times")).isNotEqualTo(second.remove("times"));
    assertThat(first).isEqualTo(second);
  }

  @Test
  void seedsTakeOneLine() {
    assertThat(CertificateJson.write(Samples.realistic()))
        .containsPattern("\"seeds\": \\[1,2,.*,200]");
  }

  @Test
  void csvKeepsNegativeNumbersAndLeavesAbsentCellsEmpty() {
    Certificate run =
        Samples.of(OPEN_LIMIT.results().get(0), Samples.result("contract", Verdict.FAIL));
    String start = "acme,\"11 m/s, hub 90 m, class B\",11.0,90.0,B,,";
    assertThat(ResultsCsv.of(run).lines().skip(1))
        .containsExactly(
            start + "length-scale,,pass,-0.25,-0.5,-0.125,,,0.0,m,Plan,true,200,Why.",
            start + "contract,,fail,,,,,,,,,,24,Why.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "\r\n=1"})
  void csvDisarmsFormulas(String text) {
    String csv = ResultsCsv.of(Samples.named(text));
    assertThat(csv).contains("'" + text);
    assertThat(csv.replace("'" + text, "")).doesNotContain(text).contains(",-0.5,");
  }

  @ParameterizedTest
  @CsvSource({"false, 2, 1", "true, 1, 2"})
  void inconclusiveFailsUnlessTolerated(boolean tolerant, int failures, int skipped)
      throws Exception {
    List<Result> results = Stream.of(Verdict.values()).map(v -> Samples.result(v.id(), v)).toList();
    Element suite = xml(Samples.of(results, tolerant, Samples.START));
    assertThat(suite.getAttribute("tests")).isEqualTo("4");
    assertThat(suite.getAttribute("failures")).isEqualTo(String.valueOf(failures));
    assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(failures);
    assertThat(suite.getElementsByTagName("skipped").getLength()).isEqualTo(skipped);
  }

  @Test
  void aRunThatJudgedNothingIsNotGreen() throws Exception {
    Element suite = xml(Samples.of(Samples.result("coherence-c1", Verdict.NOT_APPLICABLE)));
    assertThat(suite.getAttribute("failures")).isEqualTo("1");
  }

  @Test
  void xmlSurvivesIllegalCharacters() throws Exception {
    Element suite = xml(Samples.named("]]><a b=\"&\0\u001b\ud800σ😀"));
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .isEqualTo("]]><a b=\"&\ufffd\ufffd\ufffdσ😀");
  }

  private static Element xml(Certificate run) throws Exception {
    byte[] bytes = JunitXml.of(run).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes))
        .getDocumentElement();
  }
}
