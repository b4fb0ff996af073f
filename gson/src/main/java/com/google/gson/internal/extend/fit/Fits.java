package com.google.gson.internal.extend.fit;

import com.google.gson.Gson;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.setup.Delegates;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.internal.extend.tape.Shapes;
import java.lang.reflect.Type;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The {@link Fit}s of one field: one for each type that its own type leads to. */
public final class Fits {
  /** The types that the field has a form of its own for. */
  public interface OwnForms {
    /** Whether the type, or what it holds, has such a form. */
    boolean reaches(Type type);

    boolean covers(Class<?> type);

    /** Fits a value to a class that is covered, but no number that strict reading must refuse. */
    Object fit(Object value, Class<?> type, boolean isRefusedNumber) throws Fault;

    /** The value in that form, or as it is if it has none. */
    Object format(Object value) throws Fault;
  }

  final Gson gson;
  final Setup setup;
  final Shapes shapes;
  final @Nullable OwnForms ownForms;
  private final Fits withoutOwnForms;
  private final ConcurrentMap<Type, Fit> byType = new ConcurrentHashMap<>();
  private volatile @Nullable Boolean strict;

  public Fits(Gson gson, @Nullable OwnForms ownForms) {
    this.gson = gson;
    this.setup = Setup.of(gson);
    this.ownForms = ownForms;
    this.withoutOwnForms = ownForms == null ? this : new Fits(gson, null);
    this.shapes = ownForms == null ? new Shapes(gson) : withoutOwnForms.shapes;
  }

  /** The fits for the fields of a bean, which this field's own forms do not reach. */
  public Fits forOtherFields() {
    return withoutOwnForms;
  }

  public Fit to(Type type) {
    Fit fit = byType.get(type);
    if (fit == null) {
      fit = new Fit(this, type);
      byType.putIfAbsent(type, fit);
    }
    return fit;
  }

  /** Whether this Gson has rules for documents, as under {@code StrictJson}. */
  public boolean isStrict() {
    Boolean known = strict;
    if (known == null) {
      strict = known = Delegates.checks(gson.getAdapter(Object.class));
    }
    return known;
  }

  /** Whether the field has a form of its own for the type, or for what that holds. */
  public boolean hasOwnForm(Type type) {
    return ownForms != null && ownForms.reaches(type);
  }
}
