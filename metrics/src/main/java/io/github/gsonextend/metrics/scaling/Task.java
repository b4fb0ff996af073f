package io.github.gsonextend.metrics.scaling;

import java.util.function.Supplier;

/** One way to write or read chains of nested values. */
public enum Task {
  WRITE,
  READ_LABEL_FIRST,
  READ_LABEL_LAST,
  READ_TREE,
  /** With a {@code JsonDeserializer} at every level. */
  READ_DESERIALIZER,
  READ_STRICTLY,
  /** This and the rest have a conversion at every level, and one around the whole list. */
  WRITE_EXPRESSION,
  WRITE_CONVERTER,
  READ_EXPRESSION,
  READ_EXPRESSION_STRICTLY,
  /** With a label after each converted member. */
  READ_EXPRESSION_LABEL_LAST,
  /** The expression puts each object into a list. */
  READ_ONE_OR_MANY,
  READ_CONVERTER;

  /** Returns the operation, having checked its result once. */
  Supplier<Object> prepare(int chains, int depth) {
    return compareTo(WRITE_EXPRESSION) < 0
        ? LabelledChains.prepare(this, chains, depth)
        : ConvertedChains.prepare(this, chains, depth);
  }

  Supplier<Object> checked(Supplier<Object> operation, Object expected) {
    if (!operation.get().equals(expected)) {
      throw new IllegalStateException(this + " gives a wrong result");
    }
    return operation;
  }
}
