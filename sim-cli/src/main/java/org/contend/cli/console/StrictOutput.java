package org.contend.cli.console;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;

/** Raises a failed write as an {@link OutputException}, which no {@link PrintWriter} can hide. */
final class StrictOutput extends OutputStream {
  private final OutputStream target;

  StrictOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private OutputException failure(IOException cause) {
    return new OutputException(cause, target instanceof FileOutputStream);
  }
}
