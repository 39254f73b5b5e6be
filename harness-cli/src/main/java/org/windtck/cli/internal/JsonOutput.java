package org.windtck.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** Prints maps, lists, text and numbers as JSON. */
final class JsonOutput {
  /** JSON has no NaN, so an unknown figure is null. */
  private static final JsonSerializer<Double> FINITE =
      new JsonSerializer<>() {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider unused)
            throws IOException {
          if (Double.isFinite(value)) {
            json.writeNumber(value);
          } else {
            json.writeNull();
          }
        }
      };

  private JsonOutput() {}

  static void print(Object value, PrintWriter out) {
    try {
      out.println(
          new ObjectMapper()
              .registerModule(
                  new SimpleModule()
                      .addSerializer(Double.class, FINITE)
                      .addSerializer(double.class, FINITE))
              .writerWithDefaultPrettyPrinter()
              .writeValueAsString(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
