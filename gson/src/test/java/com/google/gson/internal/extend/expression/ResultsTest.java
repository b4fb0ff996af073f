package com.google.gson.internal.extend.expression;

import static com.google.gson.internal.extend.expression.Fixtures.compile;

import com.google.common.truth.Expect;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;

/** What an expression tells of its result and its effects before any data. */
public class ResultsTest {
  private static final Type PETS = new TypeToken<List<Pet>>() {}.getType();

  @Rule public final Expect expect = Expect.create();

  static class Pet {
    String name;
  }

  static class Dog extends Pet {
    String chip;
  }

  static class Box<T> {
    T content;

    Box(T content) {
      this.content = content;
    }

    List<T> twice() {
      return List.of(content, content);
    }
  }

  private void type(Type field, String source, String expected) {
    Type type = compile(source.replace("@", ResultsTest.class.getName() + "."), field).resultType();
    String name = type == null ? null : type.getTypeName().replaceAll("[\\w.]+[.$]", "");
    expect.withMessage(source).that(name).isEqualTo(expected);
  }

  @Test
  public void theFieldAndItsParts() {
    type(PETS, "field", "List<Pet>");
    type(PETS, "field[0]", "Pet");
    type(PETS, "field.get(0).name", "String");
    type(PETS, "field.subList(0, 1)", "List<Pet>");
    type(PETS, "(List) field", "List<Pet>");
    type(PETS, "(Object) field", null);
    type(int.class, "field", "int");
    type(int.class, "field / 100", null);
    type(Object.class, "field", null);
    type(String.class, "?field.length()", "Integer");
    type(new TypeToken<List<? extends Pet>>() {}.getType(), "field[0]", "Pet");
    type(new TypeToken<Box<Pet>>() {}.getType(), "field.content", "Pet");
    type(new TypeToken<Box<Pet>>() {}.getType(), "field.twice()", "List<Pet>");
    type(new TypeToken<Map<String, Pet>>() {}.getType(), "field.values()", "Collection<Pet>");
    type(new TypeToken<Map<String, Pet>>() {}.getType(), "field.rex", "Pet");
  }

  @Test
  public void choicesHaveWhatTheirBranchesShare() {
    type(PETS, "field == empty ? null : field", "List<Pet>");
    type(PETS, "field == null ? [] : field", "List<Pet>");
    type(PETS, "field or []", "List<Pet>");
    type(PETS, "(field == empty ? null : field)[0]", "Pet");
    type(PETS, "field == empty ? 'none' : field", null);
    type(PETS, "field == empty ? new @Dog() : field[0]", "Pet");
    type(int.class, "field == 0 ? null : field", "Integer");
    type(int.class, "field == 0 ? 'a' : 'b'", "String");
    type(int.class, "null", null);
    type(Pet[].class, "field == empty ? null : field", "Pet[]");
  }

  @Test
  public void literalsAndProjections() {
    type(Pet.class, "[field, null, new @Dog()]", "List<Pet>");
    type(Pet.class, "[field, 1]", "List<Object>");
    type(Pet.class, "[]", "List<Object>");
    type(Pet.class, "['a': [field], 'b': []]", "Map<String, List<Pet>>");
    type(PETS, "($ in field if $.name != null)", "List<Pet>");
    type(PETS, "(name in field)", "List<String>");
    type(PETS, "field + new @Dog()", "List<Pet>");
  }

