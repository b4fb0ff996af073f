package com.google.gson.internal;

import com.google.gson.internal.LinkedTreeMap.Node;
import com.google.gson.internal.extend.speed.NameTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of names that objects of one document share, with the tree that {@link LinkedTreeMap}
 * makes of it. The next such map then needs no comparison of keys and no rebalancing.
 */
@NullMarked
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
final class MapShape {
  private static final byte NONE = -1;

  final String[] names;
  final NameTable table;

  /** For each member, the shape of the object that was last found in it. */
  final @Nullable MapShape[] inner;

  // For each node, in the order of insertion.
  private final byte[] parents;
  private final byte[] heights;
  private final boolean[] isLeft;

  /** Takes the shape of a map that has at most 127 keys. */
  MapShape(LinkedTreeMap<String, ?> map) {
    List<Node<String, ?>> nodes = new ArrayList<>();
    for (Node<String, ?> node = map.header.next; node != map.header; node = node.next) {
      nodes.add(node);
    }
    names = new String[nodes.size()];
    inner = new MapShape[names.length];
    parents = new byte[names.length];
    heights = new byte[names.length];
    isLeft = new boolean[names.length];
    for (int i = 0; i < names.length; i++) {
      Node<String, ?> node = nodes.get(i);
      names[i] = node.key;
      heights[i] = (byte) node.height;
      isLeft[i] = node.parent != null && node.parent.left == node;
      parents[i] = NONE;
      for (int other = 0; other < names.length; other++) {
        parents[i] = nodes.get(other) == node.parent ? (byte) other : parents[i];
      }
    }
    table = new NameTable(names);
  }

  boolean has(String[] keys, int start, int count) {
    boolean same = count == names.length;
    for (int i = 0; same && i < count; i++) {
      same = names[i].equals(keys[start + i]);
    }
    return same;
  }

  /** Fills an empty map with these values, whose places it then uses for the nodes. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The places hold the nodes by then.
  void fill(LinkedTreeMap<String, Object> map, @Nullable Object[] values, int start) {
    Node<String, Object> header = map.header;
    for (int i = 0; i < names.length; i++) {
      Node<String, Object> node =
          new Node<>(header.allowNullValue, null, names[i], header, header.prev);
      node.value = values[start + i];
      node.height = heights[i];
      values[start + i] = node;
    }
    int i = 0;
    for (Node<String, Object> node = header.next; node != header; node = node.next) {
      if (parents[i] == NONE) {
        map.root = node;
      } else {
        Node<String, Object> parent = (Node<String, Object>) values[start + parents[i]];
        node.parent = parent;
        if (isLeft[i]) {
          parent.left = node;
        } else {
          parent.right = node;
        }
      }
      i++;
    }
    map.size = names.length;
  }
}
