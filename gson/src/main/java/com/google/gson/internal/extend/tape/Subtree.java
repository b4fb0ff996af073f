package com.google.gson.internal.extend.tape;

import com.google.gson.internal.extend.error.Fault;
import java.util.AbstractList;
import java.util.ArrayList;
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
 *
 * <p>Until it has that list or map it is only a position in a {@link Recording}, of which each
 * request for a part makes a new one, so that what has been read is garbage.
 */
public final class Subtree {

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

  private final Recording recording;
  private final int block;
  private final @Nullable Subtree parent;
  private final int index;

  /** Null until it is needed, except at the top. */
  private @Nullable Place place;

  /** The elements or the members' values, once they must keep their identity. */
  private @Nullable Object @Nullable [] parts;

  private @Nullable Object value;
  private @Nullable Family family;

  /** What {@link #view} gave. */
  private @Nullable Object view;

  /** The lists among the views, here and near. Null until a view is asked for. */
  private @Nullable IdentityHashMap<Object, Subtree> viewedLists;

  /** Whether this object, or one inside, has a name twice. Known once there is a value. */
  private boolean repeats;

  Subtree(Recording recording, int block, Place place) {
    this(recording, block, null, 0);
    this.place = place;
  }

  private Subtree(Recording recording, int block, @Nullable Subtree parent, int index) {
    this.isArray = recording.isArray(block);
    this.recording = recording;
    this.block = block;
    this.parent = parent;
    this.index = index;
  }

  public Place place() {
    if (place == null) {
      Subtree outer = Objects.requireNonNull(parent);
      place = outer.place().part(outer.isArray ? null : outer.name(index), index, false);
    }
    return place;
  }

  int size() {
    return isArray ? recording.count(block) : recording.count(block) / 2;
  }

  String name(int index) {
    return (String) Objects.requireNonNull(recording.scalarOf(recording.codeAt(block, 2 * index)));
  }

  private int code(int index) {
    return recording.codeAt(block, isArray ? index : 2 * index + 1);
  }

  /** An element or a member's value, as the {@link Recorder} gave it. */
  @Nullable Object part(int index) {
    if (parts != null) {
      return parts[index];
    }
    int code = code(index);
    return Recording.isBlock(code)
        ? new Subtree(recording, code, this, index)
        : recording.scalarOf(code);
  }

  /** The same, for a part whose views this subtree must {@link #find}. */
  @Nullable Object viewedPart(int index) {
    Object part = part(index);
    if (part instanceof Subtree && ((Subtree) part).viewedLists == null) {
      ((Subtree) part).viewedLists = viewedLists;
    }
    return part;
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
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int position) {
        return viewedPart(position);
      }

      @Override
      public int size() {
        return Subtree.this.size();
      }
    };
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
    Subtree subtree = recorded instanceof Subtree ? (Subtree) recorded : null;
    if (subtree == null || subtree.value != null || subtree.recording.isUnusual(subtree.block)) {
      return natural(recorded);
    } else if (subtree.viewedLists == null) {
      subtree.viewedLists = new IdentityHashMap<>(2);
    }
    return subtree.view();
  }

  private Object view() {
    if (view == null && !isArray) {
      view = new UnopenedMap(this, -1);
    } else if (view == null) {
      List<@Nullable Object> list = new ArrayList<>(size());
      for (int i = 0; i < size(); i++) {
        list.add(viewOfPart(i));
      }
      view = list;
      Objects.requireNonNull(viewedLists).put(list, this);
    }
    return Objects.requireNonNull(view);
  }

  @Nullable Object viewOfPart(int index) {
    if (Recording.isBlock(code(index)) && !recording.isArray(code(index))) {
      return new UnopenedMap(this, index);
    }
    Object part = viewedPart(index);
    try {
      return part instanceof Subtree ? ((Subtree) part).view() : natural(part);
    } catch (Fault ruledOut) {
      throw new Misfit(ruledOut);
    }
  }

  /** The list or map of a part, made with all the others so that {@link #find} knows it. */
  public Object valueOf(Subtree part) throws Fault {
    Object unused = value();
    return kept(part).value();
  }

  /** The subtree in the same position that this one has kept; else the same one. */
  @SuppressWarnings("ReferenceEquality") // Several may stand for one position.
  private Subtree kept(Subtree part) {
    if (part == this || part.value != null || part.parent == null) {
      return part;
    }
    return (Subtree) Objects.requireNonNull(kept(part.parent).part(part.index));
  }

  /**
   * The value with this document's {@linkplain #view views} replaced, for code that may keep it.
   */
  public @Nullable Object plain(@Nullable Object any) throws Fault {
    boolean isScalar = any instanceof String || any instanceof Number || any instanceof Boolean;
    return view == null || any == null || isScalar
        ? any
        : UnopenedMap.without(any, this, new IdentityHashMap<>());
  }

  private Object value() throws Fault {
    if (value == null) {
      Family shared = new Family(this);
      List<Subtree> all = descendants();
      Collections.reverse(all);
      for (Subtree subtree : all) {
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

  /** This subtree and all inside it, each before its own parts, which it keeps from now on. */
  private List<Subtree> descendants() {
    List<Subtree> all = new ArrayList<>();
    all.add(this);
    for (int i = 0; i < all.size(); i++) {
      Subtree subtree = all.get(i);
      @Nullable Object[] kept = subtree.parts != null ? subtree.parts : new Object[subtree.size()];
      for (int j = 0; j < kept.length; j++) {
        kept[j] = subtree.part(j);
        if (kept[j] instanceof Subtree) {
          all.add((Subtree) kept[j]);
        }
      }
      subtree.parts = kept;
    }
    return all;
  }

  /** The subtree, here or near, whose very list or map this is; else null. */
  @SuppressWarnings("ReferenceEquality") // An equal one may be the conversion's own.
  public @Nullable Subtree find(Object candidate) {
    if (candidate == value || candidate == view) {
      return this;
    } else if (candidate instanceof UnopenedMap) {
      return ((UnopenedMap) candidate).subtree();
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
      for (Subtree subtree : family.top.descendants()) {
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
    for (Subtree subtree : repeats ? descendants() : Collections.<Subtree>emptyList()) {
      // Level by level, so that no place needs a chain of others first.
      Place at = subtree.place();
      Set<String> names = new HashSet<>();
      for (int i = 0; !subtree.isArray && i < subtree.size(); i++) {
        if (!names.add(subtree.name(i))) {
          places.add(at.part(subtree.name(i), i, false));
        }
      }
    }
    return places;
  }
}
