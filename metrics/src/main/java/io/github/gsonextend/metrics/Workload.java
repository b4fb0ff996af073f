package io.github.gsonextend.metrics;

import com.alibaba.fastjson2.JSONObject;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.reflect.TypeToken;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import io.github.gsonextend.metrics.codec.BlackbirdCodec;
import io.github.gsonextend.metrics.codec.Codec;
import io.github.gsonextend.metrics.codec.FastjsonCodec;
import io.github.gsonextend.metrics.codec.GsonCodec;
import io.github.gsonextend.metrics.codec.JacksonCodec;
import io.github.gsonextend.metrics.model.Canada;
import io.github.gsonextend.metrics.model.Catalog;
import io.github.gsonextend.metrics.model.Married;
import io.github.gsonextend.metrics.model.Person;
import io.github.gsonextend.metrics.model.PersonRecord;
import io.github.gsonextend.metrics.model.RequiredPerson;
import io.github.gsonextend.metrics.model.Shape;
import io.github.gsonextend.metrics.model.Twitter;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;

/** The rows of the table: a document, and the type that each library binds it to. */
public enum Workload {
  SMALL("one four-field object"),
  TWITTER("twitter.json"),
  CITM("citm_catalog.json"),
  CANADA("canada.json"),
  EXPRESSION("1,000 Persons, `married` converted by expressions"),
  SCRIPT("the same, by scripts"),
  REQUIRED("1,000 objects with one `@Required` field"),
  RECORDS("1,000 records"),
  STRINGS("1,000 links in a list"),
  POLYMORPHIC("1,000 labelled subtypes"),
  BYTES("twitter.json, UTF-8 streams"),
  STREAM("twitter.json, Reader and Writer"),
  PRETTY("twitter.json, pretty printing"),
  TREE("twitter.json as a tree"),
  UNTYPED("twitter.json as maps and lists");

  final String title;

  Workload(String title) {
    this.title = title;
  }

  String document(Documents documents) throws IOException {
    return switch (this) {
      case SMALL -> Documents.person(0, "true");
      case TWITTER, BYTES, STREAM, PRETTY, TREE, UNTYPED -> documents.twitter();
      case CITM -> documents.catalog();
      case CANADA -> documents.canada();
      case RECORDS, REQUIRED -> Documents.people(1000, "true", "false");
      case EXPRESSION, SCRIPT ->
          Documents.people(1000, '"' + Married.YES + '"', '"' + Married.NO + '"');
      case STRINGS -> Documents.links(1000);
      case POLYMORPHIC -> Documents.shapes(1000);
    };
  }

  Codec codec(Library library) {
    Type type = type(library);
    return switch (library) {
      case GSON, EXTEND -> new GsonCodec(gson(library), type, library == Library.EXTEND);
      case JACKSON -> new JacksonCodec(type, this == PRETTY);
      case JACKSON3 -> BlackbirdCodec.of(type, this == PRETTY);
      case FASTJSON2 -> new FastjsonCodec(type, this == PRETTY);
    };
  }

  private Gson gson(Library library) {
    GsonBuilder builder = new GsonBuilder();
    if (this == PRETTY) {
      builder.setPrettyPrinting();
    } else if (this == POLYMORPHIC && library == Library.GSON) {
      builder.registerTypeAdapter(Shape.class, new Shape.ThroughTree());
    } else if (this == POLYMORPHIC) {
      builder.registerTypeAdapterFactory(
          RuntimeTypeAdapterFactory.of(Shape.class)
              .registerSubtype(Shape.Circle.class)
              .registerSubtype(Shape.Rectangle.class));
    }
    return builder.create();
  }

  private Type type(Library library) {
    return switch (this) {
      case SMALL -> Person.class;
      case TWITTER, BYTES, STREAM, PRETTY -> Twitter.class;
      case CITM -> Catalog.class;
      case CANADA -> Canada.class;
      case REQUIRED -> listOf(RequiredPerson.class);
      case RECORDS -> listOf(PersonRecord.class);
      case STRINGS -> listOf(String.class);
      case POLYMORPHIC -> listOf(Shape.class);
      case UNTYPED -> Object.class;
      case EXPRESSION, SCRIPT ->
          listOf(
              switch (library) {
                case GSON -> Married.ByGsonAdapter.class;
                case EXTEND -> this == SCRIPT ? Married.ByScript.class : Married.ByExpression.class;
                case JACKSON, JACKSON3 -> Married.ByJacksonConverter.class;
                case FASTJSON2 -> Married.ByFastjsonCodec.class;
              });
      case TREE ->
          switch (library) {
            case GSON, EXTEND -> JsonElement.class;
            case JACKSON -> JsonNode.class;
            case JACKSON3 -> tools.jackson.databind.JsonNode.class;
            case FASTJSON2 -> JSONObject.class;
          };
    };
  }

  private static Type listOf(Class<?> element) {
    return TypeToken.getParameterized(List.class, element).getType();
  }
}
