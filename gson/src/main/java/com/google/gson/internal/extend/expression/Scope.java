package com.google.gson.internal.extend.expression;

import com.google.gson.Gson;
import com.google.gson.ReflectionAccessFilter;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known about an expression's surroundings before any data. */
public final class Scope {
  public static final String FIELD = "field";
  public static final String OBJECT = "object";
  public static final String GSON = "gson";

  /**
   * The variables that the expression is given. The binder knows them from this list alone, and a
   * script's own variable hides one of the same name. {@link #GSON} is not among them, since it
   * gives way to every other meaning of its name.
   */
  public final List<String> variables = Arrays.asList(FIELD, OBJECT);

  /** The class that declares the field. Class names resolve from it, and through its loader. */
  public final Class<?> declaringClass;

  /** The type of {@code object}: the class being adapted, which may inherit the field. */
  public final Type ownerType;

  /** The type of {@code field}, which may be primitive; {@code Object} if only the data tells. */
  public final Type fieldType;

  /**
   * Set while reading a record, which does not exist yet: the names of its components. Then {@code
   * object.x} and {@code object.x()} are the component that was read.
   */
  public final @Nullable List<String> components;

  /** The filters that every reflective access must obey. */
  public final List<ReflectionAccessFilter> filters;

  /** The Gson at work. */
  public final Gson gson;

  /** Whether {@code field} comes from a document. */
  public final boolean readsDocument;

  public Scope(
      Class<?> declaringClass,
      Type ownerType,
      Type fieldType,
      @Nullable List<String> components,
      List<ReflectionAccessFilter> filters,
      Gson gson,
      boolean readsDocument) {
    this.declaringClass = declaringClass;
    this.ownerType = ownerType;
    this.fieldType = fieldType;
    this.components = components;
    this.filters = filters;
    this.gson = gson;
    this.readsDocument = readsDocument;
  }

  /** The Gson on which {@code gson.toJson} and {@code gson.toJsonTree} are called. */
  public Gson writingGson() {
    return readsDocument ? Verbatim.over(gson) : gson;
  }
}
