package org.contend.scenario.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;

/**
 * A point as gzipped JSON, samples included. Every result passes through this form, whether it is
 * fresh, stored or computed on another machine, so that the three cannot differ.
 */
public final class PackedPoint implements Serializable {

  private static final long serialVersionUID = 1;
  private static final int BUFFER = 8192;

  private final byte[] bytes;

  private PackedPoint(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Packs the point, with its figures cut to ten digits. */
  public static PackedPoint of(PointResult point) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new FastGzip(packed)) {
      TreeWriter.writeCompact(ResultsLayout.POINT.toTree(point), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PackedPoint(packed.toByteArray());
  }

  /** The point whose {@link #bytes} these are. */
  public static PackedPoint ofBytes(byte[] bytes) {
    return new PackedPoint(bytes.clone());
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  public PointResult unpack() {
    try (InputStream json = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
        JsonParser in = TreeWriter.JSON.createParser(ObjectReadContext.empty(), json)) {
      in.nextToken();
      return (PointResult) ResultsLayout.POINT.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The length of the JSON text, which gzip keeps in its last four bytes. */
  long textLength() {
    ByteBuffer trailer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return Integer.toUnsignedLong(trailer.getInt(bytes.length - Integer.BYTES));
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
