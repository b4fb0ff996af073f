package com.google.gson.typeadapters;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.typeadapters.Shapes.assertReads;
import static com.google.gson.typeadapters.Shapes.assertRoundTrip;
import static com.google.gson.typeadapters.Shapes.assertUnreadable;
import static com.google.gson.typeadapters.Shapes.assertUnwritable;
import static com.google.gson.typeadapters.Shapes.assertWrites;
import static com.google.gson.typeadapters.Shapes.builderWith;
import static com.google.gson.typeadapters.Shapes.forwarder;
import static com.google.gson.typeadapters.Shapes.gson;
import static com.google.gson.typeadapters.Shapes.json;
import static com.google.gson.typeadapters.Shapes.shapeFactory;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.ClassSerializer;
import com.google.gson.extras.SerializerRegistry;
import com.google.gson.extras.StrictJson;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.typeadapters.Shapes.Circle;
import com.google.gson.typeadapters.Shapes.Diamond;
import com.google.gson.typeadapters.Shapes.Drawing;
import com.google.gson.typeadapters.Shapes.Framed;
import com.google.gson.typeadapters.Shapes.Group;
import com.google.gson.typeadapters.Shapes.Shape;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.Test;

/** What all forms have in common, and the two that put a subtype's JSON inside an envelope. */
public class SubtypeFormsTest {
  private static final List<UnaryOperator<RuntimeTypeAdapterFactory<Shape>>> FORMS =
      List.of(f -> f, f -> f.wrapInLabel(), f -> f.contentIn("data"), f -> f.deduceSubtypes());

  /** What each form makes of a label and the members. */
  private static String object(int form, String label, String members) {
    return switch (form) {
      case 0 -> "{'type':'" + label + "'," + members + "}";
      case 1 -> "{'" + label + "':{" + members + "}}";
      case 2 -> "{'type':'" + label + "','data':{" + members + "}}";
      default -> "{" + members + "}";
    };
  }

  private static List<GsonBuilder> settings(TypeAdapterFactory shapes) {
    return List.of(
        builderWith(shapes),
        builderWith(shapes).rejectUnknownMembers().ignoreNameCase(),
        builderWith(shapes, forwarder()),
        builderWith(forwarder(), shapes),
        builderWith(shapes, new SerializerRegistry()),
        builderWith(new SerializerRegistry(), shapes, forwarder()),
        StrictJson.configure(builderWith(shapes)),
        StrictJson.configure(builderWith(shapes, forwarder())));
  }

  @Test
  public void everyFormReadsWhatItWritesUnderEverySetting() {
    Diamond diamond = new Diamond(Long.MAX_VALUE, new BigDecimal("1.10"));
    Drawing drawing = new Drawing(new Group(List.of(new Circle(1))), new Framed(diamond));
    for (int form = 0; form < FORMS.size(); form++) {
      String circle = object(form, "Circle", "'radius':1");
      String inner = object(form, "Diamond", "'x':9223372036854775807,'size':1.10");
      String json =
          "{'bottom':%s,'top':%s}"
              .formatted(
                  object(form, "Group", "'parts':[" + circle + "]"),
                  object(form, "Framed", "'inner':" + inner));
      for (GsonBuilder builder : settings(FORMS.get(form).apply(shapeFactory()))) {
        assertRoundTrip(builder.create(), drawing, Drawing.class, json);
      }
      for (GsonBuilder builder :
          settings(FORMS.get(form).apply(shapeFactory()).recognizeSubtypes())) {
        assertRoundTrip(builder.create(), drawing, Drawing.class, json);
        assertRoundTrip(builder.create(), new Circle(1), Circle.class, circle);
      }
    }
  }

  @Test
  public void strictErrorsHaveTheirTruePathsInEveryForm() {
    List<String> steps = List.of("", ".%s", ".data", "");
    for (int form = 0; form < FORMS.size(); form++) {
      Gson gson = StrictJson.configure(builderWith(FORMS.get(form).apply(shapeFactory()))).create();
      String bad = object(form, "Rectangle", "'width':1.5");
      String json = object(form, "Group", "'parts':[" + bad + "," + bad + "]");
      String step = steps.get(form);
      for (String end : List.of(".width: expected", ".height: the member is missing")) {
        String path = "$" + step.formatted("Group") + ".parts[1]" + step.formatted("Rectangle");
        assertUnreadable(gson, json, Shape.class, "  " + path + end);
      }
    }
  }

