package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.extend.annotations.Convert;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.Test;

/** Without MVEL, the remedy is the dependency. */
public class MissingMvelTest {
  static class Model {
    @Convert(toJsonExpression = "field", dialect = Convert.Dialect.MVEL)
    int v;
  }

  private static URL place(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  @Test
  public void theRemedyNamesTheDependency() throws Exception {
    URL[] places = {place(Gson.class), place(Model.class)};
    try (URLClassLoader loader = new URLClassLoader(places, ClassLoader.getPlatformClassLoader())) {
      Object gson = loader.loadClass(Gson.class.getName()).getConstructor().newInstance();
      Method getAdapter = gson.getClass().getMethod("getAdapter", Class.class);
      Class<?> model = loader.loadClass(Model.class.getName());
      Throwable error =
          assertThrows(InvocationTargetException.class, () -> getAdapter.invoke(gson, model))
              .getCause();
      assertThat(error).hasMessageThat().contains("Add the dependency org.mvel:mvel2");
      assertThat(error).hasMessageThat().doesNotContain("Correct the expression");
    }
  }
}
