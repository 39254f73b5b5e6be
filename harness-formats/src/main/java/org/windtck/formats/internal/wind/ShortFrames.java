package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.windtck.api.FrameReader;
import org.windtck.api.WindRecord;

/** Decodes 16-bit samples with the components interleaved, as TurbSim and Bladed store them. */
final class ShortFrames implements FrameReader {
  private final FrameBytes source;
  private final int points;
  private final double[] scale;
  private final double[] offset;

  /** Each component's m/s are its offset plus its scale times the stored number. */
  ShortFrames(FrameBytes source, int points, double[] scale, double[] offset) {
    this.source = source;
    this.points = points;
    this.scale = scale;
    this.offset = offset;
  }

  @Override
  public void next(double[][] frame) throws IOException {
    int start = source.advance();
    int stride = Short.BYTES * scale.length;
    for (int c = 0; c < scale.length; c++) {
      decode(source.bytes(), start + Short.BYTES * c, stride, scale[c], offset[c], frame[c]);
    }
  }

  private void decode(
      ByteBuffer bytes, int start, int stride, double factor, double zero, double[] into) {
    for (int p = 0, at = start; p < points; p++, at += stride) {
      into[p] = zero + factor * bytes.getShort(at);
    }
  }

  /** The reverse of reading: writes a record's frames, with zeros for components that it lacks. */
  static void write(WindRecord record, double[] scale, double[] offset, OutputStream out)
      throws IOException {
    int points = record.points().size();
    int stride = Short.BYTES * scale.length;
    ByteBuffer bytes = ByteBuffer.allocate(stride * points).order(ByteOrder.LITTLE_ENDIAN);
    double[][] frame = new double[record.components().size()][points];
    try (FrameReader reader = record.open()) {
      for (int step = 0; step < record.samples(); step++) {
        reader.next(frame);
        for (int c = 0; c < frame.length; c++) {
          encode(frame[c], 1 / scale[c], offset[c], bytes, Short.BYTES * c, stride);
        }
        out.write(bytes.array());
      }
    }
  }

  private static void encode(
      double[] from, double factor, double zero, ByteBuffer bytes, int start, int stride) {
    for (int p = 0, at = start; p < from.length; p++, at += stride) {
      bytes.putShort(at, (short) Math.rint((from[p] - zero) * factor));
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
