package com.google.gson.typeadapters;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.typeadapters.Shapes.assertFails;
import static com.google.gson.typeadapters.Shapes.assertReads;
import static com.google.gson.typeadapters.Shapes.assertRoundTrip;
import static com.google.gson.typeadapters.Shapes.assertUnreadable;
import static com.google.gson.typeadapters.Shapes.assertUnwritable;
import static com.google.gson.typeadapters.Shapes.assertWrites;
import static com.google.gson.typeadapters.Shapes.builderWith;
import static com.google.gson.typeadapters.Shapes.gson;
import static com.google.gson.typeadapters.Shapes.json;
import static com.google.gson.typeadapters.Shapes.shapeFactory;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.reflect.TypeToken;
import com.google.gson.typeadapters.Shapes.Circle;
import com.google.gson.typeadapters.Shapes.Drawing;
import com.google.gson.typeadapters.Shapes.Group;
import com.google.gson.typeadapters.Shapes.Rectangle;
import com.google.gson.typeadapters.Shapes.Shape;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Type;
import java.util.List;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;

public class RuntimeTypeAdapterFactoryTest {
  private final Gson gson = gson(shapeFactory());

  record Star(int points) implements Shape {}

  record Typed(int size, String type) implements Shape {}

  @Test
  public void aDrawingRoundTripsWithItsLabelsFirst() {
    assertRoundTrip(
        gson,
        new Drawing(new Circle(2), new Rectangle(3, 4)),
        Drawing.class,
        "{'bottom':{'type':'Circle','radius':2},'top':{'type':'Rectangle','width':3,'height':4}}");
    assertRoundTrip(gson, new Drawing(null, null), Drawing.class, "{}");
    assertReads(gson, "{'top':null}", Drawing.class, new Drawing(null, null));
  }

  @Test
  public void theLabelIsReadFromAnyPosition() {
    for (String json :
        List.of(
            "{'width':3,'type':'Rectangle','height':4}",
            "{'width':3,'height':4,'type':'Rectangle'}",
            "{'other':{'type':'Circle'},'width':3,'height':4,'type':'Rectangle','more':[{}]}")) {
      assertReads(gson, json, Shape.class, new Rectangle(3, 4));
    }
  }

  @Test
  public void namesAndLabelsAreChosenAndCaseSensitive() {
    Gson kinds =
        gson(RuntimeTypeAdapterFactory.of(Shape.class, "kind").registerSubtype(Circle.class, "o"));
    assertRoundTrip(kinds, new Circle(1), Shape.class, "{'kind':'o','radius':1}");
    assertUnreadable(kinds, "{'Kind':'o'}", Shape.class, "the label is missing");
    assertUnreadable(kinds, "{'kind':'O'}", Shape.class, "the label is 'O'");
  }

  @Test
  public void badRegistrationsAreRefusedAndChangeNothing() {
    RuntimeTypeAdapterFactory<Shape> shapes = shapeFactory().defaultSubtype(Circle.class);
    for (ThrowingRunnable mistake :
        List.<ThrowingRunnable>of(
            () -> shapes.registerSubtype(Circle.class, "round"),
            () -> shapes.registerSubtype(Star.class, "Circle"),
            () -> shapes.registerAlias(Rectangle.class, "Circle"),
            () -> shapes.defaultSubtype(Star.class),
            shapes::registerSealedSubtypes)) {
      assertThrows(IllegalArgumentException.class, mistake);
    }
    assertThrows(NullPointerException.class, () -> shapes.registerSubtype(Star.class, null));
    assertThrows(NullPointerException.class, () -> RuntimeTypeAdapterFactory.of(null));
    assertThrows(NullPointerException.class, () -> RuntimeTypeAdapterFactory.of(Shape.class, null));
    shapes.registerSubtype(Star.class, "round");
    assertRoundTrip(gson(shapes), new Star(5), Shape.class, "{'type':'round','points':5}");
  }

