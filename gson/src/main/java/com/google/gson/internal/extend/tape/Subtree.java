package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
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
 *
 * <p>All of a large value is live while it is read, so a subtree keeps little: no path, no text for
 * a plain whole number, and no map that nobody has asked for.
 */
public final class Subtree {
  private static final Object[] NO_PARTS = {};
 private static final int FEW_NAMES = 8;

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

  private final @Nullable Subtree parent;
  private final int index;

  /** Kept only at the top, and where a part has needed it. */
  private @Nullable Place place;

  /** The elements, or the names and values in turn. A {@code Long} stands for its numeral. */
  private @Nullable Object[] parts = NO_PARTS;

  private @Nullable Object value;
  private @Nullable Family family;

  /** What {@link #view} gave. */
  private @Nullable Object view;

  /** The lists among the views, here and near. Null until a view is asked for. */
  private @Nullable IdentityHashMap<Object, Subtree> viewedLists;

  /** Whether this object, or one inside, has a name twice. Known once there is a value or view. */
  private boolean repeats;

  Subtree(boolean isArray, Place place) {
    this(isArray, null, 0);
    this.place = place;
  }

  Subtree(boolean isArray, @Nullable Subtree parent, int index) {
    this.isArray = isArray;
    this.parent = parent;
    this.index = index;
  }

  void setParts(@Nullable Object[] parts) {
    this.parts = parts;
  }

  public Place place() {
    if (place != null) {
      return place;
    }
    Subtree outer = Objects.requireNonNull(parent);
    if (outer.place == null && Objects.requireNonNull(outer.parent).place != null) {
 outer.place = outer.place();
 } else if (outer.place == null) {
 Deque<Subtree> unplaced = new ArrayDeque<>();
      for (Subtree up = outer; up.place == null; up = Objects.requireNonNull(up.parent)) {
        unplaced.push(up);
      }
      for (Subtree subtree : unplaced) {
        subtree.place = subtree.place();
      }
    }
    return outer.place().part(outer.isArray ? null : outer.name(index), index, false);
  }

  int size() {
    return isArray ? parts.length : parts.length / 2;
  }

  String name(int index) {
    return (String) Objects.requireNonNull(parts[2 * index]);
  }

  /** An element or a member's value, as the {@link Recorder} gave it. */
  @Nullable Object part(int index) {
    Object part = stored(index);
    return part instanceof Long ? new Numeral((Long) part) : part;
  }

  private @Nullable Object stored(int index) {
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

  /**
   * Like {@link #natural}, for code that only reads and keeps nothing: a map may be of a subclass
   * that fills itself when it is looked into.
   */
  public static @Nullable Object view(@Nullable Object recorded) throws Fault {
    if (!(recorded instanceof Subtree) || ((Subtree) recorded).value != null) {
      return natural(recorded);
    }
    Subtree subtree = (Subtree) recorded;
    if (subtree.viewedLists == null) {
      subtree.prepareViews();
    }
    return subtree.view();
  }

  private Object view() {
    if (view == null && !isArray) {
      view = new UnopenedMap(this);
    } else if (view == null) {
      for (Subtree array : descendants(true, true)) {
        List<@Nullable Object> list = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
          list.add(array.viewOfPart(i));
        }
        array.view = list;
        Objects.requireNonNull(viewedLists).put(list, array);
      }
    }
    return Objects.requireNonNull(view);
  }

  @Nullable Object viewOfPart(int index) {
    Object part = stored(index);
    try {
      return part instanceof Subtree ? ((Subtree) part).view() : natural(part);
    } catch (Fault foundBefore) {
      throw new Misfit(foundBefore);
    }
  }

