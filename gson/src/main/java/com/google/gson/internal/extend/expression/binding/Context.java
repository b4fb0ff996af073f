package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.member.Access;
import com.google.gson.internal.extend.expression.member.ClassNames;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the binders of one expression share, and what they learn about it. */
final class Context {
  final Scope scope;
  final Results results = new Results(this);

  /** The classes that {@code instanceof} has named. Their members need no cast. */
  final List<Class<?>> testedClasses = new ArrayList<>();

  /** The reads of variables that a script has set to {@code field}. */
  final List<Node> fieldAliases = new ArrayList<>();

  /** Null for a single expression. */
  @Nullable ScriptNames names;

  boolean usesField;
  boolean usesOwner;
  boolean testsForNull;
  boolean mayChangeInput;

  private @Nullable Access access;
  private @Nullable ClassNames classes;

  Context(Scope scope) {
    this.scope = scope;
  }

  Access access() {
    if (access == null) {
      access = new Access(scope);
    }
    return access;
  }

  ClassNames classes() {
    if (classes == null) {
      classes = new ClassNames(scope.declaringClass);
    }
    return classes;
  }

  Class<?> classOf(Syntax type) {
    try {
      return classes().get(type.name);
    } catch (ExpressionException e) {
      String head = type.name.split("\\.", -1)[0];
      if (isVariable(head) || type.name.endsWith(".class")) {
        throw Mistakes.at(
            type.column,
            "a class is given by its name here; for one that is a value, call its methods, as in c.isInstance(field), and for an object of your own, use an inline map");
      }
      throw Mistakes.at(type.column, e);
    }
  }

  boolean isVariable(String name) {
    return scope.variables.contains(name) || isScriptName(name);
  }

  /** Reads a name for which {@link #isVariable} holds. */
  Node variable(Syntax name) {
    Node value =
        names != null && names.has(name.name)
            ? names.read(name)
            : predefined(name.column, name.name);
    if (name.nullSafe) {
      testedForNull(value);
    }
    return value;
  }

  /** The value of one of {@link Scope#variables}. This is the one place that knows each of them. */
  Node predefined(int column, String name) {
    switch (name) {
      case Scope.FIELD:
        usesField = true;
        return Terminals.FieldValue.of(column, scope.fieldType);
      case Scope.OBJECT:
        if (scope.components != null) {
          throw Mistakes.at(
              column,
              "a record does not exist until it is read; use only its components, as in object."
                  + scope.components.get(0));
        }
        usesOwner = true;
        return Terminals.Owner.of(column, scope.ownerType);
      default:
        throw new AssertionError(name);
    }
  }

  boolean isScriptName(String name) {
    return names != null && names.has(name);
  }

  /** Notes that the expression is ready for this operand to be null. */
  void testedForNull(Node operand) {
    testsForNull |= isField(operand);
  }

  boolean isField(Node node) {
    return node instanceof Terminals.FieldValue || fieldAliases.contains(node);
  }
}
