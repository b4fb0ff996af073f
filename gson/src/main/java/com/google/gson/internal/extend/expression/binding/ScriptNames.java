package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.expression.member.CallSite;
import com.google.gson.internal.extend.expression.member.ClassNames;
import com.google.gson.internal.extend.expression.member.Members;
import com.google.gson.internal.extend.expression.member.PropertySite;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.script.Function;
import com.google.gson.internal.extend.expression.script.Variable;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that only a script has: variables, functions, imports, and a projection's element. */
final class ScriptNames {
  /** The element of the innermost projection. */
  static final String ELEMENT = "$";

  private final Context context;
  private final ChainBinder chains;
  private final Binder binder;
  private final Map<String, Class<?>> staticImports = new HashMap<>();

  /** How often the whole script gives each name a value. */
  private final Map<String, Integer> writes = new HashMap<>();

  /** What was given to the variables that are written only once. */
  private final Map<Variable, Node> values = new HashMap<>();

  private final Set<Variable> elements = new HashSet<>();

  /** Those of the block that is being bound. */
  Variables variables = new Variables();

  ScriptNames(Context context, ChainBinder chains, Binder binder, Syntax script) {
    this.context = context;
    this.chains = chains;
    this.binder = binder;
    countWrites(script);
  }

  private void countWrites(Syntax syntax) {
    boolean assigns =
        (syntax.kind == Kind.ASSIGN || syntax.kind == Kind.POSTFIX)
            && syntax.child(0).kind == Kind.NAME;
    if (assigns || syntax.kind == Kind.DECLARE) {
      String name = assigns ? syntax.child(0).name : syntax.name;
      writes.put(name, writes(name) + 1);
    }
    for (Syntax child : syntax.children) {
      countWrites(child);
    }
  }

  int writes(String name) {
    Integer count = writes.get(name);
    return count == null ? 0 : count;
  }

  /** The type of a variable that declares none, and is given a value of this one. */
  Type infer(String name, Type given) {
    return writes(name) <= 1 ? given : Object.class;
  }

  /** Notes what a variable is given, so that its uses can be checked before any data. */
  void note(Variable variable, Node value) {
    if (context.isField(value) || writes(variable.name) <= 1) {
      values.put(variable, value);
    }
  }

  Variable declareElement(Type type) {
    Variable element = variables.declare(ELEMENT, infer(ELEMENT, type), null);
    elements.add(element);
    return element;
  }

  boolean has(String name) {
    return variables.find(name) != null
        || staticImports.containsKey(name)
        || (name.equals("this") && self() != null);
  }

  /** The class that a variable is given once and for all, or null. */
  @Nullable Class<?> classIn(Syntax syntax) {
    Node value = syntax.kind == Kind.NAME ? values.get(variables.find(syntax.name)) : null;
    Object constant =
        value instanceof Terminals.Constant ? ((Terminals.Constant) value).value : null;
    return constant instanceof Class ? (Class<?>) constant : null;
  }

  /** {@code this}: the subject of a {@code with} or the element, whichever is innermost. */
  private @Nullable Variable self() {
    Variable subject = variables.find(Syntax.SUBJECT);
    Variable element = element();
    boolean outer = subject == null || (element != null && element.isDeclaredAfter(subject));
    return outer ? element : subject;
  }

  /** The subject or element whose declared type has this member, or null. */
  @Nullable Variable implicitHolder(String name) {
    for (Variable holder : new @Nullable Variable[] {self(), element()}) {
      if (holder != null
          && !Types.isMap(holder.type)
          && new PropertySite(context.access(), name).existsIn(Types.boxed(holder.type))) {
        return holder;
      }
    }
    return null;
  }

  private @Nullable Variable element() {
    Variable element = variables.find(ELEMENT);
    return elements.contains(element) ? element : null;
  }

