package com.google.gson.internal.extend.tape;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.internal.bind.JsonTreeReader;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of the document that a conversion is given as a tree, and may hand on a part of. */
public final class TreeInput {
  private final JsonElement given;
  private final JsonElement before;

  private TreeInput(JsonElement given) {
    this.given = given;
    this.before = given.deepCopy();
  }

  /** Call it before the conversion runs. Returns null unless the value is an array or object. */
  public static @Nullable TreeInput of(@Nullable Object value) {
    return value != null && isContainer(value) ? new TreeInput((JsonElement) value) : null;
  }

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof JsonObject || value instanceof JsonArray;
  }

  /** The result as a part of the document, if it is an array or object of that, unchanged. */
  public @Nullable Subtree find(@Nullable Object result, Place place, JsonReader source)
      throws IOException, Fault {
    Place found =
        result != null && isContainer(result) ? search(result, given, before, place) : null;
    if (result == null || found == null) {
      return null;
    }
    JsonReader in = new JsonTreeReader((JsonElement) result);
    in.setNestingLimit(source.getNestingLimit());
    return (Subtree) Recorder.walk(in, found);
  }

  @SuppressWarnings("ReferenceEquality") // An equal tree may be the conversion's own.
  private static @Nullable Place search(
      Object wanted, JsonElement now, @Nullable JsonElement then, Place place) {
    Place found = null;
    if (now == wanted) {
      // Their texts, since equals() rounds numbers.
      return then != null && now.toString().equals(then.toString()) ? place : null;
    } else if (now instanceof JsonObject && then instanceof JsonObject) {
      for (Map.Entry<String, JsonElement> member : ((JsonObject) now).entrySet()) {
        if (found == null && isContainer(member.getValue())) {
          String name = member.getKey();
          JsonElement earlier = ((JsonObject) then).get(name);
          found = search(wanted, member.getValue(), earlier, place.part(name, 0, false));
        }
      }
    } else if (now instanceof JsonArray && then instanceof JsonArray) {
      JsonArray elements = (JsonArray) now;
      JsonArray earlier = (JsonArray) then;
      for (int i = 0; found == null && i < Math.min(elements.size(), earlier.size()); i++) {
        found = search(wanted, elements.get(i), earlier.get(i), place.part(null, i, false));
      }
    }
    return found;
  }
}
