package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Ends the buffer, the document and a reader's packet at each character of a token. */
final class Boundaries implements Probe {
  static final List<String> TOKENS =
      List.of(
          "true",
          "false",
          "null",
          "TRUE",
          "nulL",
          "truex",
          "nul",
          "0",
          "-0",
          "-12",
          "1.5",
          "-1.25e+10",
          "2147483648",
          "-9223372036854775808",
          "9223372036854775808",
          "999999999999999999",
          "1000000000000000000",
          "1\t",
          "-0.0",
          "1E5",
          "1e+",
          "\n   1",
          "\r\n     1\n    ",
          "01",
          "1.",
          "1x",
          "1/**/",
          "\"\"",
          "\"text\"",
          "\"12\"",
          "\"a\\n\\\"\\\\b\"",
          "\"\\u00e9\\uD83D\\ude00\"",
          "\"\\u12g4\"",
          "\"\\q\"",
          "\"a\nb\"",
          "\"ab\u0001\"",
          "\"a\\\nb\"",
          "\"\\'\"",
          "\"\ufeff\"",
          "\ufeff1",
          "'a\\'b'",
          "bare",
          "/*\n*/1",
          "//\n1",
          "#\r1",
          "\r\n\t 1\n\n",
          "[]",
          "{}",
          "[1,,2;3]",
          "{a=>1}",
          "[1.5,2]",
          "{\"a\":[\"b\"]}",
          "NaN");
  private static final List<String> NAMES =
      List.of(
          "aBoolean",
          "anInt",
          "aLong",
          "aDouble",
          "aFloat",
          "aString",
          "a\\u0053tring",
          "aStr",
          "aStrings");

  private final Map<Strictness, Gson> gsons = new EnumMap<>(Strictness.class);

  Boundaries() {
    for (Strictness strictness : Strictness.values()) {
      gsons.put(strictness, new GsonBuilder().setStrictness(strictness).create());
    }
  }

  @Override
  public void run(Dice dice, Transcript out) {
    String token = dice.from(TOKENS);
    String member = "\"" + dice.from(NAMES) + dice.pick("\":", "\": ", "\" :") + token;
    Class<?> bean =
        dice.<Class<?>>pick(Models.Primitives.class, Models.Primitives.class, JsonElement.class);
    sweep(
        dice,
        "{\"aByte\":1,",
        member + dice.pick(",", ",\n ", "}"),
        dice.pick("\"aShort\":2}", "\"aShort\":[]}"),
        bean,
        out);
    Class<?> array =
        dice.<Class<?>>pick(Object.class, String[].class, double[].class, long[].class);
    sweep(dice, "[", token + dice.pick(",", " ,", "]"), dice.pick("2]", "}"), array, out);
    sweep(dice, "", token, "", Object.class, out);
  }

  /** What follows the token is often wrong, because an error shows the line, column and path. */
  private void sweep(
      Dice dice, String head, String middle, String tail, Class<?> type, Transcript out) {
    String start = dice.pick("", "", "\n", "\ufeff") + head;
    out.given("type", type);
    out.given("json", start + middle + tail);
    int buffer = out.given("buffer", dice.pick(Damage.BUFFER, Damage.LONG_BUFFER));
    for (int split = 0; split <= middle.length(); split++) {
      String padded = start + " ".repeat(buffer - start.length() - split) + middle + tail;
      String cut = start + middle.substring(0, split);
      for (Strictness strictness : Strictness.values()) {
        Gson gson = gsons.get(strictness);
        String label = strictness + ", after " + split + " characters, ";
        out.attempt(label + "refill", () -> gson.fromJson(padded, type));
        out.attempt(label + "end", () -> gson.fromJson(cut, type));
      }
      Gson gson = gsons.get(dice.pick(Strictness.values()));
      String full = padded.substring(0, buffer - dice.below(2));
      out.attempt(split + ", end of input and buffer", () -> gson.fromJson(full, type));
      for (int failure : new int[] {-1, cut.length()}) {
        Source source = new Source(start + middle + tail, Math.max(1, cut.length()), failure);
        out.attempt(split + ", packet, failing at " + failure, () -> gson.fromJson(source, type));
        out.note("source", source.state());
      }
    }
  }
}
