package com.google.gson.internal.extend.error;

import com.google.gson.extend.GsonExtensionException;
import com.google.gson.stream.JsonReader;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Builds the exceptions about one field: who, where, what is wrong and what to do. */
public final class Errors {
  /** Stops at the first error, as Gson does. */
  public static final ErrorSink THROW =
      new ErrorSink() {
        @Override
        public void handle(GsonExtensionException error) {
          throw error;
        }

        @Override
        public boolean acceptNullElement(Type elementType, JsonReader in) {
          return true;
        }
      };

  private final String subject;

  public Errors(String subject) {
    this.subject = subject;
  }

  /** The errors about a field or a method. */
  public static Errors of(Member member) {
    String name = member.getDeclaringClass().getName() + "." + member.getName();
    return new Errors(member instanceof Field ? "field " + name : "method " + name + "()");
  }

  /** The field, method or class that the errors are about. */
  public String subject() {
    return subject;
  }

  /** Errors that also name the expression, converter or pattern at work. */
  public Errors with(String feature) {
    return new Errors(subject + " with " + feature);
  }

  /** A mistake in the model, found before any data. */
  public GsonExtensionException model(Problem problem, String detail) {
    return model(new Fault(problem, detail));
  }

  public GsonExtensionException model(Fault fault) {
    return build("Cannot adapt " + subject, fault, null);
  }

  public GsonExtensionException writing(Fault fault) {
    return build("Cannot write " + subject, fault, null);
  }

  public GsonExtensionException writing(Fault fault, String path) {
    return build("Cannot write " + subject + " at path " + path, fault, path);
  }

  /**
   * A failure to read.
   *
   * @param input the value that was read; only the start of a string, number or boolean is quoted
   */
  public GsonExtensionException reading(Fault fault, @Nullable Object input, String path) {
    return build("Cannot read " + subject + quote(input) + " at path " + path, fault, path);
  }

  /** Adds the position to a failure to write; a map's key is a value too, and is not quoted. */
  public static GsonExtensionException inElement(int index, GsonExtensionException error) {
    return new GsonExtensionException(
        "In element [" + index + "]: " + error.getMessage(), error.getCause(), error.getPath());
  }

  private static GsonExtensionException build(String start, Fault fault, @Nullable String path) {
    String message =
        start
            + ": "
            + fault.detail
            + (fault.detail.endsWith(".") || fault.detail.endsWith("?") ? " " : ". ")
            + fault.problem.remedy
            + "\nSee gson-extend's docs/troubleshooting.md#"
            + fault.problem.anchor;
    return new GsonExtensionException(message, fault.getCause(), path);
  }

  private static String quote(@Nullable Object input) {
    if (input instanceof String) {
      return " from " + Messages.quote((String) input);
    }
    boolean plain = input instanceof Number || input instanceof Boolean;
    return plain ? " from " + Messages.shorten(String.valueOf(input)) : "";
  }
}
