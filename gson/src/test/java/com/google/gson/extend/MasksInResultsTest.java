package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static com.google.gson.extend.Checks.assertWrites;
import static com.google.gson.extend.Checks.read;
import static org.junit.Assert.assertThrows;

import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.Test;

/** What a type's JSON hides stays hidden in a result, and nothing else is lost there. */
public class MasksInResultsTest {
  static class Secret {
    String text = "clear";
  }

  static class SubSecret extends Secret {}

  static class Stars implements JsonSerializer<Object> {
    @Override
    public JsonElement serialize(Object value, Type type, JsonSerializationContext context) {
      return new JsonPrimitive("*");
    }
  }

  private static final Gson MASKING =
      new GsonBuilder().registerTypeAdapter(Secret.class, new Stars()).create();

  record Login(@Convert(toJsonExpression = "'*'") String pw) {}

  record Plain(String pw) {}

  record Refit<B>(B v) {}

  private static Gson giving(GsonBuilder builder, Object result) {
    FieldConverter<Object, Object> constant =
        new FieldConverter<>() {
          @Override
          public Object toJson(Object value) {
            return value;
          }

          @Override
          public Object fromJson(Object json) {
            return result;
          }
        };
    return builder.registerFieldConverter(Refit.class, "v", constant).create();
  }

  private static Object fit(GsonBuilder builder, Object result, Type target) {
    Type type = TypeToken.getParameterized(Refit.class, target).getType();
    return giving(builder, result).<Refit<?>>fromJson("{\"v\":1}", type).v();
  }

  private static void assertStaysWhole(GsonBuilder builder, Object bean) {
    for (Type target : List.of(JsonElement.class, Map.class, Plain.class)) {
      Checks.assertFails(() -> fit(builder, bean, target), "cannot be taken apart", "path $.v");
    }
    Checks.assertFails(() -> fit(builder, List.of(bean), JsonElement.class), "taken apart");
    assertThat(fit(builder, bean, bean.getClass())).isSameInstanceAs(bean);
  }

  @Test
  public void aMaskedBeanIsNotTakenApart() {
    record Annotated(@JsonAdapter(Stars.class) String pw) {}
    record Each(@Convert(on = Convert.On.ELEMENTS, toJsonExpression = "'*'") List<String> pw) {}
    assertStaysWhole(new GsonBuilder(), new Login("clear"));
    assertStaysWhole(new GsonBuilder(), new Annotated("clear"));
    assertStaysWhole(new GsonBuilder(), new Each(List.of("clear")));
    assertStaysWhole(MASKING.newBuilder(), new Secret());
    assertStaysWhole(MASKING.newBuilder(), new SubSecret());
    record Adapted(String hidden) {}
    FieldAdapterFactory factory =
        new FieldAdapterFactory() {
          @Override
          public <T> TypeAdapter<T> create(
              Gson gson, FieldAttributes field, TypeToken<T> type, TypeAdapter<T> delegate) {
            return field.getName().equals("hidden") ? delegate.nullSafe() : null;
          }
        };
    assertStaysWhole(new GsonBuilder().registerFieldAdapterFactory(factory), new Adapted("clear"));
  }

  @Test
  public void aMaskedMemberMayMoveWhole() {
    record From(Login login, @DatePattern("yyyyMMdd") LocalDate day) {}
    record To(Login login, @DatePattern("dd.MM.yyyy") LocalDate day) {}
    From from = new From(new Login("clear"), LocalDate.of(2020, 1, 2));
    assertThat(fit(new GsonBuilder(), from, To.class)).isEqualTo(new To(from.login(), from.day()));
    Checks.assertFails(() -> fit(new GsonBuilder(), from, JsonElement.class), "its field pw");
  }

  @Test
  public void theTargetsConversionsReadTheMembersOfABean() {
    record Dto(BigDecimal cents, List<Integer> all, LocalDate day) {}
    record Money(
        @Convert(toJsonExpression = "field / 100", fromJsonExpression = "field * 100") long cents,
        @Convert(on = Convert.On.ELEMENTS, fromJsonExpression = "field + 1") List<Long> all,
        @DatePattern("yyyyMMdd")
            @Convert(jsonType = LocalDate.class, fromJsonExpression = "field.plusDays(1)")
            LocalDate day) {}
    Dto dto = new Dto(new BigDecimal("1.5"), List.of(1), LocalDate.of(2020, 1, 1));
    assertThat(fit(new GsonBuilder(), dto, Money.class))
        .isEqualTo(new Money(150, List.of(2L), LocalDate.of(2020, 1, 2)));
  }

  static class Same implements FieldConverter<Iterable<String>, Iterable<String>> {
    @Override
    public Iterable<String> toJson(Iterable<String> value) {
      return value;
    }

