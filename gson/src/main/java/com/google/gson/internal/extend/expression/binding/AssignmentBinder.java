package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.member.AssignmentSite;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.script.Assignment;
import com.google.gson.internal.extend.expression.script.Variable;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.lang.reflect.Array;
import java.lang.reflect.Type;

/** Binds declarations and assignments. */
final class AssignmentBinder {
  private final Context context;
  private final Binder binder;
  private final ChainBinder chains;
  private final ScriptNames names;

  AssignmentBinder(Context context, Binder binder, ChainBinder chains, ScriptNames names) {
    this.context = context;
    this.binder = binder;
    this.chains = chains;
    this.names = names;
  }

  /** Declares a variable whose first value is of the given type. */
  Variable declare(Syntax declaration, Type given) {
    if (declaration.child(0).name.equals("var")) {
      return names.variables.declare(declaration.name, names.infer(declaration.name, given), null);
    }
    Class<?> type = context.classOf(declaration.child(0));
    return names.variables.declare(declaration.name, type, type);
  }

  Node declaration(Syntax syntax) {
    boolean hasValue = syntax.children.size() > 1;
    Node value =
        hasValue ? binder.bind(syntax.child(1)) : new Terminals.Constant(syntax.column, null);
    Variable variable = declare(syntax, value.type);
    if (!hasValue && Primitives.isPrimitive(variable.type)) {
      value =
          new Terminals.Constant(
              syntax.column, Array.get(Array.newInstance((Class<?>) variable.type, 1), 0));
    }
    names.note(variable, value);
    return Assignment.store(syntax.column, variable, variable.level, value);
  }

  Node assignment(Syntax syntax) {
    Syntax place = syntax.child(0);
    int level = names.variables.level;
    if (place.kind == Kind.NAME && syntax.value == null) {
      Node value = binder.bind(syntax.child(1));
      Variable variable =
          names.variables.assignable(place.name, names.infer(place.name, value.type));
      names.note(variable, value);
      return Assignment.store(syntax.column, variable, level, value);
    } else if (place.kind == Kind.NAME) {
      Variable variable = names.variables.find(place.name);
      if (variable == null) {
        throw Mistakes.at(place.column, Unknown.variable(place, context, names.variables.names()));
      }
      return Assignment.toVariable(syntax, variable, level, binder.bind(syntax.child(1)));
    }
    context.mayChangeInput = true;
    if (place.kind == Kind.INDEX) {
      return Assignment.toElement(
          syntax,
          binder.bind(place.child(0)),
          binder.bind(place.child(1)),
          binder.bind(syntax.child(1)));
    } else if (place.kind != Kind.MEMBER) {
      throw new ExpressionException("only a variable, a member or an element can be assigned to");
    }
    Class<?> owner = chains.asClass(place.child(0));
    Node holder =
        owner == null ? binder.bind(place.child(0)) : new Terminals.Constant(place.column, null);
    AssignmentSite site = new AssignmentSite(context.access(), owner, place.name);
    try {
      site.check(owner == null ? holder.type : owner);
    } catch (ExpressionException e) {
      throw Mistakes.at(place.column, e);
    }
    return Assignment.toMember(syntax, holder, site, binder.bind(syntax.child(1)));
  }
}
