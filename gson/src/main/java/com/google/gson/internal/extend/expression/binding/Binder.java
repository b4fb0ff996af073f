package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.Primitives;
import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.arithmetic.Arithmetic;
import com.google.gson.internal.extend.expression.arithmetic.Operator;
import com.google.gson.internal.extend.expression.arithmetic.Text;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.expression.node.Binary;
import com.google.gson.internal.extend.expression.node.Choice;
import com.google.gson.internal.extend.expression.node.Combination;
import com.google.gson.internal.extend.expression.node.Condition;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.expression.node.Unary;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes nodes of a syntax tree. It binds the operators, and hands the rest to its helpers. */
public final class Binder {
  private final Context context;
  private @Nullable ChainBinder chains;
  private @Nullable ScriptBinder scripts;

  private Binder(Scope scope) {
    this.context = new Context(scope);
  }

  private ChainBinder chains() {
    if (chains == null) {
      chains = new ChainBinder(context, this);
    }
    return chains;
  }

  /** Binds what {@code Parser.parse} gave. */
  public static Expression bind(Syntax block, Scope scope) {
    Binder binder = new Binder(scope);
    Syntax first = block.child(0);
    if (block.children.size() == 1
        && first.kind == Kind.ASSIGN
        && first.value == null
        && first.child(0).name.equals("field")
        && first.child(1).kind == Kind.LITERAL) {
      throw Mistakes.at(first.column, "this assigns to 'field'; to compare, write '=='");
    }
    boolean single = block.children.size() == 1 && !first.isScript;
    return new BoundExpression(single ? binder.bind(first) : binder.script(block), binder.context);
  }

  /** See {@code Expressions.table}. */
  public static List<@Nullable Object> constants(Syntax block, Scope scope) {
    Syntax map = block.child(0);
    if (block.children.size() > 1
        || map.kind != Kind.MAP
        || map.isScript
        || map.children.isEmpty()) {
      throw Mistakes.at(
          map.column, "a table is a map of literals, as in [true: 'yes', false: 'no']");
    }
    Binder binder = new Binder(scope);
    List<@Nullable Object> parts = new ArrayList<>();
    for (Syntax part : map.children) {
      boolean isEnumKey = parts.size() % 2 == 0 && Types.boxed(scope.fieldType).isEnum();
      parts.add(isEnumKey && part.kind == Kind.NAME ? part.name : binder.constant(part));
    }
    return parts;
  }

  private @Nullable Object constant(Syntax part) {
    if (part.kind == Kind.NAME) {
      throw Mistakes.at(
          part.column, "'" + part.name + "' is no literal; quote it, or name its class too");
    }
    Node node = bind(part);
    if (node instanceof Terminals.Constant) {
      return ((Terminals.Constant) node).value;
    } else if (!(node instanceof Terminals.Static && ((Terminals.Static) node).isConstant())) {
      throw Mistakes.at(part.column, "a table holds only literals and constants");
    }
    try {
      return node.evaluate(null, null, new Object[0]);
    } catch (Exception | LinkageError e) {
      throw new ExpressionException("the constant '" + part.name + "' cannot be read", e);
    }
  }

  private Node script(Syntax block) {
    ScriptNames names = new ScriptNames(context, chains(), this, block);
    context.names = names;
    scripts = new ScriptBinder(context, this, chains(), names);
    return scripts.script(block);
  }

  Node bind(Syntax syntax) {
    try {
      return bindKind(syntax);
    } catch (ExpressionException e) {
      throw Mistakes.at(syntax.column, e);
    }
  }

  Node bindCondition(Syntax syntax) {
    if (syntax.kind == Kind.PROJECTION) {
      throw Mistakes.at(
          syntax.column, "(a in b) makes a list; to test membership, write b contains a");
    }
    Syntax value = syntax.kind == Kind.ASSIGN ? syntax.child(1) : syntax;
    if (value.kind == Kind.LITERAL && (value != syntax || Values.asBoolean(value.value) == null)) {
      throw Mistakes.at(syntax.column, "this is not a condition; to compare, write '=='");
    }
    return bind(syntax);
  }

  Node[] bindAll(List<Syntax> parts) {
    Node[] nodes = new Node[parts.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = bind(parts.get(i));
    }
    return nodes;
  }

