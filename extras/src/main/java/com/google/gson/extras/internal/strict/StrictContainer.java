package com.google.gson.extras.internal.strict;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array, collection or map. Gson's adapter builds it, from parts that are read strictly. */
final class StrictContainer<T> extends StrictAdapter<T> {
  private final Gson gson;

  /** The class of the keys, or null if it is no map. */
  private final @Nullable Class<?> keys;

  StrictContainer(Gson gson, TypeToken<T> type, TypeAdapter<T> delegate) {
    super(delegate);
    this.gson = gson;
    this.keys =
        Map.class.isAssignableFrom(type.getRawType())
            ? Types.raw(Types.argument(type.getType(), Map.class, 0))
            : null;
  }

  static boolean isContainer(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  @Override
  @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException {
    JsonToken token = in.peek();
    boolean fits =
        token == JsonToken.BEGIN_ARRAY
            ? keys == null || isWrittenAsPairs(keys)
            : keys != null && token == JsonToken.BEGIN_OBJECT;
    if (!fits) {
      findings.mismatch(start, keys == null ? "an array" : "an object");
      return null;
    }
    if (keys == Boolean.class) {
      in.beginObject();
      in.requireBooleanKeys();
      in.reopen();
    }
    return findings.readParts(start, true, () -> delegate.read(in));
  }

  /** Whether this Gson writes complex keys, and these keys may be such. */
  private boolean isWrittenAsPairs(Class<?> keyClass) {
    Map<?, ?> complex = Collections.singletonMap(new JsonArray(), JsonNull.INSTANCE);
    return !StrictScalars.isScalar(keyClass) && gson.toJsonTree(complex, Map.class).isJsonArray();
  }
}
