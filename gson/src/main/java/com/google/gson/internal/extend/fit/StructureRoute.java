package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extend.ObjectBinding.Member;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fits the elements, entries or members of a value one by one. */
final class StructureRoute implements Fit.Route {
  private final Fits fits;
  private final Type type;
  private final @Nullable ObjectBinding<?> bean;
  private final Fit.Route otherwise;

  StructureRoute(Fits fits, Type type, @Nullable ObjectBinding<?> bean, Fit.Route otherwise) {
    this.fits = fits;
    this.type = type;
    this.bean = bean;
    this.otherwise = otherwise;
  }

  /** A string, number, boolean or container as it is; anything else as its JSON stands. */
  static Object asJson(Gson gson, Object value, Place place) throws Fault {
    if (value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || Containers.isContainer(value)) {
      return value;
    }
    Object json;
    try {
      json = Natural.read(Replay.of(gson, value, place));
    } catch (IOException | RuntimeException e) {
      throw Fault.thrown(Problem.DOES_NOT_FIT, "the adapter for " + value.getClass().getName(), e);
    }
    return json == null ? value : json;
  }

  @Override
  public Object take(Object value, Place place) throws Fault {
    Object json = asJson(fits.gson, value, place);
    Type elementType = Types.element(type);
    Collection<?> elements = Containers.elementsOf(json);
    if (bean != null && json instanceof Map) {
      return bean(bean, (Map<?, ?>) json, place);
    } else if (elementType != null && Types.isMap(type) && json instanceof Map) {
      return map((Map<?, ?>) json, fits.to(elementType), place);
    } else if (elementType != null && !Types.isMap(type) && elements != null) {
      return sequence(elements, fits.to(elementType), place);
    }
    return otherwise.take(value, place);
  }

  private Object sequence(Collection<?> elements, Fit fit, Place place) throws Fault {
    List<@Nullable Object> fitted = new ArrayList<>(elements.size());
    for (Object element : elements) {
      try {
        fitted.add(element == null ? null : fit.apply(element, place));
      } catch (Fault fault) {
        throw fault.inElement(fitted.size());
      }
    }
    return new Containers(type, fits.constructors).sequence(fitted);
  }

  private Object map(Map<?, ?> entries, Fit values, Place place) throws Fault {
    Fit keys = fits.to(Types.key(type));
    Containers containers = new Containers(type, fits.constructors);
    Map<@Nullable Object, @Nullable Object> map = containers.newMap();
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      try {
        containers.put(
            map,
            entry.getKey() == null ? null : keys.applyToKey(entry.getKey(), place),
            entry.getValue() == null ? null : values.apply(entry.getValue(), place));
      } catch (Fault fault) {
        throw fault.in("entry [" + map.size() + "]");
      }
    }
    return map;
  }

  private Object bean(ObjectBinding<?> binding, Map<?, ?> members, Place place) throws Fault {
    try {
      DirectDraft<?> draft = (DirectDraft<?>) binding.newDraft(Errors.THROW);
      for (Map.Entry<?, ?> entry : members.entrySet()) {
        Member member = binding.member(String.valueOf(entry.getKey()));
        if (member != null) {
          fill(draft, member, entry.getValue(), place);
        }
      }
      draft.complete(Replay.of(JsonWriter::nullValue, place));
      return draft.build();
    } catch (IOException | RuntimeException e) {
      throw Fault.thrown(Problem.DOES_NOT_FIT, "making " + Types.name(type), e);
    }
  }

  private void fill(DirectDraft<?> draft, Member member, @Nullable Object value, Place place)
      throws Fault, IOException {
    if (value == null || !draft.isPlain(member)) {
      draft.read(member, Replay.of(fits.gson, value, Place.at(place.path() + "." + member.name())));
      return;
    }
    try {
      draft.set(member, fits.forOtherFields().to(member.type()).apply(value, place));
    } catch (Fault fault) {
      throw fault.in("member " + member.name());
    }
  }
}
