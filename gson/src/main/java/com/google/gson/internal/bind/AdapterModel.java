package com.google.gson.internal.bind;

import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.Adapter;
import com.google.gson.internal.bind.ReflectiveTypeAdapterFactory.BoundField;
import com.google.gson.internal.extend.object.Construction;
import com.google.gson.internal.extend.object.FieldModel;
import com.google.gson.internal.extend.object.Layout;
import com.google.gson.internal.extend.object.ModelBuilder;
import com.google.gson.internal.extend.object.ObjectModel;
import com.google.gson.internal.reflect.ReflectionHelper;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * The model of one of Gson's reflective adapters, made from its fields as they stand. Published
 * SDKs replace or change those by reflection, and then the model is made again.
 */
@NullMarked
final class AdapterModel<T> extends Construction<T> implements Layout.Lookup {
  final ObjectModel<T> model;

  private final Adapter<T, Object> adapter;
  private final Map<String, BoundField> read;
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
    Map<String, FieldModel> byName = new LinkedHashMap<>();
    for (Map.Entry<String, BoundField> entry : read.entrySet()) {
      byName.put(entry.getKey(), modelOf(entry.getValue()));
    }
    List<FieldModel> inOrder = new ArrayList<>();
    for (BoundField field : written) {
      inOrder.add(modelOf(field));
    }
    model =
        new ModelBuilder<>(source.seam.gson, this)
            .build(byName, inOrder, read.getClass() == LinkedHashMap.class ? null : this);
    model.layout.use(
        source.scansMembers ? BeanReader.of(model.layout) : null,
        source.printsMembers ? BeanWriter.of(source.seam.gson, model.layout) : null);
  }

  private FieldModel modelOf(BoundField bound) {
    FieldModel field = fields.get(bound);
    if (field == null) {
      field =
          bound instanceof FeaturedField
              ? ((FeaturedField) bound).model
              : new GsonField(bound, adapter);
      fields.put(bound, field);
    }
    return field;
  }

  @SuppressWarnings("ReferenceEquality") // An equal map may still answer differently.
  boolean describesReading() {
    return adapter.fieldsData.deserializedFields == read && read.size() == readSize;
  }

  @SuppressWarnings("ReferenceEquality") // An equal list may be changed apart from this one.
  boolean describesWriting() {
    return adapter.fieldsData.serializedFields == written && written.size() == writtenSize;
  }

  @Override
  public @Nullable FieldModel find(String name) {
    return fields.get(read.get(name));
  }

  @Override
  public Object begin() {
    return adapter.createAccumulator();
  }

  @Override
  public int argumentOf(FieldModel field) {
    Class<?> declaring = field.field.getDeclaringClass();
    return ReflectionHelper.isRecord(declaring)
        ? Arrays.asList(ReflectionHelper.getRecordComponentNames(declaring))
            .indexOf(field.field.getName())
        : -1;
  }

  @Override
  public T finish(Object target) {
    return adapter.finalize(target);
  }
}
