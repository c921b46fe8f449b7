package org.contend.scenario.results;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A record as a JSON object, with a snake_case key for each component. What is empty has no key,
 * and a key that only a later version knows is ignored.
 */
final class RecordBinding implements Binding {
  private static final Map<Class<?>, Object> EMPTY =
      Map.of(
          Optional.class, Optional.empty(),
          OptionalDouble.class, OptionalDouble.empty(),
          List.class, List.of(),
          Map.class, Map.of());

  private final RecordLayout layout;
  private final Constructor<?> constructor;
  private final List<Property> properties = new ArrayList<>();
  private final List<String> writingOrder;
  private final Map<String, Property> byName = new LinkedHashMap<>();

  /** Those that are not inlined. */
  private final Map<String, Property> byKey = new HashMap<>();

  RecordBinding(
      Class<?> type, @Nullable Binding argument, Function<Class<?>, RecordLayout> layouts) {
    layout = layouts.apply(type);
    writingOrder = new ArrayList<>(layout.firstKeys);
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    for (RecordComponent component : components) {
      Binding binding = Binding.of(component.getGenericType(), argument, layouts);
      UnaryOperator<Binding> adapter = layout.adapters.get(component.getName());
      types[properties.size()] = component.getType();
      properties.add(
          new Property(component, adapter == null ? binding : adapter.apply(binding), layout));
      byName.put(component.getName(), properties.get(properties.size() - 1));
      if (!writingOrder.contains(component.getName())) {
        writingOrder.add(component.getName());
      }
    }
    properties.stream().filter(it -> !it.inlined).forEach(it -> byKey.put(it.key, it));
    try {
      constructor = type.getConstructor(types);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(type + " must be public to be a part of the results", e);
    }
  }

  @Override
  public Map<Object, Object> toTree(Object value) {
    Map<Object, Object> tree = new LinkedHashMap<>();
    for (String name : writingOrder) {
      Function<Object, Object> derived = layout.derived.get(name);
      if (derived != null) {
        tree.put(name, derived.apply(value));
      } else {
        Objects.requireNonNull(byName.get(name), name).write(value, tree);
      }
    }
    return tree;
  }

  @Override
  public Object fromTree(@Nullable Object tree) {
    Map<?, ?> object = Binding.expect(Map.class, tree, "an object");
    Object[] components = new Object[properties.size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = properties.get(i).read(object);
    }
    try {
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw unwrapped(e);
    }
  }

  @Override
  public Object read(JsonParser in) {
    if (!in.isExpectedStartObjectToken()) {
      return Binding.super.read(in);
    }
    Map<String, @Nullable Object> object = new HashMap<>();
    for (String key = in.nextName(); key != null; key = in.nextName()) {
      Property property = byKey.get(key);
      boolean isNull = in.nextToken() == JsonToken.VALUE_NULL;
      object.put(
          key, property == null || isNull ? Trees.read(in) : new Bound(property.binding.read(in)));
    }
    return fromTree(object);
  }

  /** A component that has been read already, in the place of its tree. */
  private record Bound(Object value) {}

  private static RuntimeException unwrapped(ReflectiveOperationException e) {
    if (e instanceof InvocationTargetException && e.getCause() instanceof Error error) {
      throw error;
    }
    return e.getCause() instanceof RuntimeException refusal
        ? refusal
        : new IllegalStateException(e);
  }

  /** One component and its key. */
  private static final class Property {
    private final Method accessor;
    private final Binding binding;
    private final String key;
    private final boolean inlined;
    private final boolean keptEmpty;

    /** What the component is where its key is absent; null if that cannot be. */
    private final @Nullable Object absent;

    Property(RecordComponent component, Binding binding, RecordLayout layout) {
      String name = component.getName();
      this.binding = binding;
      accessor = component.getAccessor();
      inlined = layout.inlined.contains(name);
      keptEmpty = layout.keptEmpty.contains(name);
      absent =
          layout.required.contains(name)
              ? null
              : layout.omitted.getOrDefault(name, EMPTY.get(component.getType()));
      // An optional record that is inlined is there if its first key is.
      key =
          inlined && binding instanceof OfOptional optional
              ? ((RecordBinding) optional.content()).properties.get(0).key
              : layout.keys.getOrDefault(name, snakeCase(name));
    }

    void write(Object owner, Map<Object, Object> tree) {
      Object value;
      try {
        value = accessor.invoke(owner);
      } catch (ReflectiveOperationException e) {
        throw unwrapped(e);
      }
      if (!keptEmpty && isAbsent(value)) {
        return;
      }
      Object written = binding.toTree(value);
      if (inlined) {
        tree.putAll((Map<?, ?>) written);
      } else {
        tree.put(key, written);
      }
    }

    Object read(Map<?, ?> object) {
      Object written = object.get(key);
      if (inlined && (written != null || absent == null)) {
        return binding.fromTree(object);
      } else if (written != null) {
        return written instanceof Bound bound ? bound.value() : binding.fromTree(written);
      } else if (absent == null) {
        throw new IllegalArgumentException(key + " is missing");
      }
      return absent;
    }

    private boolean isAbsent(Object value) {
      if (value instanceof OptionalDouble figure) {
        return !Double.isFinite(figure.orElse(Double.NaN));
      }
      return absent != null && absent.equals(value);
    }

    private static String snakeCase(String name) {
      StringBuilder key = new StringBuilder();
      for (int i = 0; i < name.length(); i++) {
        char letter = name.charAt(i);
        key.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
      }
      return key.toString();
    }
  }
}
