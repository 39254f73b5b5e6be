package org.windtck.formats.internal.openfoam;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.windtck.api.InputException;
import org.windtck.formats.internal.table.TableReader;

/** Reads a {@code .vtk} file of polygons, as text or with big-endian numbers. */
final class LegacyVtk {
  private static final int LONGEST_WORD = 300;

  private final DataInputStream in;
  private final VtkSurface surface;
  private boolean binary;
  private boolean ofFaces;
  private long tuples;
  private long line = 1;
  private boolean lineEnded;

  LegacyVtk(InputStream in, VtkSurface surface) {
    this.in = new DataInputStream(in);
    this.surface = surface;
  }

  void read() throws IOException {
    if (!word().startsWith("#")) {
      throw surface.error("does not start as a VTK file does");
    }
    endLine();
    lineEnded = false;
    endLine();
    binary = word().equalsIgnoreCase("BINARY");
    try {
      for (String key = word(); !key.isEmpty(); key = word()) {
        section(key.toUpperCase(Locale.ROOT));
      }
    } catch (EOFException e) {
      throw surface.error("ends in the middle of its values");
    }
  }

  private void section(String key) throws IOException {
    switch (key) {
      case "DATASET" -> word();
      case "POINTS" -> surface.points(values(3 * count(), word()));
      case "POLYGONS" -> {
        count();
        faces(values(count(), "int"));
      }
      case "LINES", "VERTICES" -> {
        count();
        values(count(), "int");
      }
      case "POINT_DATA", "CELL_DATA" -> {
        ofFaces = key.equals("CELL_DATA");
        tuples = count();
      }
      case "FIELD" -> {
        word();
        for (long arrays = count(); arrays > 0; arrays--) {
          surface.field(ofFaces, word(), values(count() * count(), word()));
        }
      }
      case "VECTORS" -> surface.field(ofFaces, word(), values(3 * tuples, word()));
      case "SCALARS" -> {
        String name = word();
        String type = word();
        endLine();
        word();
        word();
        surface.field(ofFaces, name, values(tuples, type));
      }
      default ->
          throw error(
              "has "
                  + TableReader.quote(key)
                  + ", which a sampled surface has not; write it with 'surfaceFormat raw'");
    }
  }

  /** Each face is its number of corners and then the corners. */
  private void faces(double[] listed) {
    DoubleStream.Builder corners = DoubleStream.builder();
    DoubleStream.Builder ends = DoubleStream.builder();
    int total = 0;
    int at = 0;
    while (at < listed.length) {
      if (!(listed[at] >= 1 && at + listed[at] < listed.length)) {
        throw error("has a face with more corners than it lists");
      }
      int size = (int) listed[at];
      Arrays.stream(listed, at + 1, at + 1 + size).forEach(corners);
      total += size;
      ends.add(total);
      at += size + 1;
    }
    surface.corners(corners.build().toArray());
    surface.ends(ends.build().toArray());
  }

  private long count() throws IOException {
    String word = word();
    if (!word.matches("\\d{1,9}")) {
      throw error("has " + TableReader.quote(word) + " in place of a count");
    }
    return Long.parseLong(word);
  }

  private double[] values(long count, String type) throws IOException {
    if (count > VtkSurface.MOST_VALUES) {
      throw error("has more than the limit of " + VtkSurface.MOST_VALUES + " values in an array");
    }
    endLine();
    DoubleStream.Builder values = DoubleStream.builder();
    for (long i = 0; i < count; i++) {
      values.add(binary ? binary(type) : text());
    }
    return values.build().toArray();
  }

  private double binary(String type) throws IOException {
    return switch (type) {
      case "float" -> in.readFloat();
      case "double" -> in.readDouble();
      case "int" -> in.readInt();
      default -> throw error("has binary values of the type " + TableReader.quote(type));
    };
  }

  private double text() throws IOException {
    String word = word();
    if (word.isEmpty()) {
      throw new EOFException();
    }
    return FoamNumbers.parse(word, surface.file(), lineEnded ? line - 1 : line);
  }

  private String word() throws IOException {
    int next = character();
    while (next >= 0 && next <= ' ') {
      next = character();
    }
    StringBuilder word = new StringBuilder();
    for (; next > ' ' && word.length() < LONGEST_WORD; next = character()) {
      word.append((char) next);
    }
    return word.toString();
  }

  private void endLine() throws IOException {
    while (!lineEnded) {
      character();
    }
  }

  private int character() throws IOException {
    int next = in.read();
    lineEnded = next == '\n' || next < 0;
    line += next == '\n' ? 1 : 0;
    return next;
  }

  private InputException error(String problem) {
    return binary
        ? surface.error(problem)
        : InputException.of(surface.file(), lineEnded ? line - 1 : line, problem);
  }
}
