import java.util.*;
import java.util.stream.Stream;

/** Tells from the JDK which method names say nothing about their receiver, and which say much. */
final class MethodNames {
  private static final String ONE_WORD = "[a-z]+";

  private final List<ClassFile> classes;
  /** For each method name, the packages with a type that declares it without inheriting it. */
  private final Map<String, Set<String>> introducers = new TreeMap<>();

  MethodNames(List<ClassFile> classes) {
    this.classes = classes;
    Map<ClassFile, Set<String>> declared = new HashMap<>();
    for (ClassFile type : classes) declared.put(type, new HashSet<>(type.methods().map(method -> method.name).toList()));
    for (ClassFile type : classes) {
      Set<String> names = new HashSet<>(declared.get(type));
      type.ancestors().forEach(ancestor -> names.removeAll(declared.get(ancestor)));
      for (String name : names) introducers.computeIfAbsent(name, n -> new HashSet<>()).add(type.packageName());
    }
  }

  /** Names of several words that four packages introduce, or that every object has. */
  Stream<String> common() {
    List<String> universal = Stream.of(Object.class.getMethods()).map(method -> method.getName()).toList();
    return introducers.keySet().stream()
        .filter(name -> !name.matches(ONE_WORD) && (introducers.get(name).size() >= 4 || universal.contains(name)));
  }

  /** One-word names of the API, such as `mkdirs`, that are rare, and too odd for longer names to be built of them. */
  Stream<String> coined() {
    Map<String, Integer> uses = new HashMap<>();
    for (String name : introducers.keySet()) {
      for (String word : name.split("(?=[A-Z])")) uses.merge(word.toLowerCase(Locale.ROOT), 1, Integer::sum);
    }
    return classes.stream()
        .filter(type -> type.isApi() && type.library.showsMembersOf(type))
        .flatMap(ClassFile::methods)
        .filter(method -> ClassFile.isVisible(method.access, method.name))
        .map(method -> method.name)
        .filter(name -> name.matches(ONE_WORD) && uses.get(name) <= 2 && introducers.get(name).size() <= 2)
        .distinct()
        .sorted();
  }
}
