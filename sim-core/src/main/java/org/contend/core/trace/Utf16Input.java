package org.contend.core.trace;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** UTF-16 text, such as PowerShell's redirection writes, as one byte a character. */
final class Utf16Input extends InputStream {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Reader reader;
  private final char[] characters = new char[1 << 10];

  Utf16Input(InputStream input, Charset charset) {
    reader = new InputStreamReader(input, charset);
  }

  @Override
  public int read() throws IOException {
    int character = reader.read();
    return character < 0 ? character : narrow((char) character);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = reader.read(characters, 0, Math.min(length, characters.length));
    for (int i = 0; i < count; i++) {
      bytes[offset + i] = narrow(characters[i]);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** No field holds anything but ASCII, so other characters need only stay wrong. */
  private static byte narrow(char character) {
    if (character == BYTE_ORDER_MARK) {
      return ' ';
    }
    return (byte) (character < 128 ? character : '?');
  }
}
