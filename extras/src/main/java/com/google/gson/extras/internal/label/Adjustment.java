package com.google.gson.extras.internal.label;

import com.google.gson.TypeAdapter;

/** A change to an adapter. It is no {@code UnaryOperator}, which older Androids lack. */
public interface Adjustment {
  TypeAdapter<Object> apply(TypeAdapter<Object> adapter);
}
