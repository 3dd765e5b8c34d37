package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.term.Errno;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a summary's {@code ensures} true. Most are assumed; those that say what the result is, or how long a string is,
 * are established by giving it that value.
 */
final class Postconditions {
    private final Application application;
    private final Path path;
    private final TermEvaluator terms;
    private final @Nullable Value pure;

    /** {@code pure} is the result of a pure function, unless an {@code ensures} gives a better one. */
    Postconditions(Application application, @Nullable Value pure) {
        this.application = application;
        this.path = application.path();
        this.terms = application.terms();
        this.pure = pure;
    }

    /** Returns the values that the conditions speak of. */
    List<Num> establish(List<Term> ensures) {
        List<Term> conjuncts = new ArrayList<>();
        ensures.forEach(term -> split(term, conjuncts));
        if (conjuncts.stream().anyMatch(Postconditions::readsErrno)) {
            Errno.renew(path, application.call());
        }
        for (int i = 0; i < conjuncts.size() && path.result() == null; i++) {
            Term term = conjuncts.get(i);
            Unresolved.skipping(() -> bindResult(term));
            if (path.result() != null) {
                conjuncts.remove(i);
            }
        }
        if (path.result() == null) {
            path.setResult(pure);
        }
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

    private static void split(Term term, List<Term> conjuncts) {
        if (term instanceof Term.Binary and && and.operator() == Term.BinaryOperator.AND) {
            split(and.left(), conjuncts);
            split(and.right(), conjuncts);
        } else {
            conjuncts.add(term);
        }
    }

    private static boolean readsErrno(Term term) {
        return Preconditions.contains(term, Term.Errno.class::isInstance)
                && !Preconditions.contains(
                        term, t -> t instanceof Term.Unary u && u.operator() == Term.UnaryOperator.ADDRESS);
    }

    private static @Nullable Term equalTo(Term term, Predicate<Term> subject) {
        if (term instanceof Term.Binary binary && binary.operator() == Term.BinaryOperator.EQUAL) {
            return subject.test(binary.left()) ? binary.right() : null;
        }
        return null;
    }

    private void bindResult(Term term) {
        Type type = application.call().instruction().resultType();
        Term value = equalTo(term, Term.Return.class::isInstance);
        if (value != null && Type.isScalar(type) && !Preconditions.contains(value, Term.Return.class::isInstance)) {
            Value result = terms.operand(value).value();
            // A literal result stays a symbol, so that a finding about it can name this call.
            if (result instanceof Pointer pointer && !pointer.isAbsolute()) {
                path.setResult(result);
            } else if (result instanceof Num number
                    && (!number.isConstant() || application.summary().cases().isEmpty())) {
                if (type instanceof Type.Int integer) {
                    path.facts().assume(Condition.in(number, RangeSet.of(integer)));
                }
                path.setResult(number.isConstant() ? number.from(resultStep(number)) : number);
            }
        } else if (term instanceof Term.Binary or && or.operator() == Term.BinaryOperator.OR) {
            if (equalTo(or.left(), Term.Return.class::isInstance) instanceof Term.Null) {
                bindWithin(or.right(), true);
            } else if (equalTo(or.right(), Term.Return.class::isInstance) instanceof Term.Null) {
                bindWithin(or.left(), true);
            }
        } else {
            bindWithin(term, false);
        }
    }

    private Note resultStep(Num result) {
        CallSite call = application.call();
        return path.note(call.location(), () -> Words.capital(call.name()) + " returns " + result);
    }

    private void bindWithin(Term term, boolean nullable) {
        if (!(term instanceof Term.Apply within
                && within.function() == Term.Builtin.WITHIN
                && within.arguments().get(0) instanceof Term.Return)) {
            return;
        }
        Term bufferTerm = within.arguments().get(1);
        Operand buffer = terms.operand(bufferTerm);
        Pointer base = path.facts().pointer(buffer.value());
        if (base.isAbsolute()) {
            throw new Unresolved();
        }
        CallSite call = application.call();
        Num position = path.symbols().fresh("the position found by " + call.name(), call.location(), RangeSet.SIZES);
        Symbol found = nullable
                ? path.symbols()
                        .fresh(
                                new Derivation.Described("whether " + call.name() + " finds a place", call.location()),
                                RangeSet.BOOLEAN)
                : null;
        Num offset = position.times(buffer.unit());
        Tainting.mark(
                path.memory(),
                position,
                Tainting.of(path.memory(), new Tainting.Data(base, null, buffer.unit()))
                        .blur());
        Num extent = base.region().extent();
        if (application.summary().strings().contains(bufferTerm)) {
            Num length = Strings.measure(path.memory(), base, buffer.unit()).length();
            path.facts().assume(Condition.atMost(position, length));
            if (found != null && !mayFindTerminator(bufferTerm)) {
                path.facts()
                        .assume(Condition.or(
                                Condition.in(found.value(), RangeSet.ZERO),
                                Condition.compare(Operator.LESS, position, length)));
            }
        } else if (extent != null) {
            path.facts().assume(Condition.compare(Operator.LESS, base.offset().plus(offset), extent));
        }
        for (Path.Written access : application.touched()) {
            if (access.pointer().equals(base)) {
                path.facts().assume(Condition.atMost(offset, access.count()));
            }
        }
        Pointer place = base.plus(offset);
        path.setResult(new Pointer(place.region(), place.offset(), found, place.member()));
    }

    /** A search ends at the terminator only if it may be looking for that, or for an empty string. */
    private boolean mayFindTerminator(Term searched) {
        Stream<Value> lengths = application.summary().strings().stream()
                .filter(other -> !other.equals(searched))
                .map(other -> terms.number(new Term.Apply(Term.Builtin.STRLEN, List.of(other))));
        return Stream.concat(application.call().arguments().stream(), lengths)
                .anyMatch(v -> v instanceof Num n && path.facts().range(n).contains(BigInteger.ZERO));
    }

    private boolean setLength(Term term) {
        Term length = equalTo(term, t -> t instanceof Term.Apply apply && apply.function() == Term.Builtin.STRLEN);
        if (length == null) {
            return false;
        }
        Operand string = terms.operand(
                ((Term.Apply) ((Term.Binary) term).left()).arguments().get(0));
        Num count = terms.number(length);
        path.facts().assume(Condition.in(count, RangeSet.NON_NEGATIVE));
        Strings.establish(path.memory(), path.facts().pointer(string.value()), string.unit(), count);
        return true;
    }
}
