package com.google.gson.kotlin.internal;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names that one field's expressions may ask {@code object} for. It notes which they do. */
final class Components extends AbstractList<String> {
  final BitSet used = new BitSet();
  private final List<String> names;
  private final String own;

  Components(List<String> names, String own) {
    this.names = names;
    this.own = own;
  }

  @Override
  public String get(int index) {
    return names.get(index);
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public int indexOf(@Nullable Object name) {
    int index = names.indexOf(name);
    if (index >= 0 && !own.equals(name)) {
      used.set(index);
    }
    return index;
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return indexOf(name) >= 0;
  }
}
