package org.contend.scenario.store;

import java.io.IOException;
import java.io.OutputStream;
import org.contend.scenario.results.Results;

/** A file of a results folder that is made from the results, such as {@code results.csv}. */
public interface Output {

  /** The name within the folder. */
  String fileName();

  /** Writes the whole file. The stream is buffered, and may be closed or left open. */
  void write(Results results, OutputStream out) throws IOException;

  /** How to write an output; see {@link #write}. */
  @FunctionalInterface
  interface Content {
    void write(Results results, OutputStream out) throws IOException;
  }

  /** The output of this name and content. */
  static Output of(String fileName, Content content) {
    return new Output() {
      @Override
      public String fileName() {
        return fileName;
      }

      @Override
      public void write(Results results, OutputStream out) throws IOException {
        content.write(results, out);
      }
    };
  }
}
