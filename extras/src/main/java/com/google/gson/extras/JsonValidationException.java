package com.google.gson.extras;

import com.google.gson.JsonParseException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.strict.Reports;
import com.google.gson.internal.extend.error.Messages;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every way in which a well-formed document does not fit its type. See {@link StrictJson}. */
public final class JsonValidationException extends JsonParseException {
  private static final long serialVersionUID = 1L;

  private static final int MAX_PRINTED_PATH = 200;

  /** One error, and its place. */
  public static final class Violation implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String message;
    private final @Nullable Throwable cause;

    Violation(String path, String message, @Nullable Throwable cause) {
      this.path = path;
      this.message = message;
      this.cause = cause;
    }

    /** Where the value is or should have been, such as {@code $.items[0].name}. */
    public String getPath() {
      return path;
    }

    /** What is wrong, on one line. */
    public String getMessage() {
      return message;
    }

    /** What a constructor, adapter or conversion threw, if that is the error. */
    public @Nullable Throwable getCause() {
      return cause;
    }

    @Override
    public String toString() {
      return Messages.shorten(path, MAX_PRINTED_PATH) + ": " + message;
    }
  }

  /** Lets strict reading make these exceptions. */
  static final class Maker extends Reports {
    static void install() {
      instance = new Maker();
    }

    @Override
    protected Violation violation(String path, String message, @Nullable Throwable cause) {
      return new Violation(path, message, cause);
    }

    @Override
    protected JsonValidationException exception(List<Violation> errors, LookaheadReader origin) {
      return new JsonValidationException(errors, origin);
    }

    @Override
    protected @Nullable LookaheadReader origin(JsonValidationException exception) {
      return exception.origin;
    }
  }

  private final Violation[] errors;

  /** While it passes between adapters, the reader that the paths belong to. */
  final transient @Nullable LookaheadReader origin;

  JsonValidationException(List<Violation> errors, LookaheadReader origin) {
    super("", firstCause(errors));
    this.errors = errors.toArray(new Violation[0]);
    this.origin = origin;
  }

  private static @Nullable Throwable firstCause(List<Violation> errors) {
    for (Violation error : errors) {
      if (error.cause != null) {
        return error.cause;
      }
    }
    return null;
  }

  /**
   * The errors in document order, at most 100. A missing member, and what a constructor throws,
   * count at the end of their object.
   */
  public List<Violation> getErrors() {
    return Collections.unmodifiableList(Arrays.asList(errors));
  }

  @Override
  public String getMessage() {
    StringBuilder message = new StringBuilder("The JSON has ");
    message.append(errors.length == Reports.MAX_ERRORS ? "at least " : "").append(errors.length);
    message.append(errors.length == 1 ? " error:" : " errors:");
    for (Violation error : errors) {
      message.append("\n  ").append(error);
    }
    return message.append(Messages.see("invalid-document")).toString();
  }

  /** Each level of the document makes one of these, so only the last takes a stack trace. */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return errors == null ? this : super.fillInStackTrace();
  }
}
