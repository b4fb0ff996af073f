package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Parses what operators work on: literals, names and the like, and the chains that follow them. */
final class OperandParser {
  private final Lexemes tokens;
  private final OperatorParser operators;
  private final Parser statements;

  OperandParser(Lexemes tokens, OperatorParser operators, Parser statements) {
    this.tokens = tokens;
    this.operators = operators;
    this.statements = statements;
  }

  Syntax operand() {
    boolean nullSafe = tokens.at("?") && Lexemes.isName(tokens.peek(1)) && tokens.take("?");
    return chain(Lexemes.isName(tokens.peek()) ? nameOrCall(nullSafe) : primary(), nullSafe);
  }

  private Syntax nameOrCall(boolean nullSafe) {
    int end = tokens.skipType(0);
    if (tokens.peek(end - 1).is("]")
        && tokens.peek(end).is(".")
        && tokens.peek(end + 1).is("class")) {
      return tokens.type();
    }
    Lexeme name = tokens.next();
    Kind kind = tokens.take("(") ? Kind.FUNCTION_CALL : Kind.NAME;
    List<Syntax> arguments = new ArrayList<>();
    if (kind == Kind.FUNCTION_CALL) {
      addUntil(")", arguments);
    }
    return new Syntax(kind, name.column, name.text, null, arguments, nullSafe);
  }

  private Syntax chain(Syntax head, boolean startsNullSafe) {
    Syntax target = head;
    boolean nullSafe = startsNullSafe;
    while (true) {
      Lexeme token = tokens.peek();
      if (tokens.take(".") || tokens.take(".?")) {
        nullSafe |= token.is(".?");
        target = tokens.at("{") ? with(token.column, target) : member(target, nullSafe);
      } else if (tokens.take("[")) {
        List<Syntax> parts = Arrays.asList(target, operators.expression());
        tokens.expect("]");
        target = new Syntax(Kind.INDEX, token.column, "", null, parts, nullSafe);
      } else if (tokens.take("++") || tokens.take("--")) {
        return OperatorParser.step(Kind.POSTFIX, token, target);
      } else {
        return target;
      }
    }
  }

  private Syntax member(Syntax target, boolean nullSafe) {
    Lexeme name = tokens.word();
    List<Syntax> parts = startingWith(target);
    boolean call = tokens.take("(");
    if (call) {
      addUntil(")", parts);
    }
    return new Syntax(
        call ? Kind.CALL : Kind.MEMBER, name.column, name.text, null, parts, nullSafe);
  }

  private Syntax primary() {
    Lexeme token = tokens.peek();
    int column = token.column;
    if (token.isLiteral()) {
      return Syntax.valued(Kind.LITERAL, column, tokens.next().value);
    } else if (tokens.take("true") || tokens.take("false")) {
      return Syntax.valued(Kind.LITERAL, column, token.is("true"));
    } else if (tokens.take("null") || tokens.take("nil")) {
      return Syntax.of(Kind.LITERAL, column);
    } else if (tokens.take("empty")) {
      return Syntax.of(Kind.EMPTY, column);
    } else if (tokens.take("(")) {
      return group(column);
    } else if (tokens.take("[") || tokens.take("{")) {
      return collection(column, token.is("[") ? "]" : "}");
    } else if (tokens.take("new")) {
      return creation(column);
    } else if (tokens.take("def") || tokens.take("function")) {
      return statements.function(column);
    } else if (tokens.at("if")) {
      return statements.statement();
    } else if (tokens.take("with")) {
      tokens.expect("(");
      int type = tokens.skipType(0);
      if (type > 0 && Lexemes.isName(tokens.peek(type))) {
        throw Mistakes.at(column, "declare the variable before the 'with'");
      }
      return with(column, group(column));
    } else if (tokens.take("isdef")) {
      boolean parenthesized = tokens.take("(");
      Lexeme name = tokens.name();
      if (tokens.at(".")) {
        throw Mistakes.at(column, "'isdef' tests a variable; test a member with '!= null'");
      } else if (parenthesized) {
        tokens.expect(")");
      }
      return Syntax.named(Kind.IS_DEFINED, name.column, name.text);
    }
    throw tokens.expected("a value");
  }

  /** What stands in parentheses: an expression or a projection. */
  private Syntax group(int column) {
    Syntax inner = operators.expression();
    if (tokens.take("in")) {
      Syntax source = operators.expression();
      Syntax filter =
          tokens.take("if") ? operators.expression() : Syntax.valued(Kind.LITERAL, column, true);
      inner = Syntax.of(Kind.PROJECTION, column, inner, source, filter);
    }
    tokens.expect(")");
    return inner;
  }

  private Syntax collection(int column, String end) {
    List<Syntax> parts = new ArrayList<>();
    boolean map = tokens.at(":") && tokens.peek(1).is(end) && tokens.take(":");
    while (!tokens.take(end)) {
      parts.add(operators.expression());
      map |= parts.size() == 1 && tokens.at(":");
      if (map) {
        tokens.expect(":");
        parts.add(operators.expression());
      }
      if (!tokens.take(",") && !tokens.at(end)) {
        throw tokens.expected("',' or '" + end + "'");
      }
    }
    if (map || end.equals("]")) {
      return Syntax.of(map ? Kind.MAP : Kind.LIST, column, parts);
    }
    parts.add(0, Syntax.named(Kind.TYPE, column, "java.lang.Object[]"));
    return Syntax.of(Kind.ARRAY, column, parts);
  }

  private Syntax creation(int column) {
    Syntax type = tokens.type();
    List<Syntax> parts = startingWith(type);
    if (type.name.endsWith("]")) {
      tokens.expect("{");
      addUntil("}", parts);
      return Syntax.of(Kind.ARRAY, column, parts);
    }
    if (!tokens.at("[")) {
      tokens.expect("(");
      addUntil(")", parts);
      return Syntax.of(Kind.NEW, column, parts);
    }
    StringBuilder name = new StringBuilder(type.name);
    boolean sized = true;
    while (tokens.take("[")) {
      sized &= !tokens.at("]");
      if (sized) {
        parts.add(operators.expression());
      }
      tokens.expect("]");
      name.append("[]");
    }
    parts.set(0, Syntax.named(Kind.TYPE, type.column, name.toString()));
    return Syntax.of(Kind.NEW_ARRAY, column, parts);
  }

  /** The braces of a {@code with}, whose statements each start at a member of the subject. */
  private Syntax with(int column, Syntax subject) {
    tokens.expect("{");
    List<Syntax> parts = startingWith(subject);
    while (!tokens.take("}")) {
      Syntax self = Syntax.named(Kind.NAME, column, Syntax.SUBJECT);
      Syntax head = tokens.take("this") || tokens.at("[") ? self : member(self, false);
      tokens.enter();
      parts.add(tokens.leave(operators.assignment(chain(head, false))));
      if (!tokens.take(",") && !tokens.take(";") && !tokens.at("}")) {
        throw tokens.expected("',' or '}'");
      }
    }
    return Syntax.of(Kind.WITH, column, parts);
  }

  private void addUntil(String end, List<Syntax> parts) {
    if (tokens.take(end)) {
      return;
    }
    do {
      parts.add(operators.expression());
    } while (tokens.take(",") && !(end.equals("}") && tokens.at(end)));
    if (!tokens.take(end)) {
      throw tokens.expected("',' or '" + end + "'");
    }
  }

  private static List<Syntax> startingWith(Syntax first) {
    List<Syntax> parts = new ArrayList<>();
    parts.add(first);
    return parts;
  }
}
