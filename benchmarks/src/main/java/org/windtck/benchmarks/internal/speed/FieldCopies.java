package org.windtck.benchmarks.internal.speed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Makes many {@code .bts} files from a few. Each copy has slightly other scale factors, and so is a
 * record of its own to the harness. The copies are no independent samples: they serve timing only.
 */
public final class FieldCopies {
  /** Where the header has u's slope. Those of v and w follow, each after an intercept. */
  private static final int FIRST_SLOPE = 42;

  private static final float STEP = 1e-5f;

  private FieldCopies() {}

  /** Takes the folder to fill, the number of copies, and the originals. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (int copy = 0; copy < Integer.parseInt(args[1]); copy++) {
      byte[] bytes = Files.readAllBytes(Path.of(args[2 + copy % (args.length - 2)]));
      ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int component = 0; component < 3; component++) {
        int at = FIRST_SLOPE + 2 * Float.BYTES * component;
        header.putFloat(at, header.getFloat(at) * (1 + STEP * copy));
      }
      Files.write(folder.resolve(String.format(Locale.ROOT, "%04d.bts", copy)), bytes);
    }
  }
}
