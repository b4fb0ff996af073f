package io.github.gsonextend.metrics;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.reflect.TypeToken;
import io.github.gsonextend.metrics.model.Married;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;

/** Writes an array of converted records to a file and reads it back, in a JVM with a small heap. */
final class LargeArray {
  private LargeArray() {}

  static String run(int records, int heapMegabytes) throws IOException, InterruptedException {
    Path file = Files.createTempFile("records", ".json");
    try {
      List<String> heap = List.of("-Xmx" + heapMegabytes + "m");
      Path jar = GsonLoader.locationOf(Gson.class);
      return Jvm.run(jar, heap, RoundTrip.class, file.toString(), Integer.toString(records));
    } finally {
      Files.delete(file);
    }
  }

  /** Fails unless every record comes back as it was. */
  static final class RoundTrip {
    private RoundTrip() {}

    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      List<Married.AsRecord> records = new Records(Integer.parseInt(arguments[1]));
      Type type = new TypeToken<List<Married.AsRecord>>() {}.getType();
      Checked checked = new Checked(records);
      Gson gson =
          new GsonBuilder()
              .registerTypeAdapter(type, (InstanceCreator<?>) same -> checked)
              .create();
      long start = System.nanoTime();
      try (OutputStream out = Files.newOutputStream(file)) {
        gson.toUtf8(records, type, out);
      }
      long written = System.nanoTime();
      try (InputStream in = Files.newInputStream(file)) {
        if (((List<?>) gson.fromUtf8(in, TypeToken.get(type))).size() != records.size()) {
          throw new IllegalStateException("Records are missing");
        }
      }
      System.out.printf(
          Locale.ROOT,
          "%,d converted records, %,d MB, heap of %d MB: written in %.1f s, read in %.1f s%n",
          records.size(),
          Files.size(file) >> 20,
          Runtime.getRuntime().maxMemory() >> 20,
          (written - start) / 1e9,
          (System.nanoTime() - written) / 1e9);
    }
  }

  /** Makes each record when it is asked for. */
  private static final class Records extends AbstractList<Married.AsRecord> {
    private final int size;

    Records(int size) {
      this.size = size;
    }

    @Override
    public Married.AsRecord get(int index) {
      return new Married.AsRecord("Person " + index, index % 90, index % 3 == 0, "London");
    }

    @Override
    public int size() {
      return size;
    }
  }

  /** Compares each record that it is given with the one that was written, and keeps none. */
  private static final class Checked extends AbstractList<Married.AsRecord> {
    private final List<Married.AsRecord> expected;
    private int size;

    Checked(List<Married.AsRecord> expected) {
      this.expected = expected;
    }

    @Override
    public boolean add(Married.AsRecord record) {
      if (!record.equals(expected.get(size++))) {
        throw new IllegalStateException("Record " + size + " is wrong");
      }
      return true;
    }

    @Override
    public Married.AsRecord get(int index) {
      return expected.get(index);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
