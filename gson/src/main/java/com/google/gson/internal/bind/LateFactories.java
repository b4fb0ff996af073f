package com.google.gson.internal.bind;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.internal.sql.SqlTypesSupport;
import com.google.gson.reflect.TypeToken;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Gson's factories for dates and times, loaded when a type needs them. */
@NullMarked
public final class LateFactories implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    String name = type.getRawType().getName();
    if (name.equals("java.util.Date")) {
      return DefaultDateTypeAdapter.DEFAULT_STYLE_FACTORY.create(gson, type);
    } else if (name.startsWith("java.time.")) {
      TypeAdapterFactory factory = TypeAdapters.javaTimeTypeAdapterFactory();
      return factory == null ? null : factory.create(gson, type);
    } else if (name.startsWith("java.sql.")) {
      for (TypeAdapterFactory factory : SqlTypesSupport.SQL_TYPE_FACTORIES) {
        TypeAdapter<T> adapter = factory.create(gson, type);
        if (adapter != null) {
          return adapter;
        }
      }
    }
    return TypeAdapters.CALENDAR_FACTORY.create(gson, type);
  }

  /** {@link Gson#toString} lists the factories. */
  @Override
  public String toString() {
    List<TypeAdapterFactory> all = new ArrayList<>(SqlTypesSupport.SQL_TYPE_FACTORIES);
    TypeAdapterFactory time = TypeAdapters.javaTimeTypeAdapterFactory();
    if (time != null) {
      all.add(0, time);
    }
    all.add(0, TypeAdapters.CALENDAR_FACTORY);
    all.add(0, DefaultDateTypeAdapter.DEFAULT_STYLE_FACTORY);
    String list = all.toString();
    return list.substring(1, list.length() - 1);
  }
}
