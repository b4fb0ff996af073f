package com.google.gson.internal.extend.expression.binding;

import com.google.gson.Gson;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.member.CallSite;
import com.google.gson.internal.extend.expression.member.Members;
import com.google.gson.internal.extend.expression.member.PropertySite;
import com.google.gson.internal.extend.expression.member.Readout;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.node.Combination;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Step;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds the names that are no variables, and the members, calls and indexes that follow any value.
 */
final class ChainBinder {
  private static final List<String> SEARCHES =
      Arrays.asList(
          "contains",
          "containsKey",
          "containsValue",
          "get",
          "getOrDefault",
          "indexOf",
          "lastIndexOf");

  /** The methods whose first argument is expected to be null at times. */
  private static final List<String> NULL_TESTS =
      Arrays.asList(
          "java.util.Objects.isNull",
          "java.util.Objects.nonNull",
          "java.util.Objects.requireNonNullElse",
          "java.util.Optional.ofNullable");

  private final Context context;
  private final Binder binder;

  ChainBinder(Context context, Binder binder) {
    this.context = context;
    this.binder = binder;
  }

  Node bind(Syntax syntax) {
    Class<?> named = asClass(syntax);
    if (named != null) {
      return new Terminals.Constant(syntax.column, named);
    } else if (syntax.kind == Kind.NAME) {
      Class<?> holder = holderOfNamesake(syntax.name);
      return holder != null ? staticMember(syntax, holder) : name(syntax);
    } else if (syntax.kind == Kind.FUNCTION_CALL) {
      if (context.names == null) {
        throw Unknown.function(syntax, context, Collections.<String>emptySet());
      }
      return context.names.call(syntax);
    } else if (syntax.kind == Kind.NEW) {
      Class<?> type = context.classOf(syntax.child(0));
      return staticCall(
          syntax, type, CallSite.ofConstructor(context.access(), type), syntax.childrenFrom(1));
    } else if (syntax.kind == Kind.INDEX) {
      Node table = binder.bindTable(syntax.child(0));
      Node index = Step.Index.of(syntax, table, binder.bind(syntax.child(1)));
      return typed(syntax, index, StaticTypes.indexed(context.results.typeOf(table)));
    }
    Syntax target = syntax.child(0);
    Class<?> owner = staticOwner(syntax);
    if (owner != null) {
      return syntax.kind == Kind.MEMBER
          ? staticMember(syntax, owner)
          : staticCall(
              syntax,
              owner,
              CallSite.ofStatic(context.access(), owner, syntax.name),
              syntax.childrenFrom(1));
    } else if (target.kind == Kind.NAME
        && target.name.equals("object")
        && context.scope.components != null
        && !context.isScriptName(target.name)) {
      return component(syntax, context.scope.components);
    }
    if (syntax.kind == Kind.CALL && isGson(target, true) && isGsonsOwn(syntax.name)) {
      boolean writes = syntax.name.equals("toJson") || syntax.name.equals("toJsonTree");
      Gson gson = writes ? context.scope.writingGson() : context.scope.gson;
      return call(syntax, new Terminals.Constant(target.column, gson), syntax.childrenFrom(1));
    }
    refuseUnknownClass(syntax);
    if (syntax.kind == Kind.MEMBER) {
      return member(syntax, binder.bind(target));
    }
    return call(
        syntax,
        SEARCHES.contains(syntax.name) ? binder.bindTable(target) : binder.bind(target),
        syntax.childrenFrom(1));
  }

  /** The class of a static member or call, named outright or by a variable; else null. */
  private @Nullable Class<?> staticOwner(Syntax step) {
    Syntax target = step.child(0);
    Class<?> named = asClass(target);
    Class<?> owner = named != null || context.names == null ? named : context.names.classIn(target);
    if (owner == null || Members.staticNames(owner).contains(step.name)) {
      return owner;
    }
    // What the class lacks may be meant for the Class object, as in String.isInstance(field).
    boolean ofClass =
        step.kind == Kind.CALL
            ? Members.methodNames(Class.class, false).contains(step.name)
            : named == null;
    return ofClass ? null : owner;
  }

