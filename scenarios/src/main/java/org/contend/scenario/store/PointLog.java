package org.contend.scenario.store;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.contend.scenario.results.PackedPoint;

/**
 * Points appended to one file, each as a frame: length, digest of the key, packed point, checksum.
 * A frame that a kill or a full disk cut short fails its checksum, and its point is run again.
 *
 * <p>The file is no {@link FileChannel}, which an interrupt of any one thread would close for all.
 */
final class PointLog implements PointStore, AutoCloseable {

  private static final int DIGEST = 32;
  private static final int HEAD = Integer.BYTES + DIGEST;
  private static final int FRAMING = HEAD + Integer.BYTES;

  /** A kill loses no written frame. Waiting for the disk only guards against a power cut. */
  private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

  private record Place(long start, int length) {}

  private final Path path;
  private final RandomAccessFile file;
  private final Map<ByteBuffer, Place> places = new HashMap<>();
  private long end;
  private long lastSync = System.nanoTime();

  PointLog(Path path) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
    try {
      index();
      file.setLength(end);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public synchronized Optional<PackedPoint> find(String key) {
    Place place = places.get(ByteBuffer.wrap(Digests.of(key)));
    if (place == null) {
      return Optional.empty();
    }
    byte[] packed = new byte[place.length()];
    try {
      file.seek(place.start() + HEAD);
      file.readFully(packed);
    } catch (IOException e) {
      throw FolderException.failure("cannot read " + path, e);
    }
    return Optional.of(PackedPoint.ofBytes(packed));
  }

  @Override
  public synchronized void keep(String key, PackedPoint point) {
    byte[] digest = Digests.of(key);
    byte[] packed = point.bytes();
    ByteBuffer frame = ByteBuffer.allocate(FRAMING + packed.length);
    frame.putInt(packed.length).put(digest).put(packed).putInt(checksum(digest, packed));
    try {
      file.seek(end);
      file.write(frame.array());
      if (System.nanoTime() - lastSync >= SYNC_NANOS) {
        file.getFD().sync();
        lastSync = System.nanoTime();
      }
    } catch (IOException e) {
      throw FolderException.failure("cannot store a point in " + path, e);
    }
    places.put(ByteBuffer.wrap(digest), new Place(end, packed.length));
    end += frame.capacity();
  }

  @Override
  public synchronized void close() throws IOException {
    try (file) {
      file.getFD().sync();
    }
  }

  /** Finds the sound frames, and leaves {@code end} behind the last of them. */
  private void index() throws IOException {
    long size = file.length();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      for (long start = 0; size - start >= FRAMING; ) {
        int length = in.readInt();
        if (length <= 0 || length > size - start - FRAMING) {
          return;
        }
        byte[] digest = in.readNBytes(DIGEST);
        if (checksum(digest, in, length) == in.readInt()) {
          places.put(ByteBuffer.wrap(digest), new Place(start, length));
          end = start + FRAMING + length;
        }
        start += (long) FRAMING + length;
      }
    }
  }

  private static int checksum(byte[] digest, byte[] packed) {
    CRC32 sum = new CRC32();
    sum.update(digest);
    sum.update(packed);
    return (int) sum.getValue();
  }

  /** Reads piece by piece, because a damaged length may be larger than the heap. */
  private static int checksum(byte[] digest, InputStream packed, int length) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(digest);
    for (long left = length; left > 0; left -= Short.MAX_VALUE) {
      sum.update(packed.readNBytes((int) Math.min(left, Short.MAX_VALUE)));
    }
    return (int) sum.getValue();
  }
}
