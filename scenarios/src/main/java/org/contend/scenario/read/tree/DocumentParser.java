package org.contend.scenario.read.tree;

import org.contend.scenario.document.Position;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads YAML and JSON. What cannot be read at all comes back {@link Invalid}. */
public final class DocumentParser {
  /** The message for a file beyond {@link FileLimits#BYTES}. */
  public static final String TOO_LARGE =
      "the limit is " + (FileLimits.BYTES >> 20) + " MB in a scenario file";

  /** The parser copies a token once for each buffer that it spans. */
  private static final int LARGEST_BUFFER = 1 << 18;

  private DocumentParser() {}

  /** The tree of a file's bytes, in whichever encoding they are. */
  public static Node parse(byte[] bytes, String source, Problems problems, Problems warnings) {
    Position file = Position.of(source);
    if (bytes.length > FileLimits.BYTES) {
      problems.add(file, "", TOO_LARGE);
      return new Invalid(file);
    }
    try {
      return parse(EncodingDetector.text(bytes, file, warnings), source, problems);
    } catch (UnreadableException e) {
      problems.add(e.problem());
      return new Invalid(file);
    }
  }

  /** The tree of a text. */
  public static Node parse(String text, String source, Problems problems) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.min(LARGEST_BUFFER, text.length() + 16))
            .build();
    try {
      String clean = TextCleaner.forParser(text, source);
      if (clean.length() > FileLimits.LIST) {
        LimitCounter.check(new ParserImpl(settings, new StreamReader(settings, clean)), source);
      }
      return new TreeBuilder(
              new ParserImpl(settings, new StreamReader(settings, clean)), source, problems)
          .document();
    } catch (UnreadableException e) {
      problems.add(e.problem());
    } catch (MarkedYamlEngineException e) {
      problems.add(SyntaxErrors.explain(e, text, source));
    } catch (YamlEngineException | IllegalArgumentException e) {
      problems.add(Position.of(source), "", "this is not valid YAML or JSON: " + e.getMessage());
    }
    return new Invalid(Position.of(source));
  }

  /** The message for a key that repeats an earlier one. */
  public static String duplicate(Dictionary.Entry first) {
    int line = first.position().line();
    return "duplicate key: "
        + Spelling.quote(first.key())
        + " is already given"
        + (line > 0 ? " on line " + line : "");
  }
}
