package com.google.gson.extras.internal.strict;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.extend.ReadPolicy;
import com.google.gson.extras.internal.optional.OptionalAdapter;
import com.google.gson.extras.internal.registry.RegistryAdapter;
import com.google.gson.extras.internal.registry.Serializers;
import com.google.gson.extras.internal.time.IsoAdapter;
import com.google.gson.internal.extend.object.EmptyValues;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.extend.setup.Setup;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.Modifier;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Puts the strict adapter of its kind before each of a Gson's adapters. */
public final class StrictPolicy implements ReadPolicy, EmptyValues {
  static {
    Setup.keepFeatures();
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter of ZoneId writes each of its subclasses.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Class<?> raw = type.getRawType();
    if (ZoneId.class.isAssignableFrom(raw) && !Modifier.isPublic(raw.getModifiers())) {
      // Gson would try reflection on the JDK's private class.
      return (TypeAdapter<T>) gson.getDelegateAdapter(this, TypeToken.get(ZoneId.class));
    }
    return Serializers.over(this, gson, type, OptionalAdapter.of(gson, type));
  }

  @Override
  public @Nullable Object emptyOf(Class<?> type) {
    return OptionalAdapter.empty(type);
  }

  @Override
  public <T> TypeAdapter<T> enforce(
      Gson gson, TypeToken<T> type, TypeAdapter<T> adapter, boolean builtIn) {
    if (adapter instanceof StrictAdapter || adapter instanceof RegistryAdapter) {
      // Its reading has been made strict already.
      return adapter;
    }
    Class<? super T> raw = type.getRawType();
    if (!builtIn && !(adapter instanceof IsoAdapter)) {
      return new StrictOther<>(adapter, false);
    }
    TypeAdapter<T> scalar = StrictScalars.of(gson, raw, adapter);
    if (scalar != null) {
      return scalar;
    }
    if (StrictContainer.isContainer(raw)) {
      return new StrictContainer<>(gson, type, adapter);
    }
    return ObjectModel.of(adapter) != null
        ? new StrictObject<>(adapter)
        : new StrictOther<>(adapter, raw == Object.class);
  }

  @Override
  public boolean allowsEmptyDocument() {
    return false;
  }
}
