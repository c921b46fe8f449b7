package org.contend.scenario.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.contend.scenario.Scenario;
import org.contend.scenario.ScenarioLoader;
import org.contend.scenario.results.Results;
import org.contend.scenario.results.ResultsJson;

/** Scenarios from text, and results as text. */
public final class Scenarios {

  private Scenarios() {}

  public static Scenario load(String yaml, String... overrides) {
    return ScenarioLoader.standard()
        .withOverrides(List.of(overrides))
        .load(yaml.getBytes(StandardCharsets.UTF_8), "test.yaml");
  }

  public static String json(Results results) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ResultsJson.write(results, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }
}
