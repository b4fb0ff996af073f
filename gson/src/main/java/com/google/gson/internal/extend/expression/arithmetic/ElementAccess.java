package com.google.gson.internal.extend.expression.arithmetic;

import com.google.gson.internal.extend.expression.ExpressionException;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists, arrays, maps and strings as things to index and search. A search uses the equality of
 * {@code ==}, so the {@code Long} 1 of a document finds the {@code Integer} 1 of an inline map.
 */
public final class ElementAccess {
  /** A larger set is probed with the likely forms of a value, so that a miss costs no scan. */
  private static final int SCANNED_SET = 32;

  private ElementAccess() {}

  static boolean isSequence(Object value) {
    return value instanceof List || value.getClass().isArray();
  }

  /** A collection itself, or a view of an array. */
  public static Collection<?> elements(Object container) {
    if (container instanceof Collection) {
      return (Collection<?>) container;
    }
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(container, index);
      }

      @Override
      public int size() {
        return Array.getLength(container);
      }
    };
  }

  /** What a projection visits. A lone string or number is no list of its letters or its count. */
  public static Iterable<?> projected(@Nullable Object source) {
    if (source instanceof CharSequence || source instanceof Number) {
      throw new ExpressionException(
          "a projection needs a collection or an array but found " + Values.describe(source));
    }
    return iterable(source);
  }

  /** What a loop visits: elements, the characters of a string, or the numbers from 1 to n. */
  public static Iterable<?> iterable(@Nullable Object source) {
    if (source instanceof Iterable) {
      return (Iterable<?>) source;
    } else if (source instanceof CharSequence) {
      return elements(source.toString().toCharArray());
    } else if (source instanceof Number) {
      int count = Math.max(0, position(source));
      return new AbstractList<Integer>() {
        @Override
        public Integer get(int index) {
          return index + 1;
        }

        @Override
        public int size() {
          return count;
        }
      };
    } else if (source != null && source.getClass().isArray()) {
      return elements(source);
    }
    throw new ExpressionException(
        "cannot iterate over "
            + Values.describe(source)
            + (source instanceof Map ? "; use its keySet(), values() or entrySet()" : ""));
  }

  static boolean contains(@Nullable Object container, @Nullable Object wanted) {
    if (container == null) {
      return false;
    } else if (Text.is(container)) {
      return wanted != null && Text.of(container).contains(Text.of(wanted));
    } else if (container instanceof Map) {
      return find(((Map<?, ?>) container).keySet(), wanted) != Missing.VALUE;
    } else if (container instanceof Collection || container.getClass().isArray()) {
      return find(elements(container), wanted) != Missing.VALUE;
    }
    throw Operator.CONTAINS.mismatch(container, wanted);
  }

  /** The member that equals {@code wanted}, or {@link Missing#VALUE}. */
  public static @Nullable Object find(Collection<?> members, @Nullable Object wanted) {
    if (members instanceof Set) {
      if (holds(members, wanted)) {
        return wanted;
      }
      Object sample = members.size() > SCANNED_SET ? members.iterator().next() : null;
      if (sample != null && hasFewForms(sample) && hasFewForms(wanted)) {
        return probe(members, sample, wanted);
      }
    }
    for (Object member : members) {
      if (Comparison.equal(member, wanted)) {
        return member;
      }
    }
    return Missing.VALUE;
  }

  /** A decimal is equal to itself at any scale. */
  private static boolean hasFewForms(@Nullable Object value) {
    return !(value instanceof BigDecimal) && !Numbers.isFloating(value);
  }

  private static @Nullable Object probe(
      Collection<?> members, Object sample, @Nullable Object wanted) {
    Class<?> usual =
        sample instanceof Enum ? ((Enum<?>) sample).getDeclaringClass() : sample.getClass();
    if (wanted instanceof String && usual == String.class) {
      // Not parsed, since an id of any length may look like a numeral.
      return Missing.VALUE;
    }
    for (Class<?> type : new Class<?>[] {usual, Integer.class, Long.class, String.class}) {
      Object alike = Coercion.fit(wanted, type);
      if (alike != Missing.VALUE && holds(members, alike) && Comparison.equal(alike, wanted)) {
        return alike;
      }
    }
    return Missing.VALUE;
  }

  private static boolean holds(Collection<?> members, @Nullable Object wanted) {
    try {
      return members.contains(wanted);
    } catch (ClassCastException | NullPointerException ineligible) {
      // The contract of Collection allows both as ways to say no.
      return false;
    }
  }

  /** {@code container[key]}. A key that a map lacks gives null. */
  public static @Nullable Object get(@Nullable Object container, @Nullable Object key) {
    if (container instanceof Map) {
      Map<?, ?> map = (Map<?, ?>) container;
      Object found = find(map.keySet(), key);
      return found == Missing.VALUE ? null : map.get(found);
    } else if (container instanceof List) {
      List<?> list = (List<?>) container;
      return list.get(index(key, list.size()));
    } else if (container instanceof CharSequence) {
      CharSequence text = (CharSequence) container;
      return text.charAt(index(key, text.length()));
    } else if (container instanceof Collection) {
      Object[] elements = ((Collection<?>) container).toArray();
      return elements[index(key, elements.length)];
    } else if (container != null && container.getClass().isArray()) {
      return Array.get(container, index(key, Array.getLength(container)));
    }
    throw new ExpressionException("cannot index " + Values.describe(container));
  }

  /** {@code container[key] = value}. */
  @SuppressWarnings("unchecked") // The language has no generics to check the element against.
  public static void set(@Nullable Object container, @Nullable Object key, @Nullable Object value) {
    if (container instanceof Map) {
      Map<@Nullable Object, @Nullable Object> map =
          (Map<@Nullable Object, @Nullable Object>) container;
      Object found = find(map.keySet(), key);
      map.put(found == Missing.VALUE ? key : found, value);
    } else if (container instanceof List) {
      List<@Nullable Object> list = (List<@Nullable Object>) container;
      list.set(index(key, list.size()), value);
    } else if (container != null && container.getClass().isArray()) {
      Object element = Casts.assign(value, container.getClass().getComponentType());
      Array.set(container, index(key, Array.getLength(container)), element);
    } else {
      throw new ExpressionException("cannot assign to an element of " + Values.describe(container));
    }
  }

  private static int index(@Nullable Object key, int size) {
    int index = position(key);
    if (index < 0 || index >= size) {
      throw new ExpressionException("the index is out of bounds; check the size first");
    }
    return index;
  }

  /** The value as an index or a count. */
  public static int position(@Nullable Object value) {
    Object position = value instanceof Character ? null : Coercion.fit(value, Integer.class);
    if (!(position instanceof Integer)) {
      throw new ExpressionException(
          "expected a whole number that fits an int but found " + Values.describeOperand(value));
    }
    return (Integer) position;
  }
}
