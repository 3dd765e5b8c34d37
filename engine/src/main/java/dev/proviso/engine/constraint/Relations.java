package dev.proviso.engine.constraint;

import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Questions about the comparisons among symbols that a path has made. */
public final class Relations {
    private final Constraints known;
    private final List<Constraints.Relation> relations;

    Relations(Constraints known, List<Constraints.Relation> relations) {
        this.known = known;
        this.relations = relations;
    }

    /** Whether some comparison with another symbol limits the form from above. */
    public boolean hasUpperRelation(Num form) {
        Num simple = known.simplify(form);
        for (int i = 0; i < simple.terms(); i++) {
            if (simple.symbol(i).leaves().stream()
                    .anyMatch(leaf -> above(leaf).findAny().isPresent())) {
                return true;
            }
        }
        return false;
    }

    /** The other symbols of the comparisons that limit a leaf from above. */
    public Set<Symbol> upperLimits(Symbol leaf) {
        Set<Symbol> limits = new LinkedHashSet<>();
        above(leaf).forEach(form -> limits.addAll(Symbol.leavesOf(List.of(form))));
        limits.remove(leaf);
        return limits;
    }

    /** These facts, with no sum in a comparison wrapping around. */
    public Constraints withoutWraps() {
        Constraints result = known;
        for (Constraints.Relation relation : relations) {
            for (int i = 0; i < relation.form().terms(); i++) {
                if (relation.form().symbol(i).derivation() instanceof Derivation.Wrapped sum
                        && sum.operand().terms() > 1) {
                    Condition fits = Condition.and(
                            Condition.in(sum.operand(), RangeSet.of(sum.type())),
                            Condition.in(relation.form().substitute(i, sum.operand()), relation.set()));
                    result = Objects.requireNonNullElse(result.assume(fits), result);
                }
            }
        }
        return result;
    }

    /** That a string fits into its own buffer of unknown size is no limit. */
    private static boolean mentionsExtent(Num form) {
        for (int i = 0; i < form.terms(); i++) {
            if (form.symbol(i).derivation() instanceof Derivation.ExtentOf) {
                return true;
            }
        }
        return false;
    }

    private static boolean limitsAbove(Constraints.Relation relation, Symbol leaf) {
        for (int i = 0; i < relation.form().terms(); i++) {
            if (relation.form().symbol(i).leaves().contains(leaf)
                    && !(relation.form().symbol(i).derivation() instanceof Derivation.Membership)) {
                BigInteger end = relation.form().factor(i).signum() > 0
                        ? relation.set().max()
                        : relation.set().min();
                if (end.bitLength() < 24) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The symbols of the relations that this one is in, itself among them. */
    public List<Symbol> relatives(Symbol symbol) {
        return known.relationsOf(symbol).stream()
                .flatMap(relation -> IntStream.range(0, relation.form().terms()).mapToObj(relation.form()::symbol))
                .toList();
    }

    private Stream<Num> above(Symbol leaf) {
        return relations.stream()
                .filter(relation -> limitsAbove(relation, leaf))
                .map(Constraints.Relation::form)
                .filter(form -> !mentionsExtent(form));
    }
}
