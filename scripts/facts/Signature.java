import java.util.*;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** The parts of a class's, method's or field's signature. A descriptor is a signature without generics. */
final class Signature extends SignatureVisitor {
  final List<String> variables = new ArrayList<>();
  final List<Use> supertypes = new ArrayList<>();
  final List<Use> parameters = new ArrayList<>();
  final Use result = new Use();

  Signature(String text) {
    super(Opcodes.ASM9);
    new SignatureReader(text).accept(this);
  }

  static Use ofField(String text) {
    Use type = new Use();
    new SignatureReader(text).acceptType(type);
    return type;
  }

  @Override
  public void visitFormalTypeParameter(String name) {
    variables.add(name);
  }

  @Override
  public SignatureVisitor visitSuperclass() {
    return added(supertypes);
  }

  @Override
  public SignatureVisitor visitInterface() {
    return added(supertypes);
  }

  @Override
  public SignatureVisitor visitParameterType() {
    return added(parameters);
  }

  @Override
  public SignatureVisitor visitReturnType() {
    return result;
  }

  private static Use added(List<Use> list) {
    Use type = new Use();
    list.add(type);
    return type;
  }

  /** A type as it is used. One that nothing was said of is an unbounded wildcard. */
  static final class Use extends SignatureVisitor {
    String className;
    private String primitive;
    private String variable;
    private int dimensions;
    private boolean isBound;
    private final List<Use> arguments = new ArrayList<>();

    Use() {
      super(Opcodes.ASM9);
    }

    /** A variable of an enclosing class is not among those in scope, and is unknown. */
    String print(UnaryOperator<String> classNames, List<String> inScope) {
      String text = "?";
      if (primitive != null) text = primitive;
      else if (variable != null && inScope.contains(variable)) text = variable;
      else if (className != null && !isAnyObject()) text = classNames.apply(className);
      List<String> printed = arguments.stream().map(argument -> argument.print(classNames, inScope)).toList();
      return text + (printed.isEmpty() ? "" : "<" + String.join(",", printed) + ">") + "[]".repeat(dimensions);
    }

    private boolean isAnyObject() {
      return isBound && dimensions == 0 && className.equals(ClassFile.OBJECT);
    }

    @Override
    public void visitBaseType(char descriptor) {
      primitive = Type.getType(String.valueOf(descriptor)).getClassName();
    }

    @Override
    public void visitTypeVariable(String name) {
      variable = name;
    }

    @Override
    public SignatureVisitor visitArrayType() {
      dimensions++;
      return this;
    }

    @Override
    public void visitClassType(String name) {
      className = name;
    }

    @Override
    public void visitInnerClassType(String name) {
      className += "$" + name;
      arguments.clear();
    }

    @Override
    public void visitTypeArgument() {
      added(arguments);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      Use argument = added(arguments);
      argument.isBound = wildcard != INSTANCEOF;
      return argument;
    }
  }
}
