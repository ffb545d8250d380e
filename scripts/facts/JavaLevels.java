import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.nio.file.*;
import java.util.*;
import java.util.regex.*;
import javax.tools.*;

/** Writes the release in which each of the JDK's types and methods came, from the `@since` tags of its sources. */
public class JavaLevels {
  private static final Pattern SINCE = Pattern.compile("@since\\s+(?:1\\.)?(\\d+)");
  private static final int OLDEST = 5;
  private static final Map<String, Integer> levels = new TreeMap<>();

  public static void main(String[] args) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("java.home"), "lib", "src.zip"));
        StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      List<Path> sources = Files.walk(zip.getPath("/")).filter(JavaLevels::hasFacts).toList();
      JavacTask task = (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          visit(new TreePath(new TreePath(unit), type), unit.getPackageName().toString(), OLDEST, DocTrees.instance(task));
        }
      }
    }
    List<String> lines = new ArrayList<>(List.of("# Written by `npm run facts`. A method is listed only if it is newer than its type."));
    levels.forEach((name, level) -> lines.add(name + " " + level));
    Files.write(Path.of("facts/java-levels.txt"), lines);
  }

  private static boolean hasFacts(Path path) {
    if (path.getNameCount() < 4 || !path.toString().matches("/[^/]+/java/.*/\\w+\\.java")) return false;
    String name = path.subpath(1, path.getNameCount() - 1).toString().replace('/', '.');
    return !name.startsWith("java.awt") && Files.exists(Path.of("facts/generated", name + ".txt"));
  }

  private static void visit(TreePath path, String owner, int ownersLevel, DocTrees trees) {
    Matcher since = SINCE.matcher(Objects.toString(trees.getDocComment(path), ""));
    int level = Math.max(ownersLevel, since.find() ? Integer.parseInt(since.group(1)) : 0);
    if (path.getLeaf() instanceof ClassTree type && isVisible(path, type.getModifiers())) {
      String name = owner + "." + type.getSimpleName();
      if (level > OLDEST) levels.put(name, level);
      for (Tree member : type.getMembers()) visit(new TreePath(path, member), name, level, trees);
    } else if (path.getLeaf() instanceof MethodTree method && isVisible(path, method.getModifiers()) && level > ownersLevel) {
      List<? extends VariableTree> parameters = method.getParameters();
      String last = parameters.isEmpty() ? "" : parameters.get(parameters.size() - 1).getType().toString();
      last = last.matches(".*(\\[]|\\.\\.\\.)") ? "[]" : last.replaceAll("<.*", "").replaceAll(".*\\.", "");
      String name = method.getName().toString().replace("<init>", "new");
      levels.merge(owner + "#" + name + "(" + parameters.size() + "," + last + ")", level, Math::max);
    }
  }

  private static boolean isVisible(TreePath path, ModifiersTree modifiers) {
    return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
        || modifiers.getFlags().contains(javax.lang.model.element.Modifier.PUBLIC);
  }
}
