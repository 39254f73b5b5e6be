package org.windtck.recorded.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Drains one of a program's streams, so that it never blocks, and keeps only the end. */
final class OutputTail {
  private static final int KEPT_BYTES = 1 << 16;

  /** A child that outlives the program can hold the pipe open for ever. */
  private static final long DRAIN_MILLIS = 1000;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("\\e\\[[\\d;]*[A-Za-z]|[\\p{Cc}&&[^\\n\\t]]");

  private final byte[] tail = new byte[KEPT_BYTES];
  private final Thread thread;
  private int length;
  private boolean cut;

  OutputTail(InputStream stream) {
    thread = new Thread(() -> drain(stream), "windtck-command-output");
    thread.setDaemon(true);
    thread.start();
  }

  private void drain(InputStream stream) {
    byte[] chunk = new byte[1 << 13];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        append(chunk, count);
      }
    } catch (IOException e) {
      // The pipe closes under the reader when the program is killed; what came before is kept.
      return;
    }
  }

  private synchronized void append(byte[] chunk, int count) {
    int added = Math.min(count, KEPT_BYTES);
    int kept = Math.min(length, KEPT_BYTES - added);
    cut |= length + count > KEPT_BYTES;
    System.arraycopy(tail, length - kept, tail, 0, kept);
    System.arraycopy(chunk, count - added, tail, kept, added);
    length = kept + added;
  }

  /** Returns the end of the output as plain text, once the program has ended. */
  String text() throws InterruptedException {
    thread.join(DRAIN_MILLIS);
    synchronized (this) {
      String text =
          UNPRINTABLE
              .matcher(new String(tail, 0, length, StandardCharsets.UTF_8))
              .replaceAll("")
              .strip();
      return cut ? "..." + text : text;
    }
  }
}
