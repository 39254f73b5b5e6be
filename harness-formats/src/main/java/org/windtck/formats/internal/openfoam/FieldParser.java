package org.windtck.formats.internal.openfoam;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.windtck.formats.internal.openfoam.FoamField.Part;
import org.windtck.formats.internal.table.TableReader;

/** Parses the file of a volume field. */
final class FieldParser {
  private static final int MOST_CELLS = 500_000_000;
  private static final int MOST_PATCHES = 100_000;
  private static final int BLOCK = 1 << 13;

  /** Deflate packs no better than this. */
  private static final int BEST_COMPRESSION = 1032;

  private final Path file;
  private final FoamTokens tokens;
  private final int components;
  private boolean binary;
  private int scalarBytes = Double.BYTES;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private boolean uniform;
  private double kept;

  FieldParser(Path file, FoamTokens tokens, int components) {
    this.file = file;
    this.tokens = tokens;
    this.components = components;
  }

  FoamField read(Part part) throws IOException {
    readHeader();
    skipTo("internalField");
    double[] cells = value(part != Part.PATCHES);
    boolean uniformCells = uniform;
    Map<String, double[]> patches = new LinkedHashMap<>();
    if (part != Part.CELLS) {
      skipTo("boundaryField");
      tokens.expect('{');
      for (String patch = tokens.next(); !patch.equals("}"); patch = tokens.next()) {
        tokens.expect('{');
        for (String key = tokens.next(); !key.equals("}"); key = tokens.next()) {
          if (key.equals("value")) {
            patches.put(patch, value(true));
            if (patches.size() > MOST_PATCHES) {
              throw tokens.error("has more than the limit of " + MOST_PATCHES + " patches");
            }
          }
          skipTo(";");
        }
      }
    }
    return new FoamField(components, uniformCells, cells, patches);
  }

  /**
   * The label width in 'arch' does not count: lengths are text, and these fields hold no labels.
   */
  private void readHeader() throws IOException {
    if (!tokens.next().equals("FoamFile")) {
      throw tokens.error("is no OpenFOAM field: it does not start with FoamFile");
    }
    tokens.expect('{');
    for (String key = tokens.next(); !key.equals("}"); key = tokens.next()) {
      String value = tokens.next();
      String wanted = components == 1 ? "volScalarField" : "volVectorField";
      if (key.equals("class") && !value.equals(wanted)) {
        throw tokens.error(
            "holds a "
                + TableReader.quote(value)
                + ", not a "
                + wanted
                + (value.startsWith("decomposed") ? "; run reconstructPar" : ""));
      }
      binary |= key.equals("format") && value.equals("binary");
      if (key.equals("arch")) {
        if (value.contains("scalar=") && !value.matches(".*scalar=(32|64).*")) {
          throw tokens.error("has scalars of neither 32 nor 64 bits; write it as ASCII");
        }
        scalarBytes = value.contains("scalar=32") ? Float.BYTES : Double.BYTES;
        order = value.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      }
      skipTo(";");
    }
  }

  private void skipTo(String word) throws IOException {
    String token = tokens.next();
    while (!token.equals(word)) {
      token = tokens.next();
    }
  }

  /** Reads a value up to, and not including, its semicolon. */
  private double[] value(boolean keep) throws IOException {
    String kind = tokens.next();
    uniform = kind.equals("uniform");
    if (uniform) {
      return item(new double[components], 0);
    }
    if (!kind.equals("nonuniform")) {
      throw tokens.error(
          "expected 'uniform' or 'nonuniform', but found "
              + TableReader.quote(kind)
              + "; use fields that the solver wrote");
    }
    String word = tokens.next();
    int count = checked(tokens.parse(word.startsWith("List<") ? tokens.next() : word), keep);
    if (count == 0) {
      return new double[0];
    }
    String open = tokens.next();
    if (open.equals("{")) {
      uniform = true;
      double[] one = item(new double[components], 0);
      tokens.expect('}');
      return one;
    }
    if (!open.equals("(")) {
      throw tokens.error(
          "expected '(' after a list's length, but found " + TableReader.quote(open));
    }
    return list(count, keep);
  }

  private int checked(double count, boolean keep) throws IOException {
    if (!(count >= 0 && count <= MOST_CELLS) || count % 1 != 0) {
      throw tokens.error("a list's length must be a whole number up to " + MOST_CELLS);
    }
    double room =
        (double) Files.size(file) * (file.toString().endsWith(".gz") ? BEST_COMPRESSION : 1);
    if (count * components * (binary ? scalarBytes : 2) > room) {
      throw tokens.error(
          "a list claims "
              + (long) count
              + " entries, more than the file can hold; it was cut short");
    }
    // Centres, velocity and k take 56 bytes a cell, and a growing list briefly takes more.
    kept += keep ? count : 0;
    if (kept * 80 > Runtime.getRuntime().maxMemory()) {
      throw tokens.error(
          (long) kept
              + " cells do not fit in Java's heap; raise it with -Xmx, or write probes at the masts");
    }
    return (int) count;
  }

  /** The array grows with what is really read, since a gzipped file's size proves little. */
  private double[] list(int count, boolean keep) throws IOException {
    double[] values = new double[Math.min(count, BLOCK) * components];
    byte[] bytes = new byte[binary ? values.length * scalarBytes : 0];
    for (int done = 0; done < count; done += BLOCK) {
      int length = Math.min(BLOCK, count - done) * components;
      int start = keep ? done * components : 0;
      if (start + length > values.length) {
        values =
            Arrays.copyOf(values, (int) Math.min((long) count * components, 2L * values.length));
      }
      if (binary) {
        tokens.raw(bytes, length * scalarBytes);
        ByteBuffer block = ByteBuffer.wrap(bytes).order(order);
        for (int i = 0; i < length; i++) {
          values[start + i] = scalarBytes == Float.BYTES ? block.getFloat() : block.getDouble();
        }
      } else {
        for (int i = 0; i < length; i += components) {
          item(values, start + i);
        }
      }
    }
    tokens.expect(')');
    return keep ? values : new double[0];
  }

  private double[] item(double[] values, int start) throws IOException {
    if (components == 1) {
      values[start] = tokens.number();
      return values;
    }
    tokens.expect('(');
    for (int i = 0; i < components; i++) {
      values[start + i] = tokens.number();
    }
    tokens.expect(')');
    return values;
  }
}
