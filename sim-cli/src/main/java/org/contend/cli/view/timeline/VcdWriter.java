package org.contend.cli.view.timeline;

import java.io.IOException;
import java.io.Writer;

/** Writes the value change dump format of IEEE 1364. */
final class VcdWriter {
  /** The value of a signal that names nothing at the moment, drawn as high impedance. */
  static final int NONE = -1;

  private final Writer out;
  private int declared;
  private long time = -1;

  /** A declared signal, which remembers its value so that only changes are written. */
  final class Signal {
    private final String code;
    private final boolean singleBit;
    private int value = Integer.MIN_VALUE;

    private Signal(String code, boolean singleBit) {
      this.code = code;
      this.singleBit = singleBit;
    }

    void set(boolean high) throws IOException {
      set(high ? 1 : 0);
    }

    void set(int newValue) throws IOException {
      if (newValue != value) {
        value = newValue;
        String bits = value == NONE ? "z" : Integer.toBinaryString(value);
        out.write(singleBit ? bits + code + "\n" : "b" + bits + " " + code + "\n");
      }
    }
  }

  VcdWriter(Writer out, String unit) throws IOException {
    this.out = out;
    out.write(Waveform.OPENING + "$timescale 1" + unit + " $end\n");
  }

  void openScope(String name) throws IOException {
    out.write("$scope module " + name + " $end\n");
  }

  void closeScope() throws IOException {
    out.write("$upscope $end\n");
  }

  Signal bit(String name) throws IOException {
    return declare("wire 1", name, true);
  }

  Signal number(String name) throws IOException {
    return declare("integer 32", name, false);
  }

  void endDeclarations() throws IOException {
    out.write("$enddefinitions $end\n");
  }

  /** Gives the changes that follow this time. */
  void at(long ticks) throws IOException {
    if (ticks > time) {
      time = ticks;
      out.write("#" + time + "\n");
    }
  }

  private Signal declare(String type, String name, boolean singleBit) throws IOException {
    String code = "s" + Integer.toString(declared++, Character.MAX_RADIX);
    out.write("$var " + type + " " + code + " " + name + " $end\n");
    return new Signal(code, singleBit);
  }
}
