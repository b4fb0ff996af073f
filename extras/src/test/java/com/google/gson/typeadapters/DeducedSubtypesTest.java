package com.google.gson.typeadapters;

import static com.google.gson.typeadapters.Shapes.assertFails;
import static com.google.gson.typeadapters.Shapes.assertReads;
import static com.google.gson.typeadapters.Shapes.assertRoundTrip;
import static com.google.gson.typeadapters.Shapes.assertUnreadable;
import static com.google.gson.typeadapters.Shapes.assertUnwritable;
import static com.google.gson.typeadapters.Shapes.builderWith;
import static com.google.gson.typeadapters.Shapes.gson;
import static com.google.gson.typeadapters.Shapes.json;
import static com.google.gson.typeadapters.Shapes.shapeFactory;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.annotations.SerializedName;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.extend.annotations.Within;
import com.google.gson.extras.StrictJson;
import com.google.gson.typeadapters.Shapes.Circle;
import com.google.gson.typeadapters.Shapes.Drawing;
import com.google.gson.typeadapters.Shapes.Framed;
import com.google.gson.typeadapters.Shapes.Group;
import com.google.gson.typeadapters.Shapes.Shape;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class DeducedSubtypesTest {
  record Square(Integer width, Integer angle) implements Shape {}

  record Point(int px) {}

  record Pin(
      @Flatten(prefix = "at_") Point at,
      @Within("style") String color,
      @SerializedName(value = "text", alternate = "title") String text)
      implements Shape {}

  record Other(@Flatten Map<String, String> rest) implements Shape {}

  private static RuntimeTypeAdapterFactory<Shape> deduced() {
    return shapeFactory().registerSubtype(Square.class).registerSubtype(Pin.class).deduceSubtypes();
  }

  @Test
  public void everyKindOfNameCounts() {
    Gson gson = builderWith(deduced()).ignoreNameCase().create();
    assertReads(gson, "{'at_px':1}", Shape.class, new Pin(new Point(1), null, null));
    assertReads(gson, "{'style':{'color':'c'}}", Shape.class, new Pin(null, "c", null));
    assertReads(gson, "{'title':'t'}", Shape.class, new Pin(null, null, "t"));
    assertReads(gson, "{'RADIUS':1}", Shape.class, new Circle(1));
  }

  @Test
  public void noneOrSeveralIsAnErrorThatNamesTheCandidates() {
    Gson gson = gson(deduced());
    assertUnreadable(
        gson,
        "[null,{'width':1}]",
        Shape[].class,
        "$[1]: its members fit more than one of [Rectangle, Square]");
    assertUnreadable(
        gson,
        "{'top':{'radius':1,'z':2}}",
        Drawing.class,
        "$.top: no subtype knows all its members; expected one of [Circle (has no 'z'), Rectangle (has no 'radius')");
  }

  @Test
  public void aValueThatWouldNotComeBackIsNotWritten() {
    List<Shape> parts = List.of(new Circle(1), new Square(1, null));
    assertUnwritable(
        gson(deduced()),
        new Framed(new Square(1, null)),
        Shape.class,
        "this Square would not be read back");
    assertFails(
        () -> gson(deduced()).toJson(new Group(parts), Shape.class), "$.parts[1]: this Square");
    assertFails(
        () -> gson(deduced()).toJsonTree(new Group(parts), Shape.class), "$.parts[1]: this Square");
    assertRoundTrip(
        builderWith(deduced()).serializeNulls().create(),
        new Square(1, null),
        Shape.class,
        "{'width':1,'angle':null}");
  }

  @Test
  public void aCatchAllDefaultTakesOnlyWhatNoOtherDoes() {
    Gson gson = gson(deduced().registerSubtype(Other.class).defaultSubtype(Other.class));
    assertRoundTrip(gson, new Circle(1), Shape.class, "{'radius':1}");
    assertRoundTrip(gson, new Other(Map.of("z", "1")), Shape.class, "{'z':'1'}");
    assertUnwritable(gson, new Other(Map.of("radius", "1")), Shape.class, "fit Circle");
  }

  record Ring(int radius, int hole) implements Shape {}

  @Test
  public void aRegisteredDefaultWinsATie() {
    Gson gson = gson(deduced().registerSubtype(Ring.class).defaultSubtype(Circle.class));
    assertRoundTrip(gson, new Circle(1), Shape.class, "{'radius':1}");
    assertRoundTrip(gson, new Ring(2, 1), Shape.class, "{'radius':2,'hole':1}");
  }

  @Test
  public void aSubtypeWhoseMembersAreNotKnownFailsBeforeAnyData() {
    JsonSerializer<Circle> number = (circle, type, context) -> new JsonPrimitive(1);
    Gson gson = builderWith(deduced()).registerTypeAdapter(Circle.class, number).create();
    assertFails(() -> gson.getAdapter(Shape.class), "the members of Circle are not known");
  }

  record Made(
      @Convert(fromJsonExpression = "['radius': field]") Shape made,
      @Convert(fromJsonExpression = "field") Shape same) {}

  @Test
  public void aConversionsResultIsDeduced() {
    assertReads(
        gson(deduced()),
        "{'made':3,'same':{'inner':{'radius':4}}}",
        Made.class,
        new Made(new Circle(3), new Framed(new Circle(4))));
  }

  @Test
  public void aRepeatedMemberIsRefusedUnderStrictJson() {
    Gson gson = StrictJson.configure(builderWith(deduced())).create();
    assertFails(
        () -> gson.fromJson(json("{'inner':{'radius':1,'radius':2}}"), Shape.class),
        "$.inner.radius: the member is repeated");
  }
}
