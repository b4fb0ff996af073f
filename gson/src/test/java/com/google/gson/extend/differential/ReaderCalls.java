package com.google.gson.extend.differential;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.internal.JsonReaderInternalAccess;
import com.google.gson.internal.bind.JsonTreeReader;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls a reader in a mostly sensible order, on past its errors, noting its place each time. */
final class ReaderCalls implements Probe {
  private static final @Nullable Method OFFSET =
      Stream.of(JsonReader.class.getMethods())
          .filter(method -> method.getName().equals("getCharacterOffset"))
          .findAny()
          .orElse(null);
  private static final List<String> NUMBERS =
      List.of("nextInt", "nextLong", "nextDouble", "nextString");
  private static final List<String> ALL =
      List.of(
          "beginArray",
          "endArray",
          "beginObject",
          "endObject",
          "hasNext",
          "peek",
          "nextName",
          "nextString",
          "nextBoolean",
          "nextNull",
          "nextDouble",
          "nextLong",
          "nextInt",
          "skipValue",
          "promote",
          "setStrictness",
          "parse");

  @Override
  public void run(Dice dice, Transcript out) {
    String json = out.given("json", Damage.handle(dice, Documents.any(dice)));
    Source source = Source.any(dice, json, out);
    JsonElement tree =
        dice.oneIn(8) ? out.attempt("parse", () -> JsonParser.parseString(json)) : null;
    JsonReader reader =
        tree != null
            ? new JsonTreeReader(tree)
            : new JsonReader(dice.oneIn(3) ? new StringReader(json) : source);
    reader.setStrictness(out.given("strictness", dice.pick(Strictness.values())));
    if (dice.oneIn(10)) {
      reader.setNestingLimit(out.given("nesting limit", dice.below(4)));
    }
    // A twin foresees the tokens, so that the reader is also called without a peek before.
    JsonReader scout = new JsonReader(new StringReader(json));
    scout.setStrictness(Strictness.LENIENT);
    Transcript unused = new Transcript();
    int wildOdds = dice.pick(4, 15, 100);
    int errors = 0;
    for (int step = 0; step < 150 && errors < 6; step++) {
      JsonToken next = unused.attempt("", scout::peek);
      String call = next == null || dice.oneIn(wildOdds) ? dice.from(ALL) : fitting(dice, next);
      if (call.equals("setStrictness")) {
        reader.setStrictness(dice.pick(Strictness.values()));
        continue;
      }
      if (dice.oneIn(4)) {
        out.attempt("peek", reader::peek);
      }
      if (call(call, reader, out) && call(call, scout, unused)) {
        errors += next == JsonToken.END_DOCUMENT ? 3 : 0;
      } else {
        errors++;
      }
      out.attempt("state", () -> state(reader) + ", " + source.state());
    }
    call("close", reader, out);
    call(dice.from(NUMBERS), reader, out);
    out.attempt("state", () -> state(reader) + ", " + source.state());
  }

  static String state(JsonReader in) {
    return in
        + " "
        + in.getPath()
        + " "
        + in.getPreviousPath()
        + " offset "
        + offset(in)
        + " "
        + in.getStrictness();
  }

  /** Gson 2.14.0 has no offset, and gives -2 here. */
  private static long offset(JsonReader in) {
    try {
      return OFFSET == null ? -2 : (Long) OFFSET.invoke(in);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("getCharacterOffset", e);
    }
  }

  private static String fitting(Dice dice, JsonToken token) {
    if (dice.oneIn(12)) {
      return dice.pick("skipValue", "skipValue", "hasNext");
    }
    return switch (token) {
      case BEGIN_ARRAY -> "beginArray";
      case END_ARRAY -> "endArray";
      case BEGIN_OBJECT -> "beginObject";
      case END_OBJECT -> "endObject";
      case NAME -> dice.oneIn(10) ? "promote" : "nextName";
      case STRING -> dice.oneIn(10) ? dice.from(NUMBERS) : "nextString";
      case NUMBER -> dice.from(NUMBERS);
      case BOOLEAN -> "nextBoolean";
      case NULL -> "nextNull";
      case END_DOCUMENT -> "peek";
    };
  }

  @CanIgnoreReturnValue
  private static boolean call(String call, JsonReader in, Transcript out) {
    return switch (call) {
      case "beginArray" -> out.perform(call, in::beginArray);
      case "endArray" -> out.perform(call, in::endArray);
      case "beginObject" -> out.perform(call, in::beginObject);
      case "endObject" -> out.perform(call, in::endObject);
      case "nextNull" -> out.perform(call, in::nextNull);
      case "skipValue" -> out.perform(call, in::skipValue);
      case "close" -> out.perform(call, in::close);
      case "promote" ->
          out.perform(call, () -> JsonReaderInternalAccess.INSTANCE.promoteNameToValue(in));
      case "hasNext" -> out.attempt(call, in::hasNext) != null;
      case "peek" -> out.attempt(call, in::peek) != null;
      case "nextName" -> out.attempt(call, in::nextName) != null;
      case "nextString" -> out.attempt(call, in::nextString) != null;
      case "nextBoolean" -> out.attempt(call, in::nextBoolean) != null;
      case "nextDouble" -> out.attempt(call, in::nextDouble) != null;
      case "nextLong" -> out.attempt(call, in::nextLong) != null;
      case "nextInt" -> out.attempt(call, in::nextInt) != null;
      case "parse" -> out.attempt(call, () -> JsonParser.parseReader(in)) != null;
      default -> throw new IllegalArgumentException(call);
    };
  }
}
