package com.google.gson.extras.internal.strict;

import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A boolean, number or string, which must be that kind of token and say exactly one value. */
final class StrictScalar<T> extends StrictAdapter<T> {
  /** Reads the next value, whose text is given. Returns null, or throws, if it does not fit. */
  interface Parser<T> {
    @Nullable T parse(String text, JsonReader in) throws IOException;
  }

  private final String expected;
  private final Set<JsonToken> tokens;
  private final Parser<T> parser;

  StrictScalar(TypeAdapter<T> delegate, String expected, Set<JsonToken> tokens, Parser<T> parser) {
    super(delegate);
    this.expected = expected;
    this.tokens = tokens;
    this.parser = parser;
  }

  @Override
  @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException {
    JsonToken token = in.peek();
    // The key of a map is a string, whatever its type.
    if (!tokens.contains(token) && !in.atKey()) {
      findings.mismatch(start, expected);
      return null;
    }
    String text = in.peekText();
    T value = null;
    Exception cause = null;
    try {
      value = parser.parse(text, in);
    } catch (IOException | RuntimeException e) {
      // The token has been read, so this is no fault of the stream.
      cause = e;
    }
    if (value == null) {
      String found = token == JsonToken.STRING ? Messages.quote(text) : Messages.shorten(text);
      findings.add(start.skipRest(), "expected " + expected + " but was " + found, cause);
    }
    return value;
  }
}
