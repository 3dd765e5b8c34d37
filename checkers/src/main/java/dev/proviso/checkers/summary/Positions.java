package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.term.Operand;
import dev.proviso.checkers.term.TermEvaluator;
import dev.proviso.checkers.term.Unresolved;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Makes the pointers that a call hands back: a place in one of its arguments, or a buffer of a given size. */
final class Positions {
    private final Application application;
    private final Path path;
    private final TermEvaluator terms;
    private final CallSite call;

    Positions(Application application) {
        this.application = application;
        this.path = application.path();
        this.terms = application.terms();
        this.call = application.call();
    }

    /** Some place in a buffer. In one of the summary's {@code strings}, it is at most the terminator. */
    Pointer within(Term bufferTerm, boolean nullable) {
        Operand buffer = terms.operand(bufferTerm);
        Pointer base = base(buffer);
        Facts facts = path.facts();
        Num position = path.symbols().fresh("the position found by " + call.name(), call.location(), RangeSet.SIZES);
        Symbol found = nullable ? found() : null;
        Num offset = position.times(buffer.unit());
        boolean string = application.summary().strings().contains(bufferTerm);
        // Whoever writes a string decides where things are in it. In other data, the place may be the callee's choice.
        Taint taint = Tainting.of(path.memory(), new Tainting.Data(base, null, buffer.unit()));
        Tainting.mark(path.memory(), position, string ? taint : taint.blur());
        Num extent = base.region().extent();
        if (string) {
            Num length = Strings.measure(path.memory(), base, buffer.unit()).length();
            // Remembered, the length stops a scan that goes on from this place.
            Strings.establish(path.memory(), base, buffer.unit(), length);
            facts.assume(Condition.atMost(position, length));
            if (found != null && !mayFindTerminator(bufferTerm)) {
                facts.assume(Condition.or(
                        Condition.in(found.value(), RangeSet.ZERO),
                        Condition.compare(Operator.LESS, position, length)));
            }
        } else if (extent != null) {
            facts.assume(Condition.compare(Operator.LESS, base.offset().plus(offset), extent));
        }
        for (Path.Written access : application.touched()) {
            if (access.pointer().equals(base)) {
                facts.assume(Condition.atMost(offset, access.count()));
            }
        }
        Pointer place = base.plus(offset);
        return new Pointer(place.region(), place.offset(), found, place.member());
    }

    /** This very pointer, or null. */
    Pointer orNull(Term pointer) {
        Pointer base = base(terms.operand(pointer));
        if (!path.facts().proves(path.facts().nonZero(base))) {
            throw new Unresolved();
        }
        return new Pointer(base.region(), base.offset(), found(), base.member());
    }

    /** A pointer, which may be null, to this many bytes that nothing else is known of. */
    Pointer sized(Num bytes, boolean returned) {
        String words = (returned ? "value returned by " : "value stored by ") + call.name();
        Region region = path.symbols().sized(new Derivation.Described(words, call.location()), bytes, call.location());
        Facts facts = path.facts().fork();
        region.setOrigin(path.note(
                call.location(), () -> Words.capital(call.name()) + " provides " + Words.bytes(facts, bytes)));
        return Pointer.to(region);
    }

    private Pointer base(Operand buffer) {
        if (buffer.value() instanceof Num && buffer.type() instanceof Type.Int) {
            throw new Unresolved();
        }
        Pointer base = path.facts().pointer(buffer.value());
        if (base.isAbsolute()) {
            throw new Unresolved();
        }
        return base;
    }

    private Symbol found() {
        Derivation whether = new Derivation.Described("whether " + call.name() + " finds a place", call.location());
        return path.symbols().fresh(whether, RangeSet.BOOLEAN);
    }

    /** A search ends at the terminator only if it may be looking for that, or for an empty string. */
    private boolean mayFindTerminator(Term searched) {
        Stream<Value> lengths = application.summary().strings().stream()
                .filter(other -> !other.equals(searched))
                .map(other -> terms.number(new Term.Apply(Term.Builtin.STRLEN, List.of(other))));
        return Stream.concat(call.arguments().stream(), lengths)
                .anyMatch(v -> v instanceof Num n && path.facts().range(n).contains(BigInteger.ZERO));
    }
}
