package com.google.gson.extend.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;

/** Tokens about as long as Gson's buffer or ours, anywhere in a long text. */
final class LongTokens implements Probe {
  @Override
  public void run(Dice dice, Transcript out) {
    int length = dice.pick(Damage.BUFFER, Damage.BUFFER, Damage.LONG_BUFFER) + dice.between(-3, 3);
    String head = dice.pick("1", "-1", "0.", "1e", "x", "\"", "'", "\"\\n", "/*");
    String tail =
        switch (head.charAt(0)) {
          case '"' -> dice.pick("\"", "\u0001\"", "\n\"", "");
          case '\'' -> "'";
          case '/' -> dice.pick("*/1", "");
          default -> dice.pick("", "", "", "#", ".5");
        };
    String filler = head.startsWith("\"") ? dice.pick("7", "é", "中", "😀") : "7";
    String token = head + filler.repeat(length - head.length()) + tail;
    int before = dice.pick(0, dice.below(Damage.BUFFER), dice.below(2 * Damage.LONG_BUFFER));
    String json =
        out.given(
            "json",
            "["
                + " ".repeat(before)
                + token
                + dice.pick("]", ",2]", ",}", "", " ".repeat(9000) + "]"));
    Class<?> type =
        out.given(
            "type", dice.pick(Object.class, JsonElement.class, String[].class, BigDecimal[].class));
    Strictness strictness = out.given("strictness", dice.pick(Strictness.values()));
    Gson gson = new GsonBuilder().setStrictness(strictness).create();
    out.attempt("text", () -> gson.fromJson(json, type));
    out.attempt("adapter", () -> gson.getAdapter(type).fromJson(json));
    out.attempt("parser", () -> JsonParser.parseString(json));
    byte[] bytes = json.getBytes(UTF_8);
    out.attempt("bytes", () -> Bytes.OURS ? gson.fromUtf8(bytes, type) : gson.fromJson(json, type));
    out.attempt(
        "stream",
        () ->
            Bytes.OURS
                ? gson.fromUtf8(new ByteArrayInputStream(bytes), type)
                : gson.fromJson(json, type));
  }
}
