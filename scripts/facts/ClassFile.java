import static org.objectweb.asm.Opcodes.*;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.*;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.*;

/** A class as its class file declares it. */
final class ClassFile {
  static final String OBJECT = "java/lang/Object";

  final ClassPath classPath;
  final Library library;
  /** Without the methods' code. */
  final ClassNode node;
  final Path topLevelPath;
  private final Path file;
  private final boolean isExported;
  private ClassNode withCode;
  private List<ClassFile> ancestors;

  ClassFile(ClassPath classPath, Library library, Path file, Predicate<String> isExported) {
    this.classPath = classPath;
    this.library = library;
    this.file = file;
    this.node = read(ClassReader.SKIP_CODE);
    this.topLevelPath = Path.of(node.name.split("\\$", 2)[0]);
    this.isExported = isExported.test(packageName());
  }

  static boolean has(int access, int flags) {
    return (access & flags) != 0;
  }

  /** Whether code outside the package can name it. */
  static boolean isVisible(int access, String name) {
    return has(access, ACC_PUBLIC | ACC_PROTECTED) && !has(access, ACC_SYNTHETIC) && !name.contains("$");
  }

  String name() {
    return node.name;
  }

  String packageName() {
    return node.name.substring(0, Math.max(0, node.name.lastIndexOf('/'))).replace('/', '.');
  }

  boolean isApi() {
    return nesting()
        .map(nested -> nested.outerName != null && isVisible(nested.access, nested.innerName)
            && classPath.find(nested.outerName).filter(ClassFile::isApi).isPresent())
        .orElse(isVisible(node.access, node.name));
  }

  boolean isInterface() {
    return has(node.access, ACC_INTERFACE);
  }

  boolean isNested() {
    return nesting().isPresent();
  }

  /** Whether its constructors take the enclosing instance first. */
  boolean isInner() {
    return nesting().filter(nested -> !has(nested.access, ACC_STATIC)).isPresent();
  }

  boolean isNamedAsSupertype() {
    return isExported && !node.name.equals(OBJECT);
  }

  List<String> supertypeNames() {
    return Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream()).toList();
  }

  /** Those on the class path, the superclasses first. */
  List<ClassFile> ancestors() {
    if (ancestors == null) {
      ancestors = supertypeNames().stream()
          .flatMap(name -> classPath.find(name).stream())
          .flatMap(parent -> Stream.concat(Stream.of(parent), parent.ancestors().stream()))
          .distinct()
          .toList();
    }
    return ancestors;
  }

  /** Those of the source code, without constructors and initializers. */
  Stream<MethodNode> methods() {
    return node.methods.stream().filter(method -> !has(method.access, ACC_SYNTHETIC) && !method.name.startsWith("<"));
  }

  MethodNode code(MethodNode method) {
    if (withCode == null) withCode = read(ClassReader.SKIP_DEBUG);
    return withCode.methods.get(node.methods.indexOf(method));
  }

  private Optional<InnerClassNode> nesting() {
    return node.innerClasses.stream().filter(nested -> nested.name.equals(node.name)).findFirst();
  }

  private ClassNode read(int options) {
    try {
      ClassNode read = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(read, options);
      return read;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
