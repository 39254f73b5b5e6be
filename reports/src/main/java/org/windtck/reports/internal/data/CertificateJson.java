package org.windtck.reports.internal.data;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.windtck.api.HarnessVersion;
import org.windtck.api.InputFile;
import org.windtck.engine.internal.exhibit.Exhibit;
import org.windtck.engine.internal.exhibit.Table;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Condition;
import org.windtck.engine.internal.result.ConditionReport;
import org.windtck.engine.internal.result.Figure;
import org.windtck.engine.internal.result.Measurement;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.result.Result;
import org.windtck.engine.internal.result.SourceReport;

/** Writes {@code certificate.json}, as {@code certificate.schema.json} describes it. */
public final class CertificateJson {
  private CertificateJson() {}

  /** Returns the file's text. Only {@code times} differs between identical runs. */
  public static String of(Certificate certificate) {
    ObjectNode root = Json.MAPPER.createObjectNode();
    root.put("format", Certificate.FORMAT);
    root.put("verdict", certificate.verdict().id());
    root.put("partial", certificate.partial());
    root.putObject("harness").put("name", "WindTCK").put("version", HarnessVersion.get());
    root.putObject("times")
        .put("started", certificate.started().toString())
        .put("finished", certificate.finished().toString());
    certificate.notes().forEach(root.putArray("notes")::add);
    ArrayNode results = root.putArray("results");
    certificate.results().forEach(result -> result(result, results.addObject()));
    ArrayNode sources = root.putArray("sources");
    certificate.sources().forEach(source -> source(source, sources.addObject()));
    ArrayNode tables = root.putArray("tables");
    for (Exhibit exhibit : certificate.exhibits()) {
      if (exhibit instanceof Table table) {
        tables
            .addObject()
            .put("title", table.title())
            .put("caption", table.caption())
            .putPOJO("header", table.header())
            .putPOJO("rows", table.rows());
      }
    }
    root.putPOJO("plan", certificate.plan());
    return Json.pretty(root);
  }

  private static void result(Result result, ObjectNode node) {
    node.put("source", result.source());
    node.put("criterion", result.check().criterion());
    node.put("variant", result.check().variant());
    condition(result.condition(), node.putObject("condition"));
    node.put("verdict", result.verdict().id());
    Measurement measurement = result.finding().measurement();
    if (measurement == null) {
      List.of("estimate", "interval", "expected", "limits", "limitsOrigin").forEach(node::putNull);
      node.put("overridden", result.finding().isOverridden()).putNull("unit");
    } else {
      node.put("estimate", finite(measurement.estimate()));
      range("interval", measurement.interval(), node);
      node.put("expected", finite(measurement.expected()));
      range("limits", measurement.limits().range(), node);
      node.put("limitsOrigin", measurement.limits().origin());
      node.put("overridden", measurement.limits().overridden());
      node.put("unit", measurement.unit());
    }
    node.put("records", result.records());
    node.put("reason", result.finding().reason());
    result.finding().details().forEach(node.putObject("details")::put);
    ArrayNode figures = node.putArray("figures");
    if (measurement != null) {
      measurement.figures().forEach(figure -> figures.addRawValue(new RawValue(figure(figure))));
    }
  }

  /** On one line, since a grid can have thousands; single precision is ample for the pairs. */
  private static String figure(Figure figure) {
    ObjectNode node =
        Json.MAPPER
            .createObjectNode()
            .put("part", figure.part())
            .put("value", figure.value())
            .put("error", figure.error())
            .put("freedom", figure.freedom());
    ArrayNode opening = node.putArray("opening");
    Arrays.stream(figure.opening()).forEach(value -> opening.add((float) value));
    return node.toString();
  }

  private static void condition(Condition condition, ObjectNode node) {
    node.put("speed", condition.speed());
    node.put("hubHeight", condition.hubHeight());
    node.put("class", condition.turbulenceClass());
    node.put("intensity", condition.intensity());
    node.put("group", condition.group().isEmpty() ? null : condition.group());
    node.put("label", condition.label());
  }

  private static void source(SourceReport source, ObjectNode node) {
    node.put("name", source.name());
    node.put("id", source.info().id());
    node.put("vendor", source.info().vendor());
    node.put("version", source.info().version());
    node.put("description", source.info().description());
    node.put("kind", source.kind());
    node.put("profile", source.profile());
    ArrayNode conditions = node.putArray("conditions");
    for (ConditionReport report : source.conditions()) {
      ObjectNode entry = conditions.addObject();
      condition(report.condition(), entry.putObject("condition"));
      entry.put("records", report.records()).put("sampling", report.sampling());
      report.seeds().forEach(entry.putArray("seeds")::add);
    }
    ArrayNode inputs = node.putArray("inputs");
    for (InputFile input : source.inputs()) {
      String path = input.path().toString().replace(File.separatorChar, '/');
      inputs.addObject().put("path", path).put("sha256", input.sha256());
    }
    new TreeMap<>(source.dropped()).forEach(node.putObject("dropped")::put);
    source.notes().forEach(node.putArray("notes")::add);
  }

  private static void range(String name, @Nullable Range range, ObjectNode node) {
    if (range == null) {
      node.putNull(name);
    } else {
      node.putArray(name).add(finite(range.low())).add(finite(range.high()));
    }
  }

  private static @Nullable Double finite(@Nullable Double value) {
    return value != null && Double.isFinite(value) ? value : null;
  }
}
