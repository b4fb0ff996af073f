package app;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.GsonExtend;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Required;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.util.List;
import java.util.Map;

/**
 * Uses the features that need no more than Android's API 23. Its result is its {@code toString}.
 */
public final class Main {
  interface Entry {}

  static final class Account implements Entry {
    @Required String name;

    @Convert(toJsonExpression = "field / 100", fromJsonExpression = "field * 100")
    long cents;

    @Convert(toJsonExpression = "object.name.toUpperCase() + Math.abs(field)")
    double rate;

    @Convert(using = Hex.class, on = Convert.On.ELEMENTS)
    List<Integer> colours;

    @Convert(toJsonExpression = "'#' + field", on = Convert.On.KEYS)
    Map<String, Integer> tags;

    @Convert(fromJsonExpression = "field == 'Y'")
    OptionalField<Boolean> paid;

    @Convert(toJsonExpression = "field[1] + field[2]")
    int[] counts;

    @Convert(
        toJsonExpression =
            "def twice(x) { x * 2 } n = 0; foreach (e : (twice($) in field)) { if (e > 2) { n += e } }; n")
    List<Integer> scores;
  }

  static final class Hex implements FieldConverter<Integer, String> {
    @Override
    public String toJson(Integer value) {
      return Integer.toHexString(value + 1);
    }

    @Override
    public Integer fromJson(String json) {
      return Integer.parseInt(json, 16);
    }
  }

  @Override
  public String toString() {
    GsonExtend.verify(Gson.class);
    Gson gson =
        new GsonBuilder()
            .registerTypeAdapterFactory(
                RuntimeTypeAdapterFactory.of(Entry.class).registerSubtype(Account.class))
            .create();
    String json =
        "{name:li,cents:19.99,rate:-0.5,colours:[fe],tags:{a:1},paid:Y,counts:[1,2,3],scores:[1,2,3],type:Account}";
    String result = gson.toJson(gson.fromJson(json, Entry.class), Entry.class) + "\n";
    try {
      gson.fromJson("{name:li,cents:0.001}", Account.class);
    } catch (GsonExtensionException e) {
      result += e.getMessage().contains("$.cents") + "\n";
    }
    return result;
  }
}
