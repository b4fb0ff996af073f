package com.google.gson.internal.bind;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.internal.LazilyParsedNumber;
import com.google.gson.internal.extend.speed.NumberSyntax;
import com.google.gson.internal.extend.speed.StreamAccess;
import com.google.gson.internal.extend.speed.TextBuffer;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.NullMarked;

/** Writes the plain members of a tree straight into a {@link TextBuffer}. */
@NullMarked
final class TreeMembers {
  private TreeMembers() {}

  /** Returns false, having written nothing, if the member needs Gson's own handling. */
  static boolean write(JsonWriter out, String name, JsonElement value) throws IOException {
    if (!(value instanceof JsonPrimitive)) {
      return false;
    }
    JsonPrimitive primitive = (JsonPrimitive) value;
    Number number = primitive.isNumber() ? primitive.getAsNumber() : null;
    if (number != null
        && !(number instanceof LazilyParsedNumber && NumberSyntax.isValid(number.toString()))) {
      return false;
    }
    TextBuffer text = StreamAccess.instance.beginMember(out, name);
    if (text == null) {
      return false;
    } else if (number != null) {
      text.write(number.toString());
    } else if (primitive.isBoolean()) {
      text.writeBoolean(primitive.getAsBoolean());
    } else {
      text.writeQuoted(primitive.getAsString(), StreamAccess.instance.escapes(out));
    }
    return true;
  }
}
