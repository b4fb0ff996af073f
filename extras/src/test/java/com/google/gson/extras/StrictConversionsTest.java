package com.google.gson.extras;

import com.google.gson.GsonBuilder;
import com.google.gson.extend.NullableField;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;

/** What a conversion hands on of the document is read as strictly as if none stood there. */
public class StrictConversionsTest {
  private final Strictly strictly = new Strictly(new GsonBuilder());

  record Line(int count) {}

  record Order(
      @Convert(fromJsonExpression = "field instanceof List ? field : [field]") List<Line> lines) {}

  @Test
  public void everyErrorOfEveryObjectHasItsTruePath() {
    record Picked(@Convert(fromJsonExpression = "[field.a, field.b]") List<Line> v, int after) {}
    strictly.reads("{'lines':{'count':1}}", Order.class, new Order(List.of(new Line(1))));
    strictly.refuses("{'lines':{'count':'1','x':0}}", Order.class, "$.lines.count", "$.lines.x");
    strictly.refuses(
        "{'lines':[{},null,{'count':1.5}]}",
        Order.class,
        "$.lines[0].count",
        "$.lines[1]",
        "$.lines[2].count");
    strictly.refuses(
        "{'v':{'a':{},'b':{'count':''}},'after':''}",
        Picked.class,
        "$.v.a.count",
        "$.v.b.count",
        "$.after");
  }

  @Test
  public void aScalarThatIsPassedOnIsStrictUnlessItIsWrittenOtherwise() {
    record Passed(
        @Convert(fromJsonExpression = "field == 'n/a' ? 0 : field") int number,
        @Convert(fromJsonExpression = "[field]") List<String> texts,
        @Convert(toJsonExpression = "'' + field", fromJsonExpression = "field") int quoted) {}
    strictly.reads(
        "{'number':'n/a','texts':'a','quoted':'2'}", Passed.class, new Passed(0, List.of("a"), 2));
    strictly.refuses("{'number':'1','texts':1,'quoted':'2'}", Passed.class, "$.number", "$.texts");
  }

  @Test
  public void nullIsAllowedWhereItIsWithoutTheConversion() {
    record Nulls(
        @Convert(fromJsonExpression = "field") NullableField<String> wrapped,
        @Convert(fromJsonExpression = "field") Optional<String> optional,
        @Convert(fromJsonExpression = "field") String plain) {}
    strictly.reads(
        "{'wrapped':null,'optional':null,'plain':''}",
        Nulls.class,
        new Nulls(NullableField.ofNull(), Optional.empty(), ""));
    strictly.refuses("{'wrapped':null,'plain':null}", Nulls.class, "$.plain: expected a string");
  }

  @Test
  public void aRepeatedNameIsFoundOnce() {
    record Untyped(@Convert(fromJsonExpression = "field.size()") int v) {}
    strictly.refusesText(
        "{'lines':{'count':1,'count':1,'x':0}}", Order.class, "$.lines.count", "$.lines.x");
    strictly.refusesText("{'v':[{'a':1,'a':2}]}", Untyped.class, "$.v[0].a: the member is repe");
  }

  @Test
  public void whatTheConversionMadeIsOnlyFitted() {
    record Pair(Line made, Line kept) {}
    record Mixed(
        @Convert(fromJsonExpression = "['made': ['count': '1', 'x': 0], 'kept': field]") Pair v) {}
    strictly.reads("{'v':{'count':2}}", Mixed.class, new Mixed(new Pair(new Line(1), new Line(2))));
    strictly.refuses("{'v':{'count':'2'}}", Mixed.class, "$.v.count");
  }

  @Test
  public void keysAndPatternedDatesAreStrict() {
    record Days(
        @DatePattern("yyyyMMdd") Map<Boolean, LocalDate> flags,
        @DatePattern("yyyyMMdd") Map<Integer, LocalDate> numbers,
        @DatePattern("yyyyMMdd") @Convert(fromJsonExpression = "field") List<LocalDate> passed) {}
    LocalDate day = LocalDate.of(2024, 2, 29);
    strictly.roundTrips(
        "{'flags':{'true':'20240229'},'numbers':{'1':'20240229'},'passed':['20240229']}",
        Days.class,
        new Days(Map.of(true, day), Map.of(1, day), List.of(day)));
    strictly.refuses(
        "{'flags':{'TRUE':'20240229'},'numbers':{'+1':'20240229','2':20240229},"
            + "'passed':[20240229]}",
        Days.class,
        "$.flags.TRUE",
        "$.numbers.+1",
        "$.numbers.2",
        "$.passed[0]");
    strictly.refuses(
        "{'flags':[],'numbers':{},'passed':[null]}", Days.class, "$.flags", "$.passed[0]");
  }

  sealed interface Shape {}

  record Circle(byte radius) implements Shape {}

  record Group(@Convert(fromJsonExpression = "[field]") List<Shape> parts) implements Shape {}

  @Test
  public void labelsWorkInObjectsThatAreHandedOnOrMade() {
    record Made(@Convert(fromJsonExpression = "['radius': field * 2, 'type': 'Circle']") Shape v) {}
    Strictly labelled =
        new Strictly(
            new GsonBuilder()
                .registerTypeAdapterFactory(
                    RuntimeTypeAdapterFactory.of(Shape.class).registerSealedSubtypes()));
    labelled.reads(
        "{'parts':{'radius':1,'type':'Circle'},'type':'Group'}",
        Shape.class,
        new Group(List.of(new Circle((byte) 1))));
    labelled.refuses(
        "{'parts':{'radius':'1','type':'Circle'},'type':'Group'}", Shape.class, "$.parts.radius");
    labelled.reads("{'v':1}", Made.class, new Made(new Circle((byte) 2)));
    labelled.refuses("{'v':100}", Made.class, "$.v");
  }
}
