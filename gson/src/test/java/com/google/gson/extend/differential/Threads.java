package com.google.gson.extend.differential;

import com.google.gson.Gson;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Many threads share a new Gson, so that they race to fill its caches and to use its buffers. */
final class Threads implements Probe {
  private static final int THREADS = 8;

  private final Catalogue catalogue;

  Threads(String classes) throws IOException, ClassNotFoundException {
    catalogue = new Catalogue(classes);
  }

  @Override
  public void run(Dice dice, Transcript out) throws InterruptedException, ExecutionException {
    Gson gson = Settings.builder(dice, out).create();
    Type type = out.given("type", catalogue.any(dice));
    List<Callable<Transcript>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      Dice own = new Dice(dice.bits());
      tasks.add(() -> work(own, gson, type));
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Transcript> result : pool.invokeAll(tasks)) {
        out.lines().addAll(result.get().lines());
      }
    } finally {
      pool.shutdown();
    }
  }

  private Transcript work(Dice dice, Gson gson, Type type) throws ReflectiveOperationException {
    Transcript out = new Transcript();
    for (int i = 0; i < 10; i++) {
      Object value = Values.of(dice, type, catalogue.beans());
      String json = out.given("json", Documents.of(dice, type, gson.fieldNamingStrategy()));
      catalogue.noteWildcard(type, value, out);
      out.attempt("write", () -> gson.toJson(value, type));
      out.attempt("read", () -> gson.fromJson(json, type));
    }
    return out;
  }
}