  private Node name(Syntax syntax) {
    ScriptNames names = context.names;
    if (isGson(syntax, false)) {
      return new Terminals.Constant(syntax.column, context.scope.gson);
    } else if (names == null) {
      throw Unknown.variable(syntax, context, Collections.<String>emptySet());
    }
    return names.implicitMember(syntax);
  }

  /**
   * Whether it is the name {@code gson}, and that has no other meaning here.
   *
   * @param asGson whether it is used as only a Gson can be, and so is no key of an untyped element
   */
  private boolean isGson(Syntax syntax, boolean asGson) {
    if (syntax.kind != Kind.NAME || !syntax.name.equals(Scope.GSON)) {
      return false;
    }
    ScriptNames names = context.names;
    return names == null
        || !(names.has(syntax.name)
            || names.implicitHolder(syntax.name) != null
            || (!asGson && names.hasUntypedElement()));
  }

  private static boolean isGsonsOwn(String method) {
    return Members.methodNames(Gson.class, false).contains(method)
        && !Members.methodNames(Object.class, false).contains(method);
  }

  /** The text of a chain of plain names that starts at no variable, or null. */
  private @Nullable String dottedName(Syntax syntax) {
    if (syntax.kind == Kind.NAME) {
      return context.isVariable(syntax.name) ? null : syntax.name;
    }
    String prefix = syntax.kind == Kind.MEMBER ? dottedName(syntax.child(0)) : null;
    return prefix == null ? null : prefix + "." + syntax.name;
  }

  /** The class that it names, or null if it is a value. */
  @Nullable Class<?> asClass(Syntax syntax) {
    if (syntax.kind == Kind.TYPE) {
      return context.classOf(syntax);
    }
    String name = dottedName(syntax);
    Class<?> named = name == null ? null : context.classes().find(name);
    if (name != null && named != null && syntax.kind == Kind.MEMBER) {
      // As in Java, a static field hides a nested class: Kotlin's Companion is both.
      Class<?> outer = context.classes().find(name.substring(0, name.lastIndexOf('.')));
      return outer != null && Members.hasStaticField(outer, syntax.name) ? null : named;
    }
    return name != null && named != null && holderOfNamesake(name) != null ? null : named;
  }

  /** The class around the nested class of this simple name, if it has a static field of it too. */
  private @Nullable Class<?> holderOfNamesake(String name) {
    Class<?> named = context.classes().find(name);
    Class<?> outer = named == null ? null : named.getEnclosingClass();
    return outer != null && Members.hasStaticField(outer, name) ? outer : null;
  }

  /**
   * Without this, {@code java.util.Lst.of()} would be blamed on an unknown variable {@code java}.
   */
  private void refuseUnknownClass(Syntax step) {
    Syntax target = step.child(0);
    if (target.kind == Kind.NAME
        && Character.isUpperCase(target.name.charAt(0))
        && holderOfNamesake(target.name) == null
        && !context.isVariable(target.name)
        && asClass(target) == null
        && (context.names == null || context.names.implicitHolder(target.name) == null)) {
      // In a projection it could be a key of the element, but a misspelt class is likelier.
      throw Mistakes.at(
          target.column, Unknown.variable(target, context, Collections.<String>emptySet()));
    }
    Syntax last = step.kind == Kind.MEMBER ? step : step.child(0);
    String name = dottedName(last);
    if (name == null || last.kind != Kind.MEMBER || !Character.isUpperCase(last.name.charAt(0))) {
      return;
    }
    Syntax head = last;
    while (head.kind == Kind.MEMBER) {
      head = head.child(0);
      if (asClass(head) != null || Character.isUpperCase(head.name.charAt(0))) {
        return;
      }
    }
    throw Mistakes.at(head.column, "unknown class '" + name + "'" + context.classes().advice(name));
  }

  private Node component(Syntax syntax, List<String> components) {
    int index = components.indexOf(syntax.name);
    if (index < 0 || syntax.children.size() > 1) {
      throw new ExpressionException(
          "'"
              + syntax.name
              + "' is not a component, and a record has nothing else until it is read"
              + Mistakes.suggest(syntax.name, components));
    }
    context.usesOwner = true;
    Type type = Members.fieldType(context.scope.ownerType, syntax.name);
    return Terminals.Component.of(syntax.column, type, index);
  }

