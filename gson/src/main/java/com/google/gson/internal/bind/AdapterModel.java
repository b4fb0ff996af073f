package com.google.gson.internal.bind;

import com.google.gson.JsonIOException;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.object.ClassShape;
import com.google.gson.internal.extend.object.Construction;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Layout;
import com.google.gson.internal.extend.object.ModelBuilder;
import com.google.gson.internal.extend.object.ObjectLoops;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The model of one of Gson's reflective adapters, made from its fields as they stand. Published
 * SDKs replace or change those by reflection, and then the model is made again.
 */
@NullMarked
final class AdapterModel<T> extends Construction<T>
    implements Layout.Lookup, Features.OfAdapter<T> {
  final ObjectModel<T> model;

  private final Adapter<T, Object> adapter;
  private final Map<String, BoundField> read;
  private final boolean isRecord;
  private final int readSize;
  private final List<BoundField> written;
  private final int writtenSize;
  private final Map<BoundField, FieldModel> fields = new HashMap<>();

  @SuppressWarnings("unchecked") // It is only given its own accumulators.
  AdapterModel(Adapter<T, ?> source) {
    adapter = (Adapter<T, Object>) source;
    read = source.fieldsData.deserializedFields;
    readSize = read.size();
    written = source.fieldsData.serializedFields;
    writtenSize = written.size();
    ClassShape<T> shape = new ClassShape<>(source.seam.gson, source.seam.owner.getRawType(), this);
    isRecord = ReflectionHelper.isRecord(shape.type);
    for (Map.Entry<String, BoundField> entry : read.entrySet()) {
      FieldModel field = modelOf(entry.getValue(), false);
      if (!shape.read.containsKey(field)) {
        shape.read.put(field, new ArrayList<>());
      }
      List<String> names = Objects.requireNonNull(shape.read.get(field));
      if (entry.getValue() instanceof FeaturedField && entry.getKey().startsWith("\0")) {
        names.addAll(((FeaturedField) entry.getValue()).names);
      } else {
        names.add(entry.getKey());
      }
    }
    for (BoundField field : written) {
      shape.written.add(modelOf(field, true));
    }
    shape.lookup = read.getClass() == LinkedHashMap.class ? null : this;
    source.seam.complete(shape);
    model = ModelBuilder.build(shape);
    model.layout.use(
        source.scansMembers ? BeanReader.of(model.layout) : null,
        source.printsMembers ? BeanWriter.of(source.seam.gson, model.layout) : null);
  }

  private FieldModel modelOf(BoundField bound, boolean writing) {
    if (bound instanceof FeaturedField) {
      return writing ? ((FeaturedField) bound).writing : ((FeaturedField) bound).reading;
    }
    FieldModel field = fields.get(bound);
    if (field == null) {
      field = new GsonField(bound, adapter);
      fields.put(bound, field);
    }
    return field;
  }

  @SuppressWarnings("ReferenceEquality") // An equal map may still answer differently.
  @Override
  public boolean describesReading() {
    return adapter.fieldsData.deserializedFields == read && read.size() == readSize;
  }

  @SuppressWarnings("ReferenceEquality") // An equal list may be changed apart from this one.
  @Override
  public boolean describesWriting() {
    return adapter.fieldsData.serializedFields == written && written.size() == writtenSize;
  }

  @Override
  public ObjectLoops<T> loops() {
    return model;
  }

  @Override
  public boolean hasPrinter() {
    return model.layout.hasPrinter();
  }

  @Override
  public @Nullable FieldModel find(String name) {
    BoundField bound = read.get(name);
    return bound instanceof FeaturedField ? ((FeaturedField) bound).reading : fields.get(bound);
  }

  @Override
  public Object begin() {
    return adapter.createAccumulator();
  }

  @Override
  public int argumentOf(FieldModel field) {
    return isRecord && field.source instanceof Field
        ? Arrays.asList(componentNames()).indexOf(field.javaName)
        : -1;
  }

  private String[] componentNames() {
    return ReflectionHelper.getRecordComponentNames(adapter.seam.owner.getRawType());
  }

  @Override
  public boolean takesArguments() {
    return isRecord;
  }

  @Override
  public Object reopen(Object instance) {
    if (!isRecord) {
      return instance;
    }
    String[] names = componentNames();
    @Nullable Object[] arguments = new Object[names.length];
    try {
      for (int i = 0; i < names.length; i++) {
        Field field = instance.getClass().getDeclaredField(names[i]);
        ReflectionHelper.makeAccessible(field);
        arguments[i] = field.get(instance);
      }
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException(e);
    }
    return arguments;
  }

  @Override
  public T finish(Object target) {
    return adapter.finalize(target);
  }
}