  @Test
  public void genericCallsTakeTheirArgumentsTypes() {
    type(Pet.class, "List.of(field)", "List<Pet>");
    type(Pet.class, "Arrays.asList(field, 'x')", "List<Object>");
    type(Pet[].class, "Arrays.asList(field)", "List<Pet>");
    type(Pet.class, "Optional.ofNullable(field).orElse(null)", "Pet");
    type(Pet.class, "Objects.requireNonNullElse(field, new @Dog())", "Pet");
    type(Pet.class, "Objects.requireNonNullElse(field, 'none')", null);
    type(Pet.class, "Map.of('a', field)", "Map<String, Pet>");
    type(Pet.class, "new @Box(field)", "Box<Pet>");
    type(PETS, "new ArrayList(field)", "ArrayList<Pet>");
    type(PETS, "Collections.unmodifiableList(field)", "List<Pet>");
    type(PETS, "field.stream().limit(2).toList()", "List<Pet>");
    type(int.class, "Math.abs(field)", null);
  }

  @Test
  public void scriptsHaveWhatAllTheirEndsShare() {
    type(PETS, "if (field == empty) { return null }; field", "List<Pet>");
    type(PETS, "if (field == empty) { return 'none' }; field", null);
    type(PETS, "if (field != empty) { field }", "List<Pet>");
    type(PETS, "foreach (p : field) { if (p.name == 'Rex') { return p } }", "Pet");
    type(PETS, "x = [field[0]]; x", "List<Pet>");
    type(PETS, "x = ($ in field); x.add('more'); x", "List");
    type(PETS, "def f() { return 1 }; field", "List<Pet>");
  }

  @Test
  public void aSharperResultRefusesNoMember() {
    Dog dog = new Dog();
    dog.chip = "c";
    Expression expression = compile("(field == null ? null : field).chip", Pet.class);
    expect.that(Fixtures.run(expression, dog)).isEqualTo("c");
  }

  @Test
  public void passesField() {
    for (String source :
        List.of(
            "field",
            "field instanceof List ? field : [field]",
            "['a': [1, field]]",
            "field or 1",
            "(List) field",
            "x = field; x",
            "if (field == 1) { return field }; 2")) {
      expect.withMessage(source).that(compile(source, Object.class).passesField()).isTrue();
    }
    for (String source :
        List.of("field[0]", "field ? 1 : 2", "'' + field", "[field.a]", "x = field; 1", "1")) {
      expect.withMessage(source).that(compile(source, Object.class).passesField()).isFalse();
    }
  }

  @Test
  public void mayChangeInput() {
    for (String source :
        List.of(
            "field.clear()",
            "field.removeFirst",
            "field.items.add(1)",
            "field['a'] = 1; field",
            "field.a = 1; field",
            "field.n++; field",
            "Collections.sort(field); field",
            "with (field) { put('a', 1) }",
            "($.remove('a') in field)",
            "new com.google.gson.internal.extend.expression.ResultsTest.Box(field)")) {
      expect.withMessage(source).that(compile(source, Object.class).mayChangeInput()).isTrue();
    }
    for (String source :
        List.of(
            "field instanceof List ? field : [field]",
            "field.items[0]",
            "field.size() > 1 ? field.get(0) : null",
            "($.id in field)",
            "Objects.requireNonNullElse(field, 'a')",
            "n = 0; foreach (e : field) { n += e }; n")) {
      expect.withMessage(source).that(compile(source, Object.class).mayChangeInput()).isFalse();
    }
    expect.that(compile("field.twice()", Box.class).mayChangeInput()).isTrue();
  }

  @Test
  public void callsThatExpectNullAreTestsForIt() {
    for (String source :
        List.of(
            "Objects.isNull(field)",
            "java.util.Objects.nonNull(field)",
            "Objects.requireNonNullElse(field, 'a')",
            "Optional.ofNullable(field).orElse('a')",
            "import_static java.util.Objects.isNull; x = field; isNull(x)")) {
      expect.withMessage(source).that(compile(source, String.class).testsForNull()).isTrue();
    }
    for (String source :
        List.of(
            "Objects.requireNonNull(field)",
            "Objects.isNull(field.trim())",
            "Objects.requireNonNullElse(object.first, field)",
            "Optional.of(field)")) {
      expect.withMessage(source).that(compile(source, String.class).testsForNull()).isFalse();
    }
  }
}
