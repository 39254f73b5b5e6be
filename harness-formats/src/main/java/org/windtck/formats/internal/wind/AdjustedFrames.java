package org.windtck.formats.internal.wind;

import java.io.IOException;
import java.util.function.Consumer;
import org.windtck.api.FrameReader;

/** Changes each frame of another reader in place. */
record AdjustedFrames(FrameReader source, Consumer<double[][]> change) implements FrameReader {
  @Override
  public void next(double[][] frame) throws IOException {
    source.next(frame);
    change.accept(frame);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
