package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.stream.ForwardingWriter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Begins a {@link Group}'s object only when a member turns out not to vanish. */
final class GroupWriter extends ForwardingWriter {
  private final String group;
  private @Nullable String pending;
  private boolean open;

  GroupWriter(JsonWriter out, String group) {
    // Without this, the cost of a token would grow with the number of groups around it.
    super(
        out instanceof GroupWriter && ((GroupWriter) out).open
            ? ((GroupWriter) out).target()
            : out);
    this.group = group;
  }

  boolean isOpen() {
    return open;
  }

  @Override
  protected JsonWriter forValue() throws IOException {
    JsonWriter out = target();
    if (!open) {
      open = true;
      out.name(group).beginObject().name(Objects.requireNonNull(pending));
    }
    return out;
  }

  @Override
  public JsonWriter name(String name) throws IOException {
    pending = name;
    return open ? super.name(name) : this;
  }

  @Override
  public JsonWriter nullValue() throws IOException {
    if (open || getSerializeNulls()) {
      return super.nullValue();
    }
    pending = null;
    return this;
  }

  @Override
  public boolean hasPendingName() {
    return open ? super.hasPendingName() : pending != null;
  }

  @Override
  public String describePath() {
    String outer = super.describePath();
    if (open) {
      return outer;
    }
    String object = outer.endsWith(".*") ? outer.substring(0, outer.length() - 1) : outer;
    return object + group + "." + (pending == null ? "" : pending);
  }
}
