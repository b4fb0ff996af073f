package com.google.gson.extend.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Our byte methods, against the text methods of a Gson that has none. */
final class Bytes implements Probe {
  static final boolean OURS =
      Arrays.stream(Gson.class.getMethods()).anyMatch(method -> method.getName().equals("toUtf8"));
  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final Catalogue catalogue;

  Bytes(String classes) throws IOException, ClassNotFoundException {
    catalogue = new Catalogue(classes);
  }

  @Override
  public void run(Dice dice, Transcript out) throws ReflectiveOperationException {
    Gson gson = dice.oneIn(2) ? new Gson() : Settings.gson(dice, out);
    Type type = out.given("type", catalogue.any(dice));
    TypeToken<?> token = TypeToken.get(type);
    for (int i = 0; i < 3; i++) {
      Object value = out.given("value", Values.of(dice, type, catalogue.beans()));
      catalogue.noteWildcard(type, value, out);
      out.attempt(
          "to bytes",
          () ->
              OURS
                  ? new String(gson.toUtf8(value, type), UTF_8)
                  : escaped(gson.toJson(value, type)));

      String json =
          out.given(
              "json", Damage.handle(dice, Documents.of(dice, type, gson.fieldNamingStrategy())));
      byte[] bytes = json.getBytes(UTF_8);
      InputStream trickle =
          new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] to, int start, int length) {
              return super.read(to, start, Math.min(length, 1));
            }
          };
      out.attempt(
          "from a stream",
          () ->
              OURS
                  ? gson.fromUtf8(trickle, token)
                  : gson.fromJson(new String(bytes, UTF_8), token));
    }
  }

  private static String escaped(String text) {
    return LONE_SURROGATE
        .matcher(text)
        .replaceAll(lone -> "\\\\u" + Integer.toHexString(lone.group().charAt(0)));
  }
}
