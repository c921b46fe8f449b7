package org.contend.scenario.read.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.contend.core.part.InvalidValueException;
import org.contend.core.part.Named;
import org.contend.core.part.Parameters;
import org.contend.scenario.document.Position;
import org.contend.scenario.read.tree.Node;
import org.contend.scenario.read.tree.Problems;
import org.contend.scenario.read.tree.Scalar;
import org.contend.scenario.read.tree.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds what {@link ServiceLoader} lists on the thread's class path, and says what is broken. */
final class PlugIns {
  private static final Position CLASS_PATH = Position.of("plug-ins");

  private final @Nullable Problems problems;
  private final Map<String, List<Class<?>>> providers = new HashMap<>();

  /** Takes where problems go; with null, it looks for no plug-ins. */
  PlugIns(@Nullable Problems problems) {
    this.problems = problems;
  }

  /** The classes of the types found so far whose names occur in a canonical tree. */
  Stream<Class<?>> namedIn(Node tree) {
    if (providers.isEmpty()) {
      return Stream.empty();
    }
    return tree instanceof Scalar name
        ? providers.getOrDefault(name.text(), List.of()).stream()
        : tree.children().stream().flatMap(this::namedIn);
  }

  /** The plug-ins of a service by name, sorted, so that the order of jars decides nothing. */
  <P extends Named> Map<String, P> find(Class<P> service, List<String> builtIn) {
    Map<String, P> found = new TreeMap<>();
    if (problems == null) {
      return found;
    }
    Map<String, String> owners = new HashMap<>();
    builtIn.forEach(name -> owners.put(Spelling.fold(name), "the built-in one"));
    try {
      for (P plugIn : ServiceLoader.load(service)) {
        String name = Objects.requireNonNullElse(plugIn.label(), "");
        String source = plugIn.getClass().getName();
        String owner = owners.putIfAbsent(Spelling.fold(name), source);
        if (!name.matches("\\p{L}[-\\p{L}\\p{N}_]+")) {
          refuse(
              service, source + " needs a label such as \"my-name\", not " + Spelling.quote(name));
        } else if (owner != null) {
          refuse(
              service,
              source
                  + " and "
                  + owner
                  + " are both named "
                  + Spelling.quote(name)
                  + ": change a label");
        } else {
          found.put(name, plugIn);
        }
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      refuse(service, "a plug-in cannot be loaded, so repair or remove its jar: " + explain(e));
    }
    return found;
  }

  /** The plug-ins of a service as types beside the built-in ones. */
  <T, P extends Named> List<NamedType<T>> types(
      Class<P> service, List<NamedType<T>> builtIn, BiFunction<P, Parameters, T> configure) {
    List<NamedType<T>> types = new ArrayList<>();
    for (Map.Entry<String, P> found :
        find(service, builtIn.stream().map(NamedType::name).toList()).entrySet()) {
      P plugIn = found.getValue();
      providers.computeIfAbsent(found.getKey(), name -> new ArrayList<>()).add(plugIn.getClass());
      String description = "a plug-in: " + plugIn.getClass().getName();
      types.add(
          new NamedType<>(
              found.getKey(), description, null, fields -> configured(plugIn, fields, configure)));
    }
    return types;
  }

  private static <T, P> T configured(
      P plugIn, Fields fields, BiFunction<P, Parameters, T> configure) {
    try {
      return Objects.requireNonNull(configure.apply(plugIn, fields), "configure returned null");
    } catch (InvalidValueException e) {
      throw e;
    } catch (LinkageError | RuntimeException e) {
      throw new InvalidValueException(
          "", "the plug-in " + plugIn.getClass().getName() + " failed: " + explain(e));
    }
  }

  private void refuse(Class<?> service, String message) {
    Objects.requireNonNull(problems).add(CLASS_PATH, service.getSimpleName(), message);
  }

  static String explain(Throwable e) {
    boolean speaks =
        e instanceof ServiceConfigurationError || e instanceof IllegalArgumentException;
    String text = speaks && e.getMessage() != null ? e.getMessage() : e.toString();
    return e.getCause() == null ? text : text + " (" + e.getCause() + ")";
  }
}
