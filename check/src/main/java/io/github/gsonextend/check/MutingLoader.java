package io.github.gsonextend.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/**
 * Loads the application anew, without the annotations of some methods and classes. The binder stops
 * at a mistake, and Gson can be told to leave out a field but not a method.
 */
final class MutingLoader extends ClassLoader {
  private final Map<String, Set<String>> muted;

  /** {@code muted} holds the argument of {@link ClassBytes#mute} for each class name. */
  MutingLoader(ClassLoader parent, Map<String, Set<String>> muted) {
    super(parent);
    this.muted = muted;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    Class<?> original = getParent().loadClass(name);
    if (Application.isLibrary(original)) {
      return original;
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        return original;
      }
      ClassBytes file = new ClassBytes(in);
      file.mute(muted.getOrDefault(name, Collections.emptySet()));
      return defineClass(name, file.bytes(), 0, file.bytes().length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
