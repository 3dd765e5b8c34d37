package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.llvm.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the types and scopes of debug information. */
public final class DebugTypes {
    final Basics basics;
    private final LlvmModule module;
    private final String file;
    private final Map<Node, SourceType> types = new HashMap<>();
    private final Map<String, Integer> serials = new HashMap<>();

    DebugTypes(LlvmModule module, Basics basics, String file) {
        this.module = module;
        this.basics = basics;
        this.file = file;
    }

    public SourceType of(@Nullable Node node) {
        if (node == null) {
            return SourceType.Basic.VOID;
        }
        SourceType known = types.get(node);
        if (known == null) {
            known = read(node);
            types.put(node, known);
        }
        return known;
    }

    private SourceType read(Node node) {
        if (node.kind().equals("DIBasicType")) {
            return basic(node);
        } else if (node.kind().equals("DISubroutineType")) {
            return code(node);
        }
        return switch (node.tag()) {
            case "class_type", "structure_type", "union_type", "enumeration_type" -> named(node);
            case "pointer_type" -> new SourceType.Pointer(base(node));
            case "reference_type" -> SourceType.reference(base(node), false);
            case "rvalue_reference_type" -> SourceType.reference(base(node), true);
            case "const_type" -> SourceType.qualified(base(node), true, false);
            case "volatile_type" -> SourceType.qualified(base(node), false, true);
            case "ptr_to_member_type" -> basics.memberPointer(of(node.node("extraData")), base(node));
            case "array_type" -> array(node);
            default -> base(node);
        };
    }

    private SourceType base(Node node) {
        return of(node.node("baseType"));
    }

    private SourceType basic(Node node) {
        int bits = (int) node.number("size");
        String encoding = node.raw("encoding");
        if (bits == 0) {
            return basics.named(node.name().contains("nullptr") ? "nullptr*" : "auto");
        } else if (encoding.endsWith("complex_float")) {
            return new SourceType.Basic("_Complex" + bits, new Type.Array(new Type.Real(bits / 16), 2));
        }
        return new SourceType.Basic(
                node.name(),
                encoding.endsWith("boolean")
                        ? Type.BOOL
                        : encoding.endsWith("float")
                                ? new Type.Real(bits / 8)
                                : new Type.Int(bits, encoding.startsWith("DW_ATE_signed")));
    }

    private SourceType array(Node node) {
        if (node.has("Vector")) {
            return new SourceType.Basic("vector" + node.number("size") / 8, new Type.Real(node.number("size") / 8));
        }
        SourceType type = base(node);
        List<Node> ranges = node.list("elements");
        for (int i = ranges.size() - 1; i >= 0; i--) {
            BigInteger count = ranges.get(i).value("count");
            type = new SourceType.Array(type, count == null ? -1 : count.longValue());
        }
        return type;
    }

    private SourceType.Code code(Node node) {
        List<String> items = node.items("types");
        boolean variadic = items.size() > 1 && items.get(items.size() - 1).equals("null");
        List<SourceType> parameters = items.stream()
                .skip(1)
                .map(module::node)
                .filter(parameter -> parameter != null && !parameter.has("Artificial"))
                .map(parameter -> of(parameter).decayed())
                .toList();
        return new SourceType.Code(of(items.isEmpty() ? null : module.node(items.get(0))), parameters, variadic);
    }

    public SourceType.Code signature(Node function) {
        return of(function.node("type")) instanceof SourceType.Code code
                ? code
                : new SourceType.Code(SourceType.Basic.VOID, List.of(), false);
    }

    /** What a method's {@code this} points to; null for any other function. */
    @Nullable
    SourceType receiver(Node function) {
        Node type = function.node("type");
        List<String> items = type == null ? List.of() : type.items("types");
        Node first = items.size() > 1 ? module.node(items.get(1)) : null;
        return first != null && first.has("Artificial") ? base(first) : null;
    }

