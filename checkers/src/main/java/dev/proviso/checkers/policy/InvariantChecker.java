package dev.proviso.checkers.policy;

import dev.proviso.checkers.match.Match;
import dev.proviso.checkers.match.RuleIndex;
import dev.proviso.checkers.term.Access;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.check.Checker;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.path.Key;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Assumes the {@code invariants} of the rules: of an entry function's parameters, and of members that the path has not written. */
public final class InvariantChecker implements Checker {
    private static final int MAX_ASSUMED = 16;
    /** The values of the members that an invariant has been assumed of. */
    private static final Key<List<List<Value>>> ASSUMED = new Key<>(List.of());

    private final RuleIndex index;

    /** Add it before the checkers that look at sizes. */
    public InvariantChecker(RuleIndex index) {
        this.index = index;
    }

    @Override
    public void subscribe(Subscriptions events) {
        events.on(Event.FunctionEntry.class, this::enter);
        if (index.indirect().has(CallPattern.Subject.TYPE)) {
            events.on(Event.Load.class, (path, load) -> touch(path, load.address(), load.expr(), load.location()));
            events.on(Event.Store.class, (path, store) -> touch(path, store.address(), store.expr(), store.location()));
        }
    }

    private void enter(Path path, Event.FunctionEntry entry) {
        if (entry.scope().depth() == 0) {
            for (Match<Rule.Invariant> match :
                    index.entryInvariants(entry.scope().routine().declaration())) {
                TermEvaluator terms = new TermEvaluator(path, Invocation.of(match, entry));
                match.rule().holds().forEach(condition -> assume(path, terms, condition));
            }
        }
    }

    private void touch(Path path, Pointer address, Expr expr, Location location) {
        for (Access access : Access.of(path, index.indirect(), address, expr)) {
            if (access.rule() instanceof Rule.Invariant invariant
                    && !access.object().isAbsolute()) {
                TermEvaluator terms = new TermEvaluator(path, access.invocation(path, null, location));
                for (Term condition : invariant.holds()) {
                    List<Value> members = fromOutside(terms, condition);
                    if (members != null && !path.get(ASSUMED).contains(members)) {
                        path.put(
                                ASSUMED,
                                Stream.concat(Stream.of(members), path.get(ASSUMED).stream())
                                        .limit(MAX_ASSUMED)
                                        .toList());
                        assume(path, terms, condition);
                    }
                }
            }
        }
    }

    /** What tells this assumption from others: the condition's place in its rule, and its members' values. Null if the path has written one. */
    private static @Nullable List<Value> fromOutside(TermEvaluator terms, Term condition) {
        List<Operand> members = new ArrayList<>();
        Terms.walk(condition, part -> {
            if (part instanceof Term.Member && !Terms.isGhost(part)) {
                terms.operands(part).stream()
                        .filter(member -> Type.isScalar(member.type()))
                        .forEach(members::add);
            }
        });
        List<Value> values =
                new ArrayList<>(List.of(Num.of(Spelled.term(condition).hashCode())));
        for (Operand member : members) {
            Symbol symbol = member.value() instanceof Pointer pointer
                            && pointer.offset().isZero()
                    ? pointer.region().address()
                    : member.value() instanceof Num number ? number.asSymbol() : null;
            if (symbol == null || member.place() == null || !isOriginal(symbol.derivation(), member.place())) {
                return null;
            }
            values.add(symbol.value());
        }
        return values;
    }

    /** Raw bytes that a call has read in are no object that the code has kept in order. */
    private static boolean isOriginal(Derivation value, Pointer place) {
        if (value instanceof Derivation.Loaded loaded) {
            return loaded.source().cause() != Blob.Cause.RAW
                    && loaded.source().region().equals(place.region())
                    && place.offset().times(Byte.SIZE).equals(Num.of(loaded.start()));
        }
        return value instanceof Derivation.Element element
                && element.region().equals(place.region())
                && element.offset().equals(place.offset());
    }

    private static void assume(Path path, TermEvaluator terms, Term condition) {
        if (condition instanceof Term.Binary both && both.operator() == Term.BinaryOperator.AND) {
            assume(path, terms, both.left());
            assume(path, terms, both.right());
            return;
        }
        Unresolved.skipping(() -> {
            stateSizes(path, terms, condition);
            Condition holds = terms.condition(condition);
            // A path that has tested a member before it touched the object is left as it is.
            if (path.facts().assume(holds)) {
                path.note(
                        Note.Kind.ASSUMPTION,
                        terms.invocation().location(),
                        () -> "Assuming the invariant '" + Spelled.term(condition) + "'",
                        holds.forms());
            }
        });
    }

    /** {@code bytes(p) == n} and {@code bytes(p) >= n} both let the code count on {@code n} bytes, also as one of several alternatives. */
    private static void stateSizes(Path path, TermEvaluator terms, Term condition) {
        if (!(condition instanceof Term.Binary binary)) {
            return;
        }
        Term.BinaryOperator operator = binary.operator();
        if (operator == Term.BinaryOperator.OR || operator == Term.BinaryOperator.AND) {
            stateSizes(path, terms, binary.left());
            stateSizes(path, terms, binary.right());
            return;
        }
        boolean first = measured(binary.left(), Term.Builtin.BYTES) != null;
        Term buffer = measured(first ? binary.left() : binary.right(), Term.Builtin.BYTES);
        Term.BinaryOperator atLeast = first ? Term.BinaryOperator.GREATER_EQUAL : Term.BinaryOperator.LESS_EQUAL;
        boolean above = operator == (first ? Term.BinaryOperator.GREATER : Term.BinaryOperator.LESS);
        Term text = measured(binary.left(), Term.Builtin.STRLEN);
        if (buffer != null && (operator == Term.BinaryOperator.EQUAL || operator == atLeast || above)) {
            Pointer pointer = terms.pointer(buffer);
            Num size = terms.number(first ? binary.right() : binary.left()).plus(above ? 1 : 0);
            path.facts().assume(Condition.in(size, RangeSet.SIZES));
            pointer.region().stateExtent(pointer.offset().plus(size));
        } else if (text != null && operator == Term.BinaryOperator.EQUAL) {
            Strings.establish(
                    path.memory(), terms.pointer(text), terms.operand(text).unit(), terms.number(binary.right()));
        }
    }

    private static @Nullable Term measured(Term term, Term.Builtin function) {
        return term instanceof Term.Apply apply && apply.function() == function
                ? apply.arguments().get(0)
                : null;
    }
}
