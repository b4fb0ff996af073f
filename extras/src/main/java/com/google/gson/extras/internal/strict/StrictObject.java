package com.google.gson.extras.internal.strict;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extras.internal.lookahead.DuplicateMemberException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.optional.OptionalAdapter;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Filling;
import com.google.gson.internal.extend.object.Inspector;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.object.Slot;
import com.google.gson.internal.extend.object.ValueMember;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class or record: each of its members once, and no other. */
final class StrictObject<T> extends StrictAdapter<T> {
  StrictObject(TypeAdapter<T> reflective) {
    super(reflective);
  }

  /** Whether the type allows a null that a conversion has skipped. */
  private static boolean mayStayNull(Class<?> type) {
    return type == Object.class || type == JsonElement.class || OptionalAdapter.empty(type) != null;
  }

  @Override
  @Nullable T read(LookaheadReader in, Mark start, Findings findings) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      findings.mismatch(start, "an object");
      return null;
    }
    return new Reading(Objects.requireNonNull(ObjectModel.of(delegate)), in, findings).read();
  }

  /** A member that was null, of which a conversion may yet make a value. */
  private static final class NullMember {
    final Filling filling;
    final Slot member;
    final String path;

    NullMember(Filling filling, Slot member, String path) {
      this.filling = filling;
      this.member = member;
      this.path = path;
    }
  }

  /** The strict rules for one object that the model's loop reads. */
  private final class Reading implements Inspector {
    private final ObjectModel<T> model;
    private final LookaheadReader in;
    private final Findings findings;

    /** The names in document order. */
    private final List<String> names = new ArrayList<>();

    private final List<NullMember> nulls = new ArrayList<>();

    /** How many of the findings are unknown members, which leave the fields valid. */
    private int unknown;

    Reading(ObjectModel<T> model, LookaheadReader in, Findings findings) {
      this.model = model;
      this.in = in;
      this.findings = findings;
    }

    @Nullable T read() throws IOException {
      Filling filling = model.begin(this);
      filling.readObject(in);
      List<String> missing = new ArrayList<>();
      filling.findUnexplained(missing);
      for (String path : missing) {
        findings.add(in.getPreviousPath() + "." + path, "the member is missing", null);
      }
      // Neither a conversion nor a constructor may see a field that failed.
      if (findings.size() == unknown) {
        complete(filling);
      }
      return findings.size() == unknown ? build(filling) : null;
    }

    @Override
    public void handle(GsonExtensionException error) {
      findings.add(error);
    }

    @Override
    public boolean acceptNullElement(Type elementType, JsonReader source) {
      // Another reader holds the result of a conversion, not the document.
      if (source != in || mayStayNull(Types.raw(elementType))) {
        return true;
      }
      findings.add(in.getPreviousPath(), StrictOther.NULL, null);
      return false;
    }

    @Override
    public @Nullable String nextName(JsonReader same) throws IOException {
      try {
        String name = in.nextMember();
        names.add(Messages.inPath(name));
        return name;
      } catch (DuplicateMemberException repeatedLabel) {
        skipRepeat(repeatedLabel);
        return null;
      }
    }

    @Override
    public void skip(@Nullable String problem, JsonReader same) throws IOException {
      if (!in.atLabel()) {
        unknown++;
        findings.add(in.getPath(), problem != null ? problem : "unknown member", null);
      }
      in.skipValue();
    }

    private void skipRepeat(DuplicateMemberException repeat) throws IOException {
      findings.add(repeat);
      in.skipValue();
    }

    @Override
    public void read(Slot member, Filling filling, JsonReader same) throws IOException {
      if (member.isSeen(filling)) {
        skipRepeat(new DuplicateMemberException(in.getPath()));
        return;
      }
      FieldModel field = member.field();
      boolean wasNull = in.peek() == JsonToken.NULL;
      int before = findings.size();
      Mark start = new Mark(in);
      try {
        // Elements are read one by one, even if a conversion does that.
        if (member instanceof ValueMember
            && field.binding != null
            && StrictContainer.isContainer(field.rawType)
            && !field.hasOwnAdapter()) {
          findings.readParts(start, false, () -> fill(member, filling));
        } else {
          fill(member, filling);
        }
      } catch (RuntimeException e) {
        findings.recover(start, e);
      }
      if (wasNull && !mayStayNull(field.rawType) && findings.size() == before) {
        NullMember found = new NullMember(filling, member, in.getPreviousPath());
        nulls.add(found);
        checkNull(found);
      }
    }

    @CanIgnoreReturnValue
    private Slot fill(Slot member, Filling filling) throws IOException {
      filling.fill(member, in);
      return member;
    }

    private void checkNull(NullMember found) {
      if (found.filling.stayedNull(found.member)) {
        findings.add(found.path, StrictOther.NULL, null);
      }
    }

    private void complete(Filling filling) {
      filling.complete(in);
      nulls.forEach(this::checkNull);
      if (findings.size() > unknown) {
        String object = in.getPreviousPath() + ".";
        findings.sort(Comparator.comparingInt(path -> position(object, path)));
      }
    }

    /** The place in the document of the member that a path leads into. */
    private int position(String object, String path) {
      int best = names.size();
      for (int i = 0; i < names.size(); i++) {
        boolean longer = best == names.size() || names.get(i).length() > names.get(best).length();
        if (longer && path.startsWith(object + names.get(i))) {
          best = i;
        }
      }
      return best;
    }

    private @Nullable T build(Filling filling) {
      try {
        return model.finish(filling);
      } catch (RuntimeException e) {
        // Gson's own message lists the arguments, which may be secret.
        Throwable thrown = e.getCause() != null ? e.getCause() : e;
        if (thrown instanceof VirtualMachineError) {
          throw (VirtualMachineError) thrown;
        }
        findings.add(in.getPreviousPath(), Findings.describe(thrown), thrown);
        return null;
      }
    }
  }
}
