package org.contend.core.trace;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * All the members of a gzip file (RFC 1952). The JDK's {@code GZIPInputStream} takes a later member
 * whose header is damaged or cut for the end of the file, and so drops the rest in silence.
 */
final class GzipInput extends InputStream {
  private static final int MAGIC_AND_DEFLATE = 0x088B1F;
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  private final InputStream input;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] packed = new byte[1 << 12];
  private int at;
  private int filled;
  private boolean inMember;

  GzipInput(InputStream input) {
    this.input = input;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      count = inflate(bytes, offset, length);
      checksum.update(bytes, offset, count);
      if (inflater.finished()) {
        endMember();
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    input.close();
  }

  private int inflate(byte[] bytes, int offset, int length) throws IOException {
    requireMore();
    inflater.setInput(packed, at, filled - at);
    try {
      int count = inflater.inflate(bytes, offset, length);
      at = filled - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage());
    }
  }

  private boolean startMember() throws IOException {
    // Block devices pad a file with zeros, which gzip itself ignores.
    while (hasMore() && packed[at] == 0) {
      at++;
    }
    if (!hasMore()) {
      return false;
    }
    if (littleEndian(3) != MAGIC_AND_DEFLATE) {
      throw new ZipException("a part of the file has no gzip header");
    }
    long flags = littleEndian(1);
    littleEndian(6);
    for (long extra = (flags & EXTRA) == 0 ? 0 : littleEndian(2); extra > 0; extra--) {
      littleEndian(1);
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= littleEndian(1) == 0 ? 1 : 0;
    }
    littleEndian((flags & HEADER_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    if (littleEndian(4) != checksum.getValue()
        || littleEndian(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
      throw new ZipException("the checksum is wrong");
    }
    inMember = false;
  }

  private long littleEndian(int length) throws IOException {
    long value = 0;
    for (int i = 0; i < length; i++) {
      requireMore();
      value |= (packed[at++] & 0xFFL) << (8 * i);
    }
    return value;
  }

  private void requireMore() throws IOException {
    if (!hasMore()) {
      throw new EOFException();
    }
  }

  private boolean hasMore() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, input.read(packed));
    }
    return at < filled;
  }
}
