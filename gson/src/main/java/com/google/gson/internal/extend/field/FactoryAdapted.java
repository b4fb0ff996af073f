package com.google.gson.internal.extend.field;

import com.google.gson.FieldAttributes;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.FieldAdapterFactory;
import com.google.gson.internal.extend.convert.FieldSite;
import com.google.gson.internal.extend.convert.KeepNull;
import com.google.gson.internal.extend.convert.Pending;
import com.google.gson.internal.extend.convert.ValueCodec;
import com.google.gson.internal.extend.convert.ValueReader;
import com.google.gson.internal.extend.convert.ValueWriter;
import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.tape.ReplayReader;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field's value behind the adapters of {@link FieldAdapterFactory}s. An adapter cannot pass on
 * the owner or the error handler, so they reach the delegate through the thread.
 */
final class FactoryAdapted extends ValueReader implements ValueWriter {
  @SuppressWarnings("ThreadLocalUsage") // Each field's delegate must find its own call.
  private final ThreadLocal<Call> calls = new ThreadLocal<>();

  private final ValueCodec inner;
  private final Errors errors;
  private TypeAdapter<@Nullable Object> outermost = new Delegate();

  private FactoryAdapted(ValueCodec inner, Errors errors) {
    this.inner = inner;
    this.errors = errors;
  }

  /** The codec behind the adapters of those factories that take the field; null if none does. */
  static @Nullable ValueCodec around(
      FieldSite site,
      Type type,
      ValueCodec inner,
      List<FieldAdapterFactory> factories,
      boolean keepNull) {
    FactoryAdapted adapted = of(site, type, inner, factories);
    return adapted == null ? null : inner.with(KeepNull.when(keepNull, adapted), adapted);
  }

  @SuppressWarnings("unchecked") // The delegate takes and gives the field's type.
  private static @Nullable FactoryAdapted of(
      FieldSite site, Type type, ValueCodec inner, List<FieldAdapterFactory> factories) {
    if (site.field == null) {
      return null;
    }
    FactoryAdapted adapted = new FactoryAdapted(inner, site.errors);
    TypeToken<@Nullable Object> token = (TypeToken<@Nullable Object>) TypeToken.get(type);
    FieldAttributes field = new FieldAttributes(site.field);
    boolean accepted = false;
    for (FieldAdapterFactory factory : factories) {
      TypeAdapter<@Nullable Object> adapter =
          factory.create(site.gson, field, token, adapted.outermost);
      if (adapter != null && adapter != adapted.outermost) {
        adapted.outermost = adapter;
        accepted = true;
      }
    }
    return accepted ? adapted : null;
  }

  /** Whether a factory takes this field, but not one that it cannot have heard of. */
  static boolean isSingledOut(
      FieldSite site, Type type, ValueCodec inner, List<FieldAdapterFactory> factories) {
    Field unheard = Call.class.getDeclaredFields()[0];
    FieldSite other = new FieldSite(site.gson, unheard, unheard, type, Call.class, null);
    for (FieldAdapterFactory factory : factories) {
      List<FieldAdapterFactory> alone = Collections.singletonList(factory);
      if (of(site, type, inner, alone) != null && of(other, type, inner, alone) == null) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    Call outer = enter(new Call(owner, Errors.THROW));
    try {
      outermost.write(out, value);
    } finally {
      leave(outer);
    }
  }

  @Override
  public @Nullable Object read(JsonReader in, ErrorSink handler) throws IOException {
    if (!inner.waitsForOwner) {
      return read(in, new Call(null, handler));
    }
    // The adapters expect a finished value from their delegate, so they wait as well.
    JsonReader copy = ReplayReader.copyOf(in);
    return new Pending() {
      @Override
      protected @Nullable Object resolve(Object owner) throws IOException {
        return read(copy, new Call(owner, handler));
      }
    };
  }

  private @Nullable Object read(JsonReader in, Call call) throws IOException {
    Call outer = enter(call);
    try {
      Object value = outermost.read(in);
      return call.failed ? FAILED : value;
    } finally {
      leave(outer);
    }
  }

  private @Nullable Call enter(Call call) {
    Call outer = calls.get();
    calls.set(call);
    return outer;
  }

  private void leave(@Nullable Call outer) {
    // Not remove(): the next value would only make the entry again.
    calls.set(outer);
  }

  private static final class Call {
    final @Nullable Object owner;
    final ErrorSink handler;
    boolean failed;

    Call(@Nullable Object owner, ErrorSink handler) {
      this.owner = owner;
      this.handler = handler;
    }
  }

  private final class Delegate extends TypeAdapter<@Nullable Object> {
    @Override
    public void write(JsonWriter out, @Nullable Object value) throws IOException {
      Call call = calls.get();
      inner.writer.write(out, value, call == null ? null : call.owner);
    }

    @Override
    public @Nullable Object read(JsonReader in) throws IOException {
      Call known = calls.get();
      Call call = known != null ? known : new Call(null, Errors.THROW);
      Object value = inner.reader.read(in, call.handler);
      if (value instanceof Pending) {
        if (call.owner == null) {
          String detail =
              "it needs object, but the delegate was called outside the field's adapter";
          throw errors.reading(new Fault(Problem.CONVERSION_FAILED, detail), null, in.getPath());
        }
        value = Pending.resolve(value, call.owner);
      }
      call.failed |= value == FAILED;
      return value == FAILED ? null : value;
    }
  }
}
