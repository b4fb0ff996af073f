package com.google.gson.extras.internal.optional;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.extend.DelegatingAdapter;
import com.google.gson.extend.ObjectBinding;
import com.google.gson.extras.internal.label.LabelledAdapter;
import com.google.gson.internal.extend.reflect.Types;
import com.google.gson.internal.extend.setup.Adapters;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a class or record as Gson does, but leaves none of its optionals null. */
public final class OptionalMembers<T> extends DelegatingAdapter<T> {
  private final TypeAdapter<T> delegate;
  private final ObjectBinding<T> binding;
  private final Map<ObjectBinding.Member, Object> empties;

  private OptionalMembers(TypeAdapter<T> delegate, ObjectBinding<T> binding) {
    this.delegate = delegate;
    this.binding = binding;
    this.empties = empties(binding);
  }

  public static <T> @Nullable TypeAdapter<T> of(
      TypeAdapterFactory factory, Gson gson, TypeToken<T> type) {
    TypeAdapter<T> delegate =
        mayHaveOptionals(type.getType()) ? Adapters.after(factory, gson, type) : null;
    return delegate == null ? null : around(delegate);
  }

  private static <T> TypeAdapter<T> around(TypeAdapter<T> delegate) {
    TypeAdapter<T> reader = delegate;
    while (reader instanceof DelegatingAdapter) {
      if (reader instanceof LabelledAdapter) {
        ((LabelledAdapter<T>) reader).adjustBodies(OptionalMembers::around);
      }
      reader = ((DelegatingAdapter<T>) reader).readDelegate();
    }
    ObjectBinding<T> binding = reader == null ? null : ObjectBinding.of(reader);
    return binding == null ? delegate : new OptionalMembers<>(delegate, binding);
  }

  /** The members that are optionals, each with its empty value. */
  public static Map<ObjectBinding.Member, Object> empties(ObjectBinding<?> binding) {
    Map<ObjectBinding.Member, Object> empties = new LinkedHashMap<>();
    for (ObjectBinding.Member member : binding.members()) {
      Object empty = OptionalAdapter.empty(Types.raw(member.type()));
      if (empty != null) {
        empties.put(member, empty);
      }
    }
    return empties;
  }

  /** A field of a variable's type is one if any type argument on the way up is. */
  private static boolean mayHaveOptionals(@Nullable Type type) {
    if (type == null || Types.raw(type).getName().startsWith("java.")) {
      return false;
    }
    List<Type> types = new ArrayList<>();
    if (type instanceof ParameterizedType) {
      Collections.addAll(types, ((ParameterizedType) type).getActualTypeArguments());
    }
    try {
      for (Field field : Types.raw(type).getDeclaredFields()) {
        types.add(field.getType());
      }
    } catch (LinkageError fieldOfAMissingClass) {
      // Then its adapter is not the reflective one.
      return false;
    }
    return types.stream().anyMatch(each -> OptionalAdapter.empty(Types.raw(each)) != null)
        || mayHaveOptionals(Types.raw(type).getGenericSuperclass());
  }

  @Override
  public TypeAdapter<T> delegateFor(Class<?> valueClass) {
    return delegate;
  }

  @Override
  public void write(JsonWriter out, T value) throws IOException {
    delegate.write(out, value);
  }

  @Override
  public @Nullable T read(JsonReader in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      return delegate.read(in);
    }
    ObjectBinding.Draft<T> draft =
        binding.newDraft(
            error -> {
              throw error;
            });
    try {
      in.beginObject();
      while (in.hasNext()) {
        ObjectBinding.Member member = binding.member(in.nextName());
        if (member == null) {
          in.skipValue();
        } else {
          draft.read(member, in);
        }
      }
    } catch (IllegalStateException e) {
      throw new JsonSyntaxException(e);
    }
    in.endObject();
    // Before, for conversions that look at their siblings; after, for those that are given null.
    empties.forEach(draft::setIfNull);
    draft.complete(in);
    empties.forEach(draft::setIfNull);
    return draft.build();
  }
}
