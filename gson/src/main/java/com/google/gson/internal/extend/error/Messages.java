package com.google.gson.internal.extend.error;

import com.google.gson.stream.JsonToken;
import java.util.List;

/** The parts that all messages share. */
public final class Messages {
  private static final int MAX_QUOTED = 40;
  private static final int MAX_NAME_IN_PATH = 256;
  private static final int MAX_LISTED = 20;

  private Messages() {}

  /** The line that ends a message and points to its entry in the manual of the extras. */
  public static String see(String anchor) {
    return "\nSee gson-extend's docs/extras.md#" + anchor;
  }

  /** The start of a string from the document, in quotes. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** The start of a text from the document. */
  public static String shorten(String text) {
    return shorten(text, MAX_QUOTED);
  }

  /** A name as a path has it. Paths are copied for many values, so a long name is cut. */
  public static String inPath(String name) {
    return name.length() > MAX_NAME_IN_PATH ? shorten(name, MAX_NAME_IN_PATH) : name;
  }

  /** At most {@code limit} characters, on one line, so that data cannot forge a line in a log. */
  public static String shorten(String text, int limit) {
    int end = Math.min(text.length(), limit);
    if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
      end--;
    }
    String start = text.substring(0, end).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    return end < text.length() ? start + "..." : start;
  }

  /** The first few of some names, such as {@code one of [a, b]}. */
  public static String oneOf(List<String> names) {
    return names.size() <= MAX_LISTED
        ? "one of " + names
        : "one of " + names.subList(0, MAX_LISTED) + " or " + (names.size() - MAX_LISTED) + " more";
  }

  /** The next token in words, such as {@code an array}. */
  public static String describe(JsonToken token) {
    switch (token) {
      case BEGIN_ARRAY:
        return "an array";
      case BEGIN_OBJECT:
        return "an object";
      case STRING:
        return "a string";
      case NUMBER:
        return "a number";
      case BOOLEAN:
        return "a boolean";
      case NULL:
        return "null";
      default:
        return token.toString();
    }
  }
}
