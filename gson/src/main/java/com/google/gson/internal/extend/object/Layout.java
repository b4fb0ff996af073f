package com.google.gson.internal.extend.object;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of one JSON object, with the one loop that reads them and the one that writes. */
public final class Layout {
  /** Finds members in a map that someone else has put in place of Gson's, which must be asked. */
  public interface Lookup {
    @Nullable FieldModel find(String name);
  }

  /** A {@link MemberPrinter} that also has a shortcut for the label of a subtype. */
  public interface LabelPrinter {
    /** Writes the member; or returns false, having done nothing. */
    boolean writeLabel(JsonWriter out, String name, String label) throws IOException;
  }

  /** Every name that is read. Alternate names come last, so the others are in the usual order. */
  public final List<String> names;

  public final List<Slot> written;

  /** The names that are written, those of flattened beans too. */
  final Map<String, Slot> writtenNames;

  final OtherNames others;
  private final Slot[] byIndex;
  private final Slot[] writtenInOrder;
  private final Map<String, Slot> byName;
  private final @Nullable Lookup lookup;

  // Set before the model is shared.
  private @Nullable MemberScanner scanner;
  private @Nullable MemberPrinter printer;

  Layout(
      Map<String, Slot> read,
      List<Slot> written,
      Map<String, Slot> writtenNames,
      OtherNames others,
      @Nullable Lookup lookup) {
    this.others = others;
    this.writtenNames = writtenNames;
    List<String> ordered = new ArrayList<>();
    List<String> alternates = new ArrayList<>();
    for (Map.Entry<String, Slot> entry : read.entrySet()) {
      boolean main = Objects.equals(entry.getKey(), entry.getValue().name);
      (main ? ordered : alternates).add(entry.getKey());
    }
    ordered.addAll(alternates);
    this.names = Collections.unmodifiableList(ordered);
    this.written = Collections.unmodifiableList(written);
    this.byIndex = new Slot[ordered.size()];
    for (int i = 0; i < byIndex.length; i++) {
      byIndex[i] = Objects.requireNonNull(read.get(ordered.get(i)));
    }
    this.writtenInOrder = written.toArray(new Slot[0]);
    this.byName = read;
    this.lookup = lookup;
  }

  /** Gives the loops their shortcuts. Call it before the model is shared. */
  public void use(@Nullable MemberScanner newScanner, @Nullable MemberPrinter newPrinter) {
    scanner = lookup == null ? newScanner : null;
    printer = newPrinter;
  }

  /** See {@link MemberScanner#ofLabels}. Returns null if the loop has no shortcut. */
  public @Nullable MemberScanner scannerOfLabels(String[] labels) {
    return scanner == null ? null : scanner.ofLabels(labels);
  }

  public boolean hasPrinter() {
    return printer != null;
  }

  /** The member of the name at this index of {@link #names}. */
  public Slot member(int index) {
    return byIndex[index];
  }

  /** The member that reads this name, or null if none does. */
  public @Nullable Slot find(String name) {
    Slot member = findExact(name);
    return member != null ? member : others.find(name);
  }

  private @Nullable Slot findExact(String name) {
    Slot member = byName.get(name);
    if (lookup == null
        || (member != null
            && (member.getClass() != ValueMember.class || member.field().field == null))) {
      return member;
    }
    FieldModel field = lookup.find(name);
    if (member != null && member.field() == field) {
      return member;
    }
    for (Slot other : byIndex) {
      if (other.field() == field) {
        return other;
      }
    }
    return null;
  }

  /** Whether some object could have a member written under this name. */
  public boolean mayWrite(String name) {
    for (Slot member : writtenInOrder) {
      if (name.equals(member.name)
          || (member instanceof ValueMember && member.field().prefix != null)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads the members of the object that the reader has begun.
   *
   * @param filling null if each member is done with once it is read
   */
  void read(JsonReader in, Object target, @Nullable Filling filling)
      throws IOException, IllegalAccessException {
    read(in, target, filling, null, null);
  }

  /** The same, where {@code repeats} takes each further member of a label that has been read. */
  void read(
      JsonReader in,
      Object target,
      @Nullable Filling filling,
      @Nullable String label,
      @Nullable TypeAdapter<?> repeats)
      throws IOException, IllegalAccessException {
    Inspector inspector = filling == null ? null : filling.inspector;
    MemberScanner fast =
        scanner != null && (filling == null || filling.mayScan()) && scanner.suits(in, target)
            ? scanner
            : null;
    int expected = 0;
    while (true) {
      int index =
          fast == null ? MemberScanner.DECLINED : fast.readRun(in, expected, target, filling);
      if (index >= 0) {
        expected = index + 1;
        read(byIndex[index], in, target, filling);
        continue;
      }
      String name;
      if (fast != null && index == MemberScanner.UNKNOWN) {
        name = fast.unknownName(in);
      } else if (index == MemberScanner.END || !in.hasNext()) {
        return;
      } else {
        name = inspector == null ? in.nextName() : inspector.nextName(in);
        if (name == null && inspector != null) {
          continue;
        }
      }
      if (repeats != null && Objects.equals(label, name)) {
        Object unused = repeats.read(in);
      } else {
        readNamed(name, index != MemberScanner.UNKNOWN, in, target, filling);
      }
    }
  }

  @SuppressWarnings("NullAway") // As in Gson, a subclass of the reader may give a null name.
  private void readNamed(
      @Nullable String name,
      boolean mayBeKnown,
      JsonReader in,
      Object target,
      @Nullable Filling filling)
      throws IOException, IllegalAccessException {
    Slot member = mayBeKnown ? findExact(name) : null;
    if (member != null) {
      read(member, in, target, filling);
    } else if (filling != null) {
      others.read(name, in, filling, names);
    } else {
      in.skipValue();
    }
  }

  private static void read(Slot member, JsonReader in, Object target, @Nullable Filling filling)
      throws IOException, IllegalAccessException {
    if (filling == null) {
      ((ValueMember) member).read(in, target);
    } else {
      filling.read(member, in);
    }
  }

  /** Writes a label into the object that the writer has begun. */
  void writeLabel(JsonWriter out, String name, String label) throws IOException {
    if (!(printer instanceof LabelPrinter
        && ((LabelPrinter) printer).writeLabel(out, name, label))) {
      out.name(name).value(label);
    }
  }

  /** Writes the members into the object that the writer has begun. */
  void write(JsonWriter out, Object owner) throws IOException, IllegalAccessException {
    if (printer != null && printer.suits(out)) {
      printer.write(out, owner);
      return;
    }
    for (Slot member : writtenInOrder) {
      member.write(out, owner);
    }
  }
}