  @Test
  public void onlyTheBaseTypeIsAdaptedUnlessSubtypesAreRecognized() {
    assertRoundTrip(gson, new Circle(1), Circle.class, "{'radius':1}");
    Gson all = gson(shapeFactory().recognizeSubtypes());
    for (Type type : List.of(Circle.class, Shape.class)) {
      assertRoundTrip(all, new Circle(1), type, "{'type':'Circle','radius':1}");
    }
    assertWrites(all, List.of(new Circle(1)), List.class, "[{'type':'Circle','radius':1}]");
    assertUnreadable(all, "{'type':'Group'}", Circle.class, "expected one of [Circle]");
    assertUnreadable(all, "{'radius':1}", Circle.class, "the label is missing");
  }

  @Test
  public void aBadLabelNamesItsPathAndTheChoices() {
    assertUnreadable(
        gson,
        "{'top':{'radius':1}}",
        Drawing.class,
        "Cannot read Shape at path $.top.type: the label is missing; expected one of [Circle,"
            + " Rectangle, Diamond, Group, Framed].\nSee gson-extend");
    assertUnreadable(
        gson,
        "{'parts':[null,{'x':1,'type':'Oval'}],'type':'Group'}",
        Shape.class,
        "$.parts[1].type: the label is 'Oval'");
    assertUnreadable(gson, "{'type':null}", Shape.class, "the label is missing");
    assertUnreadable(gson, "{'type':['Circle']}", Shape.class, "the label is an array");
    assertUnreadable(
        gson, "{'top':7}", Drawing.class, "$.top: expected an object but was a number");
    assertUnreadable(
        gson, "{'type':'" + "x".repeat(99) + "'}", Shape.class, "'" + "x".repeat(40) + "...'");
  }

  @Test
  public void twoLabelsMustAgree() {
    assertThat(gson.fromJson("{type:Circle,radius:1,type:Circle}", Shape.class))
        .isEqualTo(new Circle(1));
    assertFails(() -> gson.fromJson("{type:Circle,type:Group}", Shape.class), "two labels");
  }

  @Test
  public void aLabelNeverNamesAClass() {
    for (String label : List.of("Star", Star.class.getName(), Circle.class.getName())) {
      assertUnreadable(gson, "{'type':'" + label + "'}", Shape.class, "expected one of");
    }
  }

  @Test
  public void anUnregisteredSubtypeNamesItsPath() {
    assertUnwritable(
        gson,
        new Drawing(new Circle(1), new Group(List.of(new Circle(1), new Star(5)))),
        Drawing.class,
        "Cannot write Shape at path $.top.parts[1]: Star is not registered. Call registerSubtype.");
    assertUnwritable(gson, new Star(5), Shape.class, "at path $: Star");
    assertUnwritable(gson, new Shape[] {new Star(5)}, Shape[].class, "at path $[0]: Star");
    assertUnwritable(
        builderWith(shapeFactory()).setPrettyPrinting().create(),
        new Drawing[] {new Drawing(null, null), new Drawing(null, new Star(5))},
        Drawing[].class,
        "at path $[1].top: Star");
  }

  @Test
  public void thePathInAStreamHasWhatTheWriterKnows() {
    Drawing[] drawings = {new Drawing(null, new Star(5))};
    Writer stream = new java.io.BufferedWriter(new StringWriter());
    assertFails(() -> gson.toJson(drawings, stream), "at path $[*].top: Star");
    assertFails(() -> gson.toJson(drawings, new StringWriter().append("log: ")), "$[*].top: Star");
  }

  @Test
  public void aMemberOfTheLabelsNameIsAnErrorOnlyOnWriting() {
    Gson clashing = gson(shapeFactory().registerSubtype(Typed.class));
    String message = "$.top.type: Typed has its own member 'type'";
    assertUnwritable(clashing, new Drawing(null, new Typed(1, "x")), Drawing.class, message);
    assertReads(clashing, "{'type':'Typed'}", Shape.class, new Typed(0, null));
  }

  private static RuntimeTypeAdapterFactory<Shape> maintained() {
    return RuntimeTypeAdapterFactory.of(Shape.class, "type", true).registerSubtype(Circle.class);
  }

