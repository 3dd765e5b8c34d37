package dev.proviso.engine.constraint;

import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Looks for values of the symbols that make a condition true. The solver proves little about products, quotients and
 * long chains of relations, so there its failure to rule a condition out is no sign that it can hold.
 */
public final class Witness {
    private static final int MAX_SYMBOLS = 12;
    private static final int MAX_TRIES = 150;

    /** The symbols that get a value, and those that are computed from them; each comes after its operands. */
    private final List<Symbol> free = new ArrayList<>();

    private final List<Symbol> computed = new ArrayList<>();
    private int tries;

    private Witness() {}

    /** Whether the solver is to be believed that the condition can hold, or else values at the ends of the ranges show it. */
    public static boolean exists(Constraints facts, Condition condition) {
        Constraints assumed = facts.assume(condition);
        if (assumed == null) {
            return false;
        }
        Set<Symbol> own = new LinkedHashSet<>();
        condition.forms().forEach(form -> addSymbols(facts.simplify(form), own));
        Set<Symbol> all = new LinkedHashSet<>(own);
        for (Symbol symbol : own) {
            symbol.leaves().forEach(leaf -> all.addAll(facts.relations().relatives(leaf)));
            all.addAll(facts.relations().relatives(symbol));
        }
        Witness witness = new Witness();
        all.forEach(symbol -> witness.add(symbol, all));
        boolean easy = witness.free.size() <= 2
                && witness.computed.stream().noneMatch(symbol -> symbol.derivation() instanceof Derivation.Computed);
        return easy || witness.free.size() + witness.computed.size() > MAX_SYMBOLS || witness.search(assumed);
    }

    private static void addSymbols(Num form, Set<Symbol> symbols) {
        for (int i = 0; i < form.terms(); i++) {
            symbols.add(form.symbol(i));
        }
    }

    /** A symbol whose operands nothing else depends on can be taken to have any value in its range. */
    private void add(Symbol symbol, Set<Symbol> all) {
        if (free.contains(symbol) || computed.contains(symbol) || free.size() + computed.size() > MAX_SYMBOLS) {
            return;
        }
        Derivation derivation = symbol.derivation();
        boolean shares = all.stream()
                .anyMatch(other -> !other.equals(symbol) && !Collections.disjoint(other.leaves(), symbol.leaves()));
        if (!shares || derivation.operands().isEmpty() || derivation instanceof Derivation.Uninterpreted) {
            free.add(symbol);
            return;
        }
        Set<Symbol> operands = new LinkedHashSet<>();
        derivation.operands().forEach(operand -> addSymbols(operand, operands));
        operands.forEach(operand -> add(operand, all));
        computed.add(symbol);
    }

    /** Each symbol goes first once, as the ranges of the later ones follow from the choices before. */
    private boolean search(Constraints facts) {
        for (int turn = 0; turn < free.size(); turn++) {
            tries = 0;
            if (search(facts, 0)) {
                return true;
            }
            Collections.rotate(free, 1);
        }
        return false;
    }

    private boolean search(Constraints facts, int next) {
        if (next == free.size()) {
            return true;
        }
        Num symbol = free.get(next).value();
        for (BigInteger value : candidates(facts.range(symbol))) {
            Constraints chosen = ++tries > MAX_TRIES ? null : facts.assume(Condition.in(symbol, RangeSet.point(value)));
            Constraints settled = chosen == null ? null : chosen.refreshed(computed);
            if (settled != null && search(settled, next + 1)) {
                return true;
            }
        }
        return false;
    }

    private static List<BigInteger> candidates(RangeSet range) {
        if (range.isEmpty()) {
            return List.of();
        }
        BigInteger middle = range.min().add(range.max()).shiftRight(1);
        return Stream.of(range.min(), range.max(), BigInteger.ZERO, BigInteger.ONE, middle.add(BigInteger.ONE))
                .filter(range::contains)
                .distinct()
                .toList();
    }
}
