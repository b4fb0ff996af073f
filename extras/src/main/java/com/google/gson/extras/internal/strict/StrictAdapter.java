package com.google.gson.extras.internal.strict;

import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extras.JsonValidationException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.stream.NullScope;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.internal.extend.tape.TapeReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads one value strictly, and leaves writing to its delegate. An invalid value is consumed whole
 * and then thrown as a {@link JsonValidationException}, which the enclosing value adds to its own.
 * So reading goes on, and yet no constructor or adapter is given a stand-in for a bad value.
 */
abstract class StrictAdapter<T> extends DelegatingAdapter<T> {
  final TypeAdapter<T> delegate;

  StrictAdapter(TypeAdapter<T> delegate) {
    this.delegate = delegate;
  }

  /** Reads the value that starts at the mark. The result counts only if nothing is found. */
  abstract @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException;

  @Override
  public final @Nullable T read(JsonReader in) throws IOException {
    if (ReplayReader.made(in) != null) {
      // What a conversion made is no part of the document, though its parts may be.
      return delegate.read(in);
    }
    NullScope scope = NullScope.current();
    String leaf = scope == null ? null : scope.leaf;
    // Behind an adapter that only forwards, the reader still stands at the same value.
    if (scope != null && (leaf == null || leaf.equals(in.getPath()))) {
      if (in.peek() == JsonToken.NULL) {
        return delegate.read(in);
      }
      scope.leaf = this instanceof StrictContainer ? null : in.getPath();
    }
    LookaheadReader reader = LookaheadReader.of(in);
    boolean isFirst = !reader.isStrict();
    Strictness strictness = reader.getStrictness();
    if (isFirst) {
      reader.setStrictness(strictness == Strictness.LEGACY_STRICT ? Strictness.STRICT : strictness);
      reader.setStrict(true);
    }
    // One method, since a document has one or two of these frames for each level.
    try {
      Mark start = new Mark(reader);
      Findings findings = new Findings(reader);
      T value = null;
      try {
        value = read(reader, start, findings);
      } catch (RuntimeException e) {
        findings.recover(start, e);
      }
      findings.throwIfAny();
      if (isFirst && value == null && reader.root().equals("$")) {
        // Gson does not look for text after a document that it has read as null.
        JsonToken unused = reader.peek();
      }
      return value;
    } catch (JsonValidationException e) {
      throw isFirst ? (JsonValidationException) e.fillInStackTrace() : e;
    } catch (StackOverflowError e) {
      if (!isFirst) {
        throw e;
      }
      throw TapeReader.outOfStack(in, e);
    } finally {
      if (scope != null) {
        scope.leaf = leaf;
      }
      if (isFirst) {
        reader.setStrict(false);
        reader.setStrictness(strictness);
        reader.release(in);
      }
    }
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    delegate.write(out, value);
  }

  @Override
  public final TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return delegate;
  }

  @Override
  public final TypeAdapter<T> uncheckedDelegate() {
    return delegate;
  }
}
