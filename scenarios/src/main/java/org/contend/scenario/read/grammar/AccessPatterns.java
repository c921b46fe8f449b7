package org.contend.scenario.read.grammar;

import java.util.List;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.FavouriteAccess;
import org.contend.core.access.HotSpotAccess;
import org.contend.core.access.Mapping;
import org.contend.core.access.MarkovAccess;
import org.contend.core.access.RepeatAccess;
import org.contend.core.access.StrideAccess;
import org.contend.core.access.WeightedAccess;
import org.contend.core.part.Limits;
import org.contend.scenario.read.shape.Key;
import org.contend.scenario.read.shape.ListOf;
import org.contend.scenario.read.shape.Numeric;
import org.contend.scenario.read.shape.Section;

/** The built-in access patterns, and the mappings from addresses to modules. */
final class AccessPatterns {
  /** The bytes of a word, where neither the mapping nor a cache says otherwise. */
  static final int WORD = 4;

  private static final Numeric ADDRESS = Numeric.wholeBetween(0, Double.MAX_VALUE);
  private static final Numeric BYTES = Numeric.wholeBetween(1, Double.MAX_VALUE);

  private AccessPatterns() {}

  static List<NamedType<AccessPattern>> access(TraceFiles traces) {
    Section probability =
        Section.of(
            Key.required("probability", Numeric.PROBABILITY)
                .about("The chance of the preferred module."));
    return List.of(
        NamedType.plain("uniform", "every module alike", AccessPattern.uniform()),
        new NamedType<>(
            "weights",
            "each module in proportion to its weight",
            Section.of(
                Key.required("weights", ListOf.of(Numeric.NOT_NEGATIVE))
                    .about("One weight for each module.")),
            fields -> new WeightedAccess(fields.numbers("weights"))),
        new NamedType<>(
            "hot-spot",
            "one module with probability fraction, otherwise uniform over all",
            Section.of(
                Key.required("fraction", Numeric.PROBABILITY)
                    .about("The share of requests that goes straight to the module."),
                Key.optional("module", Numeric.wholeBetween(0, Limits.MODULES), 0)
                    .about("The hot module, from 0.")),
            fields -> new HotSpotAccess(fields.number("fraction"), fields.integer("module"))),
        new NamedType<>(
            "favourite",
            "processor i's own module, i mod M, with this probability, otherwise one of the others",
            probability,
            fields -> new FavouriteAccess(fields.number("probability"))),
        new NamedType<>(
            "repeat",
            "the module last used with this probability, otherwise one of the others",
            probability,
            fields -> new RepeatAccess(fields.number("probability"))),
        new NamedType<>(
            "markov",
            "a Markov chain over the memory groups, uniform within a group",
            Section.of(
                Key.required("transitions", ListOf.of(ListOf.of(Numeric.PROBABILITY)))
                    .about("Row i gives the next group's probabilities after group i.")),
            fields -> new MarkovAccess(fields.rows("transitions"))),
        new NamedType<>(
            "stride",
            "processor i walks the addresses start + i*spacing + k*bytes",
            Section.of(
                Key.required("bytes", ADDRESS).about("The step."),
                Key.optional("start", ADDRESS, 0).about("The first address."),
                Key.optional("spacing", ADDRESS, 0).about("The distance between processors."),
                Key.optional("length", ADDRESS)
                    .about("The array's size in bytes, after which the walk starts over.")),
            fields -> {
              StrideAccess endless =
                  new StrideAccess(
                      fields.whole("bytes"), fields.whole("start"), fields.whole("spacing"));
              return fields.has("length") ? endless.withLength(fields.whole("length")) : endless;
            }),
        new NamedType<>(
            "trace",
            "replays the addresses in trace files, which are dealt to the processors in turn",
            TraceFiles.parameters(),
            traces::access));
  }

  static List<NamedType<Mapping>> mappings() {
    Section word =
        Section.of(
            Key.optional("bytes", BYTES, WORD)
                .implied()
                .about("The size of a word. With caches, the default is their longest line."));
    return List.of(
        new NamedType<>(
            "interleave",
            "consecutive words lie in consecutive modules",
            word,
            fields -> new Mapping.Interleave(word(fields))),
        new NamedType<>(
            "xor",
            "a hash of the word's number, which spreads strides over the modules",
            word,
            fields -> new Mapping.Xor(word(fields))),
        new NamedType<>(
            "block",
            "each module holds one block of size bytes",
            Section.of(Key.required("size", BYTES).about("The bytes in one module.")),
            fields -> new Mapping.Block(fields.whole("size"))));
  }

  private static long word(Fields mapping) {
    return mapping.has("bytes") ? mapping.whole("bytes") : WORD;
  }
}
