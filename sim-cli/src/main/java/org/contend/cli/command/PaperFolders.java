package org.contend.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.contend.cli.console.Console;
import org.contend.cli.report.PaperIndex;
import org.contend.cli.view.csv.ResultsCsv;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;
import org.contend.scenario.store.WrittenFiles;

/** A folder with a results folder for each of several papers, and the two files that join them. */
final class PaperFolders {
  private static final String INDEX = "index.html";

  private PaperFolders() {}

  /** Whether the folder has an index that Contend wrote. */
  static boolean isIndexed(Path folder) {
    try (InputStream in = Files.newInputStream(folder.resolve(INDEX))) {
      byte[] opening = PaperIndex.OPENING.getBytes(StandardCharsets.UTF_8);
      return Arrays.equals(in.readNBytes(opening.length), opening);
    } catch (IOException absent) {
      return false;
    }
  }

  /** Refuses a folder in which the index would replace somebody's own files. */
  static void requireFree(Path folder) {
    for (String name : List.of(INDEX, PaperIndex.CSV)) {
      new WrittenFiles(folder).requireReplaceable(name, file -> isIndexed(folder));
    }
  }

  /** Writes the index and the CSV of all the papers in the folder, those of earlier runs too. */
  static void index(Path folder, Console console) throws IOException {
    SortedMap<String, Results> papers = new TreeMap<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path file :
          entries
              .map(entry -> entry.resolve("results.json"))
              .filter(Files::isRegularFile)
              .toList()) {
        try {
          if (ResultsJson.readWithoutPoints(file).scenario().containsKey("published")) {
            papers.put(folder.relativize(file).getName(0).toString(), ResultsJson.read(file));
          }
        } catch (IOException e) {
          console.warning(INDEX + " leaves out " + file + ": " + e.getMessage());
        }
      }
    }
    new WrittenFiles(folder)
        .replace(
            Map.of(
                INDEX,
                out -> PaperIndex.write(papers, out),
                PaperIndex.CSV,
                out -> ResultsCsv.write(List.copyOf(papers.values()), false, out)));
    console.status("Wrote " + INDEX + " and " + PaperIndex.CSV + " in " + folder);
  }
}