    @Override
    public Iterable<String> fromJson(Iterable<String> json) {
      return json;
    }
  }

  @Test
  public void theClassDecidesWhereGsonSeesAnEmptyBean() {
    record Holder(
        @Convert(toJsonExpression = "field == null ? [] : field") Iterable<String> a,
        @Convert(using = Same.class) Iterable<String> b,
        @Convert(toJsonExpression = "field") List<Iterable<String>> c,
        @Convert(toJsonExpression = "field") Iterable<Secret> d) {}
    List<String> list = List.of("a");
    assertWrites(
        MASKING,
        new Holder(list, list, List.of(list), List.of(new SubSecret())),
        "{'a':['a'],'b':['a'],'c':[['a']],'d':['*']}");
  }

  static class Wrap implements FieldConverter<Secret, Map<String, Object>> {
    @Override
    public Map<String, Object> toJson(Secret value) {
      return Map.of("a", value);
    }

    @Override
    public Secret fromJson(Map<String, Object> json) {
      return new Secret();
    }
  }

  @Test
  public void aMaskHoldsInUntypedContainers() {
    record One(
        @Convert(toJsonExpression = "{field}") Secret a,
        @Convert(toJsonExpression = "new Object[]{field}") Secret b,
        @Convert(toJsonExpression = "m = [:]; m['a'] = field; m") Secret c,
        @Convert(toJsonExpression = "l = []; l.add(field); l") Secret d,
        @Convert(toJsonExpression = "new TreeMap(Map.of('a', field, 'b', 1))") Secret e,
        @Convert(using = Wrap.class) Secret f) {}
    record Many(
        @Convert(toJsonExpression = "field.toArray()") List<Secret> a,
        @Convert(toJsonExpression = "['first': field[0], 'all': field]") List<Secret> b,
        @Convert(toJsonExpression = "l = []; l.add(field); l") Refit<Secret> c,
        @Convert(on = Convert.On.ELEMENTS, toJsonExpression = "{field, 1}") List<Secret> d) {}
    record Key(@Convert(toJsonExpression = "m = [:]; m.put(field, 1); m") Secret a) {}
    Secret s = new SubSecret();
    assertWrites(
        MASKING,
        new One(s, s, s, s, s, s),
        "{'a':['*'],'b':['*'],'c':{'a':'*'},'d':['*'],'e':{'a':'*','b':1},'f':{'a':'*'}}");
    assertWrites(
        MASKING,
        new Many(List.of(s), List.of(s), new Refit<>(s), List.of(s)),
        "{'a':['*'],'b':{'first':'*','all':['*']},'c':[{'v':'*'}],'d':[['*',1]]}");
    Gson complex = MASKING.newBuilder().enableComplexMapKeySerialization().create();
    assertWrites(complex, new Key(s), "{'a':{'*':1}}");
  }

  @Test
  public void aTimeKeepsItsSeconds() {
    LocalDateTime time = LocalDateTime.of(2020, 1, 1, 0, 0);
    ZoneOffset offset = ZoneOffset.ofHours(1);
    Map.of(
            time,
            "2020-01-01T00:00:00",
            time.plusSeconds(5),
            "2020-01-01T00:00:05",
            time.toLocalTime(),
            "00:00:00",
            time.atOffset(offset),
            "2020-01-01T00:00:00+01:00",
            offset,
            "+01:00")
        .forEach(
            (value, text) ->
                assertThat(fit(new GsonBuilder(), value, String.class)).isEqualTo(text));
  }

  @Test
  public void aRefusedElementOfAnInputHasItsOwnIndex() {
    record Ids(@Convert(jsonType = UUID[].class, fromJsonExpression = "field") List<UUID> v) {}
    assertThat(Checks.assertFails(() -> read("{'v':['x']}", Ids.class)).getPath())
        .isEqualTo("$.v[0]");
  }

  @Test
  public void aRepeatedKeyOfAPartHasItsPath() {
    record Part(@Convert(fromJsonExpression = "field.data") Map<String, Integer> v) {}
    record Whole(@Convert(fromJsonExpression = "field") Map<String, Integer> v) {}
    assertThat(
            assertThrows(
                JsonSyntaxException.class, () -> read("{'v':{'data':{'a':1,'a':2}}}", Part.class)))
        .hasMessageThat()
        .isEqualTo("duplicate key: a at path $.v.data.a");
    assertThat(
            assertThrows(JsonSyntaxException.class, () -> read("{'v':{'a':1,'a':2}}", Whole.class)))
        .hasMessageThat()
        .isEqualTo("duplicate key: a");
  }
}
