package com.google.gson.internal.extend.field;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.internal.bind.JsonTreeWriter;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/**
 * Writes a flattened value as a tree. It stands apart so that other fields load no tree classes.
 */
final class FlatTrees {
  private FlatTrees() {}

  static JsonElement of(
      ValueWriter writer,
      Errors errors,
      JsonWriter like,
      boolean serializeNulls,
      Object value,
      Object owner)
      throws IOException {
    JsonTreeWriter tree = new JsonTreeWriter();
    tree.setSerializeNulls(serializeNulls);
    tree.setStrictness(like.getStrictness());
    writer.write(tree, value, owner);
    JsonElement json = tree.get();
    if (!json.isJsonObject() && !json.isJsonNull()) {
      throw errors.writing(
          new Fault(Problem.UNWRITABLE, "it is flattened, but is not written as an object"));
    }
    return json.isJsonNull() ? new JsonObject() : json;
  }
}
