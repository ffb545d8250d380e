import java.io.IOException;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The classes of the running JDK and of the jars. */
final class ClassPath {
  private final Map<String, ClassFile> classes = new TreeMap<>();

  ClassPath(List<Library> libraries) throws IOException {
    for (Library library : libraries) {
      if (library.isJdk()) {
        Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
        for (Module module : ModuleLayer.boot().modules()) {
          add(modules.resolve(module.getName()), library, module::isExported);
        }
      }
      for (Path jar : library.jars()) {
        if (!Files.exists(jar)) throw new IllegalArgumentException(jar + " is missing. Mend its name in libraries.txt.");
        // It stays open, since code is read only when it is needed.
        add(FileSystems.newFileSystem(jar).getPath("/"), library, name -> true);
      }
    }
  }

  /** By internal name, such as `java/util/Map$Entry`. */
  Optional<ClassFile> find(String name) {
    return Optional.ofNullable(classes.get(name));
  }

  List<ClassFile> classesOf(Library library) {
    return classes.values().stream().filter(type -> type.library == library).toList();
  }

  private void add(Path root, Library library, Predicate<String> isExported) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      // A hyphen marks module-info, package-info and the versions under META-INF.
      for (Path file : files.filter(path -> root.relativize(path).toString().matches("[^-]*\\.class")).toList()) {
        ClassFile type = new ClassFile(this, library, file, isExported);
        classes.putIfAbsent(type.name(), type);
      }
    }
  }
}
