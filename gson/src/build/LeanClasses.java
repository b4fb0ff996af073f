import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Copies the classes for the drop-in jar without what the JVM and compilers do not need. Our
 * internal classes lose their debugging information too. No code and no name changes. The arguments
 * are the folders of our sources, of the classes and of the copy.
 */
final class LeanClasses {
  private static final int UTF8_TAG = 1;

  private LeanClasses() {}

  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[1]);
    List<Path> files;
    try (Stream<Path> all = Files.walk(classes)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    for (Path file : files) {
      String name = classes.relativize(file).toString().replace('\\', '/');
      boolean internal =
          !name.startsWith("com/google/gson/extend/")
              && Files.exists(Path.of(args[0], name.replaceFirst("[$.].*", ".java")));
      if (!internal || !name.endsWith("/package-info.class")) {
        byte[] bytes = Files.readAllBytes(file);
        Path copy = Path.of(args[2], name);
        Files.createDirectories(copy.getParent());
        Files.write(copy, name.startsWith("com/") ? lean(bytes, internal) : bytes);
      }
    }
  }

  private static byte[] lean(byte[] bytes, boolean internal) throws IOException {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, internal ? ClassReader.SKIP_DEBUG : 0);
    for (MethodNode method : type.methods) {
      if (internal) {
        strip(method, type);
      } else if (method.localVariables != null) {
        // The names stay, since the JVM's messages quote them.
        for (LocalVariableNode variable : method.localVariables) {
          variable.signature = null;
        }
      }
    }
    if (internal) {
      type.visibleAnnotations = null;
      type.visibleTypeAnnotations = null;
      for (FieldNode field : type.fields) {
        field.visibleTypeAnnotations = null;
        field.signature = isShared(field.access, type) ? field.signature : null;
      }
    }
    return write(type);
  }

  private static void strip(MethodNode method, ClassNode owner) {
    method.visibleTypeAnnotations = null;
    method.visibleLocalVariableAnnotations = null;
    method.instructions.forEach(instruction -> instruction.visibleTypeAnnotations = null);
    if (!isShared(method.access, owner)) {
      method.signature = null;
      method.exceptions = null;
    }
  }

  /** Whether another module may be compiled against the member. */
  private static boolean isShared(int access, ClassNode owner) {
    return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && owner.outerClass == null;
  }

  /** With the texts of the constant pool in order, which compress better. */
  private static byte[] write(ClassNode type) throws IOException {
    ClassWriter draft = new ClassWriter(0);
    type.accept(draft);
    byte[] bytes = draft.toByteArray();
    ClassReader pool = new ClassReader(bytes);
    Set<String> texts = new TreeSet<>();
    for (int i = 1; i < pool.getItemCount(); i++) {
      int at = pool.getItem(i);
      if (at > 0 && bytes[at - 1] == UTF8_TAG) {
        texts.add(new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length)).readUTF());
      }
    }
    ClassWriter writer = new ClassWriter(0);
    texts.forEach(writer::newUTF8);
    type.accept(writer);
    return writer.toByteArray();
  }
}
