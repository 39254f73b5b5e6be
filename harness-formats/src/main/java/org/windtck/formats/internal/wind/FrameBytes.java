package org.windtck.formats.internal.wind;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of one time step after another. */
interface FrameBytes extends Closeable {

  /** Moves to the next frame, and returns where in {@link #bytes} it starts. */
  int advance() throws IOException;

  /**
   * Returns the little-endian buffer that holds the current frame. It is the same for the whole
   * pass.
   */
  ByteBuffer bytes();

  /** Frames of a file that is in memory. */
  final class Held implements FrameBytes {
    private final ByteBuffer content;
    private final int stride;
    private int offset;

    Held(ByteBuffer content, int start, int frameBytes, int frames, boolean backwards) {
      this.content = content;
      this.stride = backwards ? -frameBytes : frameBytes;
      this.offset = (backwards ? start + (frames - 1) * frameBytes : start) - stride;
    }

    @Override
    public int advance() {
      offset += stride;
      return offset;
    }

    @Override
    public ByteBuffer bytes() {
      return content;
    }

    @Override
    public void close() {}
  }
}
