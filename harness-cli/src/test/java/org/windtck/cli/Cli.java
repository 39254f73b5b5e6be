package org.windtck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.windtck.cli.internal.Main;

/** One run of the command, inside the test's own process. */
record Cli(int status, String out, String err, Path folder) {

  /** Runs a command; arguments are turned into text. */
  static Cli run(Object... arguments) {
    List<String> words = words(arguments);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    return new Cli(
        status,
        out.toString(),
        err.toString(),
        words.contains("--out") ? Path.of(words.get(words.indexOf("--out") + 1)) : null);
  }

  /** Runs {@code certify} with its report in a folder below the given one. */
  static Cli certify(Path scratch, Object... arguments) {
    return run("certify", words(arguments), "--out", scratch.resolve("report"));
  }

  private static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static JsonNode json(Path file) {
    try {
      return json(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JsonNode certificate() {
    return json(folder.resolve("certificate.json"));
  }

  List<JsonNode> results() {
    List<JsonNode> results = new ArrayList<>();
    certificate().get("results").forEach(results::add);
    return results;
  }

  /** Returns the first result of a criterion that has no variant. */
  JsonNode result(String criterion) {
    return results().stream()
        .filter(
            result ->
                result.get("criterion").asText().equals(criterion)
                    && result.get("variant").isNull())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the criteria that have a verdict, in any variant or condition. */
  List<String> criteria(String verdict) {
    return results().stream()
        .filter(result -> result.get("verdict").asText().equals(verdict))
        .map(result -> result.get("criterion").asText())
        .distinct()
        .toList();
  }

  /** Asserts status 2 and one message with the given words, without a stack trace. */
  void assertRefused(String... words) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("windtck: ").contains(words).doesNotContain("\tat ", "Exception");
  }
}
