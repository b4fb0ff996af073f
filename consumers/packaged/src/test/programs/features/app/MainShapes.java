package app;

import com.google.gson.typeadapters.RuntimeTypeAdapterFactory;

final class MainShapes {
  private MainShapes() {}

  static RuntimeTypeAdapterFactory<Shape> labels() {
    return RuntimeTypeAdapterFactory.of(Shape.class).recognizeSubtypes().registerSealedSubtypes();
  }
}
