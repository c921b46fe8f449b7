package org.contend.core.trace;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/**
 * ChampSim's {@code input_instr}: the instruction's address, two branch flags, registers, two store
 * addresses and four load addresses, little-endian. {@code cloudsuite_instr} has more registers,
 * four stores, and two ids at its end. An address of 0 is unused.
 */
final class ChampSimReader implements TraceRecord.Reader {
  private static final int FLAGS = 8;
  private static final int LOADS = 4;
  private static final int BUFFERED = 128;

  private final Path path;
  private final int size;
  private final int firstStore;
  private final int stores;
  private final InputStream input;
  private final ByteBuffer buffer;
  private long instruction;

  ChampSimReader(Path path, String format) {
    this.path = path;
    boolean wide = format.endsWith("cloudsuite");
    size = wide ? 96 : 64;
    firstStore = wide ? 24 : 16;
    stores = wide ? 4 : 2;
    buffer = ByteBuffer.allocate(size * BUFFERED).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    input = TraceBytes.attempt(path, () -> TraceBytes.open(path));
  }

  /** The form in which the file starts with instructions, if any. Neither has a signature. */
  static Optional<TraceFormat> recognise(Path path) {
    for (String format : List.of("champsim", "champsim-cloudsuite")) {
      try (ChampSimReader reader = new ChampSimReader(path, format)) {
        if (reader.startsWithInstructions()) {
          return TraceFormat.labelled(format);
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public boolean read(TraceRecord record) {
    if (!buffer.hasRemaining() && !refill()) {
      return false;
    }
    instruction++;
    int at = buffer.position();
    if (buffer.remaining() < size) {
      throw fault("the file is cut short");
    }
    if (!isInstruction(at)) {
      throw fault(
          "these %s bytes are no instruction; champsim has 64 bytes to each, and CloudSuite's traces, champsim-cloudsuite, have 96"
              .formatted(size));
    }
    record.clear();
    add(record, at + firstStore + stores * Long.BYTES, LOADS, false);
    add(record, at + firstStore, stores, true);
    record.think = record.accesses == 0 ? 1 : 0;
    buffer.position(at + size);
    return true;
  }

  @Override
  public TraceException fault(String problem) {
    return new TraceException(path, "in instruction " + instruction + ", " + problem);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(input);
  }

  private boolean startsWithInstructions() {
    boolean fits = refill() && buffer.limit() >= size;
    for (int at = 0; fits && at + size <= buffer.limit(); at += size) {
      fits = isInstruction(at);
    }
    return fits;
  }

  private boolean isInstruction(int at) {
    return buffer.getLong(at) != 0 && (buffer.getShort(at + FLAGS) & ~0x0101) == 0;
  }

  private void add(TraceRecord record, int from, int count, boolean writes) {
    for (int i = 0; i < count; i++) {
      long address = buffer.getLong(from + i * Long.BYTES);
      if (address != 0) {
        record.add(address, writes);
      }
    }
  }

  private boolean refill() {
    int bytes =
        TraceBytes.attempt(path, () -> input.readNBytes(buffer.array(), 0, buffer.capacity()));
    return buffer.clear().limit(bytes).hasRemaining();
  }
}
