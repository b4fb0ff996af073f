package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the syntax tree. Its {@link Kind} says what the other members hold. */
public final class Syntax {
  /** The deepest that an expression may nest, which keeps every recursion over it shallow. */
  public static final int MAX_DEPTH = 255;

  /** The name by which the statements of a {@code with} reach its subject. Nobody can write it. */
  public static final String SUBJECT = "(subject)";

  /** The constructs, those of scripts last. Each comment gives the children, in order. */
  public enum Kind {
    /** None; has a value. */
    LITERAL,
    /** None. */
    EMPTY,
    /** None; has a name. */
    NAME,
    /** None; has a name, which is {@code var} where none is given, and ends in any {@code []}. */
    TYPE,
    /** The target; has a name. */
    MEMBER,
    /** The target, then the arguments; has a name. */
    CALL,
    /** The arguments; has a name. */
    FUNCTION_CALL,
    /** The target and the key. */
    INDEX,
    /** The type, then the arguments. */
    NEW,
    /** The array's type, then the lengths. */
    NEW_ARRAY,
    /** The array's type, then the elements. */
    ARRAY,
    /** The elements. */
    LIST,
    /** Keys and values in turn. */
    MAP,
    /** The operand; the name is the symbol. */
    UNARY,
    /** The operands; the value is the operator. */
    BINARY,
    /** The condition and the two choices. */
    CONDITIONAL,
    /** The operand and the type. */
    CAST,
    /** The operand and the type. */
    INSTANCE_OF,
    /** The operand and the type. */
    CONVERTIBLE,
    /** The element, the source and the filter. */
    PROJECTION,
    /** None; has a name. */
    IS_DEFINED,
    /** The subject, then the statements. */
    WITH,
    /** The place and the operand; the value is the operator of a compound assignment. */
    ASSIGN,
    /** Like {@link #ASSIGN}, but gives what the place held before. */
    POSTFIX,
    /** The body, then a declaration for each parameter. */
    FUNCTION,
    /** The type and perhaps the first value; has a name. */
    DECLARE,
    /** The statements. */
    BLOCK,
    /** The statements, whose declarations belong to the block around them. */
    SEQUENCE,
    /** The condition and two blocks. */
    IF,
    /** The start, the condition, the step and the body. */
    FOR,
    /** The body and the condition. */
    DO,
    /** The declaration, the source and the body. */
    FOREACH,
    /** The result. */
    RETURN,
    /** The condition. */
    ASSERT,
    /** None; has a name. */
    IMPORT,
    /** None; has a name. */
    IMPORT_STATIC
  }

  public final Kind kind;
  public final int column;
  public final String name;
  public final @Nullable Object value;
  public final List<Syntax> children;

  /** Whether it follows a {@code ?} in its chain, so that a null target gives null. */
  public final boolean nullSafe;

  /** Whether it is, or holds, a construct that a single expression does not have. */
  public final boolean isScript;

  private final int depth;

  Syntax(
      Kind kind,
      int column,
      String name,
      @Nullable Object value,
      List<Syntax> children,
      boolean nullSafe) {
    this.kind = kind;
    this.column = column;
    this.name = name;
    this.value = value;
    this.children = children;
    this.nullSafe = nullSafe;
    int deepest = 0;
    boolean script = kind.compareTo(Kind.PROJECTION) >= 0;
    for (Syntax child : children) {
      deepest = Math.max(deepest, child.depth);
      script |= child.isScript;
    }
    this.isScript = script;
    this.depth = deepest + 1;
    if (depth > MAX_DEPTH) {
      throw tooDeep(column);
    }
  }

  static Syntax of(Kind kind, int column, List<Syntax> children) {
    return new Syntax(kind, column, "", null, children, false);
  }

  static Syntax of(Kind kind, int column, Syntax... children) {
    return of(kind, column, Arrays.asList(children));
  }

  static Syntax named(Kind kind, int column, String name, Syntax... children) {
    return new Syntax(kind, column, name, null, Arrays.asList(children), false);
  }

  static Syntax valued(Kind kind, int column, @Nullable Object value, Syntax... children) {
    return new Syntax(kind, column, "", value, Arrays.asList(children), false);
  }

  static ExpressionException tooDeep(int column) {
    return Mistakes.at(
        column,
        "the expression nests deeper than the limit of "
            + MAX_DEPTH
            + " levels; move it into a FieldConverter");
  }

  public Syntax child(int index) {
    return children.get(index);
  }

  public List<Syntax> childrenFrom(int index) {
    return children.subList(index, children.size());
  }
}
