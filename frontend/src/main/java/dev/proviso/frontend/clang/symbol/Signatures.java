package dev.proviso.frontend.clang.symbol;

import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Procedure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out the function behind a symbol that has no debug node of its own. */
final class Signatures {
    private final Symbols symbols;
    private @Nullable Map<String, Node> declared;

    Signatures(Symbols symbols) {
        this.symbols = symbols;
    }

    /** Its declaration in its class or in a using-declaration; null if there is none. */
    @Nullable
    Node declaration(String symbol, @Nullable Mangled mangled) {
        ClassInfo owner = mangled == null ? null : symbols.types.classOf(mangled.owner());
        if (mangled != null && owner != null && !mangled.special().isEmpty()) {
            SourceType.Code type = mangled.type();
            String name = Basics.plain(mangled.name());
            return owner.methods().stream()
                    .filter(method -> DebugTypes.simpleName(method).equals(name))
                    .filter(method ->
                            type != null && symbols.types.debug.overload(method).equals(type.parameterKey()))
                    .findFirst()
                    .orElse(null);
        } else if (declared == null) {
            declared = new HashMap<>();
            for (Node node : symbols.module.nodes("!DISubprogram(")) {
                String linked = node.string("linkageName");
                if (!linked.isEmpty() || symbols.types.debug.receiver(node) == null) {
                    declared.putIfAbsent(linked.isEmpty() ? node.name() : linked, node);
                }
            }
        }
        return declared.get(symbol);
    }

    /** Whether a function of a class has a {@code this}, which its mangled name does not say. */
    boolean hasThis(Procedure procedure, Mangled mangled) {
        SourceType.Code type = mangled.type();
        if (!mangled.special().isEmpty() || !mangled.qualifiers().isEmpty()) {
            return true;
        } else if (mangled.owner() == null || type == null) {
            return symbols.types.classOf(mangled.owner()) != null;
        }
        long pieces = 0;
        for (SourceType parameter : type.parameters()) {
            ClassInfo info = symbols.types.classOf(parameter);
            long size = symbols.types.passed(parameter).size();
            int word = symbols.types.pointerSize;
            pieces += info != null && info.isEmpty() && !info.isPassedByAddress()
                    ? 0
                    : size > word && size <= 2L * word ? 2 : 1;
        }
        List<Operand.Register> passed = passed(procedure);
        return passed.size() > pieces && passed.get(0).type() instanceof LlvmType.Pointer;
    }

    private static List<Operand.Register> passed(Procedure procedure) {
        List<Operand.Register> passed = new ArrayList<>(procedure.parameters());
        if (procedure.resultParameter() >= 0) {
            passed.remove(procedure.resultParameter());
        }
        return passed;
    }

    /** What the mangled name says, and for the rest what the function is to LLVM. */
    SourceType.Code type(Procedure procedure, @Nullable Mangled mangled, boolean hasThis) {
        SourceType.Code stated = mangled == null ? null : mangled.type();
        List<Operand.Register> passed = passed(procedure);
        List<SourceType> parameters = new ArrayList<>();
        for (int i = hasThis ? 1 : 0; i < passed.size(); i++) {
            parameters.add(source(passed.get(i).type()));
        }
        if (stated != null && stated.parameters().stream().allMatch(this::isKnown)) {
            parameters = stated.parameters();
        } else if (stated != null && stated.parameters().size() == parameters.size()) {
            for (int i = 0; i < parameters.size(); i++) {
                SourceType own = stated.parameters().get(i);
                parameters.set(
                        i, isKnown(own) ? own : new SourceType.Basic(own.key(), symbols.types.of(parameters.get(i))));
            }
        }
        SourceType result = source(procedure.result());
        if (stated != null && isKnown(stated.result())) {
            result = stated.result();
        } else if (procedure.resultParameter() >= 0) {
            result = new SourceType.Basic("?", new RecordType("?", false));
        }
        return new SourceType.Code(result, parameters, procedure.variadic());
    }

    private boolean isKnown(SourceType type) {
        return symbols.types.of(type).size() >= 0;
    }

    /** An integer of a pointer's width is most often a size. */
    private SourceType source(LlvmType type) {
        Type own = symbols.types.of(type);
        boolean wide = own instanceof Type.Int && own.size() == Long.BYTES && symbols.types.pointerSize == Long.BYTES;
        return new SourceType.Basic("?", wide ? symbols.types.sizeType() : own);
    }
}
