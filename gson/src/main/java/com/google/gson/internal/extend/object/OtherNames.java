package com.google.gson.internal.extend.object;

import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Messages;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.reflect.Names;
import com.google.gson.internal.extend.setup.FieldRegistrations;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.stream.LabelAware;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an object does with a name that is not exactly that of a member which it reads. */
final class OtherNames {
  private final Class<?> owner;
  private final boolean ignoresCase;
  private final boolean rejects;

  // These are filled while the model is built. Their keys are folded if case is ignored.

  /** The members that are read; null where two differ only in case. */
  private final Map<String, @Nullable Slot> read = new HashMap<>();

  final Set<String> written = new HashSet<>();
  final Set<String> hidden = new HashSet<>();

  /** The flattened maps that are read, by prefix. */
  final Map<String, Slot> takers = new LinkedHashMap<>();

  /** The prefixes of all flattened maps. */
  final Map<String, FlatMap> maps = new LinkedHashMap<>();

  /** The flattened beans that are written. */
  final List<FlatBean> beans = new ArrayList<>();

  /** For a flattened bean: the names of the object in which its members stand. */
  @Nullable OtherNames outer;

  OtherNames(ClassShape<?> shape) {
    FieldRegistrations settings = Setup.of(shape.gson).fields();
    this.owner = shape.type;
    this.ignoresCase = settings.has(FieldRegistrations.IGNORE_NAME_CASE);
    this.rejects = settings.has(FieldRegistrations.REJECT_UNKNOWN_MEMBERS);
  }

  /** Whether such a name is simply skipped, as in Gson. */
  boolean areSkipped() {
    return !ignoresCase && !rejects && takers.isEmpty();
  }

  /** The names of the whole object in the document. */
  OtherNames outermost() {
    return outer == null ? this : outer.outermost();
  }

  String key(String name) {
    return ignoresCase ? Names.fold(name) : name;
  }

  void addRead(String name, Slot member) {
    String key = key(name);
    Slot other = read.get(key);
    boolean same = !read.containsKey(key) || (other != null && other.leaf() == member.leaf());
    read.put(key, same ? member : null);
  }

  /** Whether a field has the name, in either direction or in none. */
  boolean claims(String name) {
    String key = key(name);
    return read.containsKey(key) || written.contains(key) || hidden.contains(key);
  }

  /** The longest prefix of a flattened map that the name starts with, or null. */
  @Nullable String prefixOf(String name) {
    String best = null;
    for (String prefix : maps.keySet()) {
      if (name.regionMatches(ignoresCase, 0, prefix, 0, prefix.length())
          && (best == null || prefix.length() > best.length())) {
        best = prefix;
      }
    }
    return best;
  }

  /** The member that takes the name after all, or null. */
  @Nullable Slot find(String name) {
    Slot member = ignoresCase ? read.get(key(name)) : null;
    Slot map =
        member != null || takers.isEmpty() || claims(name) ? null : takers.get(prefixOf(name));
    return map != null ? map.named(name) : member;
  }

  /** Consumes the value of such a name. */
  void read(String name, JsonReader in, Filling filling, List<String> known)
      throws IOException, IllegalAccessException {
    Slot member = find(name);
    if (member != null) {
      if (ignoresCase && read.containsKey(key(name))) {
        filling.readInOtherCase(member, in);
      } else {
        filling.read(member, in);
      }
      return;
    }
    String problem = null;
    if (ignoresCase && read.containsKey(key(name))) {
      problem = "the name matches several members that differ only in case";
    } else if (rejects
        && !written.contains(key(name))
        && !(in instanceof LabelAware && ((LabelAware) in).atLabel())) {
      String nearest = Names.nearest(name, known);
      problem =
          "unknown member" + (nearest == null ? "" : "; the nearest name is \"" + nearest + "\"");
    }
    if (filling.inspector != null) {
      filling.inspector.skip(problem, in);
    } else if (problem == null) {
      in.skipValue();
    } else {
      String path = in.getPath();
      String object = path.endsWith(name) ? path.substring(0, path.length() - name.length()) : null;
      Fault fault = new Fault(Problem.UNKNOWN_MEMBER, problem);
      throw new Errors("class " + owner.getName())
          .reading(fault, null, object == null ? path : object + Messages.shorten(name, 256));
    }
  }
}
