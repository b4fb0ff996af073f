package com.google.gson.internal.extend.expression.binding;

import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Mistakes;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.expression.member.Members;
import com.google.gson.internal.extend.expression.syntax.Syntax;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The errors for names that resolve to nothing, each with what was probably meant. */
final class Unknown {
  private Unknown() {}

  static ExpressionException variable(Syntax syntax, Context context, Set<String> variables) {
    String name = syntax.name;
    if (name.equals("this")) {
      return new ExpressionException(
          "unknown variable 'this'; the value is 'field', and its owner is 'object'");
    } else if (Members.propertyNames(Types.boxed(context.scope.ownerType), false).contains(name)) {
      return new ExpressionException(
          "unknown variable '" + name + "'; did you mean 'object." + name + "'?");
    } else if (Character.isUpperCase(name.charAt(0)) && !name.equals("Field")) {
      Class<?> fieldClass = Types.boxed(context.scope.fieldType);
      if (fieldClass.isEnum() && Members.propertyNames(fieldClass, true).contains(name)) {
        return new ExpressionException(
            "unknown variable '"
                + name
                + "'; did you mean '"
                + Values.name(fieldClass)
                + "."
                + name
                + "'?");
      }
      return new ExpressionException(
          "unknown class '" + name + "'" + context.classes().advice(name));
    }
    Set<String> known = new HashSet<>(variables);
    known.addAll(context.scope.variables);
    Collections.addAll(known, Scope.GSON, "true", "false", "null", "empty");
    return new ExpressionException(
        "unknown variable '" + name + "'" + Mistakes.suggest(name, known));
  }

  static ExpressionException function(Syntax syntax, Context context, Set<String> variables) {
    String name = syntax.name;
    Set<String> known = new HashSet<>(variables);
    String[] prefixes = {"object.", "field.", "Math."};
    Type[] owners = {context.scope.ownerType, context.scope.fieldType, Math.class};
    for (int i = 0; i < owners.length; i++) {
      Set<String> methods = Members.methodNames(Types.boxed(owners[i]), false);
      if (methods.contains(name)) {
        return new ExpressionException(
            "unknown function '" + name + "'; did you mean '" + prefixes[i] + name + "'?");
      }
      for (String method : methods) {
        known.add(prefixes[i] + method);
      }
    }
    return new ExpressionException(
        "unknown function '" + name + "'" + Mistakes.suggest(name, known));
  }

  static ExpressionException staticMember(Class<?> owner, String name) {
    if (Members.methodNames(owner, true).contains(name)) {
      return new ExpressionException(
          "'" + name + "' is a method; call it, or wrap it in a function with 'def'");
    }
    Set<String> known = Members.propertyNames(owner, true);
    for (Class<?> nested : owner.getDeclaredClasses()) {
      known.add(nested.getSimpleName());
    }
    return new ExpressionException(
        Values.name(owner)
            + " has no "
            + (owner.isEnum() ? "constant" : "static member")
            + " '"
            + name
            + "'"
            + Mistakes.suggest(name, known));
  }
}
