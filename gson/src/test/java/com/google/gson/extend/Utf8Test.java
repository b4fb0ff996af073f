package com.google.gson.extend;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.extend.annotations.BeforeWrite;
import com.google.gson.reflect.TypeToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Random;
import org.junit.Test;

/** The byte methods, with the JDK's strict decoder as the oracle for what is UTF-8. */
public final class Utf8Test {
  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();
  private static final int[] EDGES = {
    0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x10ffff
  };
  private static final int[] ODD_BYTES = {
    0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
    0xff, 'a'
  };

  private static InputStream inPieces(byte[] bytes, Random random) {
    int most = 1 << random.nextInt(14);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] to, int start, int length) {
        return super.read(to, start, Math.min(length, 1 + random.nextInt(most)));
      }

      @Override
      public void close() {
        throw new AssertionError("closed");
      }
    };
  }

  private static String text(Random random, boolean loneSurrogates) {
    StringBuilder text = new StringBuilder();
    for (int runs = random.nextInt(1 << random.nextInt(8)); runs >= 0; runs--) {
      int letter = random.nextBoolean() ? 'a' : EDGES[random.nextInt(EDGES.length)];
      text.append(Character.toString(letter).repeat(random.nextInt(1 << random.nextInt(11))));
      if (loneSurrogates && random.nextBoolean()) {
        text.append(random.nextBoolean() ? '\ud83d' : '\ude00');
      }
    }
    return text.toString();
  }

  @Test
  public void bytesAreThoseOfTheTextHoweverTheyAreSplit() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      String value = text(random, false);
      byte[] expected = GSON.toJson(value).getBytes(UTF_8);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      GSON.toUtf8(value, out);
      assertThat(out.toByteArray()).isEqualTo(expected);
      assertThat(GSON.toUtf8(value, String.class)).isEqualTo(expected);
      assertThat(GSON.fromUtf8(expected, String.class)).isEqualTo(value);
      assertThat(GSON.fromUtf8(inPieces(expected, random), String.class)).isEqualTo(value);
    }
  }

  @Test
  public void aLoneSurrogateIsEscapedAndComesBack() {
    assertThat(new String(GSON.toUtf8("\ude00\ud83d\ud83d\ude00\ud83d"), UTF_8))
        .isEqualTo("\"\\ude00\\ud83d\ud83d\ude00\\ud83d\"");
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      String value = text(random, true);
      assertThat(GSON.fromUtf8(GSON.toUtf8(value), String.class)).isEqualTo(value);
    }
  }

  @Test
  public void whatIsNotUtf8IsRefusedAtItsOffset() {
    Random random = new Random(3);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      ByteArrayOutputStream document = new ByteArrayOutputStream();
      document.writeBytes(("\"" + (i % 10 == 0 ? text(random, false) : "")).getBytes(UTF_8));
      for (int count = random.nextInt(5); count > 0; count--) {
        document.write(ODD_BYTES[random.nextInt(ODD_BYTES.length)]);
      }
      byte[] cut = document.toByteArray();
      document.write('"');
      ByteBuffer oracle = ByteBuffer.wrap(document.toByteArray());
      CoderResult result =
          UTF_8.newDecoder().decode(oracle, CharBuffer.allocate(document.size()), true);
      if (!result.isError()) {
        assertThat(GSON.fromUtf8(oracle.array(), String.class))
            .isEqualTo(GSON.fromJson(document.toString(UTF_8), String.class));
        continue;
      }
      refused++;
      String offset = "byte offset " + oracle.position() + "\n";
      for (byte[] bytes : List.of(oracle.array(), cut)) {
        assertThat(
                assertThrows(JsonSyntaxException.class, () -> GSON.fromUtf8(bytes, String.class)))
            .hasMessageThat()
            .contains(offset);
        assertThat(
                assertThrows(
                    JsonSyntaxException.class,
                    () -> GSON.fromUtf8(inPieces(bytes, random), String.class)))
            .hasMessageThat()
            .contains(offset);
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  public void aByteOrderMarkIsSkipped() {
    byte[] bytes = "\ufeff[1]".getBytes(UTF_8);
    assertThat(GSON.fromUtf8(bytes, new TypeToken<List<Integer>>() {})).containsExactly(1);
    for (int seed = 0; seed < 20; seed++) {
      assertThat(GSON.fromUtf8(inPieces(bytes, new Random(seed)), int[].class))
          .isEqualTo(new int[] {1});
    }
  }

  @Test
  public void nothingIsNullAsInTheTextMethods() {
    assertThat(GSON.fromUtf8(new byte[0], String.class)).isNull();
    assertThat(GSON.fromUtf8((byte[]) null, String.class)).isNull();
    assertThat(new String(GSON.toUtf8(null), UTF_8)).isEqualTo("null");
  }

  @Test
  public void aStreamIsFlushedButNotClosed() {
    StringBuilder calls = new StringBuilder();
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            if (b == '9') {
              throw new IOException("full");
            }
            calls.append((char) b);
          }

          @Override
          public void flush() {
            calls.append(" flush");
          }

          @Override
          public void close() {
            calls.append(" close");
          }
        };
    GSON.toUtf8(List.of(1), out);
    assertThat(calls.toString()).isEqualTo("[1] flush");
    assertThrows(JsonIOException.class, () -> GSON.toUtf8(9, int.class, out));
  }

  record Failing(int id) {
    @BeforeWrite
    void check() {
      if (id > 0) {
        throw new IllegalStateException();
      }
    }
  }

  @Test
  public void anErrorHasThePathThatTheTextHas() {
    List<Object> value = List.of("\u00e9".repeat(20_000), new Failing(1));
    assertThat(assertThrows(GsonExtensionException.class, () -> GSON.toUtf8(value)).getPath())
        .isEqualTo("$[1]");
  }

  @Test
  public void aStreamFailsAtItsFirstReadAsAReaderDoes() {
    for (Exception failure :
        List.of(new IOException("broken"), new IllegalStateException("shut"))) {
      InputStream broken =
          new FilterInputStream(InputStream.nullInputStream()) {
            @Override
            public int read(byte[] to, int start, int length) throws IOException {
              if (failure instanceof IOException checked) {
                throw checked;
              }
              throw (RuntimeException) failure;
            }
          };
      assertThat(
              assertThrows(
                  JsonSyntaxException.class, () -> new Gson().fromUtf8(broken, int[].class)))
          .hasCauseThat()
          .isSameInstanceAs(failure);
    }
  }
}
