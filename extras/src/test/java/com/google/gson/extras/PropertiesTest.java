package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.STRICT;
import static com.google.gson.extras.Shaped.both;
import static com.google.gson.extras.Shaped.json;
import static com.google.gson.extras.Shaped.mistaken;
import static com.google.gson.extras.Shaped.read;
import static com.google.gson.extras.Shaped.reads;
import static com.google.gson.extras.Shaped.refuses;
import static com.google.gson.extras.Shaped.writes;
import static org.junit.Assert.assertThrows;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.annotations.SerializedName;
import com.google.gson.annotations.Since;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.BeforeWrite;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.MemberOrder;
import com.google.gson.extend.annotations.Property;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extend.annotations.Within;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Test;

/** {@code @Property}, the hooks, {@code @MemberOrder} and {@code preferAccessors}. */
public final class PropertiesTest {

  record Name(String first, String last) {
    @Property
    String getFullName() {
      return first + " " + last;
    }

    @Property
    @SerializedName("short")
    @Convert(toJsonExpression = "field ? 'yes' : 'no'")
    boolean isBrief() {
      return first.length() < 3;
    }
  }

  static final class Stored {
    private transient LocalDate kept;

    @SerializedName("n")
    String name;

    int id = 1;

    @Property
    @DatePattern("dd.MM.yyyy")
    LocalDate getDay() {
      return kept;
    }

    @Property
    void setDay(LocalDate day) {
      kept = day;
    }

    @Property
    void setName(String given) {
      if (given.isEmpty()) {
        throw new IllegalArgumentException("no name");
      }
      name = given.trim();
    }
  }

  static class Base<T> {
    String pin = "1234";
    final transient List<String> log = new ArrayList<>();

    @BeforeWrite
    void first() {
      log.add("base");
    }

    @AfterRead
    private void check() {
      log.add("base read");
      if (pin.isEmpty()) {
        throw new IllegalStateException("no pin");
      }
    }
  }

  static final class Card extends Base<String> {
    int own;

    @Override
    @BeforeWrite
    void first() {
      log.add("card");
    }

    @BeforeWrite
    void also() {
      log.add("also");
      if (own < 0) {
        throw new IllegalStateException("secret");
      }
    }

    @AfterRead
    private void check() {
      log.add("card read");
    }

    @Property
    String getPin() {
      return "****";
    }
  }

  record Wallet(List<Base<String>> cards) {}

  static final class Masked {
    @Convert(toJsonExpression = "'***'")
    String pin = "1234";

    @Property
    String getPin() {
      return pin;
    }
  }

  @MemberOrder({"size", "id"})
  record Ordered(String name, @Within("a") int x, int id) {
    @Property
    int size() {
      return name.length();
    }
  }

  static final class Bean {
    private String name;
    private boolean isOn;
    private int plain;
    private final transient List<String> calls = new ArrayList<>();

    public String getName() {
      return name.toUpperCase(Locale.ROOT);
    }

    public void setName(String name) {
      calls.add("name");
      this.name = name + "!";
    }

    public boolean isOn() {
      return !isOn;
    }

    public void setOn(boolean on) {
      calls.add("on");
      isOn = !on;
    }

    public String getPlain() {
      return "another type";
    }
  }

