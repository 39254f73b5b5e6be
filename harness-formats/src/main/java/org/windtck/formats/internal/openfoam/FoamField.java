package org.windtck.formats.internal.openfoam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.windtck.api.InputException;

/**
 * The values of a volume field, component after component for each cell.
 *
 * @param values one cell's worth if the field is uniform
 * @param patches the values on each patch that has some, where they were asked for
 */
public record FoamField(
    int components, boolean uniform, double[] values, Map<String, double[]> patches) {

  /** What to keep of a file. */
  public enum Part {
    /** Reading stops before the boundary conditions, which can hold anything. */
    CELLS,
    PATCHES,
    BOTH
  }

  /** Reads a scalar (1 component) or vector (3) field: ASCII or binary, gzipped or not. */
  public static FoamField read(Path file, int components, Part part) {
    try (FoamTokens tokens = new FoamTokens(file)) {
      return new FieldParser(file, tokens, components).read(part);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /** Returns the number of cells; 1 for a uniform field. */
  public int size() {
    return values.length / components;
  }

  /** Returns one component in one cell. */
  public double at(int cell, int component) {
    return values[(uniform ? 0 : cell * components) + component];
  }
}
