package org.contend.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.contend.analytic.Systems.auto;
import static org.contend.analytic.Systems.buses;
import static org.contend.analytic.Systems.forking;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.contend.core.access.AccessPattern;
import org.contend.core.access.Mapping;
import org.contend.core.access.StrideAccess;
import org.contend.core.distribution.Constant;
import org.contend.core.distribution.Distribution;
import org.contend.core.run.TransientSettings;
import org.contend.core.system.Cache;
import org.contend.core.system.Interconnect;
import org.contend.core.system.MemoryGroup;
import org.contend.core.system.Multiprocessor;
import org.contend.core.system.ProcessorGroup;
import org.junit.jupiter.api.Test;

/** No model is applied to hardware that it has never heard of. */
class FeatureTest {
  /**
   * The parts of a description that every model, a user's included, could know of. Never extend it.
   */
  private static final String FIRST_PARTS =
      """
      Multiprocessor: timing processorGroups memoryGroups interconnect resubmission mapping
      ProcessorGroup: name count think access fork service
      MemoryGroup: name count service arbiter
      Timing: CLOCKED ASYNCHRONOUS
      Interconnect: Crossbar Buses
      Buses: count arbiter
      Resubmission: StandardResubmission CustomResubmission
      StandardResubmission: SAME_MODULE RANDOM DISCARD
      Arbiter: StandardArbiter CustomArbiter
      StandardArbiter: FIFO RANDOM ROUND_ROBIN FIXED_PRIORITY LEAST_RECENTLY_GRANTED
      """;

  /**
   * Each later part, as "ProcessorGroup.fork" or "Interconnect.Buses", with a system that uses it.
   */
  private static final Map<String, Multiprocessor> LATER_PARTS = laterParts();

  private static Map<String, Multiprocessor> laterParts() {
    ProcessorGroup cpus = ProcessorGroup.of(4);
    MemoryGroup banks = MemoryGroup.of(4);
    Distribution late = new Constant(2);
    Map<String, Multiprocessor> parts = new HashMap<>();
    parts.put("MemoryGroup.latency", Multiprocessor.clocked(cpus, banks.withLatency(late)));
    parts.put("MemoryGroup.ports", Multiprocessor.clocked(cpus, banks.withPorts(2)));
    parts.put("ProcessorGroup.latency", Multiprocessor.clocked(cpus.withLatency(late), banks));
    parts.put(
        "ProcessorGroup.broadcast",
        Multiprocessor.clocked(
            cpus.withAccess(new StrideAccess(0, 0, 0)).withFork(2).withBroadcast(true), banks));
    for (String part :
        List.of("ProcessorGroup.outstanding", "ProcessorGroup.port", "Port.BLOCKING")) {
      parts.put(part, Multiprocessor.clocked(cpus.withOutstanding(2), banks));
    }
    parts.put(
        "Port.QUEUED",
        Multiprocessor.clocked(
            cpus.withOutstanding(2).withPort(ProcessorGroup.Port.QUEUED), banks));
    ProcessorGroup cached =
        cpus.withAccess(new StrideAccess(4, 0, 0)).withCache(new Cache(256, 2, 16));
    for (String part : List.of("ProcessorGroup.cache", "Cache.size", "Cache.ways", "Cache.line")) {
      parts.put(part, Multiprocessor.clocked(cached, banks));
    }
    Multiprocessor network = Multiprocessor.of(4, 4).withInterconnect(Interconnect.Butterfly.of(2));
    parts.put("Interconnect.Butterfly", network);
    for (String key : List.of("radix", "layers", "arbiter", "buffer", "hop", "credit")) {
      parts.put("Butterfly." + key, network);
    }
    return parts;
  }

  @Test
  void everyLaterPartOfTheDescriptionIsAFeatureThatOlderModelsSkip() {
    Set<String> later = new TreeSet<>();
    addParts(Multiprocessor.class, later);
    FIRST_PARTS
        .lines()
        .map(line -> List.of(line.split(":? ")))
        .forEach(
            names ->
                names.stream()
                    .skip(1)
                    .forEach(
                        part ->
                            assertThat(later.remove(names.get(0) + "." + part)).as(part).isTrue()));

    assertThat(later)
        .as("give each new part a Feature, and list it in LATER_PARTS with a system that has it")
        .containsExactlyInAnyOrderElementsOf(LATER_PARTS.keySet());
    LATER_PARTS.forEach(
        (part, system) ->
            assertThat(Models.available().solveQuick(system, Optional.empty()).skipped())
                .as(part)
                .containsKey("conflict-free"));
  }

  @Test
  void aModelThatSaysNothingTakesOnlyTheFirstFeatures() {
    assertThat(new ConflictFree().features())
        .containsExactly(
            Feature.CLOCKED, Feature.ASYNCHRONOUS, Feature.BUS_CONTENTION, Feature.FORKS);
  }

  @Test
  void busesAreAFeatureOnlyWhereTheyCanRunShort() {
    assertThat(Feature.of(buses(8, 8, 4, 1)))
        .containsExactly(Feature.CLOCKED, Feature.BUS_CONTENTION);
    assertThat(Feature.of(buses(4, 8, 4, 1))).containsExactly(Feature.CLOCKED);
    assertThat(Feature.of(forking(4, 8, 2).withInterconnect(Interconnect.Buses.of(4))))
        .containsExactly(Feature.CLOCKED, Feature.BUS_CONTENTION, Feature.FORKS);
  }

  @Test
  void aUsersModelIsNotEvenAskedAboutAFeatureThatItDoesNotTake() {
    Models models = Models.builtIn().with(new ClockedOnly());
    Multiprocessor system = forking(4, 4, 2);

    for (Optional<TransientSettings> start :
        List.of(Optional.<TransientSettings>empty(), Optional.of(new TransientSettings(5, 1)))) {
      assertThat(models.solve(system, start).skipped())
          .containsEntry("clocked-only", Feature.FORKS.refusal());
      assertThat(Models.misfit(new ClockedOnly(), system, start)).contains(Feature.FORKS.refusal());
    }
    assertThat(auto(system).skipped()).containsEntry("exact-chain", Feature.FORKS.refusal());
  }

  /** Access patterns and mappings are left out: a model names those that it takes. */
  private static void addParts(Type type, Set<String> parts) {
    if (type instanceof ParameterizedType container) {
      Stream.of(container.getActualTypeArguments()).forEach(element -> addParts(element, parts));
    } else if (type instanceof Class<?> own
        && own.getName().startsWith("org.contend.")
        && own != AccessPattern.class
        && own != Mapping.class) {
      String prefix = own.getSimpleName() + ".";
      if (own.isRecord()) {
        for (RecordComponent component : own.getRecordComponents()) {
          parts.add(prefix + component.getName());
          addParts(component.getGenericType(), parts);
        }
      } else if (own.isEnum()) {
        Stream.of(own.getEnumConstants())
            .forEach(constant -> parts.add(prefix + ((Enum<?>) constant).name()));
      } else if (own.isSealed()) {
        for (Class<?> kind : own.getPermittedSubclasses()) {
          parts.add(prefix + kind.getSimpleName());
          addParts(kind, parts);
        }
      }
    }
  }

  private static final class ClockedOnly implements Model {
    @Override
    public String label() {
      return "clocked-only";
    }

    @Override
    public String description() {
      return "Fails if it is asked anything";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(Feature.CLOCKED);
    }

    @Override
    public Optional<String> misfit(Multiprocessor system) {
      throw new AssertionError("was asked");
    }

    @Override
    public Solution solve(Multiprocessor system) {
      throw new AssertionError("was asked");
    }
  }
}
