package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.windtck.api.FrameReader;
import org.windtck.api.WindRecord;

/** Decodes 16-bit samples with the components interleaved, as TurbSim and Bladed store them. */
final class ShortFrames implements FrameReader {
  private final FrameBytes source;
  private final short[] numbers;
  private final double[] scale;
  private final double[] offset;

  /** Each component's m/s are its offset plus its scale times the stored number. */
  ShortFrames(FrameBytes source, int points, double[] scale, double[] offset) {
    this.source = source;
    this.numbers = new short[points * scale.length];
    this.scale = scale;
    this.offset = offset;
  }

  @Override
  public void next(double[][] frame) throws IOException {
    int start = source.advance();
    // One bulk copy spares a bounds check for each number.
    source
        .bytes()
        .slice(start, Short.BYTES * numbers.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer()
        .get(numbers);
    if (scale.length == 3) {
      decodeThree(frame[0], frame[1], frame[2]);
    } else {
      Arrays.setAll(frame[0], point -> offset[0] + scale[0] * numbers[point]);
    }
  }

  private void decodeThree(double[] u, double[] v, double[] w) {
    short[] from = numbers;
    for (int point = 0; point < u.length; point++) {
      u[point] = from[3 * point];
      v[point] = from[3 * point + 1];
      w[point] = from[3 * point + 2];
    }
    rescale(u, scale[0], offset[0]);
    rescale(v, scale[1], offset[1]);
    rescale(w, scale[2], offset[2]);
  }

  private static void rescale(double[] values, double factor, double zero) {
    for (int point = 0; point < values.length; point++) {
      values[point] = zero + factor * values[point];
    }
  }

  /** The reverse of reading: writes a record's frames, with zeros for components that it lacks. */
  static void write(WindRecord record, double[] scale, double[] offset, OutputStream out)
      throws IOException {
    int points = record.points().size();
    short[] numbers = new short[scale.length * points];
    ByteBuffer bytes =
        ByteBuffer.allocate(Short.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    ShortBuffer view = bytes.asShortBuffer();
    double[][] frame = new double[record.components().size()][points];
    try (FrameReader reader = record.open()) {
      for (int step = 0; step < record.samples(); step++) {
        reader.next(frame);
        for (int c = 0; c < frame.length; c++) {
          encode(frame[c], 1 / scale[c], offset[c], numbers, c, scale.length);
        }
        view.put(0, numbers);
        out.write(bytes.array());
      }
    }
  }

  private static void encode(
      double[] from, double factor, double zero, short[] into, int start, int stride) {
    for (int p = 0, at = start; p < from.length; p++, at += stride) {
      into[at] = (short) Math.rint((from[p] - zero) * factor);
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
