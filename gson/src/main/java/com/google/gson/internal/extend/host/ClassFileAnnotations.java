package com.google.gson.internal.extend.host;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The annotations of one package on a class, its fields and its methods, as its class file has
 * them. The format is chapter 4 of the Java Virtual Machine Specification.
 *
 * <p>A member's value holds no class: an enum constant is its name, a class its descriptor, an
 * array a list, and an annotation the map of its members.
 */
final class ClassFileAnnotations {
  static final ClassFileAnnotations NONE = new ClassFileAnnotations();

  /** By {@code field}, {@code method(descriptors)} or nothing, and then by annotation. */
  private final Map<String, Map<String, Map<String, Object>>> annotations = new HashMap<>();

  private ClassFileAnnotations() {}

  /** Reads the annotations whose names start with {@code prefix}. */
  static ClassFileAnnotations read(InputStream classFile, String prefix) throws IOException {
    ClassFileAnnotations result = new ClassFileAnnotations();
    new Parser(classFile, prefix, result.annotations).parse();
    return result;
  }

  /** Returns the members that the source gave explicitly, by the names of the annotations. */
  Map<String, Map<String, Object>> on(AnnotatedElement element) {
    StringBuilder place = new StringBuilder();
    if (element instanceof Member) {
      place.append(((Member) element).getName());
    }
    if (element instanceof Method) {
      place.append('(');
      for (Class<?> parameter : ((Method) element).getParameterTypes()) {
        place.append(descriptor(parameter));
      }
      place.append(')');
    }
    Map<String, Map<String, Object>> found = annotations.get(place.toString());
    return found != null ? found : Collections.emptyMap();
  }

  static String descriptor(Class<?> type) {
    return type == void.class
        ? "V"
        : Array.newInstance(type, 0).getClass().getName().substring(1).replace('.', '/');
  }

  private static final class Parser {
    /** Stands for a constant of a kind that the annotations do not need. */
    private static final Object OTHER = new Object();

    private final DataInputStream in;
    private final String prefix;
    private final Map<String, Map<String, Map<String, Object>>> found;
    private Object[] constants = {};

    Parser(
        InputStream classFile, String prefix, Map<String, Map<String, Map<String, Object>>> found) {
      this.in = new DataInputStream(new BufferedInputStream(classFile));
      this.prefix = prefix;
      this.found = found;
    }

    void parse() throws IOException {
      if (in.readInt() != 0xCAFEBABE) {
        throw new IOException("Not a class file");
      }
      skip(4); // version
      readConstants();
      skip(6); // flags, this class, superclass
      skip(2 * in.readUnsignedShort()); // interfaces
      readMembers();
      readMembers();
      readAttributes("");
    }

    private void readConstants() throws IOException {
      constants = new Object[in.readUnsignedShort()];
      for (int i = 1; i < constants.length; i++) {
        int tag = in.readUnsignedByte();
        constants[i] = readConstant(tag);
        if (tag == 5 || tag == 6) {
          i++; // A long or a double takes two slots.
        }
      }
    }

    private Object readConstant(int tag) throws IOException {
      switch (tag) {
        case 1:
          return in.readUTF();
        case 3:
          return in.readInt();
        case 5:
          return in.readLong();
        case 6:
          return in.readDouble();
        case 7: // Class
        case 8: // String
        case 16: // MethodType
        case 19: // Module
        case 20: // Package
          skip(2);
          return OTHER;
        case 15: // MethodHandle
          skip(3);
          return OTHER;
        case 4: // Float
        case 9: // Fieldref
        case 10: // Methodref
        case 11: // InterfaceMethodref
        case 12: // NameAndType
        case 17: // Dynamic
        case 18: // InvokeDynamic
          skip(4);
          return OTHER;
        default:
          throw new IOException("Unknown constant of kind " + tag + " in the class file");
      }
    }

    private void readMembers() throws IOException {
      for (int count = in.readUnsignedShort(); count > 0; count--) {
        skip(2); // flags
        String name = text();
        String descriptor = text();
        readAttributes(name + descriptor.substring(0, descriptor.indexOf(')') + 1));
      }
    }

    private void readAttributes(String place) throws IOException {
      for (int count = in.readUnsignedShort(); count > 0; count--) {
        String attribute = text();
        int length = in.readInt();
        if (!attribute.equals("RuntimeVisibleAnnotations")) {
          skip(length);
          continue;
        }
        Map<String, Map<String, Object>> here = new LinkedHashMap<>();
        for (int annotations = in.readUnsignedShort(); annotations > 0; annotations--) {
          String descriptor = text();
          String name = descriptor.substring(1, descriptor.length() - 1).replace('/', '.');
          Map<String, Object> values = readValues();
          if (name.startsWith(prefix)) {
            here.put(name, values);
            found.put(place, here);
          }
        }
      }
    }

    private Map<String, Object> readValues() throws IOException {
      Map<String, Object> values = new HashMap<>();
      for (int count = in.readUnsignedShort(); count > 0; count--) {
        values.put(text(), readValue());
      }
      return values;
    }

    private Object readValue() throws IOException {
      switch (in.readUnsignedByte()) {
        case 'Z':
          return !constant().equals(0);
        case 'e':
          skip(2); // the enum's type
          return constant();
        case '@':
          skip(2);
          return readValues();
        case '[':
          List<Object> elements = new ArrayList<>();
          for (int count = in.readUnsignedShort(); count > 0; count--) {
            elements.add(readValue());
          }
          return elements;
        default:
          return constant();
      }
    }

    private Object constant() throws IOException {
      return constants[in.readUnsignedShort()];
    }

    private String text() throws IOException {
      return (String) constant();
    }

    private void skip(int bytes) throws IOException {
      in.readFully(new byte[bytes]);
    }
  }
}
