package com.google.gson.internal.extend.expression;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert.Dialect;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mvel2.MVEL;

/** Runs one source on MVEL's own interpreter and on ours. The model is public, as MVEL needs. */
public final class Plain {
  static final String ERROR = "an error";
  static final String REFUSED = "refused";

  private static final String IMPORTS =
      "import java.util.*; import java.math.*; import %s; import %s; "
          .formatted(Person.class.getName(), Color.class.getName());

  static final Scope SCOPE =
      new Scope(Person.class, Person.class, int.class, null, List.of(), new Gson(), false);

  private Plain() {}

  public enum Color {
    RED,
    GREEN
  }

  public static class Person {
    public static final int COUNT = 3;

    public String name = "Ada";
    public int age = 36;
    public Person spouse;
    public Color color = Color.RED;
    public char c = 'x';
    public double d = 1.5;
    public Object any = "abc";
    public int[] ints = {1, 2, 3};
    public String[] arr = {"x", "y"};
    public List<Person> kids = new ArrayList<>();
    public List<String> words = new ArrayList<>(List.of("a", "bb"));
    public Set<String> set = new LinkedHashSet<>(List.of("s"));
    public Map<String, Object> map = new LinkedHashMap<>(Map.of("k", 1));

    public Person() {}

    public Person(String name, int age) {
      this.name = name;
      this.age = age;
    }

    public boolean isAdult() {
      return age > 17;
    }

    public String getURL() {
      return "u";
    }

    public String getxPos() {
      return "xp";
    }

    public String va(String... words) {
      return Arrays.toString(words);
    }

    public String str(String text) {
      return text;
    }

    public int num(int number) {
      return number;
    }

    public int size(List<?> list) {
      return list.size();
    }

    public int sizeOf(Set<?> members) {
      return members.size();
    }

    public long sum(int[] numbers) {
      return Arrays.stream(numbers).sum();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Person owner() {
    Person owner = new Person();
    owner.kids.add(new Person("Bo", 3));
    owner.kids.add(new Person("Cy", 19));
    return owner;
  }

  static String mvel(String source, int field) {
    Map<String, Object> variables = new HashMap<>(Map.of("field", field, "object", owner()));
    try {
      return show(MVEL.eval(withImports(source), variables));
    } catch (RuntimeException e) {
      return ERROR;
    }
  }

  private static String withImports(String source) {
    // With imports it tries every name as a class, which is slow.
    return (source.chars().anyMatch(Character::isUpperCase) ? IMPORTS : "") + source;
  }

  /** The answer in the MVEL dialect. */
  static String dialect(String source, int field) {
    String failure = REFUSED;
    try {
      Expression expression = Expressions.compile(withImports(source), SCOPE, Dialect.MVEL);
      failure = ERROR;
      return show(expression.evaluate(field, owner()));
    } catch (Exception e) {
      return failure;
    }
  }

  static Expression compile(String source) {
    return Expressions.compile(source, SCOPE, Dialect.EXACT);
  }

  static String ours(String source, int field) throws Exception {
    String failure = REFUSED;
    try {
      Expression expression = compile(source);
      failure = ERROR;
      return show(expression.evaluate(field, owner()));
    } catch (ExpressionException e) {
      return failure;
    }
  }

  /** The value, without the width of a number, the class of a container or the order of a map. */
  private static String show(Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    } else if (value instanceof String || value instanceof Character) {
      return "'" + value + "'";
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().map(Plain::show).toList().toString();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> show(entry.getKey()) + ": " + show(entry.getValue()))
          .sorted()
          .toList()
          .toString();
    } else if (value != null && value.getClass().isArray()) {
      return show(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    return String.valueOf(value);
  }
}
