package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.term.Errno;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a summary's {@code ensures} true. Most are assumed; those that say what the result or a renewed place is, or how
 * long a string or a buffer is, are established by giving it that value.
 */
final class Postconditions {
    private static final Term RESULT = new Term.Return();

    private final Application application;
    private final Path path;
    private final TermEvaluator terms;
    private final Positions positions;
    private final @Nullable Value pure;
    private final List<Term> conjuncts = new ArrayList<>();

    /** {@code pure} is the result of a pure function, unless an {@code ensures} gives a better one. */
    Postconditions(Application application, @Nullable Value pure) {
        this.application = application;
        this.path = application.path();
        this.terms = application.terms();
        this.positions = new Positions(application);
        this.pure = pure;
    }

    /** {@code renewed} are the places that have just got an unknown value. Returns the values that the conditions speak of. */
    List<Num> establish(List<Term> ensures, Set<Term> renewed) {
        ensures.forEach(term -> conjuncts.addAll(Shapes.conjuncts(term)));
        if (conjuncts.stream().anyMatch(Postconditions::readsErrno)) {
            Errno.renew(path, application.call());
        }
        List<Term> places = new ArrayList<>();
        for (Term place : renewed) {
            if (!(place instanceof Term.Apply) && !bind(place, false)) {
                places.add(place);
            }
        }
        if (path.result() == null && !bind(RESULT, true)) {
            path.setResult(pure);
        }
        places.forEach(place -> bind(place, true));
        sizeFieldsOfResult();
        List<Num> about = new ArrayList<>();
        for (Term term : conjuncts) {
            Unresolved.skipping(() -> {
                if (!setLength(term)) {
                    Condition condition = terms.condition(term);
                    about.addAll(condition.forms());
                    path.assume(condition);
                }
            });
        }
        if (path.result() instanceof Num result) {
            about.add(result);
        }
        return about;
    }

    private static boolean readsErrno(Term term) {
        return Preconditions.contains(term, Term.Errno.class::isInstance)
                && !Preconditions.contains(
                        term, t -> t instanceof Term.Unary u && u.operator() == Term.UnaryOperator.ADDRESS);
    }

    /** Gives the result or a place the value that a condition defines, if one does. Only a late one may use the result. */
    private boolean bind(Term target, boolean late) {
        for (Term term : conjuncts) {
            Value value =
                    late || !Preconditions.contains(term, RESULT::equals) ? attempt(() -> defined(target, term)) : null;
            if (value != null) {
                conjuncts.remove(term);
                Unresolved.skipping(() -> terms.setter(target).accept(value));
                return true;
            }
        }
        return late && size(target);
    }

    private static @Nullable Value attempt(Supplier<@Nullable Value> value) {
        try {
            return value.get();
        } catch (Unresolved unresolved) {
            return null;
        }
    }

    private @Nullable Value defined(Term target, Term term) {
        Term value = Shapes.equalTo(term, target::equals);
        if (value != null) {
            return readsNow(value, target) ? null : equal(target, value);
        }
        if (!(term instanceof Term.Binary or && or.operator() == Term.BinaryOperator.OR)) {
            return position(target, term, false);
        }
        if (Shapes.equalTo(or.left(), target::equals) instanceof Term.Null) {
            return position(target, or.right(), true);
        }
        return Shapes.equalTo(or.right(), target::equals) instanceof Term.Null
                ? position(target, or.left(), true)
                : null;
    }

    private static boolean readsNow(Term term, Term target) {
        return term.equals(target)
                || (!Shapes.is(term, Term.Builtin.OLD)
                        && Terms.children(term).stream().anyMatch(child -> readsNow(child, target)));
    }

    private @Nullable Value equal(Term target, Term term) {
        boolean result = target.equals(RESULT);
        Type type = result
                ? application.call().instruction().resultType()
                : terms.numeric(target).type();
        if (!Type.isScalar(type)) {
            return null;
        }
        Value value = (type instanceof Type.Int ? terms.numeric(term) : terms.operand(term)).value();
        if (value instanceof Pointer pointer) {
            return pointer.isAbsolute() ? null : pointer;
        }
        // A literal stays a symbol where there are cases, so that a finding about it can name the choice.
        if (!(value instanceof Num number)
                || (number.isConstant() && !application.summary().cases().isEmpty())) {
            return null;
        }
        if (type instanceof Type.Int integer) {
            path.facts().assume(Condition.in(number, RangeSet.of(integer)));
        }
        CallSite call = application.call();
        String verb = result ? " returns " : " stores ";
        return number.isConstant()
                ? number.from(path.note(call.location(), () -> Words.capital(call.name()) + verb + number))
                : number;
    }

    private @Nullable Pointer position(Term target, Term term, boolean nullable) {
        if (term instanceof Term.Apply within
                && within.function() == Term.Builtin.WITHIN
                && within.arguments().get(0).equals(target)) {
            return positions.within(within.arguments().get(1), nullable);
        }
        return nullable && Shapes.equalTo(term, target::equals) instanceof Term.Argument same
                ? positions.orNull(same)
                : null;
    }

    /** {@code bytes(target) == n}, even as one of several alternatives, makes the target a buffer of that size. */
    private boolean size(Term target) {
        Term bytes = new Term.Apply(Term.Builtin.BYTES, List.of(target));
        List<Term> sizes = new ArrayList<>();
        conjuncts.forEach(term -> Terms.walk(term, part -> {
            Term size = Shapes.equalTo(part, bytes::equals);
            if (size != null && !readsNow(size, target) && !sizes.contains(size)) {
                sizes.add(size);
            }
        }));
        Value buffer = sizes.size() == 1
                ? attempt(() -> positions.sized(terms.number(sizes.get(0)), target.equals(RESULT)))
                : null;
        if (buffer != null) {
            Unresolved.skipping(() -> terms.setter(target).accept(buffer));
        }
        return buffer != null;
    }

    private void sizeFieldsOfResult() {
        Set<Term> fields = new LinkedHashSet<>();
        conjuncts.forEach(term -> Terms.walk(term, part -> {
            if (Shapes.is(part, Term.Builtin.BYTES)
                    && Terms.children(part).get(0) instanceof Term.Member field
                    && !Terms.isGhost(field)
                    && Terms.root(field).equals(RESULT)
                    && terms.operands(field).stream().anyMatch(value -> value.type() instanceof Type.Ptr)) {
                fields.add(field);
            }
        }));
        fields.forEach(this::size);
    }

    private boolean setLength(Term term) {
        Term length = Shapes.equalTo(term, side -> Shapes.is(side, Term.Builtin.STRLEN));
        if (length == null || !(((Term.Binary) term).left() instanceof Term.Apply measured)) {
            return false;
        }
        Operand string = terms.operand(measured.arguments().get(0));
        Num count = terms.number(length);
        path.facts().assume(Condition.in(count, RangeSet.NON_NEGATIVE));
        Strings.establish(path.memory(), path.facts().pointer(string.value()), string.unit(), count);
        return true;
    }
}
