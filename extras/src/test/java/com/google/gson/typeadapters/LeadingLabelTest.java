package com.google.gson.typeadapters;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.typeadapters.Shapes.assertReads;
import static com.google.gson.typeadapters.Shapes.assertUnreadable;
import static com.google.gson.typeadapters.Shapes.builderWith;
import static com.google.gson.typeadapters.Shapes.gson;
import static com.google.gson.typeadapters.Shapes.json;
import static com.google.gson.typeadapters.Shapes.shapeFactory;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.annotations.Flatten;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.typeadapters.Shapes.Circle;
import com.google.gson.typeadapters.Shapes.Shape;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** A label that comes first is taken from the reader's buffer, which must change no answer. */
public class LeadingLabelTest {
  record Open(int id, @Flatten Map<String, String> rest) implements Shape {}

  private static final List<String> OBJECTS =
      List.of(
          "{'type':'Circle','radius':1}",
          "{\n 'type' :\n 'Circle' ,\n 'radius': []}",
          "{'type':'Circle'}",
          "{'type':'Circle' 'radius':1}",
          "{'type':'Circle','radius':1.5}",
          "{'type':'Circle','radius':1,'type':'Circle'}",
          "{'type':'Circle','t\\u0079pe':'Rectangle'}",
          "{'type':'Circle','type':null}",
          "{'type':'Circle','type':{}}",
          "{'type':'Circle','TYPE':'x','RADIUS':2}",
          "{'type':'Circl\\u0065','radius':1}",
          "{'type':'Circles'}",
          "{'type':'type'}",
          "{'type':'Circle",
          "{'type':'Open','id':1,'z':'2'}",
          "{'type':'Open','type':'Open'}",
          "{'type':'Framed','inner':{'type':'Circle','radius':[]}}",
          "{'type':'Framed','inner':".repeat(300) + "null" + "}".repeat(300));

  private static String outcome(Gson gson, JsonReader in) {
    try {
      return gson.fromJson(in, new TypeToken<List<Shape>>() {}).toString();
    } catch (JsonParseException e) {
      return e.toString();
    }
  }

  @Test
  public void aPlainReaderGivesWhatAnyOtherDoes() {
    TypeAdapterFactory shapes = shapeFactory().registerSubtype(Open.class);
    for (GsonBuilder builder :
        List.of(
            builderWith(shapes),
            builderWith(shapes).rejectUnknownMembers(),
            builderWith(shapes).ignoreNameCase(),
            builderWith(shapeFactory().recognizeSubtypes()))) {
      Gson gson = builder.create();
      for (String object : OBJECTS) {
        // The spaces move the object across the end of the reader's buffer.
        for (int spaces : new int[] {0, 0, 1000, 1005, 1010, 1015, 1020}) {
          String json = json("[" + " ".repeat(spaces) + object + "]");
          assertThat(outcome(gson, new JsonReader(new StringReader(json))))
              .isEqualTo(outcome(gson, new JsonReader(new StringReader(json)) {}));
        }
      }
    }
  }

  @Test
  public void theSubtypeIsReadFromTheCallersOwnReader() {
    List<Class<?>> readers = new ArrayList<>();
    TypeAdapter<BigDecimal> noting =
        new TypeAdapter<>() {
          @Override
          public void write(JsonWriter out, BigDecimal value) throws IOException {
            out.value(value);
          }

          @Override
          public BigDecimal read(JsonReader in) throws IOException {
            readers.add(in.getClass());
            return new BigDecimal(in.nextString());
          }
        };
    Gson gson = builderWith(shapeFactory()).registerTypeAdapter(BigDecimal.class, noting).create();
    String diamond = json("{'type':'Diamond','size':1}");
    assertThat(gson.fromJson("[" + diamond + "," + diamond + "]", Shape[].class)).hasLength(2);
    assertThat(readers.get(1)).isEqualTo(JsonReader.class);
  }

  @Test
  public void eachHierarchyWritesItsOwnLabelWithItsEscapes() {
    Gson gson =
        gson(
            shapeFactory(),
            RuntimeTypeAdapterFactory.of(Record.class, "kind").registerSubtype(Circle.class, "<"));
    for (int i = 0; i < 2; i++) {
      assertThat(gson.toJson(new Circle(1), Shape.class))
          .isEqualTo(json("{'type':'Circle','radius':1}"));
      assertThat(gson.toJson(new Circle(1), Record.class))
          .isEqualTo(json("{'kind':'\\u003c','radius':1}"));
    }
  }

  @Test
  public void theLabelsNameIsExactAlsoWhereCaseIsIgnored() {
    Gson gson = builderWith(shapeFactory()).ignoreNameCase().create();
    assertReads(gson, "{'type':'Circle','RADIUS':1}", Shape.class, new Circle(1));
    assertUnreadable(gson, "{'TYPE':'Circle'}", Shape.class, "the label is missing");
  }
}