  @Test
  public void aMaintainedMemberIsFilledAndSupplied() {
    GsonBuilder builder = builderWith(maintained().registerSubtype(Typed.class));
    for (Gson kept : List.of(builder.create(), builder.serializeNulls().create())) {
      assertRoundTrip(kept, new Typed(1, "Typed"), Shape.class, "{'type':'Typed','size':1}");
      assertWrites(kept, new Typed(1, null), Shape.class, "{'type':'Typed','size':1}");
      assertReads(kept, "{'size':1,'type':'Typed'}", Shape.class, new Typed(1, "Typed"));
      assertRoundTrip(kept, new Circle(1), Shape.class, "{'type':'Circle','radius':1}");
      assertUnwritable(kept, new Typed(1, "Circle"), Shape.class, "is not a label of that class");
    }
  }

  record Coded(int size, int type) implements Shape {}

  @Test
  public void aNumericMemberStaysANumber() {
    Gson coded = gson(maintained().registerSubtype(Coded.class, "7"));
    assertRoundTrip(coded, new Coded(1, 7), Shape.class, "{'type':7,'size':1}");
  }

  @Test
  public void anAliasIsReadButNotWritten() {
    Gson renamed = gson(shapeFactory().registerAlias(Circle.class, "Round"));
    assertReads(renamed, "{'type':'Round','radius':1}", Shape.class, new Circle(1));
    assertWrites(renamed, new Circle(1), Shape.class, "{'type':'Circle','radius':1}");
  }

  @Test
  public void theDefaultTakesAMissingOrUnknownLabel() {
    Gson lenient = gson(shapeFactory().defaultSubtype(Circle.class));
    for (String json : List.of("{'radius':1}", "{'radius':1,'type':'?'}", "{type:null,radius:1}")) {
      assertReads(lenient, json, Shape.class, new Circle(1));
    }
    assertReads(lenient, "{}", Shape.class, new Circle(0));
    assertReads(lenient, "{'type':'Rectangle'}", Shape.class, new Rectangle(0, 0));
    Gson unlabelled = gson(shapeFactory().defaultSubtype(Star.class));
    assertRoundTrip(unlabelled, new Star(5), Shape.class, "{'points':5}");
  }

  @Test
  public void aMaintainedDefaultKeepsAnUnknownLabel() {
    Gson open = gson(maintained().defaultSubtype(Typed.class));
    assertRoundTrip(open, new Typed(1, "Blob"), Shape.class, "{'type':'Blob','size':1}");
    assertRoundTrip(open, new Typed(1, null), Shape.class, "{'size':1}");
  }

  sealed interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  sealed interface Failure<T> extends Result<T> {}

  record Late<T>(int seconds) implements Failure<T> {}

  record Lost<T>() implements Failure<T> {}

  @Test
  @SuppressWarnings("unchecked")
  public void aSealedHierarchyIsFoundAndKeepsItsTypeArguments() {
    Gson results =
        gson(
            RuntimeTypeAdapterFactory.of(Result.class)
                .registerSubtype(Lost.class, "lost")
                .registerSealedSubtypes());
    assertRoundTrip(
        results,
        List.of(new Ok<>(Long.MAX_VALUE), new Late<>(3), new Lost<>()),
        new TypeToken<List<Result<Long>>>() {}.getType(),
        "[{'type':'Ok','value':9223372036854775807},{'type':'Late','seconds':3},{'type':'lost'}]");
  }

  static class Animal {
    String name = "a";
    Animal friend;
  }

  static class Dog extends Animal {
    Dog pup;
  }

  @Test
  public void aConcreteBaseIsASubtypeOfItself() {
    RuntimeTypeAdapterFactory<Animal> animals =
        RuntimeTypeAdapterFactory.of(Animal.class)
            .registerSubtype(Animal.class)
            .registerSubtype(Dog.class);
    Animal animal = new Animal();
    animal.friend = new Dog();
    String json = "{'type':'Animal','name':'a','friend':{'type':'Dog','name':'a'}}";
    for (Gson each : List.of(gson(animals), gson(animals))) {
      assertWrites(each, animal, Animal.class, json);
      assertThat(each.fromJson(json, Animal.class).friend).isInstanceOf(Dog.class);
      animals.recognizeSubtypes();
    }
  }
}
