package com.google.gson.internal.extend.expression.syntax;

import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.syntax.Syntax.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses statements, of which a single expression is the simplest case. */
public final class Parser {
  private final Lexemes tokens;
  private final OperatorParser operators;

  private Parser(String source) {
    this.tokens = new Lexemes(source);
    this.operators = new OperatorParser(tokens, this);
  }

  /** The source as a block of at least one statement. */
  public static Syntax parse(String source) {
    Parser parser = new Parser(source);
    Syntax block = parser.statements();
    if (block.children.isEmpty() || !parser.tokens.peek().isEnd()) {
      throw parser.tokens.expected(block.children.isEmpty() ? "an expression" : "the end");
    }
    return block;
  }

  private Syntax statements() {
    int column = tokens.peek().column;
    List<Syntax> statements = new ArrayList<>();
    while (!atEndOfBlock()) {
      if (!tokens.take(";")) {
        statements.add(statement());
      }
    }
    return Syntax.of(Kind.BLOCK, column, statements);
  }

  private boolean atEndOfBlock() {
    return tokens.at("}") || tokens.peek().isEnd();
  }

  private Syntax body() {
    if (tokens.take(";")) {
      return Syntax.of(Kind.BLOCK, tokens.peek().column);
    } else if (!tokens.take("{")) {
      return Syntax.of(Kind.BLOCK, tokens.peek().column, statement());
    }
    Syntax block = statements();
    tokens.expect("}");
    return block;
  }

  Syntax statement() {
    tokens.enter();
    Syntax compound = compoundStatement();
    if (compound != null) {
      return tokens.leave(compound);
    }
    Syntax simple = simpleStatement();
    if (!tokens.take(";") && !atEndOfBlock() && !tokens.peek(-1).is("}")) {
      throw tokens.expected("an operator or ';'");
    }
    return tokens.leave(simple);
  }

  private @Nullable Syntax compoundStatement() {
    int column = tokens.peek().column;
    if (tokens.take("if")) {
      Syntax condition = parenthesized();
      Syntax then = body();
      if (tokens.at(";") && tokens.peek(1).is("else")) {
        tokens.expect(";");
      }
      return Syntax.of(
          Kind.IF,
          column,
          condition,
          then,
          tokens.take("else") ? body() : Syntax.of(Kind.BLOCK, column));
    } else if (tokens.at("while") || tokens.at("until")) {
      Syntax nothing = Syntax.of(Kind.BLOCK, column);
      return Syntax.of(Kind.FOR, column, nothing, loopCondition(), nothing, body());
    } else if (tokens.take("do")) {
      return Syntax.of(Kind.DO, column, body(), loopCondition());
    } else if (tokens.take("for") || tokens.take("foreach")) {
      return forLoop(column);
    } else if ((tokens.at("def") || tokens.at("function")) && tokens.peek(1).isWord()) {
      tokens.next();
      return function(column);
    }
    return null;
  }

  private Syntax parenthesized() {
    tokens.expect("(");
    Syntax inner = operators.expression();
    tokens.expect(")");
    return inner;
  }

  private Syntax loopCondition() {
    int column = tokens.peek().column;
    if (tokens.take("until")) {
      return Syntax.named(Kind.UNARY, column, "!", parenthesized());
    }
    tokens.expect("while");
    return parenthesized();
  }

  private Syntax forLoop(int column) {
    tokens.expect("(");
    if (tokens.peek(typeLength() + 1).is(":")) {
      Syntax variable = declaration();
      tokens.expect(":");
      Syntax source = operators.expression();
      tokens.expect(")");
      return Syntax.of(Kind.FOREACH, column, variable, source, body());
    }
    Syntax start = clauses(";");
    Syntax condition =
        tokens.at(";") ? Syntax.valued(Kind.LITERAL, column, true) : operators.expression();
    tokens.expect(";");
    return Syntax.of(Kind.FOR, column, start, condition, clauses(")"), body());
  }

