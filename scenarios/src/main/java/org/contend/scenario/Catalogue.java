package org.contend.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.contend.scenario.read.grammar.NamedType;
import org.contend.scenario.read.grammar.TraceFiles;
import org.contend.scenario.read.grammar.TypeFamily;
import org.contend.scenario.read.grammar.Vocabulary;
import org.contend.scenario.read.tree.Problems;

/** The types that a scenario can name, built in or from plug-ins. Models have their own list. */
public final class Catalogue {

  /**
   * One type.
   *
   * @param kind distribution, access pattern, arbiter, resubmission policy, interconnect or mapping
   * @param name what a scenario writes
   * @param description one line
   * @param parameters the keys that it takes beside {@code type}
   * @param plugIn whether it comes from a plug-in
   */
  public record Entry(
      String kind, String name, String description, List<String> parameters, boolean plugIn) {

    public Entry {
      parameters = List.copyOf(parameters);
    }
  }

  private Catalogue() {}

  /**
   * Every type, kind by kind.
   *
   * @throws ScenarioException if a plug-in is broken, or takes a name that is in use
   */
  public static List<Entry> entries() {
    Problems problems = new Problems();
    Vocabulary vocabulary =
        new Vocabulary(new TraceFiles(Path.of(""), path -> path), false, problems);
    ScenarioException.throwIfAny(problems);
    List<Entry> entries = new ArrayList<>();
    for (TypeFamily<?> kind : vocabulary.kinds()) {
      for (NamedType<?> type : kind.types()) {
        entries.add(
            new Entry(
                kind.what(),
                type.name(),
                type.description(),
                type.parameterNames(),
                type.parameters() == null));
      }
    }
    return List.copyOf(entries);
  }
}
