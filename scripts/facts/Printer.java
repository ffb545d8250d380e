import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodNode;

/** Prints the types of one package, in the format of facts/README.md. */
record Printer(Set<ClassFile> types, Fluency fluency) {
  String print() {
    return types.stream().map(this::type).collect(joining());
  }

  private String type(ClassFile type) {
    String plain = type.supertypeNames().stream().map(name -> "L" + name + ";").collect(joining());
    Signature signature = new Signature(requireNonNullElse(type.node.signature, plain.isEmpty() ? "Ljava/lang/Object;" : plain));
    String supertypes = signature.supertypes.stream()
        .filter(supertype -> type.classPath.find(supertype.className).orElseThrow().isNamedAsSupertype())
        .map(supertype -> print(supertype, signature.variables))
        .collect(joining(", "));
    String heading = kind(type) + " " + name(type.name()) + variables(signature) + (supertypes.isEmpty() ? "" : " : " + supertypes);
    Stream<String> members = type.library.showsMembersOf(type) ? members(type, signature.variables) : Stream.empty();
    return "\n" + heading + "\n" + members.map(member -> "  " + member + "\n").collect(joining());
  }

  private static String kind(ClassFile type) {
    if (type.isInterface()) return "interface";
    return ClassFile.has(type.node.access, ACC_FINAL | ACC_ENUM) ? "final" : "class";
  }

  private Stream<String> members(ClassFile type, List<String> variables) {
    Stream<String> fields = type.node.fields.stream()
        .filter(field -> ClassFile.isVisible(field.access, field.name))
        .map(field -> field.name + " " + print(Signature.ofField(requireNonNullElse(field.signature, field.desc)), variables));
    Stream<String> constructors = type.node.methods.stream()
        .filter(method -> method.name.equals("<init>") && ClassFile.isVisible(method.access, method.name))
        .map(method -> method(type, method, variables));
    Stream<String> methods = type.methods()
        .filter(method -> ClassFile.isVisible(method.access, method.name))
        .map(method -> modifiers(type, method) + method(type, method, variables));
    return Stream.of(fields, constructors, methods)
        .flatMap(lines -> lines.sorted(comparing(line -> line.replaceFirst("^(static |default )?(fluent )?", ""))));
  }

  private String modifiers(ClassFile type, MethodNode method) {
    if (ClassFile.has(method.access, ACC_STATIC)) return "static ";
    boolean isDefault = type.isInterface() && !ClassFile.has(method.access, ACC_ABSTRACT);
    return (isDefault ? "default " : "") + (fluency.isFluent(type, method) ? "fluent " : "");
  }

  private String method(ClassFile type, MethodNode method, List<String> classVariables) {
    Signature signature = new Signature(requireNonNullElse(method.signature, method.desc));
    List<String> inScope = Stream.concat(signature.variables.stream(), classVariables.stream()).toList();
    boolean isConstructor = method.name.equals("<init>");
    // A descriptor lists the enclosing instance, and a generic signature does not.
    int hidden = isConstructor && type.isInner() && method.signature == null ? 1 : 0;
    String parameters = signature.parameters.stream().skip(hidden).map(use -> print(use, inScope)).collect(joining(","));
    if (ClassFile.has(method.access, ACC_VARARGS)) parameters = parameters.replaceFirst("\\[]$", "...");
    String result = print(signature.result, inScope);
    if (signature.variables.contains(result) && !List.of(parameters.split("\\W+")).contains(result)) {
      // No argument tells what `<T extends Node> T read()` gives, but its bound does.
      Signature.Use bound = new Signature(method.desc).result;
      if (!ClassFile.OBJECT.equals(bound.className)) result = print(bound, inScope);
    }
    String thrown = method.exceptions.stream().map(this::name).collect(joining(","));
    return (isConstructor ? "new" : method.name) + variables(signature) + "(" + parameters + ")"
        + (isConstructor ? "" : " " + result)
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(Signature signature) {
    return signature.variables.isEmpty() ? "" : "<" + String.join(",", signature.variables) + ">";
  }

  private String print(Signature.Use type, List<String> inScope) {
    return type.print(this::name, inScope);
  }

  /** Without its package, where the reader of the file can tell it. */
  private String name(String internalName) {
    ClassFile neighbour = types.iterator().next();
    String folder = neighbour.packageName().replace('.', '/') + "/";
    String local = internalName.substring(internalName.lastIndexOf('/') + 1);
    boolean isImplicit = internalName.equals("java/lang/" + local) && neighbour.classPath.find(folder + local).isEmpty();
    boolean isHere = neighbour.classPath.find(internalName).filter(types::contains).isPresent();
    return (isImplicit || isHere ? local : internalName).replaceAll("[/$]", ".");
  }
}
