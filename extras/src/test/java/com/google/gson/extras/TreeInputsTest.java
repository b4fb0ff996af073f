package com.google.gson.extras;

import static com.google.gson.extras.Shaped.GSON;
import static com.google.gson.extras.Shaped.reads;
import static com.google.gson.extras.Shaped.refuses;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.extend.annotations.Convert;
import java.util.List;
import org.junit.Test;

/** What a conversion hands on from a tree that it was given is the document's still. */
public final class TreeInputsTest {
  private final Strictly strictly = new Strictly(new GsonBuilder());

  record Point(int x, boolean on) {}

  record One(
      @Convert(jsonType = JsonObject.class, fromJsonExpression = "field.get('data')") Point v) {}

  record Many(
      @Convert(jsonType = JsonObject.class, fromJsonExpression = "field.get('data')")
          List<Point> v) {}

  record Changed(
      @Convert(
              jsonType = JsonObject.class,
              fromJsonExpression = "field.addProperty('x', 1.5); field")
          Point v) {}

  @Test
  public void itIsReadStrictlyAtItsPath() {
    strictly.reads("{'v':{'data':{'x':1,'on':true}}}", One.class, new One(new Point(1, true)));
    strictly.refuses(
        "{'v':{'data':{'x':'2','q':1}}}", One.class, "$.v.data.x", "$.v.data.q", "$.v.data.on");
    strictly.refuses("{'v':{'data':[{'x':1,'on':true},{'x':1}]}}", Many.class, "$.v.data[1].on");
  }

  @Test
  public void orWithGsonsTolerance() {
    reads(GSON, "{'v':{'data':{'x':'2','q':1,'on':'true'}}}", new One(new Point(2, true)));
    refuses(GSON, "{'v':{'data':{'x':1.5}}}", One.class, "$.v.data.x");
  }

  @Test
  public void aTreeThatWasChangedIsFittedExactly() {
    refuses(GSON, "{'v':{'x':1}}", Changed.class, "Changed.v", "fraction");
  }
}