  private Node bindKind(Syntax syntax) {
    int column = syntax.column;
    switch (syntax.kind) {
      case LITERAL:
        return new Terminals.Constant(column, syntax.value);
      case EMPTY:
        return new Terminals.Constant(column, "");
      case NAME:
        return context.isVariable(syntax.name) ? context.variable(syntax) : chains().bind(syntax);
      case TYPE:
      case MEMBER:
      case CALL:
      case FUNCTION_CALL:
      case INDEX:
      case NEW:
        return chains().bind(syntax);
      case NEW_ARRAY:
        return Combination.emptyArray(
            column, context.classOf(syntax.child(0)), bindAll(syntax.childrenFrom(1)));
      case ARRAY:
        return Combination.array(
            column, context.classOf(syntax.child(0)), bindAll(syntax.childrenFrom(1)));
      case LIST:
        Node[] elements = bindAll(syntax.children);
        return context.results.list(Combination.list(column, elements), elements);
      case MAP:
        Node[] entries = bindAll(syntax.children);
        return context.results.map(Combination.map(column, entries), entries);
      case UNARY:
        return unary(syntax, bind(syntax.child(0)));
      case BINARY:
        return binary(syntax, (Operator) Objects.requireNonNull(syntax.value));
      case CONDITIONAL:
        return choice(
            column, bindCondition(syntax.child(0)), bind(syntax.child(1)), bind(syntax.child(2)));
      case CAST:
        Node value = bind(syntax.child(0));
        return context.results.cast(
            Unary.cast(column, value, context.classOf(syntax.child(1))), value);
      case CONVERTIBLE:
        return Unary.canCast(column, bind(syntax.child(0)), context.classOf(syntax.child(1)));
      case INSTANCE_OF:
        Node operand = bind(syntax.child(0));
        Class<?> tested = context.classOf(syntax.child(1));
        context.testedClasses.add(Primitives.wrap(tested));
        return Unary.instanceOf(column, operand, tested);
      default:
        return Objects.requireNonNull(scripts).bind(syntax);
    }
  }

  /** Binds a list or map that is only searched. One of literals is built once. */
  Node bindTable(Syntax syntax) {
    if (syntax.kind != Kind.LIST && syntax.kind != Kind.MAP) {
      return bind(syntax);
    }
    Node[] parts = bindAll(syntax.children);
    boolean list = syntax.kind == Kind.LIST;
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      if (!(parts[i] instanceof Terminals.Constant)) {
        return list
            ? context.results.list(Combination.list(syntax.column, parts), parts)
            : context.results.map(Combination.map(syntax.column, parts), parts);
      }
      values[i] = ((Terminals.Constant) parts[i]).value;
    }
    return new Terminals.Constant(
        syntax.column, list ? Combination.listOf(values) : Combination.mapOf(values));
  }

  private static Node unary(Syntax syntax, Node operand) {
    if (syntax.name.equals("!")) {
      return Condition.Not.of(syntax.column, operand);
    } else if (syntax.name.equals("~")) {
      return Unary.complement(syntax.column, operand);
    }
    boolean negate = syntax.name.equals("-");
    if (operand instanceof Terminals.Constant
        && ((Terminals.Constant) operand).value instanceof Number) {
      return new Terminals.Constant(
          syntax.column, Arithmetic.signed(((Terminals.Constant) operand).value, negate));
    }
    return Unary.signed(syntax.column, operand, negate);
  }

  Node choice(int column, Node condition, Node then, Node otherwise) {
    Node choice =
        then instanceof Terminals.Constant && otherwise instanceof Terminals.Constant
            ? Choice.OfConstants.of(
                column, condition, (Terminals.Constant) then, (Terminals.Constant) otherwise)
            : Choice.of(column, condition, then, otherwise);
    return context.results.oneOf(choice, then, otherwise);
  }

  private Node binary(Syntax syntax, Operator operator) {
    int column = syntax.column;
    if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      Node equality = equality(column, syntax.child(0), syntax.child(1));
      return operator == Operator.EQUAL ? equality : Condition.Not.of(column, equality);
    }
    Node left = operator == Operator.CONTAINS ? bindTable(syntax.child(0)) : bind(syntax.child(0));
    Node right = bind(syntax.child(1));
    if (operator == Operator.AND || operator == Operator.OR) {
      return Condition.Logical.of(column, left, right, operator == Operator.OR);
    } else if (operator == Operator.FIRST_PRESENT) {
      context.testedForNull(left);
      return context.results.oneOf(Choice.FirstPresent.of(column, left, right), left, right);
    } else if (operator == Operator.MATCHES && right instanceof Terminals.Constant) {
      right =
          new Terminals.Constant(right.column, Text.pattern(((Terminals.Constant) right).value));
    }
    boolean joins = operator == Operator.APPEND || (operator == Operator.ADD && joins(left, right));
    Node node = Binary.of(column, joins ? String.class : Object.class, operator, left, right);
    return operator == Operator.ADD ? context.results.sum(node, left, right) : node;
  }

  /** Whether {@code +} is sure to give a string. After a collection it appends instead. */
  private static boolean joins(Node left, Node right) {
    Class<?> first = Types.boxed(left.type);
    boolean lone =
        Modifier.isFinal(first.getModifiers()) && !Collection.class.isAssignableFrom(first);
    return first == String.class || (lone && right.type == String.class);
  }

  private Node equality(int column, Syntax a, Syntax b) {
    boolean swap = a.kind == Kind.EMPTY || (a.kind == Kind.LITERAL && b.kind != Kind.EMPTY);
    Syntax other = swap ? a : b;
    Node left = bind(swap ? b : a);
    if (other.kind == Kind.EMPTY) {
      context.testedForNull(left);
      return Unary.isEmpty(column, left);
    }
    Node right = bind(other);
    if (!(right instanceof Terminals.Constant)) {
      return Binary.of(column, Boolean.class, Operator.EQUAL, left, right);
    }
    Object constant = ((Terminals.Constant) right).value;
    if (constant == null) {
      context.testedForNull(left);
    }
    return Condition.EqualsConstant.of(column, left, constant);
  }
}
