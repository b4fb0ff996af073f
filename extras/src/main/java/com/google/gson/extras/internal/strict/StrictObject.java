package com.google.gson.extras.internal.strict;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.extend.GsonExtensionException;
import com.google.gson.extend.IgnoredField;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extend.ObjectBinding.Member;
import com.google.gson.extend.OptionalField;
import com.google.gson.extend.annotations.Required;
import com.google.gson.extras.internal.lookahead.DuplicateMemberException;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.extras.internal.optional.OptionalAdapter;
import com.google.gson.extras.internal.optional.OptionalMembers;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class or record: each of its members once, and no other. */
final class StrictObject<T> extends StrictAdapter<T> {
  /** What a member's type allows. */
  private static final class Rule {
    final int index;
    final boolean mayBeMissing;
    final boolean mayStayNull;

    /** Whether its elements are read one by one, even if a conversion does that. */
    final boolean hasParts;

    Rule(int index, Member member) {
      Class<?> type = Types.raw(member.type());
      boolean optional = OptionalAdapter.empty(type) != null;
      boolean required = member.attributes().getAnnotation(Required.class) != null;
      this.index = index;
      mayBeMissing =
          (optional && !required) || type == OptionalField.class || type == IgnoredField.class;
      mayStayNull = mayStayNull(type);
      hasParts =
          StrictContainer.isContainer(type)
              && member.attributes().getAnnotation(JsonAdapter.class) == null;
    }
  }

  private final ObjectBinding<T> binding;
  private final Map<Member, Rule> rules = new LinkedHashMap<>();
  private final Map<Member, Object> empties;

  StrictObject(TypeAdapter<T> delegate, ObjectBinding<T> binding) {
    super(delegate);
    this.binding = binding;
    this.empties = OptionalMembers.empties(binding);
    for (Member member : binding.members()) {
      rules.put(member, new Rule(rules.size(), member));
    }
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
    return new Reading(in, findings).read();
  }

  /** One object that is being read. */
  private final class Reading implements ObjectBinding.ErrorHandler {
    private final LookaheadReader in;
    private final Findings findings;
    private final ObjectBinding.Draft<T> draft;
    private final boolean[] seen = new boolean[rules.size()];

    /** The names in document order. */
    private final List<String> names = new ArrayList<>();

    /** The paths of the members whose null a conversion may yet make a value of. */
    private final Map<Member, String> nulls = new LinkedHashMap<>();

    /** How many of the findings are unknown members, which leave the fields valid. */
    private int unknown;

    Reading(LookaheadReader in, Findings findings) {
      this.in = in;
      this.findings = findings;
      this.draft = binding.newDraft(this);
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

    @Nullable T read() throws IOException {
      in.beginObject();
      while (in.hasNext()) {
        readMember();
      }
      in.endObject();
      rules.forEach(this::checkPresent);
      // Neither a conversion nor a constructor may see a field that failed.
      if (findings.size() == unknown) {
        complete();
      }
      return findings.size() == unknown ? build() : null;
    }

    private void readMember() throws IOException {
      String name;
      try {
        name = in.nextMember();
      } catch (DuplicateMemberException repeatedLabel) {
        skip(repeatedLabel);
        return;
      }
      Member member = binding.member(name);
      Rule rule = rules.get(member);
      if (member == null || rule == null) {
        if (!in.atLabel()) {
          names.add(Messages.inPath(name));
          unknown++;
          findings.add(in.getPath(), "unknown member", null);
        }
        in.skipValue();
      } else if (seen[rule.index]) {
        skip(new DuplicateMemberException(in.getPath()));
      } else {
        seen[rule.index] = true;
        names.add(name);
        readValue(member, rule);
      }
    }

    private void skip(DuplicateMemberException repeat) throws IOException {
      findings.add(repeat);
      in.skipValue();
    }

    private void readValue(Member member, Rule rule) throws IOException {
      boolean wasNull = in.peek() == JsonToken.NULL;
      int before = findings.size();
      Mark start = new Mark(in);
      try {
        if (rule.hasParts) {
          findings.readParts(start, false, () -> fill(member));
        } else {
          fill(member);
        }
      } catch (RuntimeException e) {
        findings.recover(start, e);
      }
      if (wasNull && !rule.mayStayNull && findings.size() == before) {
        nulls.put(member, in.getPreviousPath());
        checkNull(member, in.getPreviousPath());
      }
    }

    @CanIgnoreReturnValue
    private Member fill(Member member) throws IOException {
      draft.read(member, in);
      return member;
    }

    private void checkNull(Member member, String path) {
      if (draft.stayedNull(member)) {
        findings.add(path, StrictOther.NULL, null);
      }
    }

    private void checkPresent(Member member, Rule rule) {
      if (!seen[rule.index] && !rule.mayBeMissing) {
        findings.add(in.getPreviousPath() + "." + member.name(), "the member is missing", null);
      }
    }

    private void complete() {
      empties.forEach(draft::setIfNull);
      draft.complete(in);
      empties.forEach(draft::setIfNull);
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

    private @Nullable T build() {
      try {
        return draft.build();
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
