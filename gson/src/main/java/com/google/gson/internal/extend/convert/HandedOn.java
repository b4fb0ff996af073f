package com.google.gson.internal.extend.convert;

import org.jspecify.annotations.Nullable;

/** A result that is, or may hold, the very value that the conversion was given. */
final class HandedOn {
  final @Nullable Object result;
  final @Nullable Object value;

  /** Writes the value as if there were no conversion. */
  final ValueWriter writer;

  HandedOn(@Nullable Object result, @Nullable Object value, ValueWriter writer) {
    this.result = result;
    this.value = value;
    this.writer = writer;
  }
}
