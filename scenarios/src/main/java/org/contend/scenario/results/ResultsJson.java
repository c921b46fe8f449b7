package org.contend.scenario.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.contend.core.part.Internal;
import org.contend.core.part.LazyList;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;

/** Writes and reads {@code results.json}, a point at a time. Equal results give equal bytes. */
public final class ResultsJson {

  private ResultsJson() {}

  /** Writes ASCII, with other characters escaped, and leaves the stream open. */
  public static void write(Results results, OutputStream out) throws IOException {
    Map<Object, Object> tree = ResultsLayout.head().toTree(results.withPoints(List.of()));
    List<PointResult> points = results.points();
    tree.put(
        "points",
        LazyList.of(points.size(), index -> ResultsLayout.withoutSamples(points.get(index))));
    TreeWriter.writeIndented(tree, out);
  }

  /** Reads a results file; the exception says what is wrong with one that cannot be read. */
  public static Results read(Path file) throws IOException {
    return read(file, true);
  }

  /** Reads what stands before the points, which is quick at any size. */
  @Internal
  public static Results readWithoutPoints(Path file) throws IOException {
    return read(file, false);
  }

  private static Results read(Path file, boolean withPoints) throws IOException {
    try (InputStream json = Files.newInputStream(file);
        JsonParser in = TreeWriter.JSON.createParser(ObjectReadContext.empty(), json)) {
      return read(in, withPoints);
    } catch (JacksonException e) {
      throw new IOException("it is damaged or is no results file: " + e.getOriginalMessage(), e);
    } catch (IllegalArgumentException e) {
      throw new IOException("it is damaged or is no results file: " + e.getMessage(), e);
    }
  }

  private static Results read(JsonParser in, boolean withPoints) throws IOException {
    if (in.nextToken() != JsonToken.START_OBJECT) {
      throw new IllegalArgumentException("expected an object");
    }
    Map<String, @Nullable Object> head = new HashMap<>();
    PointList points = new PointList();
    for (String key = in.nextName(); key != null; key = in.nextName()) {
      if (in.nextToken() != JsonToken.START_ARRAY || !key.equals("points")) {
        head.put(key, Trees.read(in));
        checkFormat(head.get("format"));
      } else if (withPoints) {
        while (in.nextToken() != JsonToken.END_ARRAY) {
          points.put(points.size(), (PointResult) ResultsLayout.POINT.read(in));
        }
      } else if (head.keySet().containsAll(List.of("format", "version", "scenario"))) {
        break;
      } else {
        in.skipChildren();
      }
    }
    if (!(head.get("format") instanceof Long)) {
      throw new IllegalArgumentException(
          head.get("format") == null ? "format is missing" : "expected a whole number");
    }
    if (withPoints && points.isEmpty()) {
      throw new IllegalArgumentException("it has no points");
    }
    return ((Results) ResultsLayout.head().fromTree(head)).withPoints(points);
  }

  private static void checkFormat(@Nullable Object format) throws IOException {
    if (format instanceof Long number && number > Results.FORMAT) {
      throw new IOException("it has format " + number + ", which needs a later version of Contend");
    }
  }
}
