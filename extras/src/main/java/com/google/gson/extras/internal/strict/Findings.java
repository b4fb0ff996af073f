package com.google.gson.extras.internal.strict;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonIOException;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.JsonValidationException;
import com.google.gson.extras.JsonValidationException.Violation;
import com.google.gson.extras.internal.lookahead.DuplicateMemberException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The errors of one value. At the limit they are thrown, and the rest of the input is not read. */
final class Findings {
  private static final int MAX_MESSAGE = 400;

  /** Reads an array or object, or what is left of it. */
  interface Parts<T> {
    @Nullable T read() throws IOException;
  }

  private final LookaheadReader in;
  private final List<Violation> errors = new ArrayList<>();

  Findings(LookaheadReader in) {
    this.in = in;
  }

  int size() {
    return errors.size();
  }

  void sort(Comparator<String> paths) {
    errors.sort(Comparator.comparing(Violation::getPath, paths));
  }

  void throwIfAny() {
    if (!errors.isEmpty()) {
      throw Reports.instance.exception(errors, in);
    }
  }

  void add(String path, String message, @Nullable Throwable cause) {
    if (errors.size() < Reports.MAX_ERRORS) {
      errors.add(Reports.instance.violation(path, message, cause));
    }
    if (errors.size() == Reports.MAX_ERRORS) {
      throwIfAny();
    }
  }

  /** Adds a failure that knows its path. */
  void add(GsonExtensionException error) {
    if (error.getCause() instanceof JsonValidationException
        && Objects.equals(error.getMessage(), error.getCause().getMessage())) {
      // It only carries the errors of an element.
      record((JsonValidationException) error.getCause(), Objects.requireNonNull(error.getPath()));
      return;
    }
    boolean isOurs = error instanceof DuplicateMemberException;
    add(Objects.requireNonNull(error.getPath()), describe(error), isOurs ? null : error);
  }

  /** Skips the next value, which is not what was expected. */
  void mismatch(Mark start, String expected) throws IOException {
    JsonToken token = in.peek();
    String found = Messages.describe(token);
    if (token == JsonToken.STRING) {
      found = "the string " + Messages.quote(in.peekText());
    } else if (token == JsonToken.NUMBER) {
      found = Messages.shorten(in.peekText());
    }
    add(start.skipRest(), "expected " + expected + " but was " + found, null);
  }

  /** Adds a failure of the value at the mark, and goes to the end of that value. */
  void recover(Mark start, RuntimeException failure) throws IOException {
    if (isOwn(failure) || isLocated(failure)) {
      record(failure, "");
    } else if (isFatal(failure)) {
      throw failure;
    } else {
      record(failure, start.skipRest());
    }
    // Trees and untyped values have no strict adapters inside, to find the further repeats.
    while (failure instanceof DuplicateMemberException && !start.isPassed()) {
      try {
        in.skipToken();
      } catch (DuplicateMemberException e) {
        add(e);
      }
    }
    start.skipRest();
  }

  /**
   * Reads an array or object by an adapter that stops at a bad part. Each time it does, the adapter
   * starts again on the parts that are left.
   *
   * @param isGsons whether the adapter is Gson's, whose own failures in a map are known to be about
   *     the last entry
   */
  @CanIgnoreReturnValue
  <T> @Nullable T readParts(Mark start, boolean isGsons, Parts<T> parts) throws IOException {
    while (true) {
      try {
        return parts.read();
      } catch (RuntimeException e) {
        boolean inEntry = isGsons && start.levelsOpen() == 1 && !in.inArray() && !isFatal(e);
        if (start.levelsOpen() < 1 || !(inEntry || e instanceof JsonValidationException)) {
          throw e;
        }
        record(e, in.getPreviousPath());
        while (start.levelsOpen() > 1 || (!in.inArray() && isValueNext())) {
          in.skipValue();
        }
        in.reopen();
      }
    }
  }

  private boolean isValueNext() throws IOException {
    return in.hasNext() && in.peek() != JsonToken.NAME;
  }

  private void record(RuntimeException failure, String path) {
    if (failure instanceof JsonValidationException) {
      addAll((JsonValidationException) failure, path);
    } else if (isLocated(failure)) {
      add((GsonExtensionException) failure);
    } else {
      add(path, describe(failure), failure);
    }
    // A conversion's result may hold several objects of the document, each with errors.
    for (Throwable further : failure.getSuppressed()) {
      if (further instanceof JsonValidationException) {
        record((JsonValidationException) further, path);
      }
    }
  }

  /** The errors of a part, which may have been read by another reader, with paths of its own. */
  private void addAll(JsonValidationException part, String path) {
    LookaheadReader origin = Reports.instance.origin(part);
    String place = origin == null || origin == in ? null : in.pathOf(origin);
    boolean samePaths = origin == in || (origin != null && origin.root().equals(place));
    for (Violation error : part.getErrors()) {
      if (samePaths) {
        add(error.getPath(), error.getMessage(), error.getCause());
      } else if (origin != null && place != null) {
        String rest = error.getPath().substring(origin.root().length());
        add(place + rest, error.getMessage(), error.getCause());
      } else {
        add(
            path,
            Messages.shorten("in what its adapter read, " + error, MAX_MESSAGE),
            error.getCause());
      }
    }
  }

  private boolean isOwn(RuntimeException failure) {
    return failure instanceof JsonValidationException
        && Reports.instance.origin((JsonValidationException) failure) == in;
  }

  private static boolean isLocated(RuntimeException failure) {
    return failure instanceof GsonExtensionException
        && ((GsonExtensionException) failure).getPath() != null;
  }

  /** Whether it is a fault of the syntax, the stream or the model, and not of one value. */
  private static boolean isFatal(RuntimeException failure) {
    if (failure instanceof JsonValidationException || isLocated(failure)) {
      return false;
    }
    return failure instanceof GsonExtensionException
        || failure instanceof JsonIOException
        || failure.getCause() instanceof IOException;
  }

  /** The first line of what a failure says. */
  static String describe(Throwable failure) {
    String message = failure.getMessage();
    if (message == null) {
      return failure.getClass().getName();
    }
    int end = message.indexOf('\n');
    return Messages.shorten(end < 0 ? message : message.substring(0, end), MAX_MESSAGE);
  }
}
