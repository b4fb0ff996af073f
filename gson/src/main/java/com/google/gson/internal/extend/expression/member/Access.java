package com.google.gson.internal.extend.expression.member;

import com.google.gson.Gson;
import com.google.gson.ReflectionAccessFilter;
import com.google.gson.ReflectionAccessFilter.FilterResult;
import com.google.gson.internal.ReflectionAccessFilterHelper;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Scope;
import com.google.gson.internal.extend.expression.arithmetic.Values;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what an expression may reach: the public API of the platform, and every member of the
 * user's classes that the {@link ReflectionAccessFilter}s allow.
 */
public final class Access {
  private final List<ReflectionAccessFilter> filters;
  private final List<ClassLoader> loaders = new ArrayList<>();

  public Access(Scope scope) {
    this.filters = scope.filters;
    for (ClassLoader loader = Types.boxed(scope.ownerType).getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      loaders.add(loader);
    }
  }

  /** Whether the class lives as long as the expression's own, so that holding it leaks nothing. */
  boolean outlivesOwner(@Nullable Class<?> type) {
    return type == null || type.getClassLoader() == null || loaders.contains(type.getClassLoader());
  }

  private static boolean isPlatform(Class<?> type) {
    return type.getClassLoader() == null || ReflectionAccessFilterHelper.isAnyPlatformType(type);
  }

  private static boolean isPublic(Member member) {
    return Modifier.isPublic(member.getModifiers() & member.getDeclaringClass().getModifiers());
  }

  /** Whether the member exists as far as expressions go. The platform's internals do not. */
  static boolean isVisible(Member member) {
    Class<?> declaring = member.getDeclaringClass();
    if (!isPlatform(declaring)) {
      return true;
    }
    String name = declaring.getName();
    return isPublic(member) && !name.startsWith("sun.") && !name.contains(".internal.");
  }

  /**
   * Makes usable the first that can be of the declarations of one member of {@code receiver}.
   *
   * @throws ExpressionException if a filter or the module system forbids them all
   */
  <M extends AccessibleObject & Member> M open(Class<?> receiver, List<M> declarations) {
    M first = declarations.get(0);
    String name = "'" + first.getName() + "' of " + Values.name(receiver);
    FilterResult verdict = verdict(receiver);
    if (verdict != FilterResult.BLOCK_ALL
        && verdict(first.getDeclaringClass()) != FilterResult.ALLOW) {
      verdict = verdict(first.getDeclaringClass());
    }
    RuntimeException closed = null;
    for (M declaration : declarations) {
      if (verdict == FilterResult.ALLOW
          || (verdict == FilterResult.BLOCK_INACCESSIBLE && isPublic(declaration))) {
        try {
          declaration.setAccessible(true);
          return declaration;
        } catch (RuntimeException e) {
          if (isPublic(declaration) && e instanceof SecurityException) {
            return declaration;
          }
          closed = e;
        }
      }
    }
    if (closed == null) {
      throw new ExpressionException(
          "a ReflectionAccessFilter does not permit access to "
              + name
              + "; adjust the filter, or use a FieldConverter");
    }
    throw new ExpressionException(
        name + " is not accessible; make it public, or open its package to Gson", closed);
  }

  private FilterResult verdict(Class<?> type) {
    FilterResult verdict =
        isPlatform(type)
            ? FilterResult.ALLOW
            : ReflectionAccessFilterHelper.getFilterResult(filters, type);
    // Gson's public API is as open as the platform's.
    return type == Gson.class && verdict == FilterResult.BLOCK_ALL
        ? FilterResult.BLOCK_INACCESSIBLE
        : verdict;
  }
}
