package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An array or object of the document, with its repeated names and the text of its numbers. It also
 * holds the list or map that a conversion sees, so that nested conversions share both.
 */
public final class Subtree {
  private static final Object[] NO_PARTS = {};

  /** What all subtrees share whose lists and maps were made in one go. */
  private static final class Family {
    final Subtree top;
    @Nullable IdentityHashMap<Object, Subtree> byValue;

    /** Set once the lists and maps have gone to code that may change them. */
    @Nullable Fitter changer;

    Family(Subtree top) {
      this.top = top;
    }
  }

  public final boolean isArray;
  public final Place place;

  /** The elements, or the names and values in turn. */
  private @Nullable Object[] parts = NO_PARTS;

  private int length;
  private @Nullable Object value;
  private @Nullable Family family;

  /** Whether this object, or one inside, has a name twice. Known once there is a value. */
  private boolean repeats;

  Subtree(boolean isArray, Place place) {
    this.isArray = isArray;
    this.place = place;
  }

  void add(@Nullable String name, @Nullable Object part) {
    if (length == parts.length) {
      parts = Arrays.copyOf(parts, Math.max(2, length * 2));
    }
    if (name != null) {
      parts[length++] = name;
    }
    parts[length++] = part;
  }

  int size() {
    return isArray ? length : length / 2;
  }

  String name(int index) {
    return (String) Objects.requireNonNull(parts[2 * index]);
  }

  /** An element or a member's value, as the {@link Recorder} gave it. */
  @Nullable Object part(int index) {
    return parts[isArray ? index : 2 * index + 1];
  }

  /** The names of an object's members. */
  public List<String> names() {
    List<String> names = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      names.add(name(i));
    }
    return names;
  }

  /** The elements or the members' values, as the {@link Recorder} gave them. */
  public List<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      values.add(part(i));
    }
    return values;
  }

  /**
   * What was recorded, as JSON stands: a {@code String}, {@code Boolean}, {@code Long}, {@code
   * BigInteger}, {@code BigDecimal}, {@code ArrayList} or {@code LinkedHashMap}. Unlike Gson's
   * adapter for {@code Object}, it never rounds. Any other value is returned as it is.
   */
  public static @Nullable Object natural(@Nullable Object recorded) throws Fault {
    if (recorded instanceof Numeral) {
      return ((Numeral) recorded).value();
    }
    return recorded instanceof Subtree ? ((Subtree) recorded).value() : recorded;
  }

  private Object value() throws Fault {
    if (value == null) {
      Family shared = new Family(this);
      List<Subtree> all = descendants();
      for (int i = all.size() - 1; i >= 0; i--) {
        Subtree subtree = all.get(i);
        subtree.value = subtree.value != null ? subtree.value : subtree.collect();
        subtree.family = shared;
      }
    }
    return Objects.requireNonNull(value);
  }

  /** A new list or map of the values of the parts. */
  private Object collect() throws Fault {
    List<@Nullable Object> list = isArray ? new ArrayList<>(length) : null;
    Map<String, @Nullable Object> map = isArray ? null : new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      Object part = part(i);
      if (list != null) {
        list.add(natural(part));
      } else if (map != null) {
        map.put(name(i), natural(part));
        repeats |= map.size() <= i;
      }
      repeats |= part instanceof Subtree && ((Subtree) part).repeats;
    }
    return list != null ? list : Objects.requireNonNull(map);
  }

  /** This subtree and all inside it, each before its own parts. */
  private List<Subtree> descendants() {
    List<Subtree> all = new ArrayList<>();
    all.add(this);
    for (int i = 0; i < all.size(); i++) {
      Subtree subtree = all.get(i);
      for (int j = 0; j < subtree.length; j++) {
        if (subtree.parts[j] instanceof Subtree) {
          all.add((Subtree) subtree.parts[j]);
        }
      }
    }
    return all;
  }

  /** The subtree, here or near, whose very list or map this is; else null. */
  @SuppressWarnings("ReferenceEquality") // An equal one may be the conversion's own.
  public @Nullable Subtree find(Object candidate) {
    if (candidate == value) {
      return this;
    }
    Class<?> type = candidate.getClass();
    if (family == null || (type != LinkedHashMap.class && type != ArrayList.class)) {
      return null;
    }
    if (family.byValue == null) {
      family.byValue = new IdentityHashMap<>();
      for (Subtree subtree : family.top.descendants()) {
        family.byValue.put(subtree.value, subtree);
      }
    }
    return family.byValue.get(candidate);
  }

  /** Announces that the lists and maps go to code that may change them, and who fits them then. */
  public void mayChange(Fitter fitter) {
    Objects.requireNonNull(family).changer = fitter;
  }

  /**
   * Whether its list or map still has the parts that it was given. What has changed inside one of
   * them is found when that part is read, so no level is compared again for each level above it.
   */
  public boolean isUnchanged() throws Fault {
    if (family == null || family.changer == null) {
      return true;
    }
    Object now = value();
    Object original = collect();
    return isArray
        ? same((List<?>) now, (List<?>) original)
        : same(((Map<?, ?>) now).keySet(), ((Map<?, ?>) original).keySet())
            && same(((Map<?, ?>) now).values(), ((Map<?, ?>) original).values());
  }

  @SuppressWarnings("ReferenceEquality") // Comparing lists and maps would go through all levels.
  private static boolean same(Collection<?> now, Collection<?> original) {
    Iterator<?> originals = original.iterator();
    for (Object part : now) {
      if (!originals.hasNext() || originals.next() != part) {
        return false;
      }
    }
    return !originals.hasNext();
  }

  /** The token of this subtree as a part of another: a Java value if it has been changed. */
  TapeToken token() throws Fault {
    return isUnchanged()
        ? TapeToken.recorded(this)
        : TapeToken.made(value, Objects.requireNonNull(Objects.requireNonNull(family).changer));
  }

  /** The members that its maps hide, since an object has their name twice. */
  public List<Place> repeatedMembers() {
    List<Place> places = new ArrayList<>(0);
    for (Subtree subtree : repeats ? descendants() : Collections.<Subtree>emptyList()) {
      Set<String> names = new HashSet<>();
      for (int i = 0; !subtree.isArray && i < subtree.size(); i++) {
        if (!names.add(subtree.name(i))) {
          places.add(subtree.place.part(subtree.name(i), i, false));
        }
      }
    }
    return places;
  }
}
