package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.script.Assignment;
import com.google.gson.internal.extend.expression.script.Function;
import com.google.gson.internal.extend.expression.script.Loops;
import com.google.gson.internal.extend.expression.script.Statements;
import com.google.gson.internal.extend.expression.script.Variable;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Binds what only a script has. The expressions inside it are bound like any other. */
final class ScriptBinder {
  private final Context context;
  private final Binder binder;
  private final ScriptNames names;
  private final AssignmentBinder assignments;

  /** Function bodies wait until the names that follow them are known. */
  private final List<PendingBody> pending = new ArrayList<>();

  ScriptBinder(Context context, Binder binder, ChainBinder chains, ScriptNames names) {
    this.context = context;
    this.binder = binder;
    this.names = names;
    this.assignments = new AssignmentBinder(context, binder, chains, names);
  }

  Node script(Syntax block) {
    Variables top = names.variables;
    List<Node> parts = new ArrayList<>();
    for (String given : context.scope.variables) {
      // Assigning to one changes a copy, as it would a parameter.
      if (isAssigned(block, given)) {
        Node value = context.predefined(block.column, given);
        Variable copy = top.declare(given, Object.class, null);
        names.note(copy, value);
        parts.add(Assignment.store(block.column, copy, 0, value));
      }
    }
    Node body = statements(block, true);
    parts.add(body);
    for (int i = 0; i < pending.size(); i++) {
      define(pending.get(i));
    }
    List<Node> ends = context.results.returned;
    ends.add(body);
    return context.results.oneOf(
        Statements.script(
            Statements.sequence(block.column, parts.toArray(new Node[0])), top.frameSize()),
        ends.toArray(new Node[0]));
  }

  private static boolean isAssigned(Syntax syntax, String name) {
    boolean assigned =
        (syntax.kind == Kind.ASSIGN || syntax.kind == Kind.POSTFIX)
            && syntax.child(0).kind == Kind.NAME
            && syntax.child(0).name.equals(name);
    for (Syntax child : syntax.children) {
      assigned = assigned || isAssigned(child, name);
    }
    return assigned;
  }

  /** Binds a construct that {@link Binder} does not know. */
  Node bind(Syntax syntax) {
    int column = syntax.column;
    switch (syntax.kind) {
      case ASSIGN:
      case POSTFIX:
        return assignments.assignment(syntax);
      case DECLARE:
        return assignments.declaration(syntax);
      case IS_DEFINED:
        if (names.variables.find(syntax.name) == null && context.isVariable(syntax.name)) {
          return new Terminals.Constant(column, true);
        }
        Variable known = names.variables.find(syntax.name);
        return (known != null ? known : names.variables.assignable(syntax.name, Object.class))
            .tester(column, names.variables.level);
      case FUNCTION:
        Function function = new Function(column, syntax.children.size() - 1);
        pending.add(new PendingBody(syntax, function, names.variables.function()));
        return function;
      case SEQUENCE:
        return statements(syntax, false);
      case IF:
        refuseReturn(syntax);
        return inBlock(syntax, false);
      case RETURN:
        Node result = binder.bind(syntax.child(0));
        if (names.variables.level == 0) {
          context.results.returned.add(result);
        }
        return context.results.oneOf(Statements.returning(column, result), result);
      case ASSERT:
        return Statements.asserting(column, binder.bindCondition(syntax.child(0)));
      case IMPORT:
      case IMPORT_STATIC:
        names.addImport(syntax);
        return new Terminals.Constant(column, null);
      default:
        return inBlock(syntax, false);
    }
  }

  private static void refuseReturn(Syntax syntax) {
    if (syntax.kind == Kind.RETURN) {
      throw Mistakes.at(
          syntax.column, "an 'if' that is used as a value cannot return; drop the 'return'");
    }
    for (Syntax child : syntax.children) {
      if (child.kind != Kind.FUNCTION) {
        refuseReturn(child);
      }
    }
  }

