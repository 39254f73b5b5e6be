package org.windtck.formats.internal.wind;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.security.MessageDigest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.windtck.api.InputException;
import org.windtck.formats.internal.io.Sha256;

/** Reads frames in blocks that fit the processor's cache, and can hash the file on the way. */
final class DiskFrames implements FrameBytes {
  private static final int BLOCK_BYTES = 1 << 17;

  private final BinaryFile file;
  private final long start;
  private final int frameBytes;
  private final int frames;
  private final boolean backwards;
  private final byte[] block;
  private final ByteBuffer view;
  private final FileChannel channel;
  private @Nullable MessageDigest digest;
  private long hashedBytes;
  private int framesLoaded;
  private int framesInBlock;
  private int framesUsed;

  DiskFrames(
      BinaryFile file, long start, int frameBytes, int frames, boolean backwards, boolean hash)
      throws IOException {
    this.file = file;
    this.start = start;
    this.frameBytes = frameBytes;
    this.frames = frames;
    this.backwards = backwards;
    this.block = new byte[frameBytes * Math.min(frames, Math.max(1, BLOCK_BYTES / frameBytes))];
    this.view = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    this.digest = hash ? Sha256.start() : null;
    this.channel = FileChannel.open(file.path());
  }

  @Override
  public int advance() throws IOException {
    if (framesUsed == framesInBlock) {
      load();
    }
    int index = framesUsed++;
    return frameBytes * (backwards ? framesInBlock - 1 - index : index);
  }

  @Override
  public ByteBuffer bytes() {
    return view;
  }

  private void load() throws IOException {
    if (framesLoaded == frames) {
      throw new EOFException(file.path() + " has only " + frames + " steps");
    }
    framesInBlock = Math.min(block.length / frameBytes, frames - framesLoaded);
    long first = backwards ? frames - framesLoaded - framesInBlock : framesLoaded;
    hashUpTo(start);
    read(start + first * frameBytes, framesInBlock * frameBytes);
    framesLoaded += framesInBlock;
    framesUsed = 0;
  }

  private void hashUpTo(long end) throws IOException {
    while (digest != null && hashedBytes < end) {
      read(hashedBytes, (int) Math.min(block.length, end - hashedBytes));
    }
  }

  private void read(long position, int length) throws IOException {
    // A pass that fails here must not be hashed to its end on closing.
    MessageDigest running = digest;
    digest = null;
    ByteBuffer into = ByteBuffer.wrap(block, 0, length);
    while (into.hasRemaining()) {
      if (channel.read(into, position + into.position()) < 0) {
        throw InputException.of(file.path(), "was cut short while it was being read");
      }
    }
    if (running != null) {
      running.update(block, 0, length);
      hashedBytes += length;
    }
    digest = running;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (digest != null && framesLoaded >= frames / 2 && !Thread.currentThread().isInterrupted()) {
        hashUpTo(file.size());
        file.hashed(Objects.requireNonNull(digest).digest());
      }
      digest = null;
    }
  }
}
