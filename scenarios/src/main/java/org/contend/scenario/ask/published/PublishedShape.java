package org.contend.scenario.ask.published;

import java.util.ArrayList;
import java.util.List;
import org.contend.core.metric.Metric;
import org.contend.scenario.read.shape.Choice;
import org.contend.scenario.read.shape.Flag;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Section;
import org.contend.scenario.read.shape.Shape;
import org.contend.scenario.read.shape.Text;
import org.contend.scenario.read.shape.Verbatim;
import org.contend.scenario.verdict.ComparedFigure;

/** What may be written under {@code published}. Numbers stay text, since their digits matter. */
public final class PublishedShape {
  private static final Shape TEXT = Text.LITERAL;
  private static final Shape TEXTS = new ListOf(TEXT, ListOf.Single.WRAPPED);

  /** Left to a reader that knows what the columns and variables are. */
  private static final Shape RAW = Verbatim.NODE;

  private PublishedShape() {}

  /** The section, where these are the names of the models. */
  public static Shape of(Choice model) {
    Section figure =
        Section.of(
                Key.optional("label", TEXT),
                Key.required("metric", Choice.among("metric", Metric.values())),
                Key.optional("group", TEXT),
                Key.optional("where", RAW),
                Key.optional("models", several(model)),
                Key.optional("show", several(Choice.among("part", ComparedFigure.Part.values()))),
                Key.optional("interval", TEXT),
                Key.optional("value", TEXT),
                Key.optional("columns", TEXTS),
                Key.optional("extras", TEXTS),
                Key.optional("rows", ListOf.of(RAW)),
                Key.optional("reference", reference()),
                Key.optional("known", several(knownDifference(model))),
                Key.optional("claims", several(claim(model))))
            .withNotBoth("value", "rows");
    return Section.of(
        Key.optional("source", TEXT),
        Key.optional(
            "layout", Section.of(Key.optional("rows", TEXTS), Key.optional("columns", TEXT))),
        Key.required("figures", several(figure)),
        Key.optional("notes", TEXTS));
  }

  private static Shape reference() {
    return Section.of(
            Key.required("method", TEXT),
            Key.optional("interval", TEXT),
            Key.optional("value", TEXT),
            Key.optional("columns", TEXTS),
            Key.optional("rows", ListOf.of(RAW)))
        .withNotBoth("value", "rows");
  }

  private static Shape knownDifference(Choice model) {
    return Section.of(
        Key.optional("where", RAW),
        Key.optional("column", TEXT),
        Key.optional("printed", TEXT),
        Key.optional("expected", TEXT),
        Key.optional("up_to", TEXT),
        Key.optional("confirmed_by", model),
        Key.optional("explained_by", model),
        Key.required("reason", TEXT));
  }

  private static Shape claim(Choice model) {
    List<Key> criteria =
        List.of(
            Key.optional("error", RAW),
            Key.optional("value", RAW),
            Key.optional("about", new Flag()),
            Key.optional("falls_with", TEXT),
            Key.optional("rises_with", TEXT),
            Key.optional("closer_than", model));
    List<Key> correction = new ArrayList<>(criteria);
    correction.add(Key.required("reason", TEXT));
    List<Key> claim = new ArrayList<>();
    claim.add(Key.required("text", TEXT));
    claim.add(Key.optional("model", model));
    claim.add(Key.optional("where", RAW));
    claim.addAll(criteria);
    claim.add(Key.optional("known", Section.of(correction)));
    return Section.of(claim);
  }

  private static Shape several(Shape item) {
    return new ListOf(item, ListOf.Single.WRAPPED);
  }
}
