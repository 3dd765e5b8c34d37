package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Obligation;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.safety.Use;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Explainer;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Checks all that a summary asks of its caller. */
final class Preconditions {
    private final Safety safety;
    private final Application application;
    private final Path path;
    private final TermEvaluator terms;

    Preconditions(Safety safety, Application application) {
        this.safety = safety;
        this.application = application;
        this.path = application.path();
        this.terms = application.terms();
    }

    void check() {
        Summary summary = application.summary();
        CallSite call = application.call();
        if (summary.mustUse() && !call.instruction().resultUsed()) {
            Fault fault =
                    new Fault(Catalog.UNUSED_RESULT, "The result of " + call.name() + " must be used", call.location());
            safety.report(path, fault.byRule(summary.place().toString()));
        }
        summary.strings().forEach(string -> attempt(() -> string(string)));
        // Overlap is a matter of the bytes that are touched, so it waits until they are known.
        Requirements requirements = new Requirements(safety, application);
        summary.requires().stream()
                .filter(r -> !mentions(r.check(), Term.Builtin.DISJOINT))
                .sorted(Comparator.comparing(r -> Shapes.nonNull(r.check()) == null))
                .forEach(r -> attempt(() -> requirements.check(r)));
        Summary.Format format = summary.format();
        if (format != null) {
            attempt(() -> new Formats(safety, application, format).check());
        }
        summary.reads().forEach(read -> access(read.pointer(), read.count(), false));
        accesses(summary.effects());
        summary.requires().stream()
                .filter(r -> mentions(r.check(), Term.Builtin.DISJOINT))
                .forEach(r -> attempt(() -> requirements.check(r)));
        attempt(this::printsIntoItself);
    }

    /** A string that a format prints must not lie in the bytes that the text goes to. */
    private void printsIntoItself() {
        CallSite call = application.call();
        for (Summary.Access write : application.summary().effects().writes()) {
            for (Path.Written text : application.printed()) {
                Pointer to = terms.pointer(write.pointer());
                Num from = text.pointer().offset();
                if (to.region().equals(text.pointer().region())
                        && path.facts()
                                .proves(Condition.and(
                                        Condition.compare(Operator.LESS, to.offset(), from.plus(text.count())),
                                        Condition.compare(
                                                Operator.LESS, from, to.offset().plus(terms.number(write.count())))))) {
                    String message =
                            Words.capital(call.name()) + " prints a string that overlaps the buffer that it writes";
                    Fault fault = new Fault(Catalog.OVERLAP, message, call.location());
                    safety.report(
                            path, fault.byRule(application.summary().place().toString()));
                }
            }
        }
    }

    void accesses(Summary.Effects effects) {
        effects.writes().forEach(write -> access(write.pointer(), write.count(), true));
        for (Summary.Copy copy : effects.copies()) {
            access(copy.to(), copy.count(), true);
            // A count that is measured by the buffer itself asks nothing of it.
            if (!contains(copy.count(), new Term.Apply(Term.Builtin.BYTES, List.of(copy.from()))::equals)) {
                access(copy.from(), copy.count(), false);
            }
        }
        effects.fills().forEach(fill -> access(fill.to(), fill.count(), true));
    }

    /** A term without a value demands nothing. */
    private void attempt(Runnable check) {
        if (!path.hasEnded()) {
            Unresolved.skipping(check);
        }
    }

    private void string(Term term) {
        Operand operand = terms.operand(term);
        Pointer string = path.facts().pointer(operand.value());
        Use use = application.use(term, false);
        if (safety.requireNonNull(path, string, use)) {
            safety.requireString(path, string, operand.unit(), use);
        }
    }

    private void access(Term pointerTerm, Term countTerm, boolean writes) {
        // What the call itself allocates or returns is not the caller's to get right.
        if (contains(pointerTerm, Term.Return.class::isInstance)
                || contains(countTerm, Term.Return.class::isInstance)
                || isAllocated(pointerTerm)) {
            return;
        }
        attempt(() -> {
            Pointer pointer = terms.pointer(pointerTerm);
            Num count = terms.number(countTerm);
            Use use = application.use(pointerTerm, writes);
            application.touched().add(new Path.Written(pointer, count));
            // A count that may be 0 excuses a null pointer; code often pairs the two.
            boolean needed = path.facts().proves(Condition.in(count, RangeSet.POSITIVE));
            if ((!needed || safety.requireNonNull(path, pointer, use)) && !hasTrustedCap(pointer, countTerm, count)) {
                safety.bounds().require(path, pointer, count, use);
            }
            if (!needed
                    && pointer.isAbsolute()
                    && Obligation.breach(path, Condition.in(count, RangeSet.NON_POSITIVE), Catalog.NULL_ARGUMENT)
                            != null) {
                safety.requireNonNull(path.fork(), pointer, use);
            }
            if (needed && writes && pointer.region().kind() instanceof Region.Literal) {
                CallSite call = application.call();
                String message = Words.capital(call.name()) + " writes to " + Explainer.region(pointer.region())
                        + ", which is read-only";
                safety.report(path, new Fault(Catalog.INVALID_ARGUMENT, message, call.location()).byRule(use.rule()));
            }
        });
    }

    /** In {@code min(length, n)}, a trusted {@code n} is taken to fit where too little is known of it or of the buffer. */
    private boolean hasTrustedCap(Pointer pointer, Term countTerm, Num count) {
        if (Tainting.of(path.memory(), count).isEmpty()) {
            return false;
        }
        boolean sized = pointer.region().extent() != null
                || (pointer.member() != null && pointer.member().isLimit());
        return contains(countTerm, part -> {
            Num cap = Shapes.is(part, Term.Builtin.MIN)
                    ? terms.number(Terms.children(part).get(1))
                    : null;
            return cap != null
                    && Tainting.of(path.memory(), cap).isEmpty()
                    && (!sized
                            || (!cap.isConstant()
                                    && path.facts().range(cap).max().bitLength() >= 31));
        });
    }

    private boolean isAllocated(Term pointer) {
        Summary.Allocation allocation = application.summary().effects().allocates();
        return allocation != null && contains(pointer, allocation.value()::equals);
    }

    static boolean mentions(Term term, Term.Builtin function) {
        return contains(term, part -> part instanceof Term.Apply apply && apply.function() == function);
    }

    static boolean contains(Term term, Predicate<Term> test) {
        if (test.test(term)) {
            return true;
        }
        for (Term child : Terms.children(term)) {
            if (contains(child, test)) {
                return true;
            }
        }
        return false;
    }
}