  /** Binds a statement. If it is the last that runs, a {@code return} in it need not travel. */
  private Node statement(Syntax syntax, boolean last) {
    if (last && syntax.kind == Kind.RETURN) {
      return binder.bind(syntax.child(0));
    }
    return syntax.kind == Kind.BLOCK || syntax.kind == Kind.IF
        ? inBlock(syntax, last)
        : binder.bind(syntax);
  }

  private Node statements(Syntax block, boolean last) {
    Node[] nodes = new Node[block.children.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = statement(block.child(i), last && i == nodes.length - 1);
    }
    Node sequence = Statements.sequence(block.column, nodes);
    return nodes.length == 0
        ? context.results.oneOf(sequence)
        : context.results.oneOf(sequence, nodes[nodes.length - 1]);
  }

  /** Binds a construct whose declarations end with it. */
  private Node inBlock(Syntax syntax, boolean last) {
    Variables around = names.variables;
    names.variables = around.block();
    Node node = compound(syntax, last);
    names.variables = around;
    return node;
  }

  private Node compound(Syntax syntax, boolean last) {
    int column = syntax.column;
    switch (syntax.kind) {
      case BLOCK:
        return statements(syntax, last);
      case IF:
        return binder.choice(
            column,
            binder.bindCondition(syntax.child(0)),
            statement(syntax.child(1), last),
            statement(syntax.child(2), last));
      case FOR:
        Node start = binder.bind(syntax.child(0));
        Node condition = binder.bindCondition(syntax.child(1));
        Node round =
            Statements.sequence(column, binder.bind(syntax.child(3)), binder.bind(syntax.child(2)));
        return context.results.oneOf(
            Statements.sequence(column, start, Loops.repeat(column, condition, round, true)));
      case DO:
        Node body = binder.bind(syntax.child(0));
        return context.results.oneOf(
            Loops.repeat(column, binder.bindCondition(syntax.child(1)), body, false));
      case FOREACH:
        Node source = binder.bindTable(syntax.child(1));
        Variable item = assignments.declare(syntax.child(0), StaticTypes.element(source.type));
        return context.results.oneOf(
            Loops.each(column, item, source, binder.bind(syntax.child(2))));
      case PROJECTION:
        return projection(syntax);
      case WITH:
        return with(syntax);
      default:
        throw new AssertionError(syntax.kind);
    }
  }

  private Node projection(Syntax syntax) {
    Node source = binder.bindTable(syntax.child(1));
    Variable item = names.declareElement(StaticTypes.element(source.type));
    // The filter runs first, so the element may rely on its instanceof.
    Node filter = binder.bindCondition(syntax.child(2));
    Node element = binder.bind(syntax.child(0));
    return context.results.list(
        Loops.projection(syntax.column, item, source, filter, element), element);
  }

  private Node with(Syntax syntax) {
    Node value = binder.bind(syntax.child(0));
    Variable subject = names.variables.declare(Syntax.SUBJECT, value.type, null);
    List<Node> parts = new ArrayList<>();
    parts.add(Assignment.store(syntax.column, subject, subject.level, value));
    Collections.addAll(parts, binder.bindAll(syntax.childrenFrom(1)));
    parts.add(subject.reader(syntax.column, subject.level));
    return Statements.sequence(syntax.column, parts.toArray(new Node[0]));
  }

  private void define(PendingBody body) {
    Variables own = body.variables;
    names.variables = own;
    Variable[] parameters = new Variable[body.function.arity];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = assignments.declare(body.syntax.child(i + 1), Object.class);
    }
    Node code = statements(body.syntax.child(0), true);
    body.function.define(parameters, code, own.frameSize());
  }

  private static final class PendingBody {
    final Syntax syntax;
    final Function function;
    final Variables variables;

    PendingBody(Syntax syntax, Function function, Variables variables) {
      this.syntax = syntax;
      this.function = function;
      this.variables = variables;
    }
  }
}
