package org.contend.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * ChampSim's {@code input_instr}: the instruction's address, two branch flags, six registers, two
 * store addresses and four load addresses, little-endian. An address of 0 is unused.
 */
final class ChampSimReader implements TraceRecord.Reader {
  private static final int SIZE = 64;
  private static final int FLAGS = 8;
  private static final int STORES = 16;
  private static final int LOADS = 32;

  private final Path path;
  private final InputStream input;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(SIZE << 7).order(ByteOrder.LITTLE_ENDIAN).limit(0);
  private long instruction;

  ChampSimReader(Path path) {
    this.path = path;
    this.input = TraceBytes.unpacked(path);
  }

  /** Whether the first bytes of a file look like instructions. The format has no signature. */
  static boolean recognises(byte[] head) {
    ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + SIZE <= head.length; at += SIZE) {
      long address = bytes.getLong(at);
      boolean canonical = address >> 56 == 0 || address >> 56 == -1;
      if (address == 0 || !canonical || !hasFlags(bytes, at)) {
        return false;
      }
    }
    return head.length >= SIZE;
  }

  @Override
  public boolean read(TraceRecord record) {
    if (!buffer.hasRemaining() && !refill()) {
      return false;
    }
    instruction++;
    int at = buffer.position();
    if (buffer.remaining() < SIZE) {
      throw new TraceException(path, "the file is cut short in instruction " + instruction);
    }
    if (!hasFlags(buffer, at)) {
      throw new TraceException(
          path,
          "instruction %s is not in ChampSim's 64-byte form: its branch flags are neither 0 nor 1"
              .formatted(instruction));
    }
    record.clear();
    addRequests(record, at + LOADS, at + SIZE);
    addRequests(record, at + STORES, at + LOADS);
    record.think = record.requests == 0 ? 1 : 0;
    buffer.position(at + SIZE);
    return true;
  }

  @Override
  public void close() {
    TraceBytes.close(path, input);
  }

  private static boolean hasFlags(ByteBuffer bytes, int at) {
    return (bytes.getShort(at + FLAGS) & ~0x0101) == 0;
  }

  private void addRequests(TraceRecord record, int from, int to) {
    for (int at = from; at < to; at += Long.BYTES) {
      long address = buffer.getLong(at);
      if (address != 0) {
        record.request(address);
      }
    }
  }

  private boolean refill() {
    try {
      buffer.clear().limit(input.readNBytes(buffer.array(), 0, buffer.capacity()));
      return buffer.hasRemaining();
    } catch (IOException e) {
      throw TraceBytes.unreadable(path, e);
    }
  }
}
