package org.contend.scenario.read.tree;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.contend.scenario.document.Position;

/** Finds a file's encoding: UTF-8, UTF-16 or UTF-32 with or without a mark, or Windows-1252. */
final class EncodingDetector {
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char REPLACEMENT = 0xfffd;
  private static final char DOS_END_OF_FILE = 0x1a;

  private EncodingDetector() {}

  /** The text, with every line ending in a plain newline. */
  static String text(byte[] bytes, Position file, Problems warnings) {
    Charset charset = unicodeForm(bytes);
    String text =
        charset.equals(StandardCharsets.UTF_8)
            ? narrow(bytes, file, warnings)
            : wide(bytes, charset, file);
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == BYTE_ORDER_MARK) {
      from++;
    }
    while (to > from && (text.charAt(to - 1) == DOS_END_OF_FILE || text.charAt(to - 1) == 0)) {
      to--;
    }
    return text.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-8 if it is. Other code pages cannot be told from Windows-1252, so that gets a warning. */
  private static String narrow(byte[] bytes, Position file, Problems warnings) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    int firstStray = text.indexOf(REPLACEMENT);
    if (firstStray < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
      return text;
    }
    long strays = text.chars().filter(c -> c == REPLACEMENT).count();
    long sound = text.chars().filter(c -> c > 0x7f).count() - strays;
    boolean damaged = sound > strays || text.charAt(0) == BYTE_ORDER_MARK;
    warnings.add(
        TextCleaner.position(text, firstStray, file.source()),
        "",
        damaged
            ? "this byte is not UTF-8, as the rest of the file is, so it is read as an unknown"
                + " character"
            : "the file is not UTF-8, so it is read as Windows-1252; save it as UTF-8 if its names"
                + " come out wrong");
    return damaged ? text : new String(bytes, Charset.forName("windows-1252"));
  }

  private static String wide(byte[] bytes, Charset charset, Position file) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new UnreadableException(
          file, "the file starts as " + charset + " text but does not go on so: save it as UTF-8");
    }
  }

  /** Without a mark, the zeros around the first character tell, as in section 5.2 of YAML 1.2. */
  private static Charset unicodeForm(byte[] bytes) {
    int first = at(bytes, 0);
    int second = at(bytes, 1);
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first == 0 || (first == 0xfe && second == 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    if (second == 0 || (first == 0xff && second == 0xfe)) {
      boolean wide = at(bytes, 2) == 0 && at(bytes, 3) == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xff : -1;
  }
}
