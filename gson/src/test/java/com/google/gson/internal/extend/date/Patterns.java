package com.google.gson.internal.extend.date;

import static org.junit.Assert.assertThrows;

import com.google.gson.extend.annotations.DatePattern;
import com.google.gson.internal.extend.error.Fault;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;

/** Formats for annotations that are made at run time. */
final class Patterns {
  private Patterns() {}

  /** The format for a pattern and further attributes, each as its name and its value. */
  static PatternFormat format(String pattern, Object... attributes) throws Fault {
    Map<Object, Object> values = new HashMap<>(Map.of("value", pattern));
    for (int i = 0; i < attributes.length; i += 2) {
      values.put(attributes[i], attributes[i + 1]);
    }
    return PatternFormat.of(
        (DatePattern)
            Proxy.newProxyInstance(
                DatePattern.class.getClassLoader(),
                new Class<?>[] {DatePattern.class},
                (proxy, method, arguments) ->
                    values.getOrDefault(method.getName(), method.getDefaultValue())));
  }

  /** Why the text is refused. */
  static String refusal(PatternFormat format, String text, Class<?> type) {
    return assertThrows(text, Fault.class, () -> format.parse(text, type)).getMessage();
  }
}