  @Test
  public void aLaterAdapterForOneSubtypeAppliesAlsoBehindAForwarder() {
    JsonDeserializer<Circle> reads = (tree, type, context) -> new Circle(7);
    for (int form = 0; form < 3; form++) {
      TypeAdapterFactory shapes = FORMS.get(form).apply(shapeFactory()).recognizeSubtypes();
      GsonBuilder builder = builderWith(shapes).registerTypeAdapter(Circle.class, reads);
      for (Gson gson :
          List.of(builder.create(), builder.registerTypeAdapterFactory(forwarder()).create())) {
        assertWrites(gson, new Circle(1), Shape.class, object(form, "Circle", "'radius':1"));
        assertReads(gson, object(form, "Circle", "'radius':1"), Shape.class, new Circle(7));
      }
    }
  }

  interface Result<T> {}

  record Ok<T>(T value) implements Result<T> {}

  @Test
  @SuppressWarnings("rawtypes") // A class literal is raw.
  public void genericSubtypesKeepTheirArgumentsAndTheirAdapters() {
    Type type = new TypeToken<Result<Long>>() {}.getType();
    TypeAdapter<Ok<?>> own =
        new TypeAdapter<>() {
          @Override
          public void write(JsonWriter out, Ok<?> value) throws IOException {
            out.beginObject().name("own").value(true).endObject();
          }

          @Override
          public Ok<?> read(JsonReader in) throws IOException {
            in.skipValue();
            return new Ok<>(1L);
          }
        };
    for (int form = 0; form < FORMS.size(); form++) {
      RuntimeTypeAdapterFactory<Result> results =
          RuntimeTypeAdapterFactory.of(Result.class).registerSubtype(Ok.class);
      switch (form) {
        case 1 -> results.wrapInLabel();
        case 2 -> results.contentIn("data");
        case 3 -> results.deduceSubtypes();
        default -> {}
      }
      for (GsonBuilder builder : settings(form % 2 == 0 ? results : results.recognizeSubtypes())) {
        assertRoundTrip(builder.create(), new Ok<>(1L), type, object(form, "Ok", "'value':1"));
      }
      if (form < 3) {
        Gson gson =
            builderWith(results)
                .registerTypeAdapter(Ok.class, own)
                .registerTypeAdapterFactory(forwarder())
                .create();
        assertRoundTrip(gson, new Ok<>(1L), type, object(form, "Ok", "'own':true"));
      }
    }
  }

  interface Round extends Shape {}

  record Ball(int weight) implements Round {}

  @Test
  public void hierarchiesNestInAnyTwoForms() {
    for (int form = 0; form < FORMS.size(); form++) {
      for (RuntimeTypeAdapterFactory<Round> inner :
          List.of(
              RuntimeTypeAdapterFactory.of(Round.class, "kind"),
              RuntimeTypeAdapterFactory.of(Round.class, "kind").contentIn("body"),
              RuntimeTypeAdapterFactory.of(Round.class).wrapInLabel(),
              RuntimeTypeAdapterFactory.of(Round.class).deduceSubtypes())) {
        inner.registerSubtype(Ball.class);
        String ball = gson(inner).toJson(new Ball(1), Round.class);
        String json = object(form, "Round", ball.substring(1, ball.length() - 1));
        for (GsonBuilder builder :
            settings(FORMS.get(form).apply(shapeFactory().registerSubtype(Round.class)))) {
          assertRoundTrip(
              builder.registerTypeAdapterFactory(inner).create(), new Ball(1), Shape.class, json);
        }
      }
    }
  }

  enum Mark implements Shape {
    DOT,
    CROSS {}
  }

  record Nothing() implements Shape {}

  @Test
  public void anEnvelopeHoldsAnyJson() {
    Gson wrapped = gson(shapeFactory().registerSubtype(Mark.class).wrapInLabel());
    assertRoundTrip(wrapped, Mark.CROSS, Shape.class, "{'Mark':'CROSS'}");
    Gson beside = gson(shapeFactory().registerSubtype(Mark.class).contentIn("data"));
    assertRoundTrip(beside, Mark.DOT, Shape.class, "{'type':'Mark','data':'DOT'}");
    assertReads(beside, "{'data':'DOT','other':1,'type':'Mark'}", Shape.class, Mark.DOT);
  }