  /** Finds what making all the maps would find: repeated names, and numbers that are too large. */
  private void prepareViews() throws Fault {
    IdentityHashMap<Object, Subtree> lists = new IdentityHashMap<>(2);
    for (Subtree subtree : descendants(false, true)) {
      subtree.viewedLists = lists;
      if (subtree.view instanceof List) {
        lists.put(subtree.view, subtree);
      }
      subtree.repeats = subtree.hasNameTwice();
      for (int i = 0; i < subtree.size(); i++) {
        Object part = subtree.stored(i);
        if (part instanceof Numeral) {
          ((Numeral) part).checkSize();
        }
        subtree.repeats |= part instanceof Subtree && ((Subtree) part).repeats;
 } } }

  private boolean hasNameTwice() {
    if (isArray || size() > FEW_NAMES) {
      return !isArray && new HashSet<>(names()).size() < size();
    }
    for (int i = 1; i < size(); i++) {
      for (int j = 0; j < i; j++) {
        if (name(i).equals(name(j))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The value with this document's {@linkplain #view views} replaced, for code that may keep it.
   */
  public @Nullable Object plain(@Nullable Object any) throws Fault {
    boolean isScalar = any instanceof String || any instanceof Number || any instanceof Boolean;
    return view == null || any == null || isScalar ? any : UnopenedMap.without(any, this, new IdentityHashMap<>());
  }

  private Object value() throws Fault {
    if (value == null) {
      Family shared = new Family(this);
      for (Subtree subtree : descendants(false, true)) {
        subtree.value = subtree.value != null ? subtree.value : subtree.collect();
        subtree.family = shared;
      }
    }
    return Objects.requireNonNull(value);
  }

  /** A new list or map of the values of the parts. */
  private Object collect() throws Fault {
    List<@Nullable Object> list = isArray ? new ArrayList<>(size()) : null;
    Map<String, @Nullable Object> map = isArray ? null : new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      Object part = stored(i);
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

  /**
   * This subtree and all inside it, level by level.
   *
   * @param newLists whether to enter only arrays, and only those that have no view
   */
  private List<Subtree> descendants(boolean newLists, boolean innermostFirst) {
    List<Subtree> all = new ArrayList<>();
    all.add(this);
    for (int i = 0; i < all.size(); i++) {
      for (Object part : all.get(i).parts) {
        Subtree inner = part instanceof Subtree ? (Subtree) part : null;
        if (inner != null && (!newLists || (inner.isArray && inner.view == null))) {
          all.add(inner);
        }
      }
    }
    if (innermostFirst) {
      Collections.reverse(all);
    }
    return all;
  }

  /** The subtree, here or near, whose very list or map this is; else null. */
  @SuppressWarnings("ReferenceEquality") // An equal one may be the conversion's own.
  public @Nullable Subtree find(Object candidate) {
    if (candidate == value || candidate == view) {
      return this;
    } else if (candidate instanceof UnopenedMap) {
      return ((UnopenedMap) candidate).subtree;
    }
    Class<?> type = candidate.getClass();
    Subtree viewed =
        viewedLists != null && type == ArrayList.class ? viewedLists.get(candidate) : null;
    if (viewed != null) {
      return viewed;
    }
    if (family == null || (type != LinkedHashMap.class && type != ArrayList.class)) {
      return null;
    }
    if (family.byValue == null) {
      family.byValue = new IdentityHashMap<>();
      for (Subtree subtree : family.top.descendants(false, false)) {
        family.byValue.put(subtree.value, subtree);
      }
    }
    return family.byValue.get(candidate);
  }

  /** Announces that the lists and maps go to code that may change them, and who fits them then. */
  public void mayChange(Fitter fitter) {
    if (family != null) {
      family.changer = fitter;
    }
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
    for (Subtree subtree : repeats ? descendants(false, false) : Collections.<Subtree>emptyList()) {
      Set<String> names = new HashSet<>();
      for (int i = 0; !subtree.isArray && i < subtree.size(); i++) {
        if (!names.add(subtree.name(i))) {
          places.add(subtree.place().part(subtree.name(i), i, false));
        }
      }
    }
    return places;
  }
}
