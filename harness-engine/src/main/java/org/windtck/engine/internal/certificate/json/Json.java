package org.windtck.engine.internal.certificate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads and writes JSON, the same on every platform. */
public final class Json {
  /** Leaves alone fields that it does not know, so that a later version's history is readable. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private Json() {}

  /** Writes a field to a line, and a list of plain values, such as seeds, on one line. */
  public static String pretty(Object value) {
    try {
      return MAPPER.writer(new Printer()).writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Printer extends DefaultPrettyPrinter {
    Printer() {
      indentObjectsWith(new Lines());
      indentArraysWith(NopIndenter.instance);
    }

    @Override
    public DefaultPrettyPrinter createInstance() {
      return new Printer();
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator generator) throws IOException {
      generator.writeRaw(inFigure(generator) ? ":" : ": ");
    }
  }

  private static final class Lines extends DefaultIndenter {
    Lines() {
      super("  ", "\n");
    }

    @Override
    public void writeIndentation(JsonGenerator generator, int level) throws IOException {
      if (!inFigure(generator)) {
        super.writeIndentation(generator, level);
      }
    }
  }

  /** A stored figure takes one line, since a grid can have thousands. */
  private static boolean inFigure(JsonGenerator generator) {
    JsonStreamContext list = generator.getOutputContext().getParent();
    return list != null && list.inArray() && "figures".equals(list.getParent().getCurrentName());
  }
}
