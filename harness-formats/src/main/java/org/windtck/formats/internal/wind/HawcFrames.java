package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.windtck.api.FrameReader;

/** Decodes a HAWC2 box: a file of 32-bit floats per component, z fastest, then y descending. */
final class HawcFrames implements FrameReader {
  private final List<FrameBytes> sources = new ArrayList<>();
  private final RegularGrid grid;
  private final List<Double> scale;
  private final boolean turned;

  /** A box that is {@code turned} has y ascending. */
  HawcFrames(
      List<BinaryFile> files,
      RegularGrid grid,
      int planes,
      boolean backwards,
      boolean turned,
      List<Double> scale)
      throws IOException {
    this.grid = grid;
    this.scale = scale;
    this.turned = turned;
    try {
      for (BinaryFile file : files) {
        sources.add(file.frames(0, Float.BYTES * grid.size(), planes, backwards));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public void next(double[][] frame) throws IOException {
    for (int c = 0; c < sources.size(); c++) {
      FrameBytes source = sources.get(c);
      decode(source.bytes(), source.advance(), scale.get(c), frame[c]);
    }
  }

  private void decode(ByteBuffer bytes, int start, double factor, double[] into) {
    int at = start;
    int columns = grid.columns();
    for (int stored = 0; stored < columns; stored++) {
      for (int p = turned ? stored : columns - 1 - stored; p < grid.size(); p += columns) {
        into[p] = factor * bytes.getFloat(at);
        at += Float.BYTES;
      }
    }
  }

  /** The reverse of reading: returns one component's plane with its mean removed. */
  static byte[] encode(double[] values, double[] means, RegularGrid grid, byte[] plane) {
    ByteBuffer into = ByteBuffer.wrap(plane).order(ByteOrder.LITTLE_ENDIAN);
    for (int column = grid.columns() - 1; column >= 0; column--) {
      for (int row = 0; row < grid.rows(); row++) {
        int p = row * grid.columns() + column;
        into.putFloat((float) (values[p] - means[p]));
      }
    }
    return plane;
  }

  @Override
  public void close() throws IOException {
    closeFrom(0);
  }

  private void closeFrom(int index) throws IOException {
    if (index < sources.size()) {
      try {
        sources.get(index).close();
      } finally {
        closeFrom(index + 1);
      }
    }
  }
}
