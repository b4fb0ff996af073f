package com.google.gson.internal.extend.expression;

import com.google.gson.internal.extend.expression.arithmetic.Values;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/**
 * Makes the errors for mistakes in an expression: each with its column, and what was likely meant.
 */
public final class Mistakes {
  private static final String PLACE = "column ";

  private Mistakes() {}

  /** A problem at a place in the expression, whose first character is column 1. */
  public static ExpressionException at(int column, String problem) {
    return new ExpressionException(PLACE + column + ": " + problem);
  }

  /**
   * Gives a place to a problem that was found by code that knows only values, unless it has one.
   */
  public static ExpressionException at(int column, ExpressionException problem) {
    String message = String.valueOf(problem.getMessage());
    return message.startsWith(PLACE)
        ? problem
        : new ExpressionException(PLACE + column + ": " + message, problem.getCause());
  }

  /** A class lacks the member, method or the like that an expression asks of it. */
  public static ExpressionException noMember(
      Class<?> type, String what, String name, Collection<String> known) {
    boolean open =
        Modifier.isAbstract(type.getModifiers()) && !type.isArray() && !what.startsWith("static");
    String lack = Values.name(type) + " has no " + what + " '" + name + "'";
    return new ExpressionException(
        lack + (open ? " (cast to reach a subtype's)" : "") + suggest(name, known));
  }

  /** Offers the known name nearest to a wrong one, as the end of a message. */
  public static String suggest(String wrong, Collection<String> known) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : new TreeSet<>(known)) {
      String last = name.substring(name.lastIndexOf('.') + 1);
      int distance = distance(wrong.toLowerCase(Locale.ROOT), last.toLowerCase(Locale.ROOT));
      if (distance < least && !name.equals(wrong)) {
        least = distance;
        nearest = name;
      }
    }
    if (nearest == null) {
      return "";
    }
    return least <= 1 + wrong.length() / 3
        ? "; did you mean '" + nearest + "'?"
        : "; the nearest known name is '" + nearest + "'";
  }

  /** The edits between two words, where swapping two neighbours is one. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
