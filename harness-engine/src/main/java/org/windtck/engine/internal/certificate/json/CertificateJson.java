package org.windtck.engine.internal.certificate.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.windtck.api.InputException;
import org.windtck.engine.internal.certificate.Certificate;
import org.windtck.engine.internal.certificate.Verdict;

/** Writes and reads the text of {@code certificate.json}. */
public final class CertificateJson {
  /** The file's name in a report's folder. */
  public static final String FILE = "certificate.json";

  /** Of a result. Other absent fields are null or empty, and unknown ones are passed over. */
  private static final List<String> NEEDED =
      List.of("/source", "/criterion", "/condition/label", "/verdict");

  private CertificateJson() {}

  /** Returns the file's text. */
  public static String write(Certificate certificate) {
    return Json.pretty(StoredCertificate.of(certificate));
  }

  /**
   * Reads the text of a file.
   *
   * @throws InputException if it is no certificate, or is damaged
   */
  public static StoredCertificate read(String text, Path file) {
    ObjectMapper mapper = Json.MAPPER.copy().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    mapper.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    Stream.of(Long.class, StoredCertificate.Source.class, StoredCertificate.Input.class)
        .forEach(
            type ->
                mapper
                    .configOverride(type)
                    .setSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL)));
    try {
      JsonNode root = mapper.readTree(text);
      check(root, file);
      return mapper.treeToValue(root, StoredCertificate.class);
    } catch (JsonMappingException e) {
      throw InputException.of(
          file,
          e.getPath().isEmpty()
              ? "is not a whole JSON file"
              : "is damaged at "
                  + e.getPath().stream()
                      .map(
                          step ->
                              step.getFieldName() == null
                                  ? String.valueOf(step.getIndex() + 1)
                                  : step.getFieldName())
                      .collect(Collectors.joining("/")));
    } catch (JsonProcessingException e) {
      throw InputException.of(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "not a whole JSON file: "
              + e.getOriginalMessage().replaceFirst("(?s)[:(\\n].*", "").strip());
    }
  }

  private static void check(JsonNode root, Path file) {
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
    for (JsonNode source : root.path("sources")) {
      for (JsonNode sampled : source.path("conditions")) {
        if (!source.path("name").isTextual() || !sampled.at("/condition/label").isTextual()) {
          throw InputException.of(
              file, "has a source without its 'name', or a condition without its 'label'");
        }
      }
    }
    int number = 0;
    for (JsonNode result : root.path("results")) {
      number++;
      Optional<String> fault = faultOf(result);
      if (fault.isPresent()) {
        throw InputException.of(file, "result " + number + " " + fault.get());
      }
    }
  }

  private static Optional<String> faultOf(JsonNode result) {
    for (String pointer : NEEDED) {
      if (!result.at(pointer).isTextual()) {
        return Optional.of("lacks '" + pointer.substring(1) + "'");
      }
    }
    if (Verdict.withId(result.get("verdict").asText()).isEmpty()) {
      return Optional.of("has the unknown verdict '" + result.get("verdict").asText() + "'");
    }
    if (result.hasNonNull("estimate") && !result.path("figures").isArray()) {
      return Optional.of("lacks 'figures'");
    }
    for (JsonNode figure : result.path("figures")) {
      if (!figure.path("part").isTextual()
          || !figure.path("opening").isArray()
          || !Stream.of("value", "error")
              .map(figure::path)
              .allMatch(each -> each.isNumber() && Double.isFinite(each.asDouble()))) {
        return Optional.of("has a figure that is not whole");
      }
    }
    return Optional.empty();
  }
}