  private Syntax clauses(String end) {
    int column = tokens.peek().column;
    List<Syntax> clauses = new ArrayList<>();
    while (!tokens.take(end)) {
      if (!clauses.isEmpty() && !tokens.take(",")) {
        throw tokens.expected("'" + end + "'");
      }
      clauses.add(declarationsOrExpression());
    }
    return Syntax.of(Kind.SEQUENCE, column, clauses);
  }

  /** What follows {@code def}. With a name, it declares a variable that holds the function. */
  Syntax function(int column) {
    if (!tokens.peek().isWord()) {
      return anonymousFunction(column);
    }
    Lexeme name = tokens.name();
    return Syntax.named(
        Kind.DECLARE, name.column, name.text, untyped(column), anonymousFunction(column));
  }

  private Syntax anonymousFunction(int column) {
    List<Syntax> parts = new ArrayList<>();
    if (tokens.take("(") && !tokens.take(")")) {
      do {
        parts.add(declaration());
      } while (tokens.take(","));
      tokens.expect(")");
    }
    parts.add(0, body());
    return Syntax.of(Kind.FUNCTION, column, parts);
  }

  private Syntax simpleStatement() {
    Lexeme first = tokens.peek();
    refuseForeignStatement(first);
    if (tokens.take("return")) {
      boolean bare = tokens.at(";") || atEndOfBlock();
      return Syntax.of(
          Kind.RETURN,
          first.column,
          bare ? Syntax.of(Kind.LITERAL, first.column) : operators.expression());
    } else if (tokens.take("assert")) {
      return Syntax.of(Kind.ASSERT, first.column, operators.expression());
    } else if (tokens.take("import") || tokens.take("import_static")) {
      boolean member = first.is("import_static") || tokens.take("static");
      Syntax type = tokens.type();
      String name = type.name;
      if (tokens.take(".")) {
        tokens.expect("*");
        name += ".*";
      }
      return Syntax.named(member ? Kind.IMPORT_STATIC : Kind.IMPORT, type.column, name);
    }
    return declarationsOrExpression();
  }

  private Syntax declarationsOrExpression() {
    return typeLength() > 0 ? declarations() : operators.expression();
  }

  private static void refuseForeignStatement(Lexeme first) {
    if (first.is("break") || first.is("continue")) {
      throw Mistakes.at(
          first.column, "MVEL has no '" + first.text + "'; use 'return', or a condition");
    } else if (first.is("switch")) {
      throw Mistakes.at(first.column, "MVEL has no 'switch'; use 'if', or index an inline map");
    } else if (first.is("throw") || first.is("try")) {
      throw Mistakes.at(
          first.column, "MVEL has no '" + first.text + "'; use 'assert', or a FieldConverter");
    } else if (first.is("proto") || first.is("stacklang")) {
      throw Mistakes.at(
          first.column,
          "'" + first.text + "' is not supported; use inline maps, functions and plain statements");
    }
  }

  /** How many tokens make the type of a declaration that starts here; 0 if none does. */
  private int typeLength() {
    int end = tokens.at("var") ? 1 : tokens.skipType(0);
    if (end <= 0 || !Lexemes.isName(tokens.peek(end))) {
      return 0;
    }
    return end;
  }

  /** A parameter, or the variable of a loop. */
  private Syntax declaration() {
    Syntax type = declaredType();
    Lexeme name = tokens.name();
    return Syntax.named(Kind.DECLARE, name.column, name.text, type);
  }

  /** A type, then one variable or more, each perhaps with a value. */
  private Syntax declarations() {
    Syntax type = declaredType();
    List<Syntax> declarations = new ArrayList<>();
    do {
      Lexeme name = tokens.name();
      declarations.add(
          tokens.take("=")
              ? Syntax.named(Kind.DECLARE, name.column, name.text, type, operators.expression())
              : Syntax.named(Kind.DECLARE, name.column, name.text, type));
    } while (tokens.take(","));
    return Syntax.of(Kind.SEQUENCE, type.column, declarations);
  }

  private Syntax declaredType() {
    int column = tokens.peek().column;
    return tokens.take("var") || typeLength() == 0 ? untyped(column) : tokens.type();
  }

  private static Syntax untyped(int column) {
    return Syntax.named(Kind.TYPE, column, "var");
  }
}
