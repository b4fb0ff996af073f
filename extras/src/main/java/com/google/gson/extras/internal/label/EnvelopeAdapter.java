package com.google.gson.extras.internal.label;

import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts the subtype's own JSON, the content, inside an object that has the label: as the name of its
 * only member, or in a member beside the content.
 */
final class EnvelopeAdapter<T> extends SubtypeAdapter<T> {
  private static final int MAX_PATH = 4096;

  private final boolean rejectsUnknown;

  EnvelopeAdapter(Bodies bodies) {
    super(bodies);
    rejectsUnknown = Setup.of(bodies.gson).fields().has(FieldRegistrations.REJECT_UNKNOWN_MEMBERS);
  }

  @Override
  @Nullable Object readObject(JsonReader in) throws IOException {
    String content = subtypes.content;
    if (content == null && in.getClass() == JsonReader.class) {
      return readWrapped(in);
    }
    LookaheadReader reader = LookaheadReader.of(in);
    try {
      return content == null ? readWrapped(reader) : readBeside(reader, content);
    } finally {
      reader.release(in);
    }
  }

  private @Nullable Object readWrapped(JsonReader in) throws IOException {
    in.beginObject();
    String label = nextName(in);
    if (label == null) {
      in.endObject();
      return withoutContent(bodyFor(null, in), "the label is missing", in.getPreviousPath());
    }
    Object value = readContent(in, bodyFor(label, in), label);
    if (nextName(in) != null) {
      throw subtypes.unreadable(
          "expected only one member, the label " + Messages.quote(label),
          shortPath(in),
          "bad-label");
    }
    in.endObject();
    return value;
  }

  private @Nullable Object readBeside(LookaheadReader in, String content) throws IOException {
    String label = findLabel(in);
    Bodies.Body body = bodyFor(label, in);
    Object value = null;
    boolean seen = false;
    in.beginObject();
    for (String name = nextName(in); name != null; name = nextName(in)) {
      if (name.equals(content)) {
        seen = true;
        value = readContent(in, body, label);
      } else if (rejectsUnknown || in.isStrict()) {
        throw subtypes.unreadable(
            "unknown member; expected only \"" + subtypes.field + "\" and \"" + content + "\"",
            in.getPath(),
            "bad-label");
      } else {
        in.skipValue();
      }
    }
    in.endObject();
    return seen
        ? value
        : withoutContent(body, "the content is missing", in.getPreviousPath() + "." + content);
  }

  /** The next name that is not that of a label, or null at the end of the object. */
  private static @Nullable String nextName(JsonReader in) throws IOException {
    while (in.hasNext()) {
      String name = in.nextName();
      if (!(in instanceof LookaheadReader && ((LookaheadReader) in).atLabel())) {
        return name;
      }
      in.skipValue();
    }
    return null;
  }

  private @Nullable Object readContent(JsonReader in, Bodies.Body body, @Nullable String label)
      throws IOException {
    JsonToken token = in.peek();
    boolean isStandIn = !subtypes.byLabel.containsKey(label);
    if ((token == JsonToken.NULL || (isStandIn && token != JsonToken.BEGIN_OBJECT))
        && bodies.hasNoMembers(body.type)) {
      in.skipValue();
      return body.adapter.fromJsonTree(new JsonObject());
    }
    Object value;
    if (in.getClass() == JsonReader.class && ObjectModel.of(body.adapter) != null) {
      value = body.adapter.read(in);
    } else {
      LookaheadReader reader = LookaheadReader.of(in);
      try {
        value = readBody(reader, body);
      } finally {
        reader.release(in);
      }
    }
    if (value == null && token == JsonToken.NULL) {
      throw subtypes.unreadable("the content is null", in.getPreviousPath(), "bad-label");
    }
    return value;
  }

  /** Other programs leave out the content of a subtype that has no members. */
  private @Nullable Object withoutContent(Bodies.Body body, String problem, String path) {
    if (!bodies.hasNoMembers(body.type)) {
      throw subtypes.unreadable(problem, path, "bad-label");
    }
    return body.adapter.fromJsonTree(new JsonObject());
  }

  @Override
  String labelPath(JsonReader in) {
    if (subtypes.content != null) {
      return super.labelPath(in);
    }
    return shortPath(in);
  }

  /** The path of what was read last. Its names are data, so they must not forge or flood a log. */
  private static String shortPath(JsonReader in) {
    return Messages.shorten(in.getPreviousPath(), MAX_PATH);
  }

  @Override
  void writeAs(JsonWriter out, Object value, Bodies.Body body, TypeAdapter<Object> adapter)
      throws IOException {
    if (ObjectModel.of(adapter) != null) {
      open(out, body);
      adapter.write(out, value);
      out.endObject();
      return;
    }
    // A value that its adapter writes as null stays null, or vanishes.
    BodyWriter writer =
        new BodyWriter(out, null) {
          @Override
          void begin(JsonWriter target, boolean isObject) throws IOException {
            open(target, body);
          }
        };
    if (writer.write(adapter, value)) {
      writer.target().endObject();
    }
  }

  private void open(JsonWriter out, Bodies.Body body) throws IOException {
    String name = subtypes.content != null ? subtypes.content : body.label;
    if (name == null) {
      throw subtypes.unwritable(
          body.type.getName() + " has no label to be wrapped in. Call registerSubtype", out);
    }
    out.beginObject();
    if (subtypes.content != null && body.label != null) {
      out.name(subtypes.field).value(body.label);
    }
    out.name(name);
  }

  @Override
  boolean addNames(KnownNames names) {
    if (subtypes.content != null) {
      names.add(subtypes.field);
      names.add(subtypes.content);
      return true;
    }
    for (Map.Entry<String, Class<?>> label : subtypes.byLabel.entrySet()) {
      if (declared.isAssignableFrom(label.getValue())) {
        names.add(label.getKey());
      }
    }
    return true;
  }
}
