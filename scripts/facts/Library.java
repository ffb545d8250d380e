import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Stream;

/** One entry of libraries.txt, which explains the fields. */
final class Library {
  private static final Set<String> FIELDS = Set.of("Library", "Debian", "Jars", "Types", "Without-members", "Renamed");

  private final Map<String, List<String>> fields = new HashMap<>();
  private final Map<String, PathMatcher> globs = new HashMap<>();

  static List<Library> readAll(Path file) throws IOException {
    String text = Files.readString(file).replaceAll("(?m)^#.*\n", "").strip();
    return Stream.of(text.split("\n{2,}")).map(Library::new).toList();
  }

  private Library(String entry) {
    for (String line : entry.split("\n(?! )")) {
      String[] parts = line.split(":\\s+", 2);
      if (parts.length < 2 || !FIELDS.contains(parts[0])) {
        throw new IllegalArgumentException("libraries.txt has a line that is none of the fields at its top: " + line);
      }
      fields.put(parts[0], List.of(parts[1].split("\\s+")));
    }
  }

  /** By Debian package: its version, without Debian's own epoch and revision. */
  static Map<String, String> installedVersions(List<Library> libraries) throws IOException, InterruptedException {
    String format = "${db:Status-Status} ${Package} ${source:Upstream-Version}\n";
    Process query = new ProcessBuilder("dpkg-query", "--show", "--showformat", format).start();
    Map<String, String> versions = new HashMap<>();
    for (String line : query.inputReader().lines().toList()) {
      String[] words = line.split(" ");
      if (words[0].equals("installed")) versions.put(words[1], words[2]);
    }
    query.waitFor();
    String missing = libraries.stream()
        .flatMap(library -> library.field("Debian").stream())
        .filter(name -> !versions.containsKey(name))
        .collect(joining(" "));
    if (missing.isEmpty()) return versions;
    throw new IllegalArgumentException("Some jars are missing. Run: apt-get install --no-install-recommends " + missing);
  }

  boolean isJdk() {
    return field("Jars").isEmpty();
  }

  String describe(Map<String, String> versions) {
    String name = String.join(" ", field("Library"));
    return isJdk() ? name : name + " " + versions.get(field("Debian").get(0));
  }

  List<Path> jars() {
    return field("Jars").stream().map(name -> Path.of("/usr/share/java", name + ".jar")).toList();
  }

  Map<String, String> renamed() {
    List<String> names = field("Renamed");
    return names.isEmpty() ? Map.of() : Map.of(names.get(0), names.get(1));
  }

  /** The types that the entry asks for. */
  List<ClassFile> select(List<ClassFile> classes) {
    List<ClassFile> api = classes.stream().filter(ClassFile::isApi).toList();
    List<ClassFile> selected = new ArrayList<>();
    for (String pattern : Stream.concat(field("Types").stream(), field("Without-members").stream()).toList()) {
      if (!selected.addAll(api.stream().filter(type -> matches(pattern, type)).toList())) {
        throw new IllegalArgumentException(pattern + " matches no public type. Mend or remove it in libraries.txt.");
      }
    }
    return selected;
  }

  /** A jar's type that only came along as a supertype has them too, since they are inherited. */
  boolean showsMembersOf(ClassFile type) {
    return !isJdk() || field("Types").stream().anyMatch(pattern -> matches(pattern, type));
  }

  private boolean matches(String pattern, ClassFile type) {
    return globs
        .computeIfAbsent(pattern, glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob.replace('.', '/')))
        .matches(type.topLevelPath);
  }

  private List<String> field(String name) {
    return fields.getOrDefault(name, List.of());
  }
}
