package org.contend.scenario.results;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.contend.core.part.LazyList;
import org.contend.core.part.Named;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Turns the values of one Java type into a tree of maps, lists and scalars, and back. Jackson's
 * databind could do this, but loading it would lengthen a small run by a third.
 */
interface Binding {
  Object toTree(Object value);

  /** Throws {@link IllegalArgumentException} if the tree holds no such value. */
  Object fromTree(@Nullable Object tree);

  /**
   * The value that starts at the parser's current token. A tree takes several times the memory of
   * its value, so whatever can be long reads its parts one at a time.
   */
  default Object read(JsonParser in) {
    return fromTree(Trees.read(in));
  }

  /**
   * The binding that follows from a declared type.
   *
   * @param argument what the type variable of the enclosing record stands for, if it has one
   * @param layouts how each record is laid out
   */
  static Binding of(
      Type type, @Nullable Binding argument, Function<Class<?>, RecordLayout> layouts) {
    if (type instanceof TypeVariable<?> && argument != null) {
      return argument;
    }
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      Type[] arguments = generic.getActualTypeArguments();
      Binding last = of(arguments[arguments.length - 1], argument, layouts);
      if (raw == Optional.class) {
        return new OfOptional(last);
      } else if (raw == List.class) {
        return new OfList(last);
      } else if (raw == Map.class) {
        return new OfMap(arguments[0] == String.class ? null : OfLabel.of(arguments[0]), last);
      }
      return new RecordBinding(raw, last, layouts);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isRecord()) {
      return new RecordBinding(plain, null, layouts);
    }
    return plain.isEnum() ? OfLabel.of(plain) : Primitive.of(plain);
  }

  /** A part of a tree as the kind of value that is expected there. */
  static <T> T expect(Class<T> kind, @Nullable Object tree, String expected) {
    if (!kind.isInstance(tree)) {
      throw new IllegalArgumentException("expected " + expected);
    }
    return kind.cast(tree);
  }

  /** A number, a flag, a text, or a value that is a tree already. Figures are rounded. */
  enum Primitive implements Binding {
    FIGURE,
    UNROUNDED,
    OPTIONAL_FIGURE,
    INT,
    LONG,
    FLAG,
    TEXT,
    TREE;

    private static final Map<Class<?>, Primitive> BY_TYPE =
        Map.of(
            double.class, FIGURE,
            Double.class, FIGURE,
            OptionalDouble.class, OPTIONAL_FIGURE,
            int.class, INT,
            Integer.class, INT,
            long.class, LONG,
            Long.class, LONG,
            boolean.class, FLAG,
            String.class, TEXT,
            Object.class, TREE);

    static Primitive of(Class<?> type) {
      Primitive known = BY_TYPE.get(type);
      if (known == null) {
        throw new IllegalStateException("results cannot hold a " + type);
      }
      return known;
    }

    @Override
    public Object toTree(Object value) {
      return switch (this) {
        case FIGURE -> SignificantDigits.round((Double) value);
        case OPTIONAL_FIGURE -> SignificantDigits.round(((OptionalDouble) value).getAsDouble());
        default -> value;
      };
    }

    @Override
    public Object fromTree(@Nullable Object tree) {
      return switch (this) {
        case FIGURE, UNROUNDED -> expect(Number.class, tree, "a number").doubleValue();
        case OPTIONAL_FIGURE -> OptionalDouble.of((Double) FIGURE.fromTree(tree));
        case INT -> expect(Long.class, tree, "a whole number").intValue();
        case LONG -> expect(Long.class, tree, "a whole number");
        case FLAG -> expect(Boolean.class, tree, "true or false");
        case TEXT -> String.valueOf(tree);
        case TREE -> expect(Object.class, tree, "a value");
      };
    }
  }

  /** A constant of a {@link Named} enum. A large sweep asks for the labels millions of times. */
  record OfLabel(Map<Object, String> labels, Map<String, Object> constants) implements Binding {
    static OfLabel of(Type type) {
      OfLabel binding = new OfLabel(new HashMap<>(), new HashMap<>());
      for (Object constant : ((Class<?>) type).getEnumConstants()) {
        binding.labels.put(constant, ((Named) constant).label());
        binding.constants.put(((Named) constant).label(), constant);
      }
      return binding;
    }

    @Override
    public Object toTree(Object value) {
      return Objects.requireNonNull(labels.get(value));
    }

    @Override
    public Object fromTree(@Nullable Object tree) {
      Object constant = constants.get(String.valueOf(tree));
      if (constant == null) {
        throw new IllegalArgumentException("\"" + tree + "\" is unknown");
      }
      return constant;
    }
  }

  /** A value that is present. An absent one has no key, which {@link RecordBinding} sees to. */
  record OfOptional(Binding content) implements Binding {
    @Override
    public Object toTree(Object value) {
      return content.toTree(((Optional<?>) value).orElseThrow());
    }

    @Override
    public Object fromTree(@Nullable Object tree) {
      return Optional.of(content.fromTree(tree));
    }

    @Override
    public Object read(JsonParser in) {
      return Optional.of(content.read(in));
    }
  }

  /** A list. */
  record OfList(Binding element) implements Binding {
    @Override
    public Object toTree(Object value) {
      List<?> list = (List<?>) value;
      return LazyList.of(list.size(), index -> element.toTree(list.get(index)));
    }

    @Override
    public Object fromTree(@Nullable Object tree) {
      List<Object> list = new ArrayList<>();
      for (Object item : expect(List.class, tree, "a list")) {
        list.add(element.fromTree(item));
      }
      return List.copyOf(list);
    }

    @Override
    public Object read(JsonParser in) {
      if (!in.isExpectedStartArrayToken()) {
        return Binding.super.read(in);
      }
      List<Object> list = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        list.add(element.read(in));
      }
      return List.copyOf(list);
    }
  }

  /** A map by text, or by label. A label that only a later version knows is left out. */
  record OfMap(@Nullable OfLabel keys, Binding values) implements Binding {
    @Override
    public Object toTree(Object value) {
      Map<Object, Object> tree = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        Object key = keys == null ? entry.getKey() : keys.toTree(entry.getKey());
        tree.put(key, values.toTree(entry.getValue()));
      }
      return tree;
    }

    @Override
    public Object fromTree(@Nullable Object tree) {
      Map<?, ?> written = expect(Map.class, tree, "an object");
      Map<Object, Object> map = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : written.entrySet()) {
        Object key = keys == null ? entry.getKey() : keys.constants().get((String) entry.getKey());
        if (key != null) {
          map.put(key, values.fromTree(entry.getValue()));
        }
      }
      return map;
    }

    @Override
    public Object read(JsonParser in) {
      if (!in.isExpectedStartObjectToken()) {
        return Binding.super.read(in);
      }
      Map<Object, Object> map = new LinkedHashMap<>();
      for (String label = in.nextName(); label != null; label = in.nextName()) {
        in.nextToken();
        Object key = keys == null ? label : keys.constants().get(label);
        if (key == null) {
          in.skipChildren();
        } else {
          map.put(key, values.read(in));
        }
      }
      return map;
    }
  }
}
