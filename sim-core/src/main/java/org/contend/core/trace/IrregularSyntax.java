package org.contend.core.trace;

import org.contend.core.part.Limits;

/** The formats whose lines are no fixed row of columns. */
enum IrregularSyntax implements LineSyntax {
  RAMULATOR_CPU {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      record.think = line.decimal((long) Limits.TIME);
      line.gap();
      record.request(line.decimalOrPrefixedHex());
      if (line.hasField()) {
        record.request(line.decimalOrPrefixedHex());
      }
    }
  },

  LACKEY {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      if (line.takeLetter('I')) {
        lackeyAddress(line);
        record.think = 1;
      } else if (line.takeLetter('L') || line.takeLetter('S')) {
        record.request(lackeyAddress(line));
      } else if (line.takeLetter('M')) {
        record.request(lackeyAddress(line));
        record.request(record.address(0));
      } else {
        // Valgrind's own messages begin ==pid==, --pid-- or **pid**.
        line.expect(line.take("==") || line.take("--") || line.take("**"));
        line.skipRest();
      }
    }
  },

  DRAMSYS {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      record.earliest = line.decimal((long) Limits.CYCLES);
      record.request(dramsysAddress(line));
    }
  },

  DRAMSYS_RELATIVE {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      record.think = line.decimal((long) Limits.TIME);
      record.request(dramsysAddress(line));
    }
  },

  NVMAIN {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      if (line.take("NVMV")) {
        line.decimal();
        return;
      }
      record.earliest = line.decimal((long) Limits.CYCLES);
      line.gap();
      line.expect(line.takeLetter('R') || line.takeLetter('W'));
      line.gap();
      record.request(line.hex());
      line.gap();
      line.skipUntil(FIELD_END);
      line.gap();
      // From version 1 on, the old data stand before the thread.
      int field = line.at;
      line.skipUntil(FIELD_END);
      if (!line.hasField()) {
        line.at = field;
      }
      record.processor = line.decimal(Long.MAX_VALUE);
    }
  },

  GEM5 {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      if (line.atDigit()) {
        line.decimal();
        line.expect(line.take(','));
      }
      line.expect(line.take("r,") || line.take("w,") || line.take("u,"));
      record.request(line.decimal());
      line.expect(line.take(','));
      line.decimal();
      line.expect(line.take(','));
      // Two more fields are flags and tick, not tick and pc: gem5's probe always writes the flags.
      long tick = line.decimal();
      if (line.take(',')) {
        tick = line.decimal();
        if (line.take(',')) {
          line.decimal();
        }
      }
      record.earliest = line.atMost(tick, (long) Limits.CYCLES);
    }
  },

  SPIKE {
    @Override
    public void read(LineScanner line, TraceRecord record) {
      line.expect(line.take("core"));
      line.skipBlanks();
      record.processor = line.decimal(Long.MAX_VALUE);
      line.expect(line.take(':'));
      line.skipBlanks();
      // Only a commit has a privilege level. The other lines are the disassembly and traps of -l.
      if (line.take("0x") || !line.atDigit()) {
        line.skipRest();
        return;
      }
      line.decimal();
      line.gap();
      line.hex();
      line.expect(line.take(" ("));
      line.hex();
      line.expect(line.take(')'));
      while (line.hasField()) {
        if (line.take("mem")) {
          line.gap();
          record.request(line.hex());
        } else {
          line.skipUntil(FIELD_END);
        }
      }
      record.think = record.requests == 0 ? 1 : 0;
    }
  };

  private static final boolean[] FIELD_END = ColumnSyntax.marking(" \t\r\n");

  @Override
  public Timing timing() {
    return this == LACKEY ? Timing.WITH_INSTRUCTIONS : Timing.ALWAYS;
  }

  @Override
  public boolean hasProcessors() {
    return this == NVMAIN || this == SPIKE;
  }

  private static long lackeyAddress(LineScanner line) {
    line.gap();
    long address = line.hex();
    line.expect(line.take(','));
    line.decimal(Integer.MAX_VALUE);
    return address;
  }

  /** Reads what follows the cycle. */
  private static long dramsysAddress(LineScanner line) {
    line.expect(line.take(':'));
    line.skipBlanks();
    if (line.take('(')) {
      line.decimal();
      line.expect(line.take(')'));
      line.skipBlanks();
    }
    line.expect(line.take("read") || line.take("write"));
    line.gap();
    long address = line.hex();
    if (line.hasField()) {
      line.skipRest();
    }
    return address;
  }
}
