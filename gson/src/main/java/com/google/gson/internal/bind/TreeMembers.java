package com.google.gson.internal.bind;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.MapPrefetch;
import com.google.gson.internal.extend.speed.NumberSyntax;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Writes the plain members of a tree straight into a {@link TextBuffer}. */
@NullMarked
final class TreeMembers {
  private TreeMembers() {}

  /** Writes all members into the object that has begun; or returns false, having done nothing. */
  @SuppressWarnings("ReferenceEquality") // Another null may be one that is always written.
  static boolean write(JsonWriter out, JsonObject object) throws IOException {
    StreamAccess access = StreamAccess.instance;
    TextBuffer text = access.shallowText(out);
    if (text == null) {
      return false;
    }
    @Nullable String[] escapes = access.escapes(out);
    text.prefetched = MapPrefetch.of(object.asMap());
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      JsonElement value = member.getValue();
      if (value instanceof JsonPrimitive) {
        JsonPrimitive primitive = (JsonPrimitive) value;
        if (primitive.isString()) {
          text.writeName(member.getKey(), !access.addMember(out), escapes);
          text.writeQuoted(primitive.getAsString(), escapes);
          continue;
        } else if (primitive.isBoolean()) {
          text.writeName(member.getKey(), !access.addMember(out), escapes);
          text.writeBoolean(primitive.getAsBoolean());
          continue;
        }
        Number number = primitive.getAsNumber();
        if (number instanceof LazilyParsedNumber && NumberSyntax.isValid(number.toString())) {
          text.writeName(member.getKey(), !access.addMember(out), escapes);
          text.write(number.toString());
          continue;
        }
      } else if (value == JsonNull.INSTANCE && !out.getSerializeNulls()) {
        continue;
      } else if (value instanceof JsonArray && ((JsonArray) value).isEmpty()) {
        text.writeName(member.getKey(), !access.addMember(out), escapes);
        text.write('[');
        text.write(']');
        continue;
      }
      JsonElementTypeAdapter.ADAPTER.write(out.name(member.getKey()), value);
    }
    return true;
  }
}
