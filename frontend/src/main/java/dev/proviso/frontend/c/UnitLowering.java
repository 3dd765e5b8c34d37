package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.source.SourceParser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.jspecify.annotations.Nullable;

/** The steps that turn a parsed file into a unit; each language fills them in. */
public abstract class UnitLowering {
    private static final Pattern FUNCTION_HEAD = Pattern.compile("([\\w:~]++)\\s*+\\([^;{]*+\\{");
    private static final int LONGEST_HEAD = 1000;

    protected final UnitContext unit;

    protected UnitLowering(UnitContext unit) {
        this.unit = unit;
    }

    /** Lowers, or queues, all that the analysed code defines. */
    protected abstract void lowerDefinitions();

    /** A body for what stands outside any function. */
    protected abstract Body fileBody();

    /** The value of the enumerator that this name, which may be qualified, stands for. */
    protected abstract Optional<BigInteger> enumerator(String name);

    /** Counts the global variable of this name as used, if there is one. */
    protected abstract void useVariable(String name);

    protected abstract void useAllFunctions();

    public Unit lower(Set<String> constantNames, boolean allDeclarations) {
        lowerDefinitions();
        constantNames.forEach(this::useVariable);
        unit.finishWork();
        if (allDeclarations) {
            useAllFunctions();
        }
        Map<String, BigInteger> constants = constants(constantNames);
        defineRecords();
        return new Unit(
                unit.file,
                unit.types.pointerSize(),
                List.copyOf(unit.functions),
                List.copyOf(unit.definitions.values()),
                List.copyOf(unit.declarations.values()),
                List.copyOf(unit.variables.values()),
                List.copyOf(unit.fieldAttributes),
                constants,
                new TreeSet<>(unit.source().macros().keySet()),
                unit.source().headers(),
                unit.source().target().platform(),
                List.copyOf(unit.startup),
                unit.source().macros(),
                unit.ir.aliases());
    }

    /** The file-scope declarations, without those that only stand for the macros that were asked for. */
    protected final List<IASTDeclaration> declarations() {
        return Arrays.stream(unit.ast.getDeclarations())
                .filter(declaration -> macroOf(declaration) == null)
                .toList();
    }

    private static @Nullable String macroOf(IASTDeclaration declaration) {
        if (declaration instanceof IASTSimpleDeclaration simple && simple.getDeclarators().length == 1) {
            String name = simple.getDeclarators()[0].getName().toString();
            return name.startsWith(SourceParser.CONSTANT_PREFIX)
                    ? name.substring(SourceParser.CONSTANT_PREFIX.length())
                    : null;
        }
        return null;
    }

    static @Nullable IASTExpression initialValue(IASTDeclaration declaration) {
        if (declaration instanceof IASTSimpleDeclaration simple
                && simple.getDeclarators().length == 1
                && Declarations.clause(simple.getDeclarators()[0].getInitializer()) instanceof IASTExpression value) {
            return value;
        }
        return null;
    }

    private Map<String, BigInteger> constants(Set<String> names) {
        Map<String, BigInteger> values = new TreeMap<>();
        Map<String, List<Global.Definition>> numbers = new HashMap<>();
        for (Global.Definition definition : unit.definitions.values()) {
            Global variable = definition.variable();
            if (variable.constant() && variable.type() instanceof Type.Int && definition.complete()) {
                numbers.computeIfAbsent(variable.name().get(variable.name().size() - 1), key -> new ArrayList<>())
                        .add(definition);
            }
        }
        for (String name : names) {
            enumerator(name)
                    .or(() -> constantVariable(
                            name, numbers.getOrDefault(name.substring(name.lastIndexOf(':') + 1), List.of())))
                    .ifPresent(value -> values.put(name, value));
        }
        Set<String> used = Set.copyOf(unit.declarations.keySet());
        Body body = fileBody();
        for (IASTDeclaration declaration : unit.ast.getDeclarations()) {
            String macro = macroOf(declaration);
            IASTExpression value = initialValue(declaration);
            if (macro != null && value != null) {
                try {
                    values.put(macro, body.number(value));
                } catch (Unsupported notANumber) {
                    values.remove(macro);
                }
            }
        }
        unit.declarations.keySet().retainAll(used);
        return values;
    }

    /** The value that the constant variables of this name agree on. */
    private static Optional<BigInteger> constantVariable(String name, List<Global.Definition> candidates) {
        Set<BigInteger> values = new HashSet<>();
        for (Global.Definition definition : candidates) {
            if (denotes(name, definition.variable().name())) {
                if (definition.parts().isEmpty()) {
                    values.add(BigInteger.ZERO);
                } else if (definition.parts().get(0).value() instanceof Expr.Constant constant) {
                    values.add(constant.value());
                }
            }
        }
        return values.size() == 1 ? values.stream().findFirst() : Optional.empty();
    }

    /** Whether a rule's name fits a qualified name with the same last part. As in calls, qualifiers may be skipped. */
    protected static boolean denotes(String written, List<String> qualified) {
        List<String> wanted = List.of(written.split("::"));
        int found = 0;
        for (int i = 0; i < qualified.size() - 1 && found < wanted.size() - 1; i++) {
            found += qualified.get(i).equals(wanted.get(found)) ? 1 : 0;
        }
        return found == wanted.size() - 1;
    }

    private void defineRecords() {
        boolean more = true;
        while (more) {
            try {
                more = unit.ir.defineNext();
            } catch (Unsupported incomplete) {
                // The record stays without a size. Code that needs one has been reported where it stands.
                more = true;
            }
        }
    }

    /** Reports a declaration that didn't parse, with the function's name if it looks like a definition. */
    protected void syntaxError(IASTNode node) {
        if (!unit.inSystemHeader(node)) {
            String text = unit.text(node);
            Matcher head = FUNCTION_HEAD.matcher(text.substring(0, Math.min(text.length(), LONGEST_HEAD)));
            unit.report(UnitContext.failure(Unsupported.syntax(), unit.at(node), head.find() ? head.group(1) : ""));
        }
    }
}
