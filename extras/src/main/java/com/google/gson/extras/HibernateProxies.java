package com.google.gson.extras;

import com.google.gson.TypeAdapterFactory;
import com.google.gson.extras.internal.hibernate.LazyFactory;

/**
 * Writes the lazy associations and collections of Hibernate 5.6 to 7, with no dependency on it.
 *
 * <pre>{@code
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(HibernateProxies.LOADED_ONLY).create();
 * gson.toJson(book); // {"id":1,"title":"Emma","author":{"id":7}}
 * }</pre>
 *
 * <p>Under both factories a loaded proxy is written as its entity would be in its place. Reading is
 * not affected. If both are registered, the last one counts.
 */
public final class HibernateProxies {
  /** Loads whatever is written. If the session is closed, that is an error with the path. */
  public static final TypeAdapterFactory LOAD = new LazyFactory(true);

  /**
   * Never loads. An unloaded proxy is an object with its id alone. An unloaded collection vanishes,
   * even under {@code serializeNulls}, and so does a member whose conversion needs unloaded data.
   */
  public static final TypeAdapterFactory LOADED_ONLY = new LazyFactory(false);

  private HibernateProxies() {}
}
