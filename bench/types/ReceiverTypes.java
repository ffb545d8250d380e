import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.*;

/**
 * Prints what javac takes the receiver of each call for, if that type is declared in the given files or in the JDK.
 * Usage: java ReceiverTypes.java FILE_LIST CLASS_PATH. Columns: file, line, column of the method's name, where the
 * type is declared, the type, and all its supertypes. The last line is the number of compile errors.
 */
public class ReceiverTypes extends TreePathScanner<Void, Void> {
  private final PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
  private final Set<Element> declared = new HashSet<>();
  private final Trees trees;
  private final Types types;
  private final Elements elements;

  ReceiverTypes(JavacTask task) {
    trees = Trees.instance(task);
    types = task.getTypes();
    elements = task.getElements();
  }

  public static void main(String[] args) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var sources = files.getJavaFileObjectsFromStrings(Files.readAllLines(Path.of(args[0])));
    var options = new ArrayList<>(List.of("-cp", args[1], "-nowarn", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW"));
    // No other annotation processor on the class path is run.
    String lombok = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
    options.addAll(args[1].contains("lombok") ? List.of("-processor", lombok) : List.of("-proc:none"));
    JavacTask task = (JavacTask) compiler.getTask(null, files, diagnostics, options, null, sources);
    var units = task.parse();
    task.analyze();

    var scanner = new ReceiverTypes(task);
    for (CompilationUnitTree unit : units) {
      for (Tree type : unit.getTypeDecls()) scanner.declared.add(scanner.trees.getElement(new TreePath(new TreePath(unit), type)));
    }
    for (CompilationUnitTree unit : units) scanner.scan(unit, null);
    var errors = diagnostics.getDiagnostics().stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).toList();
    errors.stream().limit(3).forEach(System.err::println);
    scanner.out.println(errors.size());
    scanner.out.flush();
  }

  @Override
  public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
    if (call.getMethodSelect() instanceof MemberSelectTree select) print(select);
    return super.visitMethodInvocation(call, nothing);
  }

  private void print(MemberSelectTree select) {
    CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
    TreePath receiver = new TreePath(new TreePath(getCurrentPath(), select), select.getExpression());
    Tree leaf = receiver.getLeaf();
    Name name = leaf instanceof IdentifierTree word ? word.getName() : leaf instanceof MemberSelectTree dotted ? dotted.getIdentifier() : null;
    // A class's name is no receiver, and `this` and `super` would be too easy.
    if (name != null && (trees.getElement(receiver) instanceof TypeElement || name.toString().matches("this|super"))) return;
    TypeMirror mirror = trees.getTypeMirror(receiver);
    if (mirror == null || !(erased(mirror) instanceof DeclaredType type) || type.getKind() != TypeKind.DECLARED) return;
    String origin = originOf(type.asElement());
    long end = trees.getSourcePositions().getEndPosition(unit, select);
    // Generated code has no extent.
    if (origin == null || end <= trees.getSourcePositions().getEndPosition(unit, leaf)) return;

    long start = end - select.getIdentifier().length();
    long line = unit.getLineMap().getLineNumber(start);
    long column = start - unit.getLineMap().getStartPosition(line) + 1;
    var supertypes = new LinkedHashSet<String>();
    addSupertypes(type, supertypes);
    out.printf("%s\t%d\t%d\t%s\t%s\t%s%n", unit.getSourceFile().getName(), line, column, origin, nameOf(type.asElement()), String.join(",", supertypes));
  }

  /** An anonymous class counts as the type that it is made from. */
  private TypeMirror erased(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.DECLARED && mirror.getKind() != TypeKind.TYPEVAR && mirror.getKind() != TypeKind.INTERSECTION) return mirror;
    TypeMirror type = types.erasure(mirror);
    if (!(types.asElement(type) instanceof TypeElement element) || element.getNestingKind() != NestingKind.ANONYMOUS) return type;
    return types.erasure(element.getInterfaces().isEmpty() ? element.getSuperclass() : element.getInterfaces().get(0));
  }

  private String originOf(Element type) {
    for (Element outer = type; outer != null; outer = outer.getEnclosingElement()) {
      if (declared.contains(outer)) return "repository";
    }
    ModuleElement module = elements.getModuleOf(type);
    return module == null || module.isUnnamed() ? null : "jdk";
  }

  private void addSupertypes(TypeMirror type, Set<String> names) {
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (parent instanceof DeclaredType each && names.add(nameOf(each.asElement()))) addSupertypes(parent, names);
    }
  }

  /** A local class is named after the classes around it, and an anonymous one is `$`. */
  private static String nameOf(Element element) {
    if (element instanceof PackageElement inPackage) return inPackage.getQualifiedName().toString();
    String outer = nameOf(element.getEnclosingElement());
    if (!(element instanceof TypeElement)) return outer;
    String own = element.getSimpleName().isEmpty() ? "$" : element.getSimpleName().toString();
    return outer.isEmpty() ? own : outer + "." + own;
  }
}
