package com.google.gson.extras.internal.strict;

import com.google.gson.extras.JsonValidationException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a {@link JsonValidationException}, whose constructors are private to its package. */
public abstract class Reports {
  public static final int MAX_ERRORS = 100;

  /** Set when {@code StrictJson} is initialized, and so before anything is read strictly. */
  @SuppressWarnings({"NullAway.Init", "NonFinalStaticField"})
  protected static Reports instance;

  protected Reports() {}

  protected abstract JsonValidationException.Violation violation(
      String path, String message, @Nullable Throwable cause);

  protected abstract JsonValidationException exception(
      List<JsonValidationException.Violation> errors, LookaheadReader origin);

  /** While the exception passes between adapters, the reader that its paths belong to. */
  protected abstract @Nullable LookaheadReader origin(JsonValidationException exception);
}