  @Test
  public void aRegistrysResultGoesIntoTheEnvelope() {
    ClassSerializer<Circle> radius =
        new ClassSerializer<>() {
          @Override
          public boolean supportsClassForSerialization(Class<?> type) {
            return type == Circle.class;
          }

          @Override
          public JsonElement serialize(Circle circle) {
            return circle.radius() == 0 ? JsonNull.INSTANCE : new JsonPrimitive(circle.radius());
          }
        };
    SerializerRegistry registry = new SerializerRegistry().register(radius);
    TypeAdapterFactory shapes = shapeFactory().wrapInLabel().recognizeSubtypes();
    for (Gson gson : List.of(gson(registry, shapes), gson(shapes, registry))) {
      assertWrites(
          gson, new Drawing(new Circle(0), new Circle(2)), Drawing.class, "{'top':{'Circle':2}}");
    }
  }

  @Test
  public void aliasesAndDefaultsApplyToEnvelopes() {
    Supplier<RuntimeTypeAdapterFactory<Shape>> shapes =
        () -> shapeFactory().registerAlias(Circle.class, "Disc").defaultSubtype(Nothing.class);
    Gson wrapped = gson(shapes.get().wrapInLabel());
    assertReads(wrapped, "{'Disc':{'radius':1}}", Shape.class, new Circle(1));
    assertReads(wrapped, "{'Star':[1]}", Shape.class, new Nothing());
    assertUnwritable(wrapped, new Nothing(), Shape.class, "Nothing has no label");
    Gson beside = gson(shapes.get().contentIn("data"));
    assertReads(beside, "{'data':{'radius':1},'type':'Disc'}", Shape.class, new Circle(1));
    assertReads(beside, "{'type':'Star'}", Shape.class, new Nothing());
    assertRoundTrip(beside, new Nothing(), Shape.class, "{'data':{}}");
  }

  @Test
  public void aBadEnvelopeIsAnErrorAtItsPath() {
    Gson wrapped = gson(shapeFactory().wrapInLabel());
    assertUnreadable(wrapped, "[{}]", Shape[].class, "$[0]: the label is missing");
    assertUnreadable(wrapped, "[{'Star':1}]", Shape[].class, "$[0].Star: the label is 'Star'");
    assertUnreadable(wrapped, "{'Circle':{},'x':1}", Shape.class, "$.x: expected only one member");
    assertUnreadable(wrapped, "{'Circle':null}", Shape.class, "$.Circle: the content is null");
    GsonBuilder builder = builderWith(shapeFactory().contentIn("data"));
    Gson beside = builder.create();
    assertUnreadable(
        beside, "[{'type':'Circle'}]", Shape[].class, "$[0].data: the content is missing");
    assertUnreadable(beside, "{'data':{}}", Shape.class, "$.type: the label is missing");
    assertUnreadable(
        beside, "[{'data':{'radius':[]},'type':'Circle'}]", Shape[].class, "$[0].data.radius");
    assertUnreadable(
        builder.rejectUnknownMembers().create(),
        "{'x':1,'data':{},'type':'Circle'}",
        Shape.class,
        "$.x: unknown member");
  }

  @Test
  public void aCombinationThatMakesNoSenseFailsAtOnce() {
    List<Runnable> mistakes =
        List.of(
            () -> shapeFactory().wrapInLabel().deduceSubtypes(),
            () -> shapeFactory().contentIn("a").contentIn("b"),
            () -> shapeFactory().contentIn("type"),
            () -> shapeFactory().deduceSubtypes().registerAlias(Circle.class, "Disc"),
            () -> shapeFactory().registerAlias(Circle.class, "Disc").deduceSubtypes(),
            () -> RuntimeTypeAdapterFactory.of(Shape.class, "kind").wrapInLabel(),
            () -> RuntimeTypeAdapterFactory.of(Shape.class, "type", true).contentIn("data"));
    for (Runnable mistake : mistakes) {
      assertThrows(IllegalArgumentException.class, mistake::run);
    }
  }

  @Test
  public void anAdapterThatStopsEarlyIsNamed() {
    TypeAdapter<Circle> hasty =
        new TypeAdapter<>() {
          @Override
          public void write(JsonWriter out, Circle value) {
            throw new UnsupportedOperationException();
          }

          @Override
          public Circle read(JsonReader in) throws IOException {
            in.beginObject();
            return new Circle(0);
          }
        };
    for (int form = 0; form < 3; form++) {
      Gson gson =
          builderWith(FORMS.get(form).apply(shapeFactory()))
              .registerTypeAdapter(Circle.class, hasty)
              .create();
      assertUnreadable(
          gson,
          object(form, "Circle", "'radius':1"),
          Shape.class,
          "the adapter of Circle stopped before the end");
    }
  }

  @Test
  public void noTypeHasNoAdapter() {
    assertThat(shapeFactory().create(new Gson(), null)).isNull();
  }
}
