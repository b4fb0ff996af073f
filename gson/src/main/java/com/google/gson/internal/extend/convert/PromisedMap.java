package com.google.gson.internal.extend.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of JSON that we made, all of whose nulls were promised, and so must be written. */
final class PromisedMap extends LinkedHashMap<Object, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  /** Copies natural JSON, with one of these for each map that has a null. */
  static @Nullable Object within(@Nullable Object natural) {
    if (natural instanceof List) {
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : (List<?>) natural) {
        list.add(within(element));
      }
      return list;
    } else if (natural instanceof Map) {
      Map<?, ?> members = (Map<?, ?>) natural;
      Map<Object, @Nullable Object> map =
          members.containsValue(null) ? new PromisedMap() : new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        map.put(member.getKey(), within(member.getValue()));
      }
      return map;
    }
    return natural;
  }
}