  @Test
  public void aGetterAddsAMemberThatStrictReadingKnows() {
    both(new Name("Li", "Wu"), "{'first':'Li','last':'Wu','short':'yes','fullName':'Li Wu'}");
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_DASHES)
            .rejectUnknownMembers()
            .create();
    String text = "{'first':'Li','last':'Wu','short':'yes','full-name':'Li Wu'}";
    writes(gson, new Name("Li", "Wu"), text);
    reads(gson, text, new Name("Li", "Wu"));
    mistaken(
        new GsonBuilder().setFieldNamingStrategy(field -> "_" + field.getName()).create(),
        Name.class,
        "getFullName",
        "@SerializedName");
  }

  @Test
  public void aSetterReadsAndSharesItsGettersAnnotations() {
    for (Gson gson : List.of(GSON, STRICT)) {
      writes(
          gson,
          read(gson, "{'day':'29.02.2024','n':' a ','id':2}", Stored.class),
          "{'n':'a','id':2,'day':'29.02.2024'}");
      refuses(gson, "[{'id':1,'day':'29.02.2024','n':''}]", Stored[].class, "$[0].n", "no name");
    }
  }

  @Test
  public void aGetterKeepsItsFieldsMask() {
    writes(GSON, new Masked(), "{'pin':'***'}");
  }

  static final class Priced {
    @SerializedName("price")
    @Required
    @Convert(toJsonExpression = "field / 100.0", fromJsonExpression = "field * 100")
    long cents = 1950;

    @Since(2)
    transient String note = "new";

    @Property
    long getPrice() {
      return cents;
    }

    @Property
    void setPrice(long price) {
      cents = price;
    }

    @Property
    String getNote() {
      return note;
    }
  }

  @Test
  public void aPropertyHasTheFeaturesOfTheFieldOfItsJsonName() {
    Gson gson = new GsonBuilder().setVersion(1).create();
    writes(gson, new Priced(), "{'price':19.5}");
    assertThat(read(gson, "{'price':1.5}", Priced.class).cents).isEqualTo(150);
    refuses(gson, "{}", Priced.class, "$.price");
  }

  @Test
  public void aGetterCannotWriteWhatItsFieldHides() {
    record Hidden(@Exclude(deserialize = false) String pin) {
      @Property
      String getPin() {
        return pin;
      }
    }
    mistaken(GSON, Hidden.class, "getPin()", "@Exclude");
    mistaken(GSON, Bypassing.class, "getPin()", "bypass");
  }

  static final class Stars implements JsonSerializer<String> {
    @Override
    public JsonElement serialize(String value, Type type, JsonSerializationContext context) {
      return new JsonPrimitive("***");
    }
  }

  record Bypassing(@JsonAdapter(Stars.class) String pin) {
    @Property
    CharSequence getPin() {
      return pin;
    }
  }

  @Test
  public void aSubclassesGetterHoldsUnderItsParentsAdapter() {
    writes(
        GSON,
        new Wallet(List.of(new Base<>(), new Card())),
        "{'cards':[{'pin':'1234'},{'pin':'****'}]}");
  }

  @Test
  public void hooksRunOnceAndParentsFirst() {
    Card card = read(GSON, "{}", Card.class);
    assertThat(GSON.toJson(card)).isEqualTo(json("{'own':0,'pin':'****'}"));
    assertThat(card.log).containsExactly("base read", "card read", "card", "also").inOrder();
  }

  @Test
  public void whatAHookThrowsHasTheObjectsPath() {
    refuses(GSON, "[{},{'pin':''}]", Card[].class, "path $[1]:", "no pin");
    refuses(STRICT, "[{'own':1,'pin':''}]", Card[].class, "$[0]:", "no pin");
    Card bad = new Card();
    bad.own = -1;
    GsonExtensionException e =
        assertThrows(GsonExtensionException.class, () -> GSON.toJson(List.of(new Card(), bad)));
    assertThat(e.getPath()).isEqualTo("$[1]");
    assertThat(e).hasMessageThat().doesNotContain("secret");
  }

  @Test
  public void namedMembersComeFirst() {
    both(new Ordered("ab", 1, 2), "{'size':2,'id':2,'name':'ab','a':{'x':1}}");
  }

  @Test
  public void accessorsArePreferredAndRunInFieldOrder() {
    Gson gson = new GsonBuilder().preferAccessors().create().newBuilder().create();
    Bean bean = read(gson, "{'plain':3,'isOn':true,'name':'a'}", Bean.class);
    assertThat(bean.calls).containsExactly("name", "on").inOrder();
    writes(gson, bean, "{'name':'A!','isOn':true,'plain':3}");
    writes(GSON, bean, "{'name':'a!','isOn':false,'plain':3}");
  }

  static final class Stray {
    String pin;

    @Convert(toJsonExpression = "'***'")
    String getPin() {
      return pin;
    }
  }

  static final class Bypass {
    @Convert(toJsonExpression = "'***'")
    int pin;

    @Property
    String getPin() {
      return "" + pin;
    }
  }

  static final class NoGetter {
    @Property
    void run() {}
  }

  static final class NoHook {
    @AfterRead
    void run(int times) {}
  }

  @MemberOrder("nmae")
  record Misspelt(String name) {}

  @Test
  public void mistakesFailBeforeAnyData() {
    mistaken(GSON, Stray.class, "getPin()", "@Property");
    mistaken(GSON, Bypass.class, "getPin()", "bypass");
    mistaken(GSON, NoGetter.class, "run()");
    mistaken(GSON, NoHook.class, "run()");
    mistaken(GSON, Misspelt.class, "nmae");
    writes(new GsonBuilder().preferAccessors().create(), stray(), "{'pin':'***'}");
  }

  private static Stray stray() {
    Stray stray = new Stray();
    stray.pin = "1234";
    return stray;
  }

  static final class Missing {}

  public static final class Mentioning {
    int id = 1;

    void take(Missing missing) {}
  }

  @Test
  public void methodsMayMentionAMissingClass() throws Exception {
    ClassLoader without =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.equals(Missing.class.getName())) {
              throw new ClassNotFoundException(name);
            } else if (!name.equals(Mentioning.class.getName())) {
              return super.loadClass(name, resolve);
            }
            try (var in = getResourceAsStream(name.replace('.', '/') + ".class")) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
              throw new ClassNotFoundException(name, e);
            }
          }
        };
    Class<?> type = without.loadClass(Mentioning.class.getName());
    assertThrows(NoClassDefFoundError.class, type::getDeclaredMethods);
    for (Gson gson : List.of(GSON, new GsonBuilder().preferAccessors().create())) {
      writes(gson, read(gson, "{'id':2}", type), "{'id':2}");
    }
  }
}
