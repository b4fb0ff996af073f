package com.google.gson.extras.internal.lookahead;

import com.google.gson.extend.GsonExtensionException;

/** The subtypes of one base type, as far as a reader must know them to find their label. */
public abstract class Hierarchy {
  /** The name of the label's member. */
  public final String field;

  /** Whether the subtype's adapter reads that member too. */
  public final boolean maintainType;

  protected Hierarchy(String field, boolean maintainType) {
    this.field = field;
    this.maintainType = maintainType;
  }

  public final GsonExtensionException labelsDiffer(String path) {
    return unreadable("it has two labels that differ", path, "bad-label");
  }

  public abstract GsonExtensionException unreadable(String problem, String path, String anchor);
}