    /** What tells a function from its overloads. */
    String overload(Node function) {
        Node type = function.node("type");
        SourceType receiver = receiver(function);
        return signature(function).parameterKey()
                + (receiver != null && receiver.isConst() ? "const" : "")
                + (type == null ? "" : type.has("LValueReference") ? "&" : type.has("RValueReference") ? "&&" : "");
    }

    private SourceType.Named named(Node node) {
        String identifier = node.string("identifier");
        SourceType mangled =
                identifier.startsWith("_ZTS") ? Demangler.type(identifier.substring(4), basics, file) : null;
        SourceType.Named scope = scope(node.node("scope"));
        String simple = simpleName(node);
        boolean closure = simple.isEmpty() && node.tag().equals("class_type") && !node.has("ExportSymbols");
        List<String> name = append(scope.name(), closure ? ClassInfo.CLOSURE : simple);
        if (mangled instanceof SourceType.Named named) {
            return new SourceType.Named(
                    named.key(), simple.isEmpty() && !named.key().contains("(") ? named.name() : name, node);
        }
        String key = identifier.isEmpty() ? within(scope, node.name()) : identifier;
        int serial = serials.merge(key, 1, Integer::sum);
        boolean unique = !identifier.isEmpty() || (serial == 1 && !simple.isEmpty() && key.contains("@"));
        return new SourceType.Named(unique ? key : key + "#" + serial + "@" + file, name, node);
    }

    /** The namespace, class or function that a node is in; one without a name for the global namespace. */
    SourceType.Named scope(@Nullable Node node) {
        String kind = node == null ? "DIFile" : node.kind();
        if (node == null || kind.equals("DIFile") || kind.equals("DICompileUnit")) {
            return new SourceType.Named("", List.of(), null);
        } else if (kind.endsWith("Type") && of(node) instanceof SourceType.Named type) {
            return type;
        }
        SourceType.Named outer = scope(node.node("scope"));
        if (kind.equals("DINamespace")) {
            String key = within(outer, node.name().isEmpty() ? "@" + file : node.name());
            return new SourceType.Named(key, append(outer.name(), node.name()), null);
        }
        // The built-in front end names a lambda in a lambda by the outer one's call operator too.
        return kind.equals("DISubprogram")
                ? new SourceType.Named(within(outer, node.name() + "()"), append(outer.name(), simpleName(node)), node)
                : outer;
    }

    static String within(SourceType.Named scope, String name) {
        return scope.key().isEmpty() ? name : scope.key() + "::" + name;
    }

    static List<String> append(List<String> scope, String name) {
        return name.isEmpty()
                ? scope
                : Stream.concat(scope.stream(), Stream.of(name)).toList();
    }

    /** Without template arguments. */
    static String simpleName(Node node) {
        String name = node.name();
        if (!name.startsWith("operator") || !node.kind().equals("DISubprogram")) {
            return name.indexOf('<') < 0 ? name : name.substring(0, name.indexOf('<'));
        }
        int depth = 0;
        for (int at = name.length() - 1; !node.raw("templateParams").isEmpty() && at > "operator".length(); at--) {
            depth += name.charAt(at) == '>' ? 1 : name.charAt(at) == '<' ? -1 : 0;
            if (depth == 0) {
                return name.charAt(at) == '<' ? name.substring(0, at).strip() : name;
            }
        }
        return name;
    }

    /** A template's arguments, with packs spread out. One that is neither a type nor a number is spelled {@code ?}. */
    public List<SourceType> templateArguments(List<Node> parameters) {
        List<SourceType> arguments = new ArrayList<>();
        for (Node parameter : parameters) {
            if (parameter.kind().equals("DITemplateTypeParameter")) {
                arguments.add(of(parameter.node("type")));
            } else if (parameter.tag().endsWith("pack")) {
                arguments.addAll(templateArguments(parameter.list("value")));
            } else {
                BigInteger value = parameter.value("value");
                arguments.add(value == null ? Basics.UNKNOWN : new SourceType.Basic(value.toString(), Type.VOID));
            }
        }
        return arguments;
    }
}
