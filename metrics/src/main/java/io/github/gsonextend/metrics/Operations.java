package io.github.gsonextend.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.github.gsonextend.metrics.codec.Codec;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * What is timed for one library and one workload.
 *
 * @param read parses the document
 * @param write prints what {@code read} gave; the result's {@code toString} is the text
 */
record Operations(Callable<?> read, Callable<?> write) {
  static Operations of(Library library, Workload workload, String document)
      throws IOException, ReflectiveOperationException {
    ClassLoader loader =
        library == Library.GSON
            ? new GsonLoader(GsonLoader.stockJar())
            : Operations.class.getClassLoader();
    return in(loader, library, workload, document);
  }

  Callable<?> get(String direction) {
    return direction.equals("read") ? read : write;
  }

  static Operations in(ClassLoader loader, Library library, Workload workload, String document)
      throws ReflectiveOperationException {
    Method prepare =
        loader
            .loadClass(Operations.class.getName())
            .getDeclaredMethod("prepare", String.class, String.class, String.class);
    prepare.setAccessible(true);
    List<?> both = (List<?>) prepare.invoke(null, library.name(), workload.name(), document);
    return new Operations((Callable<?>) both.get(0), (Callable<?>) both.get(1));
  }

  /** Runs in the library's class loader, so it takes and gives only the JDK's types. */
  static List<Callable<?>> prepare(String libraryName, String workloadName, String document)
      throws IOException {
    Library library = Library.valueOf(libraryName);
    if (library == Library.GSON
        && !GsonLoader.locationOf(Gson.class).equals(GsonLoader.stockJar())) {
      throw new IllegalStateException("Stock Gson is not at " + GsonLoader.stockJar());
    }
    Workload workload = Workload.valueOf(workloadName);
    Codec codec = workload.codec(library);
    if (workload == Workload.STREAM || workload == Workload.BYTES) {
      return streaming(codec, document.getBytes(UTF_8), workload == Workload.BYTES);
    }
    Object value = codec.read(document);
    return List.of(() -> codec.read(document), () -> codec.write(value));
  }

  private static List<Callable<?>> streaming(Codec codec, byte[] document, boolean raw)
      throws IOException {
    Object value = codec.read(new InputStreamReader(new ByteArrayInputStream(document), UTF_8));
    ByteArrayOutputStream bytes =
        new ByteArrayOutputStream() {
          @Override
          public synchronized String toString() {
            return toString(UTF_8);
          }
        };
    if (raw) {
      return List.of(
          () -> codec.read(new ByteArrayInputStream(document)),
          () -> {
            bytes.reset();
            codec.write(value, bytes);
            return bytes;
          });
    }
    return List.of(
        () -> codec.read(new InputStreamReader(new ByteArrayInputStream(document), UTF_8)),
        () -> {
          bytes.reset();
          try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            codec.write(value, out);
          }
          return bytes;
        });
  }
}