  Node staticMember(Syntax syntax, Class<?> owner) {
    if (syntax.name.equals("class")) {
      return new Terminals.Constant(syntax.column, owner);
    }
    Readout property = Readout.findStatic(context.access(), owner, syntax.name);
    if (property == null) {
      throw Unknown.staticMember(owner, syntax.name);
    }
    return Terminals.Static.of(syntax.column, property);
  }

  Node staticCall(Syntax syntax, Class<?> owner, CallSite method, List<Syntax> arguments) {
    Node[] nodes = binder.bindAll(arguments);
    List<Type> given = context.results.typesOf(nodes);
    CallSite site = method.given(given);
    Type type = site.check(owner, typesOf(nodes));
    context.mayChangeInput |= !Effects.staticCallIsPure(owner, given);
    if (nodes.length > 0 && NULL_TESTS.contains(owner.getName() + "." + syntax.name)) {
      context.testedForNull(nodes[0]);
    }
    if (owner == Objects.class && syntax.name.equals("equals")) {
      return Combination.objectsEqual(syntax.column, nodes);
    }
    return typed(
        syntax, Combination.call(syntax.column, type, site, nodes), site.infer(owner, given));
  }

  private Node typed(Syntax step, Node node, Type type) {
    return context.results.typed(node, step.nullSafe ? StaticTypes.reference(type) : type);
  }

  Node member(Syntax syntax, Node target) {
    PropertySite site = new PropertySite(context.access(), syntax.name);
    boolean known = Types.boxed(target.type) != Object.class;
    for (Class<?> tested : subtypesTested(target)) {
      known = known && !site.existsIn(tested);
    }
    Node read = Step.Read.of(syntax, known ? site.check(target.type) : Object.class, target, site);
    Type holder = context.results.typeOf(target);
    context.mayChangeInput |= !Effects.readIsPure(holder, syntax.name);
    return typed(syntax, read, site.infer(holder));
  }

  Node call(Syntax syntax, Node target, List<Syntax> arguments) {
    Node[] nodes = binder.bindAll(arguments);
    List<Type> given = context.results.typesOf(nodes);
    CallSite site = CallSite.ofMethod(context.access(), syntax.name).given(given);
    boolean size = syntax.name.equals("size") && nodes.length == 0;
    boolean known =
        Types.boxed(target.type) != Object.class && !(size && Types.boxed(target.type).isArray());
    for (Class<?> tested : subtypesTested(target)) {
      known = known && !site.existsIn(tested);
    }
    Type type = known ? site.check(target.type, typesOf(nodes)) : Object.class;
    Type holder = context.results.typeOf(target);
    context.mayChangeInput |= !Effects.callIsPure(holder, syntax.name, given);
    return typed(syntax, step(syntax, type, target, site, nodes), site.infer(holder, given));
  }

  private static Node step(Syntax syntax, Type type, Node target, CallSite site, Node[] nodes) {
    if (syntax.name.equals("equals") && nodes.length == 1) {
      return Step.Equals.of(syntax, type, target, site, nodes[0]);
    } else if (syntax.name.equals("size") && nodes.length == 0) {
      return Step.Size.of(syntax, type, target, site);
    } else if (SEARCHES.contains(syntax.name) && nodes.length > 0) {
      return Step.Search.of(syntax, type, target, site, nodes);
    }
    return Step.Call.of(syntax, type, target, site, nodes);
  }

  /** The classes that {@code instanceof} has named, and that the target may turn out to be. */
  private List<Class<?>> subtypesTested(Node target) {
    Class<?> declared = Types.boxed(target.type);
    List<Class<?>> subtypes = new ArrayList<>();
    for (Class<?> tested : context.testedClasses) {
      boolean mixin =
          (tested.isInterface() && !Modifier.isFinal(declared.getModifiers()))
              || declared.isInterface();
      if (!tested.isAssignableFrom(declared) && (mixin || declared.isAssignableFrom(tested))) {
        subtypes.add(tested);
      }
    }
    return subtypes;
  }

  private static List<Type> typesOf(Node[] nodes) {
    List<Type> types = new ArrayList<>();
    for (Node node : nodes) {
      types.add(node.type);
    }
    return types;
  }
}
