package com.google.gson.extend.differential;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Changes a reflective adapter's fields as published SDKs do, before or after it has been used. */
final class ReplacedFields implements Probe {
  static final class Pair {
    int a;
    String b;
  }

  record Couple(int a, String b) {}

  private static final class Refusing extends LinkedHashMap<Object, Object> {
    private static final long serialVersionUID = 1L;

    @Override
    public Object get(Object name) {
      Object found = super.get(name.equals("A") ? "a" : name);
      if (found == null) {
        throw new JsonParseException("unknown " + name);
      }
      return found;
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public void run(Dice dice, Transcript out) throws ReflectiveOperationException {
    Gson gson = new Gson();
    Class<?> type = out.given("type", dice.pick(Pair.class, Couple.class));
    for (int i = out.given("uses", dice.below(4)); i > 0; i--) {
      out.attempt("before", () -> gson.toJson(gson.fromJson("{'a':1,'b':'x'}", type)));
    }
    Object adapter = gson.getAdapter(type);
    Object data = open(adapter.getClass().getSuperclass(), "fieldsData").get(adapter);
    Field readField = open(data.getClass(), "deserializedFields");
    Field writtenField = open(data.getClass(), "serializedFields");
    Map<Object, Object> read = (Map<Object, Object>) readField.get(data);
    List<Object> written = (List<Object>) writtenField.get(data);
    switch (out.given("change", dice.below(5))) {
      case 0 -> {
        Refusing refusing = new Refusing();
        refusing.putAll(read);
        readField.set(data, refusing);
      }
      case 1 -> read.put("A", read.get("a"));
      case 2 -> read.remove("b");
      case 3 -> written.remove(0);
      default -> {
        List<Object> reversed = new ArrayList<>(written);
        Collections.reverse(reversed);
        writtenField.set(data, reversed);
      }
    }
    for (String json :
        List.of("{'a':1,'b':'x'}", "{'a':2,'b':'y'}", "{'A':3}", "{'a':4,'typo':5}")) {
      out.attempt(json, () -> gson.toJson(gson.fromJson(json.replace('\'', '"'), type)));
    }
  }

  private static Field open(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
