package io.github.gsonextend.check;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** As much of a class file (JVMS, chapter 4) as the check needs. */
final class ClassBytes {
  private static final Pattern DESCRIBED = Pattern.compile("L([^;<>()\\[:]+)[;<]");

  private final ByteBuffer in;
  private final Map<Integer, String> texts = new HashMap<>();
  private final List<Integer> classNames = new ArrayList<>();

  ClassBytes(InputStream stream) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
      copy.write(buffer, 0, count);
    }
    in = ByteBuffer.wrap(copy.toByteArray());
    try {
      readConstants();
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw new IOException("the class file is cut short", e);
    }
  }

  private void readConstants() throws IOException {
    if (in.getInt() != 0xCAFEBABE) {
      throw new IOException("it is no class file");
    }
    skip(4);
    int count = in.getChar();
    for (int i = 1; i < count; i++) {
      int tag = in.get();
      if (tag == 1) {
        InputStream text = new ByteArrayInputStream(in.array(), in.position(), in.remaining());
        texts.put(i, new DataInputStream(text).readUTF());
        skip(in.getChar());
      } else if (tag == 7) {
        classNames.add((int) in.getChar());
      } else if (tag == 5 || tag == 6) {
        // A long or a double takes two places.
        skip(8);
        i++;
      } else {
        skip(tag == 15 ? 3 : tag == 8 || tag == 16 || tag == 19 || tag == 20 ? 2 : 4);
      }
    }
  }

  private void skip(int count) {
    in.position(in.position() + count);
  }

  byte[] bytes() {
    return in.array();
  }

  /** The names of the classes that it uses, also in signatures and annotations. */
  Set<String> mentions() {
    Set<String> names = new HashSet<>();
    for (int index : classNames) {
      String name = texts.get(index);
      if (name != null && !name.startsWith("[")) {
        names.add(name.replace('/', '.'));
      }
    }
    for (String text : texts.values()) {
      for (Matcher name = DESCRIBED.matcher(text); name.find(); ) {
        names.add(name.group(1).replace('/', '.'));
      }
    }
    return names;
  }

  /** Hides the annotations of the methods of these names; the empty name stands for the class. */
  void mute(Set<String> names) {
    skip(6);
    skip(2 * in.getChar());
    for (boolean methods : new boolean[] {false, true}) {
      for (int count = in.getChar(); count > 0; count--) {
        skip(2);
        String name = texts.get((int) in.getChar());
        skip(2);
        attributes(methods && names.contains(name));
      }
    }
    attributes(names.contains(""));
  }

  private void attributes(boolean mute) {
    for (int count = in.getChar(); count > 0; count--) {
      String name = texts.get((int) in.getChar());
      if (mute && "RuntimeVisibleAnnotations".equals(name)) {
        // The JVM ignores an attribute that it does not know, and none has the name of a class.
        in.putChar(in.position() - 2, (char) classNames.get(0).intValue());
      }
      skip(in.getInt());
    }
  }
}