  /** Whether this is inside a projection whose element may have a member of any name. */
  boolean hasUntypedElement() {
    Variable element = element();
    return element != null
        && (Types.boxed(element.type) == Object.class
            || Types.isMap(element.type)
            || !context.testedClasses.isEmpty());
  }

  /** The value of a name for which {@link #has} holds. */
  Node read(Syntax syntax) {
    Variable variable = variables.find(syntax.name);
    Class<?> owner = staticImports.get(syntax.name);
    if (variable == null && owner != null) {
      return chains.staticMember(syntax, owner);
    }
    return reader(syntax, Objects.requireNonNull(variable != null ? variable : self()));
  }

  private Node reader(Syntax syntax, Variable variable) {
    Node reader = variable.reader(syntax.column, variables.level);
    Node value = values.get(variable);
    if (value != null && context.isField(value)) {
      context.fieldAliases.add(reader);
    } else if (value != null
        && !context.mayChangeInput
        && writes(variable.name) <= 1
        && !variable.isFitted()) {
      return context.results.oneOf(reader, value);
    } else if (value != null && Types.boxed(variable.type) == ArrayList.class) {
      // The script may have added anything to a list of its own.
      return context.results.typed(reader, List.class);
    }
    return reader;
  }

  /** A name that is nothing else is a member of a {@code with}'s subject or of the element. */
  Node implicitMember(Syntax syntax) {
    Variable holder = implicitHolder(syntax.name);
    if (holder != null) {
      return chains.member(syntax, reader(syntax, holder));
    }
    Variable element = element();
    Set<String> known = variables.names();
    if (element != null) {
      if (hasUntypedElement()) {
        return chains.member(syntax, reader(syntax, element));
      }
      known.addAll(Members.propertyNames(Types.boxed(element.type), false));
    }
    throw Unknown.variable(syntax, context, known);
  }

  Node call(Syntax syntax) {
    Variable variable = variables.find(syntax.name);
    Class<?> owner = staticImports.get(syntax.name);
    Variable self = self();
    if (variable != null) {
      Node value = values.get(variable);
      if (value instanceof Function) {
        ((Function) value).checkArity(syntax.column, syntax.name, syntax.children.size());
      } else if (Types.boxed(variable.type) != Object.class) {
        throw Mistakes.at(
            syntax.column,
            "'"
                + syntax.name
                + "' holds "
                + Values.name(Types.boxed(variable.type))
                + ", not a function; wrap a method in a function with 'def'");
      }
      return Function.call(
          syntax.column, syntax.name, reader(syntax, variable), binder.bindAll(syntax.children));
    } else if (owner != null) {
      return chains.staticCall(
          syntax, owner, CallSite.ofStatic(context.access(), owner, syntax.name), syntax.children);
    } else if (self != null) {
      return chains.call(syntax, reader(syntax, self), syntax.children);
    }
    throw Unknown.function(syntax, context, variables.names());
  }

  void addImport(Syntax syntax) {
    int dot = syntax.name.lastIndexOf('.');
    String container = syntax.name.substring(0, Math.max(dot, 0));
    String last = syntax.name.substring(dot + 1);
    ClassNames classes = context.classes();
    if (last.equals("*")) {
      classes.importAll(container);
    } else if (classes.find(syntax.name) != null || classes.find(container) == null) {
      classes.importClass(last, classes.get(syntax.name));
      return;
    }
    if (syntax.kind == Kind.IMPORT_STATIC || classes.find(container) != null) {
      importMembers(classes.get(container), last);
    }
  }

  private void importMembers(Class<?> owner, String wanted) {
    Set<String> members = Members.staticNames(owner);
    if (!wanted.equals("*") && !members.contains(wanted)) {
      throw Mistakes.noMember(owner, "static member", wanted, members);
    }
    for (String member : wanted.equals("*") ? members : Collections.singleton(wanted)) {
      if (!context.scope.variables.contains(member)) {
        staticImports.put(member, owner);
      }
    }
  }
}
