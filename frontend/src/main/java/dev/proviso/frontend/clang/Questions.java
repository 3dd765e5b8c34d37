package dev.proviso.frontend.clang;

import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.clang.symbol.SourceType;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.text.Declarator;
import dev.proviso.frontend.clang.text.Preprocessed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What Clang is asked after the unit, since it would not tell otherwise: the values of the macros that rules name, and
 * the types of the variables that the unit only declares.
 */
final class Questions {
    private static final String CONSTANT = "__proviso_constant_";
    private static final String VARIABLE = "__proviso_variable_";

    private final Set<String> wanted;
    private final List<String> macros = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();

    Questions(Preprocessed unit, Set<String> wanted) {
        this.wanted = wanted;
        Set<String> unknown = new HashSet<>();
        for (String name : wanted) {
            String body = unit.macros().getOrDefault(name, "").strip();
            if (unit.macros().getOrDefault(name, "").startsWith(" ") && !body.isEmpty() && !body.equals(name)) {
                macros.add(name);
            } else {
                unknown.add(name.substring(name.lastIndexOf(':') + 1));
            }
        }
        Set<String> found = new LinkedHashSet<>();
        for (String file : unit.files()) {
            boolean own = !unit.isSystem(file);
            for (Declarator variable :
                    own || unit.declaresExtern(file, unknown) ? unit.outline(file) : List.<Declarator>of()) {
                if (variable.kind() == Declarator.Kind.EXTERN_VARIABLE && (own || unknown.contains(variable.name()))) {
                    found.add(Stream.concat(variable.scope().stream(), Stream.of(variable.name()))
                            .collect(Collectors.joining("::", "::", "")));
                }
            }
        }
        variables.addAll(found);
    }

    /** One line of C++ for each. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < macros.size(); i++) {
            lines.add("extern const __typeof__(%1$s) %2$s = (%1$s);".formatted(macros.get(i), CONSTANT + i));
        }
        for (int i = 0; i < variables.size(); i++) {
            lines.add("__typeof__(%1$s) *%2$s = __builtin_addressof(%1$s);".formatted(variables.get(i), VARIABLE + i));
        }
        return lines;
    }

    /** Tells the types of the variables, and lists those that rules name. */
    void declareVariables(Symbols symbols) {
        for (int i = 0; i < variables.size(); i++) {
            Variable answer = symbols.module.variable(VARIABLE + i);
            Node node = answer == null ? null : symbols.variables.node(answer);
            Operand target = answer == null ? null : answer.initializer();
            if (node != null
                    && target != null
                    && symbols.types.debug.of(node.node("type")) instanceof SourceType.Pointer pointer) {
                symbols.variables.declare(target.symbol(), pointer.target());
            }
        }
    }

    /** The values of the macros, enumerators and constant variables that rules name. Other such variables are listed. */
    Map<String, BigInteger> constants(Symbols symbols) {
        Map<String, BigInteger> constants = symbols.variables.constants(wanted);
        for (int i = 0; i < macros.size(); i++) {
            Variable answer = symbols.module.variable(CONSTANT + i);
            BigInteger value = answer == null ? null : symbols.variables.value(answer);
            if (value != null) {
                constants.put(macros.get(i), value);
            }
        }
        return constants;
    }
}
