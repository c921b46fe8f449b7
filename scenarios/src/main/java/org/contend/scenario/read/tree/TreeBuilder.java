package org.contend.scenario.read.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.contend.scenario.document.Position;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds nodes from a YAML parser's events: aliases shared, merge keys applied, limits kept. */
final class TreeBuilder {
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

  private final Parser parser;
  private final String source;
  private final Problems problems;
  private final Map<String, Node> anchors = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private final LimitCounter counter = new LimitCounter();

  TreeBuilder(Parser parser, String source, Problems problems) {
    this.parser = parser;
    this.source = source;
    this.problems = problems;
  }

  /** The one document that holds anything; an empty scalar if there is none. */
  Node document() {
    Node content = new Scalar(Position.of(source), "");
    parser.next();
    while (!parser.checkEvent(Event.ID.StreamEnd)) {
      Position start = position(parser.next());
      Node document = node();
      parser.next();
      if (content.isEmpty()) {
        content = document.isEmpty() ? content : document;
      } else if (!document.isEmpty()) {
        throw new UnreadableException(
            start, "a second document starts here: remove the ---, or give each scenario a file");
      }
    }
    return content;
  }

  private Node node() {
    NodeEvent event = (NodeEvent) parser.next();
    Position position = position(event);
    if (event instanceof AliasEvent alias) {
      return alias(alias.getAlias().getValue(), position);
    }
    counter.count(event, path.size(), position);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      checkTag(scalar.getTag(), position);
      node = scalar(scalar, position);
    } else {
      checkTag(((CollectionStartEvent) event).getTag(), position);
      node = event.getEventId() == Event.ID.MappingStart ? map(position) : list(position);
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), node);
    }
    return node;
  }

  private static Node scalar(ScalarEvent event, Position position) {
    String text = event.getValue();

    return event.isPlain() && !event.getTag().equals(Optional.of("tag:yaml.org,2002:str"))
        ? new Scalar(position, NULLS.contains(text) ? "" : text)
        : Scalar.quoted(position, text);
  }

  private Node alias(String name, Position position) {
    Node anchored = anchors.get(name);
    if (anchored == null) {
      String advice =
          anchors.isEmpty() ? "" : Spelling.advice(name, new TreeSet<>(anchors.keySet()));
      return refuse(position, "no anchor &" + name + " ends before this alias" + advice);
    }
    counter.count(anchored.size(), path.size() + anchored.depth(), position);
    return anchored;
  }

  private Node list(Position position) {
    List<Node> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(nodeAt(Integer.toString(items.size())));
    }
    parser.next();
    int cut = DecimalCommas.find(items);
    return cut < 0
        ? new Sequence(position, items)
        : refuse(
            items.get(cut).position(), DecimalCommas.message(items.get(cut), items.get(cut + 1)));
  }

  private Node map(Position position) {
    Map<String, Dictionary.Entry> entries = new LinkedHashMap<>();
    Dictionary.Entry last = null;
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Node key = nodeAt("");
      String name = key instanceof Scalar scalar ? Spelling.trim(scalar.text()) : "";
      Node value = nodeAt(name);
      int colon = name.indexOf(':');
      if (colon > 0 && value.isEmpty() && value.position().line() == key.position().line()) {
        // YAML reads {count:4} as one key without a value, which nobody means.
        Position at = key.position();
        value =
            new Scalar(
                new Position(source, at.line(), at.column() + colon + 1),
                name.substring(colon + 1));
        name = name.substring(0, colon);
      }
      if (name.isEmpty()) {
        refuse(key.position(), "a key must be a name, not " + key.describe());
      } else if (name.equals("<<")) {
        merge(value, entries);
      } else if (last != null && value.isEmpty() && DecimalCommas.joins(last.value(), key)) {
        if (last.equals(entries.get(last.key()))) {
          Position at = last.value().position();
          problems.add(at, key(last.key()), DecimalCommas.message(last.value(), key));
          entries.put(last.key(), last.withValue(new Invalid(at)));
        }
        last = last.withValue(key);
      } else {
        last = new Dictionary.Entry(name, key.position(), value, false);
        put(last, entries);
      }
    }
    parser.next();
    return new Dictionary(position, List.copyOf(entries.values()));
  }

  private void put(Dictionary.Entry entry, Map<String, Dictionary.Entry> entries) {
    Dictionary.Entry first = entries.get(entry.key());
    if (first == null || first.merged()) {
      entries.put(entry.key(), entry);
    } else {
      problems.add(entry.position(), key(entry.key()), DocumentParser.duplicate(first));
    }
  }

  private void merge(Node value, Map<String, Dictionary.Entry> entries) {
    for (Node merged : value instanceof Sequence list ? list.items() : List.of(value)) {
      if (merged instanceof Dictionary map) {
        for (Dictionary.Entry entry : map.entries()) {
          entries.putIfAbsent(
              entry.key(),
              new Dictionary.Entry(entry.key(), entry.position(), entry.value(), true));
        }
      } else if (merged.isValid()) {
        refuse(merged.position(), "<< merges a map or a list of maps, not " + merged.describe());
      }
    }
  }

  private Node nodeAt(String step) {
    path.add(step);
    Node node = node();
    path.remove(path.size() - 1);
    return node;
  }

  private void checkTag(Optional<String> tag, Position position) {
    if (tag.isPresent()
        && !tag.get().matches("!|tag:yaml.org,2002:(str|int|float|bool|null|seq|map|merge)")) {
      refuse(position, "the tag " + Spelling.quote(tag.get()) + " means nothing here: remove it");
    }
  }

  private Node refuse(Position position, String message) {
    problems.add(position, Spelling.shorten(String.join(".", path)), message);
    return new Invalid(position);
  }

  private String key(String last) {
    return Spelling.shorten(path.isEmpty() ? last : String.join(".", path) + "." + last);
  }

  private Position position(Event event) {
    return SyntaxErrors.position(source, event.getStartMark());
  }
}
