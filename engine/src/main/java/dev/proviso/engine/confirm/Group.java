package dev.proviso.engine.confirm;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Conditions that are connected by the symbols which they share, in their order on the path. */
record Group(List<Condition> conditions, List<Symbol> symbols) {
    /** Below this many operations, a symbol is taken to be any value within its bounds. */
    static final int MAX_DEPTH = 12;

    static List<Group> partition(Set<Condition> conditions) {
        Map<Symbol, Symbol> parents = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            link(condition.forms(), first(condition), parents, 0);
        }
        Map<Symbol, Group> groups = new LinkedHashMap<>();
        for (Condition condition : conditions) {
            Symbol first = first(condition);
            if (first != null) {
                groups.computeIfAbsent(root(first, parents), key -> new Group(new ArrayList<>(), new ArrayList<>()))
                        .conditions
                        .add(condition);
            }
        }
        for (Symbol symbol : List.copyOf(parents.keySet())) {
            Objects.requireNonNull(groups.get(root(symbol, parents))).symbols.add(symbol);
        }
        return List.copyOf(groups.values());
    }

    private static @Nullable Symbol first(Condition condition) {
        return condition.forms().isEmpty() ? null : condition.forms().get(0).symbol(0);
    }

    private static void link(List<Num> forms, @Nullable Symbol with, Map<Symbol, Symbol> parents, int depth) {
        for (Num form : with == null ? List.<Num>of() : forms) {
            for (int i = 0; i < form.terms() && with != null; i++) {
                Symbol symbol = form.symbol(i);
                boolean known = parents.putIfAbsent(symbol, symbol) != null;
                parents.put(root(symbol, parents), root(with, parents));
                if (!known && depth < MAX_DEPTH) {
                    link(operands(symbol), with, parents, depth + 1);
                }
            }
        }
    }

    private static Symbol root(Symbol symbol, Map<Symbol, Symbol> parents) {
        Symbol at = symbol;
        while (!parents.getOrDefault(at, at).equals(at)) {
            at = parents.getOrDefault(at, at);
        }
        parents.replace(symbol, at);
        return at;
    }

    /** What the solver is told that the symbol is a function of. */
    static List<Num> operands(Symbol symbol) {
        Derivation derivation = symbol.derivation();
        if (derivation instanceof Derivation.Uninterpreted function) {
            return function.type().equals(Type.VOID) ? function.operands() : List.of();
        }
        return derivation instanceof Derivation.Alias alias ? List.of(alias.original()) : derivation.operands();
    }

    /** Whether each condition is a range of the same one symbol. */
    boolean isPlain() {
        return symbols.size() == 1 && conditions.stream().allMatch(Condition.In.class::isInstance);
    }
}
