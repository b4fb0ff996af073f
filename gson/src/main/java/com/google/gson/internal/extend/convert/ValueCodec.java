package com.google.gson.internal.extend.convert;

import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a field's value is written and read, with its conversions and its date pattern. */
public final class ValueCodec {
  public final ValueWriter writer;
  public final ValueReader reader;

  /** Whether the whole value goes to the user's code when written. */
  public final boolean convertsOnWrite;

  /** Whether the whole value comes from the user's code when read. */
  public final boolean convertsOnRead;

  /** Whether reading may give a {@link Pending}. */
  public final boolean waitsForOwner;

  public ValueCodec(
      ValueWriter writer,
      ValueReader reader,
      boolean convertsOnWrite,
      boolean convertsOnRead,
      boolean waitsForOwner) {
    this.writer = writer;
    this.reader = reader;
    this.convertsOnWrite = convertsOnWrite;
    this.convertsOnRead = convertsOnRead;
    this.waitsForOwner = waitsForOwner;
  }

  /**
   * Compiles and checks everything that is declared.
   *
   * @param plain what is used where nothing is declared
   * @param keepNull whether a null is written even without {@code serializeNulls}
   * @param reads whether the field is read at all
   */
  public static ValueCodec of(
      FieldSite site,
      Type type,
      Declarations declared,
      @Nullable DatePattern pattern,
      PlainValue plain,
      boolean keepNull,
      boolean reads) {
    requireContainer(site, type, declared, On.ELEMENTS, Types.element(type) != null);
    requireContainer(site, type, declared, On.KEYS, Types.isMap(type));
    Dates dates = pattern == null ? null : new Dates(pattern, site.errors);
    Conversion writing = declared.writing(On.VALUE, declared.writesParts() ? null : type);
    ValueWriter writer;
    if (dates != null || declared.writesParts() || keepNull || !type.equals(site.type)) {
      writer = new Writers(site, declared, dates).value(type, writing, plain, keepNull);
    } else {
      writer = writing == null ? plain : new LateWriter(site, declared, writing, plain);
    }
    Conversion whole = declared.reading(On.VALUE, Object.class);
    if (whole != null
        && whole.input == Object.class
        && !whole.passesField()
        && dates == null
        && !declared.reads(On.ELEMENTS)
        && !declared.reads(On.KEYS)) {
      ValueReader late = new LateReader(site.gson, whole, type);
      return new ValueCodec(writer, late, declared.writes(On.VALUE), true, whole.usesOwner);
    }
    Readers readers = new Readers(site, declared, dates);
    ValueReader reader = readers.value(type, whole, plain);
    if (dates != null) {
      List<Type> types = new ArrayList<>(Collections.singleton(type));
      types.addAll(declared.jsonTypes());
      types.addAll(readers.inputs);
      dates.check(types, reads);
    }
    return new ValueCodec(
        writer, reader, declared.writes(On.VALUE), declared.reads(On.VALUE), readers.usesOwner);
  }

  /** This codec behind a further writer and reader. */
  public ValueCodec with(ValueWriter outerWriter, ValueReader outerReader) {
    return new ValueCodec(outerWriter, outerReader, convertsOnWrite, convertsOnRead, waitsForOwner);
  }

  private static void requireContainer(
      FieldSite site, Type type, Declarations declared, On on, boolean suits) {
    if (!suits && (declared.writes(on) || declared.reads(on))) {
      String needed = on == On.KEYS ? "a map" : "an array, a collection or a map";
      throw site.errors.model(
          Problem.MISPLACED,
          "@Convert(on = " + on + ") needs " + needed + ", not " + Types.name(type));
    }
  }
}
