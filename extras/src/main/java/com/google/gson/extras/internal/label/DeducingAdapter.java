package com.google.gson.extras.internal.label;

import com.google.gson.TypeAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has no label, and picks the one subtype that knows all the members of an object. */
final class DeducingAdapter<T> extends SubtypeAdapter<T> {
  /** Null until the generic subtypes are known too. */
  private volatile @Nullable List<KnownNames> candidates;

  DeducingAdapter(Bodies bodies) {
    super(bodies);
    List<KnownNames> early = describe(false);
    candidates = early.size() == bodies.types().size() ? early : null;
  }

  private List<KnownNames> describe(boolean genericToo) {
    List<KnownNames> all = new ArrayList<>();
    for (Class<?> type : bodies.types()) {
      if (genericToo || !Bodies.waits(type)) {
        KnownNames names = new KnownNames(type);
        if (!bodies.addNames(type, names) && type != subtypes.fallback) {
          throw new GsonExtensionException(
              String.format(
                  "Cannot deduce the subtypes of %s: the members of %s are not known, since Gson"
                      + " does not adapt it field by field. Use a label, or make it the default"
                      + " subtype.%s",
                  subtypes.base.getName(), type.getName(), Messages.see("bad-subtype")),
              null,
              null);
        }
        all.add(names);
      }
    }
    return all;
  }

  private List<KnownNames> candidates() {
    List<KnownNames> known = candidates;
    if (known == null) {
      candidates = known = describe(true);
    }
    return known;
  }

  /** The classes that an object with these members could be read as. */
  private List<Class<?>> fitting(List<String> names) {
    List<Class<?>> fitting = new ArrayList<>();
    KnownNames fallback = null;
    for (KnownNames candidate : candidates()) {
      if (candidate.type == subtypes.fallback) {
        fallback = candidate;
      } else if (candidate.firstUnknown(names, true) == null) {
        fitting.add(candidate.type);
      }
    }
    if (fallback == null) {
      return fitting;
    }
    // Against a single rival its map does not count, or a catch-all would take every object.
    boolean wins =
        fitting.size() == 1
            ? subtypes.labels.containsKey(fallback.type)
                && fallback.firstUnknown(names, false) == null
            : fitting.isEmpty() || fallback.firstUnknown(names, true) == null;
    return wins ? Collections.singletonList(fallback.type) : fitting;
  }

  @Override
  @Nullable Object readObject(JsonReader in) throws IOException {
    LookaheadReader reader = LookaheadReader.of(in);
    try {
      List<String> names = new ArrayList<>();
      LookaheadReader object = reader.listNames(names);
      List<Class<?>> fitting = fitting(names);
      if (fitting.size() != 1) {
        String problem = fitting.isEmpty() ? whyNone(names) : "its members fit " + list(fitting);
        throw subtypes.unreadable(problem, object.getPath(), "undeduced-subtype");
      }
      return readBody(object, bodies.get(fitting.get(0)));
    } finally {
      reader.release(in);
    }
  }

  private String whyNone(List<String> names) {
    List<String> reasons = new ArrayList<>();
    for (KnownNames candidate : candidates()) {
      String unknown = Objects.requireNonNull(candidate.firstUnknown(names, true));
      reasons.add(candidate.type.getSimpleName() + " (has no " + Messages.quote(unknown) + ")");
    }
    return "no subtype knows all its members; expected " + Messages.oneOf(reasons);
  }

  private static String list(List<Class<?>> types) {
    List<String> names = new ArrayList<>();
    for (Class<?> type : types) {
      names.add(type.getSimpleName());
    }
    return names.size() == 1 ? names.get(0) : "more than " + Messages.oneOf(names);
  }

  @Override
  void writeAs(JsonWriter out, Object value, Bodies.Body body, TypeAdapter<Object> adapter)
      throws IOException {
    List<String> names = new ArrayList<>();
    BodyWriter writer =
        new BodyWriter(out, names) {
          @Override
          void begin(JsonWriter target, boolean isObject) {
            if (!isObject) {
              throw subtypes.unwritable(
                  body.type.getName() + " is not written as an object, so it cannot be deduced",
                  target);
            }
          }

          @Override
          void end(JsonWriter target) throws IOException {
            check(names, body.type, target);
          }
        };
    writer.write(adapter, value);
  }

  /** Refuses the object that the writer is about to end, if it would be read as another class. */
  private void check(List<String> names, Class<?> type, JsonWriter out) throws IOException {
    List<Class<?>> fitting = fitting(names);
    if (fitting.size() != 1 || fitting.get(0) != type) {
      // With a name pending, the path is known to have one step more than the object's.
      String path = out.name("x").describePath();
      throw subtypes.unwritable(
          String.format(
              "this %s would not be read back as one, since its members fit %s",
              type.getName(), fitting.isEmpty() ? "no subtype" : list(fitting)),
          path.substring(0, Math.max(1, path.lastIndexOf('.'))),
          "undeduced-subtype");
    }
  }

  @Override
  boolean addNames(KnownNames names) {
    return bodies.addAllNames(names);
  }
}
