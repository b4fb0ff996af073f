package com.google.gson.internal.extend.convert;

import com.google.gson.internal.extend.setup.LazyValues;
import com.google.gson.internal.extend.stream.KeptNulls;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Runs a conversion, or walks a container, under a Gson's rules for {@link LazyValues}. */
final class LazyWriter implements ValueWriter {
  private final LazyValues rules;
  private final ValueWriter writer;

  private LazyWriter(LazyValues rules, ValueWriter writer) {
    this.rules = rules;
    this.writer = writer;
  }

  static ValueWriter of(FieldSite site, ValueWriter writer) {
    LazyValues rules = LazyValues.of(site.gson);
    return rules == null ? writer : new LazyWriter(rules, writer);
  }

  /** A condition that needs what must not be loaded holds, since the value may be a secret. */
  static boolean omits(LazyValues rules, OmitRule rule, @Nullable Object value, Object owner) {
    LazyValues outer = LazyValues.swap(rules);
    try {
      return rule.test(LazyValues.hold(value), owner);
    } catch (RuntimeException e) {
      if (rules.isRefusal(e)) {
        return true;
      }
      throw e;
    } finally {
      LazyValues unused = LazyValues.swap(outer);
    }
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    LazyValues outer = LazyValues.swap(rules);
    try {
      if (writer instanceof ConvertingWriter) {
        convert((ConvertingWriter) writer, out, value, owner);
      } else if (value == null || rules.prepare(out, value)) {
        writer.write(out, value, owner);
      } else {
        KeptNulls.omit(out);
      }
    } catch (RuntimeException e) {
      throw rules.explain(e, out);
    } finally {
      LazyValues unused = LazyValues.swap(outer);
    }
  }

  private void convert(
      ConvertingWriter converter, JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    Object outcome;
    try {
      Object input = value != null && converter.isForeign() ? rules.open(value) : value;
      outcome = converter.convert(LazyValues.hold(input), owner);
    } catch (RuntimeException e) {
      if (!rules.isRefusal(e) || !out.hasPendingName()) {
        throw e;
      }
      KeptNulls.omit(out);
      return;
    }
    converter.results().write(out, outcome, owner);
  }
}
