package com.google.gson.extras;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.STRICT;
import static com.google.gson.extras.Shaped.json;
import static com.google.gson.extras.Shaped.read;
import static com.google.gson.extras.Shaped.reads;
import static com.google.gson.extras.Shaped.refuses;
import static com.google.gson.extras.Shaped.writes;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.AfterRead;
import com.google.gson.extend.annotations.Default;
import com.google.gson.extend.annotations.Exclude;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extend.annotations.Within;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;

/** {@code ignoreNameCase}, {@code rejectUnknownMembers} and {@code readInto}. */
public final class NamesAndUpdatesTest {

  private static final Gson ANY_CASE = new GsonBuilder().ignoreNameCase().create();
  private static final Gson REJECTING = new GsonBuilder().rejectUnknownMembers().create();

  record Item(String title, @Within("size") int width, @Exclude(serialize = false) int computed) {}

  record Twins(int id, @SerializedName("ID") int other) {}

  interface Shape {}

  record Circle(int radius) implements Shape {}

  record Point(int x, int y) {}

  static final class Settings {
    @Required String name = "own";

    @Default("5")
    int retries = 1;

    List<String> tags = List.of("t");
    OptionalField<String> note = OptionalField.of("n");

    @Within("limits")
    int max = 9;

    @Flatten Point at = new Point(1, 2);
    @Flatten Map<String, Integer> rest = Map.of("a", 1);

    @AfterRead
    void check() {
      if (max < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  private static final String UNCHANGED =
      "{'name':'own','retries':1,'tags':['t'],'note':'n','limits':{'max':9},'x':1,'y':2,'a':1}";

  @Test
  public void namesMatchInAnyCaseAndLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      reads(ANY_CASE, "{'TITLE':'a','Size':{'WIDTH':2}}", new Item("a", 2, 0));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void anExactMatchWinsInAnyOrder() {
    reads(ANY_CASE, "{'TITLE':'b','title':'a'}", new Item("a", 0, 0));
    reads(ANY_CASE, "{'title':'a','TITLE':'b'}", new Item("a", 0, 0));
    refuses(ANY_CASE, "{'title':'a','TITLE':[]}", Item.class, "$.TITLE");
    reads(ANY_CASE, "{'size':{'width':1},'SIZE':{'width':2}}", new Item(null, 1, 0));
    reads(ANY_CASE, "{'SIZE':{'width':2},'size':{'width':1}}", new Item(null, 1, 0));
    reads(ANY_CASE, "{'ID':2,'id':1}", new Twins(1, 2));
    refuses(ANY_CASE, "{'Id':2}", Twins.class, "$.Id", "differ only in case");
    refuses(
        StrictJson.configure(ANY_CASE.newBuilder()).create(),
        "{'radius':1,'RADIUS':1}",
        Circle.class,
        "$.RADIUS: the member is repeated");
  }

  @Test
  public void anUnknownMemberHasItsPathAndTheNearestName() {
    refuses(REJECTING, "[{},{'titel':1}]", Item[].class, "$[1].titel", "'title'");
    refuses(REJECTING, "{'size':{'widht':1}}", Item.class, "$.size.widht", "'width'");
    refuses(
        StrictJson.configure(REJECTING.newBuilder()).create(),
        "{'raduis':1}",
        Circle.class,
        "$.raduis",
        "'radius'");
  }

  @Test
  public void whatTheSameGsonWritesIsKnown() {
    reads(REJECTING, REJECTING.toJson(new Item("a", 2, 3)), new Item("a", 2, 0));
    for (boolean maintain : new boolean[] {false, true}) {
      Gson gson =
          REJECTING
              .newBuilder()
              .registerTypeAdapterFactory(
                  RuntimeTypeAdapterFactory.of(Shape.class, "type", maintain)
                      .registerSubtype(Circle.class))
              .create();
      assertThat(
              read(
                  gson,
                  "[{'type':'Circle','radius':1},{'radius':1,'type':'Circle'},{'type':'Circle','radius':1}]",
                  Shape[].class))
          .asList()
          .containsExactly(new Circle(1), new Circle(1), new Circle(1));
    }
  }

  @Test
  public void anUpdateSetsOnlyWhatIsPresent() {
    for (Gson gson : List.of(GSON, STRICT)) {
      Settings settings = new Settings();
      assertThat(gson.readInto("{}", settings)).isSameInstanceAs(settings);
      writes(gson, settings, UNCHANGED);
      gson.readInto(json("{'tags':['u'],'retries':null,'y':5,'b':2,'limits':{'max':3}}"), settings);
      writes(
          gson,
          settings,
          "{'name':'own','retries':5,'tags':['u'],'note':'n','limits':{'max':3},'x':1,'y':5,'a':1,'b':2}");
    }
  }

  @Test
  public void aFailedUpdateChangesNothing() {
    for (Gson gson : List.of(GSON, STRICT)) {
      for (String end :
          List.of("'retries':[]}", "'name':null}", "'limits':{'max':-1}}", "'a':2} {}", "'a':2")) {
        Settings settings = new Settings();
        assertThrows(
            JsonParseException.class,
            () -> gson.readInto(json("{'tags':[],'x':7,'c':3," + end), settings));
        writes(gson, settings, UNCHANGED);
      }
    }
  }

  @Test
  public void anUpdateNeedsAnObjectAndAClassWithFields() {
    for (String text : List.of("", "null", "[]")) {
      assertThrows(JsonParseException.class, () -> GSON.readInto(text, new Settings()));
    }
    assertThrows(IllegalArgumentException.class, () -> GSON.readInto("{}", new Point(1, 2)));
    assertThrows(IllegalArgumentException.class, () -> GSON.readInto("{}", new HashMap<>()));
  }

  static final class Counts {
    int level = 9;
    @Flatten Map<String, Integer> rest = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  }

  @Test
  public void anUpdateKeepsAnEarlierPrimitiveAndAMapsComparator() {
    Counts counts = GSON.readInto(json("{'level':5,'level':null,'a':1}"), new Counts());
    assertThat(GSON.readInto(json("{'A':2}"), counts).rest).containsExactly("a", 2);
    assertThat(counts.level).isEqualTo(5);
  }
}
