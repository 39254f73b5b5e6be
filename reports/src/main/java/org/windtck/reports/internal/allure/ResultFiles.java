package org.windtck.reports.internal.allure;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Check;
import org.windtck.engine.internal.certificate.Condition;
import org.windtck.engine.internal.certificate.Finding;
import org.windtck.engine.internal.certificate.Result;
import org.windtck.engine.internal.certificate.exhibit.Exhibit;
import org.windtck.engine.internal.certificate.exhibit.Table;
import org.windtck.engine.internal.certificate.json.Json;
import org.windtck.reports.internal.data.ResultsCsv;
import org.windtck.reports.internal.markup.Markup;
import org.windtck.reports.internal.page.CriterionPage;
import org.windtck.reports.internal.plot.Exhibits;

/**
 * The files that Allure's own tools read. They strip SVG and styles from a description, so plots
 * and tables are attachments.
 */
final class ResultFiles {
  private final Map<String, String> files = new LinkedHashMap<>();
  private final long time;

  private ResultFiles(long time) {
    this.time = time;
  }

  /** Returns the files' texts by name. */
  static Map<String, String> of(Certificate certificate) {
    ResultFiles written = new ResultFiles(certificate.started().toEpochMilli());
    certificate.results().forEach(written::add);
    Optional<String> beyond = certificate.verdictBeyondResults();
    if (beyond.isPresent() || !certificate.exhibits().isEmpty()) {
      Finding overall =
          new Finding(
              certificate.verdict(),
              null,
              beyond.orElse("The verdict of the whole run."),
              Map.of(),
              certificate.exhibits());
      written.add(
          new Result(
              "WindTCK",
              Condition.named("the whole run"),
              new Check("verdict", null, "Overall verdict", "The worst verdict of all results."),
              0,
              overall));
    }
    return written.files;
  }

  private void add(Result result) {
    String id = AllureCase.idOf(result);
    ObjectNode node = Json.MAPPER.createObjectNode();
    node.put("uuid", id).put("historyId", id).put("testCaseId", id);
    node.put("name", result.check().name()).put("fullName", result.fullName());
    node.put("status", AllureCase.statusOf(result).value()).put("stage", "finished");
    node.putObject("statusDetails")
        .put("message", result.verdict().id() + ": " + result.finding().reason());
    node.put("start", time).put("stop", time);
    ArrayNode labels = node.putArray("labels");
    labels.addObject().put("name", "parentSuite").put("value", result.source());
    labels.addObject().put("name", "suite").put("value", result.condition().label());
    labels.addObject().put("name", "framework").put("value", "windtck");
    ArrayNode attachments = node.putArray("attachments");
    for (Exhibit exhibit : result.finding().exhibits()) {
      boolean table = exhibit instanceof Table;
      String name =
          "windtck-" + id + "-attachment-" + attachments.size() + (table ? ".csv" : ".svg");
      files.put(name, exhibit instanceof Table rows ? ResultsCsv.of(rows) : picture(exhibit));
      attachments
          .addObject()
          .put("name", exhibit.title())
          .put("source", name)
          .put("type", table ? "text/csv" : "image/svg+xml");
    }
    files.put(
        "windtck-" + id + "-result.json",
        Json.pretty(node.put("descriptionHtml", CriterionPage.plain(result))));
  }

  private static String picture(Exhibit exhibit) {
    Markup out = new Markup();
    Exhibits.content(exhibit, out);
    return out.toString();
  }
}
