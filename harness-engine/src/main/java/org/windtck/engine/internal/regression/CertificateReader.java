package org.windtck.engine.internal.regression;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.windtck.api.InputException;
import org.windtck.engine.internal.result.Certificate;
import org.windtck.engine.internal.result.Check;
import org.windtck.engine.internal.result.Figure;
import org.windtck.engine.internal.result.Range;
import org.windtck.engine.internal.result.Verdict;
import org.windtck.formats.internal.text.TextFile;

/** Reads a stored {@code certificate.json}. Fields that it does not know are passed over. */
public final class CertificateReader {
  private static final int MOST_BYTES = 64 << 20;

  private final Path file;
  private final Map<List<String>, List<Long>> seeds = new HashMap<>();

  private CertificateReader(Path file) {
    this.file = file;
  }

  /** Reads a certificate, given by its file or by the folder of its report. */
  public static Snapshot read(Path path) {
    return new CertificateReader(fileOf(path)).read();
  }

  /** Returns the certificate that a path stands for. */
  public static Path fileOf(Path path) {
    return Files.isDirectory(path) ? path.resolve("certificate.json") : path;
  }

  private Snapshot read() {
    JsonNode root = parse();
    if (!root.path("format").isInt() || !root.path("results").isArray()) {
      throw InputException.of(file, "is not a WindTCK certificate: it lacks 'format' or 'results'");
    }
    if (root.path("format").asInt() > Certificate.FORMAT) {
      throw InputException.of(
          file,
          "has format "
              + root.path("format")
              + ", but this release reads up to "
              + Certificate.FORMAT
              + "; use a newer WindTCK");
    }
    Map<String, String> inputs = new LinkedHashMap<>();
    for (JsonNode source : root.path("sources")) {
      source
          .path("inputs")
          .forEach(input -> inputs.put(input.path("path").asText(), input.path("sha256").asText()));
      for (JsonNode report : source.path("conditions")) {
        seeds.put(
            List.of(source.path("name").asText(), report.at("/condition/label").asText()),
            elements(report.path("seeds")).map(JsonNode::asLong).toList());
      }
    }
    Map<Snapshot.Key, Snapshot.Item> items = new LinkedHashMap<>();
    int number = 0;
    for (JsonNode result : root.path("results")) {
      number++;
      try {
        add(result, items);
      } catch (IllegalArgumentException e) {
        throw InputException.of(file, "result " + number + " " + e.getMessage());
      }
    }
    return new Snapshot(items, inputs, root.path("partial").asBoolean());
  }

  private JsonNode parse() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(TextFile.read(file, MOST_BYTES));
    } catch (JsonProcessingException e) {
      throw InputException.of(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "not a whole JSON file: "
              + e.getOriginalMessage().replaceFirst("(?s)[:(\\n].*", "").strip());
    }
  }

  private void add(JsonNode result, Map<Snapshot.Key, Snapshot.Item> items) {
    String criterion = text(result, "/criterion");
    if (criterion.equals(Check.DRIFT)) {
      return;
    }
    String variant = result.path("variant").textValue();
    Snapshot.Key key =
        new Snapshot.Key(
            text(result, "/source"),
            text(result, "/condition/label"),
            new Check(criterion, variant, "", "").name());
    String id = text(result, "/verdict");
    Verdict verdict =
        Stream.of(Verdict.values())
            .filter(known -> known.id().equals(id))
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException("has the unknown verdict '" + id + "'"));
    Snapshot.Item item = Snapshot.Item.unmeasured(verdict);
    if (result.hasNonNull("estimate")) {
      Range limits =
          new Range(
              result.at("/limits/0").asDouble(Double.NEGATIVE_INFINITY),
              result.at("/limits/1").asDouble(Double.POSITIVE_INFINITY));
      item =
          Snapshot.Item.of(
              verdict,
              number(result.path("estimate"), "estimate"),
              result.path("unit").asText(""),
              limits,
              figures(result),
              seeds.getOrDefault(List.of(key.source(), key.condition()), List.of()));
    }
    if (items.put(key, item) != null) {
      throw new IllegalArgumentException("is there twice");
    }
  }

  private static List<Figure> figures(JsonNode result) {
    if (!result.path("figures").isArray()) {
      throw new IllegalArgumentException("lacks 'figures'");
    }
    return elements(result.path("figures"))
        .map(
            figure ->
                new Figure(
                    figure.path("part").asText(),
                    number(figure.path("value"), "value"),
                    Math.abs(number(figure.path("error"), "error")),
                    Math.max(1, figure.path("freedom").asInt()),
                    elements(figure.path("opening"))
                        .mapToDouble(value -> number(value, "opening"))
                        .toArray()))
        .toList();
  }

  private static Stream<JsonNode> elements(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false);
  }

  private static String text(JsonNode result, String pointer) {
    if (!result.at(pointer).isTextual()) {
      throw new IllegalArgumentException("lacks '" + pointer.substring(1) + "'");
    }
    return result.at(pointer).asText();
  }

  private static double number(JsonNode value, String name) {
    if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
      throw new IllegalArgumentException("has no number as '" + name + "'");
    }
    return value.asDouble();
  }
}
