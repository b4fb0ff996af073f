package app;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLongArray;

/** Prints the answers for the rows of docs/newer-gson.md, in their order. */
public final class Main {
  static class Base {
    int b = 1;
  }

  static final class Sub extends Base {
    int s = 2;
  }

  private Main() {}

  public static void main(String[] args) {
    Gson gson = new Gson();
    Gson strict = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    Type bases = new TypeToken<List<? extends Base>>() {}.getType();
    TypeToken<Map<String, Integer>> counts = new TypeToken<Map<String, Integer>>() {};
    String longKey = String.join("", Collections.nCopies(257, "k"));
    show(() -> new JsonReader(new StringReader("")).getCharacterOffset());
    show(() -> gson.toJson(Arrays.asList(new Sub()), bases));
    show(() -> strict.fromJson("184467440737095516160", BigInteger.class));
    show(() -> new JsonPrimitive(1).hashCode() == new JsonPrimitive(1.0).hashCode());
    show(() -> gson.toJson(URI.create("/é")).contains("%"));
    show(() -> new TreeSet<>(Arrays.asList(number("9"), number("10"))));
    show(() -> gson.fromJson("[null]", AtomicLongArray.class));
    show(() -> message(() -> gson.fromJson("{k:[]}", counts)).contains("$.k"));
    show(() -> message(() -> gson.fromJson("['x']", int[].class)).contains("$[0]"));
    show(() -> withoutDns(() -> gson.fromJson("localhost", InetAddress.class).isLoopbackAddress()));
    show(() -> gson.fromJson("localhost", InetAddress.class).isLoopbackAddress());
    show(() -> gson.fromJson("{}", Object.class).getClass().getSimpleName());
    show(() -> gson.fromJson("{}", counts).getClass().getSimpleName());
    show(() -> gson.fromJson("{}", Map.class).getClass().getSimpleName());
    show(() -> gson.fromJson("[[null,1]]", counts));
    show(() -> gson.fromJson("[[[1],1]]", Map.class));
    show(() -> message(() -> gson.fromJson("{a:1,a:2}", counts)));
    show(() -> message(() -> gson.fromJson("{a:1,a:[]}", counts)).contains("BEGIN_ARRAY"));
    show(() -> gson.fromJson("'a b'", URI.class));
    show(() -> message(() -> gson.fromJson("'a b'", URL.class)));
    show(() -> message(() -> gson.fromJson("ab", char.class)));
    show(() -> gson.fromJson("{year:99999999999}", Calendar.class));
    show(() -> afterFailedRemoval());
    show(() -> changeDuringRemoval());
    show(() -> strict.fromJson("\"\\ud800\"", String.class).length());
    show(() -> gson.fromJson(new JsonPrimitive("١٢"), int.class));
    show(() -> gson.toJson(Arrays.asList(new Base() {}), bases));
    show(() -> message(() -> gson.fromJson("{" + longKey + ":[]}", counts)).contains(longKey));
    show(() -> gson.fromJson(trickle("\ufeff\ufeff1"), String.class).length());
    show(() -> Modifier.isFinal(FormattingStyle.class.getModifiers()));
  }

  private static Number number(String json) {
    return JsonParser.parseString(json).getAsNumber();
  }

  private static StringReader trickle(String text) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 1));
      }
    };
  }

  private static Object withoutDns(Callable<?> action) throws Exception {
    System.setProperty("gson.allowDnsInetAddress", "false");
    try {
      return action.call();
    } finally {
      System.clearProperty("gson.allowDnsInetAddress");
    }
  }

  private static JsonArray afterFailedRemoval() {
    JsonArray array = JsonParser.parseString("[1,{}]").getAsJsonArray();
    message(() -> array.asList().removeIf(element -> element.getAsInt() == 1));
    return array;
  }

  private static boolean changeDuringRemoval() {
    JsonArray array = JsonParser.parseString("[1,2]").getAsJsonArray();
    return array
        .asList()
        .removeIf(
            element -> {
              if (element.getAsInt() == 1) {
                array.add(3);
              }
              return false;
            });
  }

  private static String message(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException e) {
      return e.getMessage();
    }
    throw new AssertionError("It did not fail");
  }

  private static void show(Callable<?> action) {
    try {
      System.out.println(action.call());
    } catch (Exception | LinkageError e) {
      System.out.println(e.getClass().getSimpleName());
    }
  }
}
