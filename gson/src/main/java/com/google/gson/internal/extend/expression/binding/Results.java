package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.member.Inference;
import com.google.gson.internal.extend.expression.member.StaticTypes;
import com.google.gson.internal.extend.expression.node.Node;
import com.google.gson.internal.extend.expression.node.Terminals;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each node would be as the expression's result: its type, and whether it holds {@code field}.
 *
 * <p>These types are sharper than {@link Node#type}, and are kept apart from it because they must
 * never make a member unknown: {@code (c ? null : field).x} may reach a subtype's {@code x}.
 */
final class Results {
  private final Context context;
  private final Map<Node, Type> types = new HashMap<>();
  private final Set<Node> holdingField = new HashSet<>();

  /** The operands of the script's own {@code return}s, not those of its functions. */
  final List<Node> returned = new ArrayList<>();

  Results(Context context) {
    this.context = context;
  }

  Type typeOf(Node node) {
    if (node instanceof Terminals.Constant && ((Terminals.Constant) node).value == null) {
      return StaticTypes.NULL;
    }
    Type type = types.get(node);
    return Types.bound(type == null ? node.type : type);
  }

  List<Type> typesOf(Node[] nodes) {
    List<Type> all = new ArrayList<>();
    for (Node node : nodes) {
      all.add(typeOf(node));
    }
    return all;
  }

  boolean holdsField(Node node) {
    return context.isField(node) || holdingField.contains(node);
  }

  Node typed(Node node, Type type) {
    types.put(node, type);
    return node;
  }

  /** Notes that the node's value is that of one of the choices; null if there are none. */
  Node oneOf(Node node, Node... choices) {
    return typed(node, gather(node, choices, 0, 1));
  }

  Node list(Node node, Node... elements) {
    return typed(node, StaticTypes.generic(List.class, gather(node, elements, 0, 1)));
  }

  Node map(Node node, Node[] keysAndValues) {
    Type key = gather(node, keysAndValues, 0, 2);
    return typed(node, StaticTypes.generic(Map.class, key, gather(node, keysAndValues, 1, 2)));
  }

  /** A cast to a class that the operand already has keeps its type arguments. */
  Node cast(Node node, Node operand) {
    Type given = gather(node, new Node[] {operand}, 0, 1);
    return typed(node, node.type == Types.boxed(given) ? given : node.type);
  }

  /** {@code +}, which after a collection appends an element or all those of another. */
  Node sum(Node node, Node left, Node right) {
    Type start = typeOf(left);
    Type end = typeOf(right);
    if (!Collection.class.isAssignableFrom(Types.boxed(start))) {
      return node;
    }
    Type added =
        Collection.class.isAssignableFrom(Types.boxed(end)) ? StaticTypes.element(end) : end;
    return typed(
        node, StaticTypes.generic(List.class, Inference.join(StaticTypes.element(start), added)));
  }

  private Type gather(Node whole, Node[] parts, int first, int step) {
    Type type = StaticTypes.NULL;
    for (int i = first; i < parts.length; i += step) {
      Type next = typeOf(parts[i]);
      // The first tests spare most programs the loading of Inference.
      type = i == first || next.equals(type) ? next : Inference.join(type, next);
      if (holdsField(parts[i])) {
        holdingField.add(whole);
      }
    }
    return type;
  }
}
