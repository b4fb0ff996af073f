package com.google.gson.laws;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** A compiled plan, or its twin. All models are compiled together, in memory, once for a run. */
record CompiledModel(Plan plan, boolean isTwin) {
  private static final String IMPORTS =
      """
      import com.google.gson.JsonElement;
      import com.google.gson.JsonObject;
      import com.google.gson.annotations.*;
      import com.google.gson.extend.*;
      import com.google.gson.extend.annotations.*;
      import com.google.gson.laws.Parts.*;
      import java.math.*;
      import java.sql.Timestamp;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      """;

  private static final String TRANSIENT =
      """
      package jakarta.persistence;
      import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) public @interface Transient {}
      """;

  private static final long SEED = Long.getLong("laws.seed", 1);

  private static final List<CompiledModel> ALL =
      LongStream.range(SEED, SEED + Integer.getInteger("laws.models", 200))
          .mapToObj(seed -> new CompiledModel(new Plan(seed), false))
          .toList();

  private static final ClassLoader LOADER = compile();

  static List<CompiledModel> all() {
    return ALL;
  }

  CompiledModel twin() {
    return new CompiledModel(plan, true);
  }

  Class<?> outer() {
    try {
      return LOADER.loadClass(packageName() + "." + plan.name());
    } catch (ClassNotFoundException e) {
      throw new LinkageError(plan.name(), e);
    }
  }

  Class<?> nested(String name) {
    return Draw.nested(outer(), name);
  }

  Type type() {
    return outer().getFields()[0].getGenericType();
  }

  String source() {
    return plan.source(isTwin);
  }

  private String packageName() {
    return isTwin ? "twin" : "base";
  }

  private static ClassLoader compile() {
    List<JavaFileObject> sources = new ArrayList<>(List.of(file("Transient", TRANSIENT)));
    for (CompiledModel model : ALL) {
      for (CompiledModel each : List.of(model, model.twin())) {
        String head = "package " + each.packageName() + ";\n" + IMPORTS;
        sources.add(file(each.packageName() + "/" + each.plan.name(), head + each.source()));
      }
    }
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> options = List.of("-proc:none", "-cp", System.getProperty("java.class.path"));
    StringWriter errors = new StringWriter();
    try (JavaFileManager files = into(classes, compiler.getStandardFileManager(null, null, null))) {
      if (!compiler.getTask(errors, files, null, options, null, sources).call()) {
        throw new IllegalStateException("The models do not compile:\n" + errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ClassLoader(CompiledModel.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, classes.get(name).toByteArray(), 0, classes.get(name).size());
      }
    };
  }

  private static JavaFileObject file(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("memory:/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private static JavaFileManager into(
      Map<String, ByteArrayOutputStream> classes, JavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}
