package com.google.gson.internal.extend.convert;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The writer of the commonest conversion, which takes the whole field and has no other rule.
 * Nothing is left to check once that is compiled, so a program that only reads loads no more.
 */
public final class LateWriter implements ValueWriter {
  private final FieldSite site;
  private final Declarations declared;
  private final Conversion conversion;
  private final PlainValue plain;

  // Racy, but the fields of a writer are final.
  private @Nullable ValueWriter writer;

  LateWriter(FieldSite site, Declarations declared, Conversion conversion, PlainValue plain) {
    this.site = site;
    this.declared = declared;
    this.conversion = conversion;
    this.plain = plain;
  }

  /** The writer that does the work of the given one. */
  public static ValueWriter behind(ValueWriter writer) {
    return writer instanceof LateWriter ? ((LateWriter) writer).writer() : writer;
  }

  @Override
  public void write(JsonWriter out, @Nullable Object value, @Nullable Object owner)
      throws IOException {
    writer().write(out, value, owner);
  }

  private ValueWriter writer() {
    ValueWriter known = writer;
    if (known == null) {
      writer = known = new Writers(site, declared, null).value(site.type, conversion, plain, false);
    }
    return known;
  }
}
