package app;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.annotations.Expose;
import com.google.gson.annotations.SerializedName;
import com.google.gson.annotations.Since;
import com.google.gson.annotations.Until;
import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Fallback;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Within;
import java.util.Collections;
import java.util.Map;

/** Knows only the host's Gson, as far back as 2.2.4. */
final class Model {
  enum State {
    @SerializedName("on")
    ACTIVE,
    IDLE
  }

  static class Base {
    @SerializedName("user_id")
    int id = 7;
  }

  static final class User extends Base {
    @SerializedName("état")
    State state = State.ACTIVE;

    Map<State, Long> seen = Collections.singletonMap(State.ACTIVE, 1L << 40);
  }

  static final class Exposed {
    @Expose int both = 1;

    @Expose(serialize = false)
    int readOnly = 2;

    @Expose(deserialize = false)
    int writeOnly = 3;

    int hidden = 4;
  }

  @Since(2.0)
  static final class Future {
    int x = 1;
  }

  @Until(1.0)
  static final class Past {
    int x = 1;
  }

  static final class Versioned {
    @Since(1.5)
    int added = 1;

    @Since(1.1)
    @Until(1.3)
    int current = 2;

    @Until(1.1)
    int removed = 3;

    Future future = new Future();
    Past past = new Past();
  }

  static final class Trees {
    JsonElement any;
    JsonObject object;
    JsonArray array;
    JsonElement nothing;
    Object number;
  }

  static final class Converted {
    @Convert(using = Wrap.class)
    int amount;

    @Convert(toJsonExpression = "field.get('a')", fromJsonExpression = "['a': field]")
    JsonObject tree;
  }

  static final class Wrap implements FieldConverter<Integer, JsonObject> {
    @Override
    public JsonObject toJson(Integer value) {
      JsonObject json = new JsonObject();
      json.addProperty("n", value + 1);
      return json;
    }

    @Override
    public Integer fromJson(JsonObject json) {
      return json.get("n").getAsInt();
    }
  }

  enum Mode {
    @SerializedName("on")
    ON,
    @Fallback
    OTHER
  }

  @MemberOrder("last")
  static final class Shaped {
    @Exclude(deserialize = false)
    String first;

    @Within("at")
    String city;

    Mode mode;
    String last;

    @AfterRead
    void complete() {
      last = "b";
    }

    @Property
    String getName() {
      return first + " " + last;
    }
  }

  private Model() {}
}
