package dev.proviso.checkers.term;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Initialization;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.rules.model.Term;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The functions of the condition language. */
final class Builtins {
    private final TermEvaluator terms;
    private final Path path;
    private final Facts facts;
    private final CallFacts known;

    Builtins(TermEvaluator terms, Path path, CallFacts known) {
        this.terms = terms;
        this.path = path;
        this.facts = path.facts();
        this.known = known;
    }

    Operand apply(Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        if (apply.function() == Term.Builtin.OLD) {
            return terms.numeric(arguments.get(0));
        }
        if (apply.function() == Term.Builtin.LAST) {
            return terms.operands(arguments.get(0)).stream()
                    .reduce((earlier, later) -> later)
                    .orElseThrow(Unresolved::new);
        }
        return Operand.of(
                switch (apply.function()) {
                    case BYTES -> bytes(terms.pointer(arguments.get(0)));
                    case STRLEN -> length(terms.operand(arguments.get(0)));
                    case MIN -> least(arguments.get(0), terms.number(arguments.get(1)));
                    case MAX -> facts.extreme(true, terms.number(arguments.get(0)), terms.number(arguments.get(1)));
                    case SIZEOF -> Num.of(terms.sizeOf(arguments.get(0)));
                    case FORMATTED -> Objects.requireNonNullElseGet(known.formatted(), this::someLength);
                    case STRNCMP, STRNCASECMP, MEMCMP ->
                        new Orders(path, apply.function(), terms.invocation().location())
                                .of(
                                        terms.operand(arguments.get(0)),
                                        terms.operand(arguments.get(1)),
                                        terms.number(arguments.get(2)));
                    case COUNT -> Num.of(terms.operands(arguments.get(0)).size());
                    case TYPE, SIGNATURE -> throw new Unresolved();
                    case INITIAL ->
                        Initializers.valueOf(
                                terms.operand(arguments.get(0)),
                                terms.invocation().unit());
                    case UNKNOWN -> terms.unknown();
                    default -> facts.truth(Objects.requireNonNull(condition(apply)));
                });
    }

    /** Null for a function whose value is no condition. */
    @Nullable
    Condition condition(Term.Apply apply) {
        List<Term> arguments = apply.arguments();
        return switch (apply.function()) {
            case KNOWN -> decided(facts.proves(terms.when(arguments.get(0))));
            case WITHIN -> within(terms.pointer(arguments.get(0)), terms.pointer(arguments.get(1)));
            case DISJOINT -> disjoint(terms.pointer(arguments.get(0)), terms.pointer(arguments.get(1)));
            case POINTER -> decided(declaredType(arguments.get(0)) instanceof Type.Ptr pointer && !pointer.reference());
            case NUMBER -> decided(declaredType(arguments.get(0)) instanceof Type.Int);
            case CONSTANT ->
                decided(declaredType(arguments.get(0)) instanceof Type.Ptr pointer && pointer.constTarget());
            case RVALUE -> decided(isRvalue(arguments.get(0)));
            case LITERAL ->
                decided(terms.operand(arguments.get(0)).value() instanceof Pointer text
                        && !text.isAbsolute()
                        && text.region().isReadOnly());
            case USED -> decided(terms.invocation().isResultUsed());
            case UNTRUSTED ->
                decided(terms.operands(arguments.get(0)).stream()
                        .flatMap(operand -> Tainting.ofStored(path.memory(), operand.value(), 2).marks().stream())
                        .anyMatch(mark -> mark.countsFor("", facts)));
            case INITIALIZED ->
                decided(Initialization.firstUnset(
                                path.memory(), terms.pointer(arguments.get(0)), terms.number(arguments.get(1)))
                        == null);
            default -> null;
        };
    }

    private boolean isRvalue(Term term) {
        Invocation call = terms.invocation();
        int position = term instanceof Term.Argument argument ? call.position(argument.index()) : Integer.MAX_VALUE;
        return position < call.function().parameters().size()
                && call.function().parameters().get(position).rvalue();
    }

    /** The text that {@code matches} searches; null where it is not known. */
    @Nullable
    String text(Term term) {
        if (term instanceof Term.Apply apply && apply.function() == Term.Builtin.SIGNATURE) {
            return terms.invocation().function().key();
        }
        if (term instanceof Term.Apply apply && apply.function() == Term.Builtin.TYPE) {
            Type declared = declaredType(apply.arguments().get(0));
            Type type = declared instanceof Type.Ptr pointer && pointer.reference() ? pointer.target() : declared;
            return type instanceof RecordType named
                    ? named.name()
                    : type instanceof Type.Array ? "[]" : type instanceof Type.Code ? "()" : null;
        }
        Operand string = terms.operand(term);
        return Strings.text(path.memory(), facts.pointer(string.value()), string.unit());
    }

    private Type declaredType(Term term) {
        return term instanceof Term.Return
                ? terms.invocation().function().returnType()
                : terms.operand(term).type();
    }

    private static Condition decided(boolean value) {
        return value ? Condition.TRUE : Condition.FALSE;
    }

    private Num someLength() {
        return path.symbols().fresh("the length of the text", terms.invocation().location(), RangeSet.SIZES);
    }

    private Num length(Operand string) {
        return Strings.measure(path.memory(), facts.pointer(string.value()), string.unit())
                .length();
    }

    /** {@code min(strlen(s), n)} looks no further than {@code n} characters, so it needs no terminator. */
    private Num least(Term term, Num limit) {
        if (term instanceof Term.Apply apply && apply.function() == Term.Builtin.STRLEN) {
            Operand string = terms.operand(apply.arguments().get(0));
            return Strings.lengthUpTo(path.memory(), facts.pointer(string.value()), string.unit(), limit);
        }
        return facts.extreme(false, terms.number(term), limit);
    }

    private Num bytes(Pointer pointer) {
        Pointer.Member member = pointer.member();
        Num end = member != null && member.isLimit()
                ? member.start().plus(member.size())
                : path.symbols().extentOf(pointer.region());
        return end.minus(pointer.offset());
    }

    private Condition within(Pointer inner, Pointer outer) {
        if (!inner.region().equals(outer.region())) {
            Num distance = facts.number(inner).minus(facts.number(outer));
            boolean known = inner.region().extent() != null && outer.region().extent() != null;
            return known ? Condition.FALSE : Condition.in(distance, RangeSet.NON_NEGATIVE);
        }
        return Condition.and(
                Condition.atMost(outer.offset(), inner.offset()), Condition.in(bytes(inner), RangeSet.POSITIVE));
    }

    private Condition disjoint(Pointer a, Pointer b) {
        if (!a.region().equals(b.region()) || a.isAbsolute()) {
            return Condition.TRUE;
        }
        Num endOfA = a.offset().plus(touched(a, b));
        Num endOfB = b.offset().plus(touched(b, a));
        return Condition.or(
                Condition.or(Condition.atMost(endOfA, b.offset()), Condition.atMost(endOfB, a.offset())),
                Condition.equal(endOfA, a.offset()));
    }

    /** How far the call reaches from a pointer: to the end of the access that starts there, or else after it. */
    private Num touched(Pointer pointer, Pointer other) {
        Num reach = null;
        for (Path.Written access : known.touched()) {
            if (access.pointer().region().equals(pointer.region())) {
                Num distance = access.pointer().offset().minus(pointer.offset());
                if (distance.isZero()) {
                    return access.count();
                }
                if (!access.pointer().offset().equals(other.offset())
                        && facts.range(distance).min().signum() >= 0) {
                    reach = distance.plus(access.count());
                }
            }
        }
        return reach == null ? Num.ONE : reach;
    }
}
