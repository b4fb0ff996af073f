package com.google.gson.extras.internal.label;

import com.google.gson.TypeAdapter;
import com.google.gson.extras.internal.lookahead.LookaheadReader;
import com.google.gson.internal.extend.object.MemberScanner;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The labels that have been met whose subtype's model can read on from the caller's own reader, if
 * the label is the first member. Immutable.
 */
final class LeadingLabels {
  static final LeadingLabels NONE = new LeadingLabels(new String[1], new Leading[1], null);

  /** One label. As an adapter, it reads the value of a repeat of the label's member. */
  static final class Leading extends TypeAdapter<String> {
    private final Subtypes subtypes;
    private final String label;
    private final TypeAdapter<Object> reflective;

    private Leading(Subtypes subtypes, String label, TypeAdapter<Object> reflective) {
      this.subtypes = subtypes;
      this.label = label;
      this.reflective = reflective;
    }

    /** Reads the members after the label, and ends the object. */
    Object readRest(JsonReader in) throws IOException {
      return Objects.requireNonNull(ObjectModel.of(reflective)).readRest(in, subtypes.field, this);
    }

    @Override
    public String read(JsonReader in) throws IOException {
      LookaheadReader value = LookaheadReader.of(in);
      if (!value.peekText().equals(label)) {
        throw subtypes.labelsDiffer(value.getPath());
      }
      return label;
    }

    @Override
    public void write(JsonWriter out, String value) {
      throw new UnsupportedOperationException();
    }
  }

  /** The name of the label's member, and then the labels. */
  private final String[] names;

  /** By the index of the label in {@link #names}. */
  private final Leading[] entries;

  private final Set<String> known;
  private final @Nullable MemberScanner scanner;

  private LeadingLabels(String[] names, Leading[] entries, @Nullable MemberScanner scanner) {
    this.names = names;
    this.entries = entries;
    this.known = new HashSet<>(Arrays.asList(names));
    this.scanner = scanner;
  }

  /**
   * Begins the next value, an object that has been peeked, and consumes its label; or returns null,
   * having done nothing.
   */
  @Nullable Leading enter(JsonReader in) {
    int index = scanner == null ? MemberScanner.DECLINED : scanner.enterLabelled(in);
    return index > 0 ? entries[index] : null;
  }

  /** Returns these and the label, or null if it is among them or does not suit. */
  @Nullable LeadingLabels with(Subtypes subtypes, String label, TypeAdapter<Object> adapter) {
    if (known.contains(label) || subtypes.maintainType || !subtypes.byLabel.containsKey(label)) {
      return null;
    }
    ObjectModel<?> model = ObjectModel.of(adapter);
    if (model == null || model.layout.find(subtypes.field) != null) {
      return null;
    }
    String[] moreNames = Arrays.copyOf(names, names.length + 1);
    moreNames[0] = subtypes.field;
    moreNames[names.length] = label;
    MemberScanner wider = model.layout.scannerOfLabels(moreNames);
    if (wider == null) {
      return null;
    }
    Leading[] moreEntries = Arrays.copyOf(entries, moreNames.length);
    moreEntries[names.length] = new Leading(subtypes, label, adapter);
    return new LeadingLabels(moreNames, moreEntries, wider);
  }
}
