package org.windtck.reports.internal.markup;

import java.util.ArrayDeque;
import java.util.Deque;

/** A piece of HTML, SVG or XML under construction. Text and attribute values are escaped. */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. Attributes come as names and values in turn; doubles are coordinates. */
  public Markup open(String tag, Object... attributes) {
    start(tag, attributes);
    out.append('>');
    open.push(tag);
    return this;
  }

  /** Ends the innermost open element. */
  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Adds an element that holds only text. */
  public Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** Adds an SVG or XML element without content. */
  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>");
    return this;
  }

  /** Adds plain text. Characters that XML forbids become the replacement character. */
  public Markup text(String text) {
    escape(text, false);
    return this;
  }

  /** Appends a coordinate, to a tenth of a pixel. */
  public static StringBuilder appendPixels(StringBuilder to, double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    to.append(value < 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? to : to.append('.').append((char) ('0' + tenths % 10));
  }

  /** Writes a coordinate, to a tenth of a pixel. */
  public static String pixels(double value) {
    return appendPixels(new StringBuilder(), value).toString();
  }

  private void start(String tag, Object[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      if (value instanceof Double number) {
        appendPixels(out, number);
      } else if (value instanceof PathData path) {
        out.append(path.toString());
      } else {
        escape(value.toString(), true);
      }
      out.append('"');
    }
  }

  private void escape(String text, boolean attribute) {
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\t', '\n', '\r' -> out.append(attribute ? "&#" + c + ";" : Character.toString(c));
        default -> out.appendCodePoint(legalInXml(c) ? c : 0xFFFD);
      }
    }
  }

  private static boolean legalInXml(int c) {
    return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
