package org.contend.core.trace;

import java.nio.file.Path;
import org.contend.core.access.Trace;
import org.contend.core.part.Limits;

/** Turns a trace file's lines into requests. */
final class TextCursor implements Trace.Cursor {
  private static final int DIN_FETCH = 2;
  private static final int DIN_LAST_LABEL = 5;

  private final LineScanner lines;
  private final TraceFormat format;
  private long address;
  private long think;
  private long earliest;
  private boolean secondRequest;
  private long secondAddress;

  TextCursor(Path path, TraceFormat format) {
    this.lines = new LineScanner(path, format);
    this.format = format;
  }

  @Override
  public boolean next() {
    think = 0;
    if (secondRequest) {
      secondRequest = false;
      address = secondAddress;
      return true;
    }
    while (lines.nextLine()) {
      boolean request =
          switch (format) {
            case RAMULATOR_CPU -> ramulatorCpu();
            case RAMULATOR_MEMORY -> ramulatorMemory();
            case RAMULATOR_LOAD_STORE -> ramulatorLoadStore();
            case DRAMSIM3 -> dramsim3();
            case LACKEY -> lackey();
            case DIN -> din();
          };
      lines.endLine();
      if (request) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long address() {
    return address;
  }

  @Override
  public long think() {
    return think;
  }

  @Override
  public long earliest() {
    return earliest;
  }

  @Override
  public void close() {
    lines.close();
  }

  /** The number of the line last read. */
  long line() {
    return lines.line();
  }

  private boolean ramulatorCpu() {
    think = lines.decimal((long) Limits.TIME);
    lines.gap();
    address = lines.decimalOrPrefixedHex();
    if (lines.hasField()) {
      secondAddress = lines.decimalOrPrefixedHex();
      secondRequest = true;
    }
    return true;
  }

  private boolean ramulatorMemory() {
    address = lines.hex();
    lines.expect(!lines.hasField() || lines.takeLetter('R') || lines.takeLetter('W'));
    return true;
  }

  private boolean ramulatorLoadStore() {
    lines.expect(
        lines.takeLetter('L')
            ? lines.takeLetter('D')
            : lines.takeLetter('S') && lines.takeLetter('T'));
    lines.gap();
    address = lines.decimalOrPrefixedHex();
    return true;
  }

  private boolean dramsim3() {
    address = lines.hex();
    lines.gap();
    lines.word();
    lines.gap();
    earliest = lines.decimal((long) Limits.CYCLES);
    return true;
  }

  private boolean lackey() {
    if (lines.takeLetter('I')) {
      lackeyOperands();
      think++;
      return false;
    }
    secondRequest = lines.takeLetter('M');
    if (secondRequest || lines.takeLetter('L') || lines.takeLetter('S')) {
      address = lackeyOperands();
      secondAddress = address;
      return true;
    }
    // Valgrind's own messages begin ==pid==, --pid-- or **pid**.
    lines.expect(lines.takePair('=') || lines.takePair('-') || lines.takePair('*'));
    lines.skipRest();
    return false;
  }

  private long lackeyOperands() {
    lines.gap();
    long value = lines.hex();
    lines.expect(lines.take(','));
    lines.decimal(Integer.MAX_VALUE);
    return value;
  }

  private boolean din() {
    long label = lines.decimal(DIN_LAST_LABEL);
    lines.gap();
    address = lines.hex();
    if (lines.hasField()) {
      lines.skipRest();
    }
    if (label == DIN_FETCH) {
      think++;
    }
    return label < DIN_FETCH;
  }
}
