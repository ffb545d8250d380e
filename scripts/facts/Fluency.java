import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;
import org.objectweb.asm.tree.analysis.*;

/** Decides from bytecode whether a method, and each of its overrides in its library, returns only its receiver. */
final class Fluency {
  private record Method(ClassFile owner, MethodNode node) {
    boolean has(int flags) {
      return ClassFile.has(node.access, flags);
    }

    MethodNode code() {
      return owner.code(node);
    }

    Stream<AbstractInsnNode> returns() {
      return Stream.of(code().instructions.toArray()).filter(instruction -> instruction.getOpcode() == ARETURN);
    }
  }

  private final Map<ClassFile, List<ClassFile>> subtypes = new HashMap<>();
  private final Set<Method> visiting = new HashSet<>();

  Fluency(List<ClassFile> classes) {
    for (ClassFile type : classes) {
      type.ancestors().forEach(ancestor -> subtypes.computeIfAbsent(ancestor, a -> new ArrayList<>()).add(type));
    }
  }

  boolean isFluent(ClassFile owner, MethodNode method) {
    // Streams promise only an equivalent stream, and a conversion that has nothing to do is no setter.
    if (owner.packageName().equals("java.util.stream") && !owner.isNested()) return false;
    String result = Type.getReturnType(method.desc).getInternalName();
    if (method.name.matches("(to|as|get|with)[A-Z].*") || result.equals(ClassFile.OBJECT)) return false;
    boolean mayBeOwner = result.equals(owner.name()) || owner.ancestors().stream().anyMatch(type -> type.name().equals(result));
    return mayBeOwner && returnsReceiver(owner, new Method(owner, method));
  }

  private boolean returnsReceiver(ClassFile receiver, Method method) {
    List<Method> bodies = Stream.concat(Stream.of(method), overrides(receiver, method.node))
        .filter(body -> !body.has(ACC_ABSTRACT))
        .toList();
    return bodies.stream().allMatch(this::bodyReturnsReceiver) && bodies.stream().flatMap(Method::returns).findAny().isPresent();
  }

  private Stream<Method> overrides(ClassFile receiver, MethodNode method) {
    String parameters = method.desc.substring(0, method.desc.indexOf(')') + 1);
    // Where a type argument narrows the parameters, only a bridge has these, and it leads to the override.
    return subtypes.getOrDefault(receiver, List.of()).stream()
        .flatMap(subtype -> methodsOf(subtype)
            .filter(other -> other.node.name.equals(method.name) && other.node.desc.startsWith(parameters))
            .min(Comparator.comparing(other -> other.has(ACC_BRIDGE)))
            .stream());
  }

  private boolean bodyReturnsReceiver(Method method) {
    if (method.has(ACC_NATIVE)) return false;
    if (!visiting.add(method)) return true;
    try {
      Frame<SourceValue>[] frames = new Analyzer<>(new SourceInterpreter()).analyze(method.owner.name(), method.code());
      return method.returns().allMatch(instruction -> isReceiver(method, frames, instruction, 0));
    } catch (AnalyzerException e) {
      throw new IllegalStateException(method.owner.name() + "." + method.node.name, e);
    } finally {
      visiting.remove(method);
    }
  }

  /** Whether the value `depth` below the top of the stack, just before `user` runs, is always `this`. */
  private boolean isReceiver(Method method, Frame<SourceValue>[] frames, AbstractInsnNode user, int depth) {
    Frame<SourceValue> frame = frames[method.code().instructions.indexOf(user)];
    return frame.getStack(frame.getStackSize() - 1 - depth).insns.stream().allMatch(source -> {
      if (source instanceof VarInsnNode load) return load.var == 0;
      if (source.getOpcode() == CHECKCAST) return isReceiver(method, frames, source, 0);
      if (!(source instanceof MethodInsnNode call) || call.getOpcode() == INVOKESTATIC) return false;
      return isReceiver(method, frames, source, Type.getArgumentTypes(call.desc).length) && callReturnsReceiver(method.owner, call);
    });
  }

  private boolean callReturnsReceiver(ClassFile caller, MethodInsnNode call) {
    // A call of a private method is special too, but names the caller's own class.
    boolean isSuper = call.getOpcode() == INVOKESPECIAL && !call.owner.equals(caller.name());
    return Stream.concat(isSuper ? Stream.empty() : Stream.of(caller), caller.ancestors().stream())
        .flatMap(Fluency::methodsOf)
        .filter(callee -> callee.node.name.equals(call.name) && callee.node.desc.equals(call.desc))
        .filter(callee -> !isSuper || !callee.has(ACC_ABSTRACT))
        .findFirst()
        .filter(callee -> isSuper ? bodyReturnsReceiver(callee) : returnsReceiver(caller, callee))
        .isPresent();
  }

  private static Stream<Method> methodsOf(ClassFile type) {
    return type.node.methods.stream().map(node -> new Method(type, node));
  }
}
