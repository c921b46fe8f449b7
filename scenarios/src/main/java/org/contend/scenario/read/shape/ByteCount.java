package org.contend.scenario.read.shape;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Scalar;

/** A number of bytes, which may have a unit, as in 32KiB. As with caches, 32KB means the same. */
public record ByteCount() implements Shape {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?i)\\s*(\\d{1,6}(?:\\.\\d{1,6})?)\\s*(?:([KMG])(?:i?B)?|B)\\s*");

  private static final Numeric BYTES = Numeric.wholeBetween(1, 0x1p40);

  @Override
  public Node read(Node node, ReadContext at) {
    Matcher size = WITH_UNIT.matcher(node instanceof Scalar scalar ? scalar.text() : "");
    if (!size.matches()) {
      return BYTES.read(node, at);
    }
    int power =
        size.group(2) == null ? 0 : 1 + "KMG".indexOf(size.group(2).toUpperCase(Locale.ROOT));
    double bytes = Math.scalb(Double.parseDouble(size.group(1)), 10 * power);
    return bytes == Math.rint(bytes)
        ? BYTES.read(new Scalar(node.position(), (long) bytes), at)
        : at.refuse(node, "must be a whole number of bytes");
  }

  @Override
  public Map<String, Object> schema(JsonSchema at) {
    return BYTES.schema(at);
  }
}
