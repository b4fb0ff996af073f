package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.error.ErrorSink;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Rules for the members of one object, under which reading goes on after an error. */
public interface Inspector extends ErrorSink {
  /** Reads a name; or consumes the whole member and returns null. */
  @Nullable String nextName(JsonReader in) throws IOException;

  /** Consumes the value of a member that nothing takes. The model may know more of the problem. */
  void skip(@Nullable String problem, JsonReader in) throws IOException;

  /** Consumes the value of a member, by {@link Filling#fill} if it is to be read. */
  void read(Slot member, Filling filling, JsonReader in) throws IOException;
}
