package dev.proviso.checkers.term;

import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Characters;
import dev.proviso.engine.memory.Comparisons;
import dev.proviso.engine.memory.Initialization;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates terms, without wrap-around. Where a term has no value, its methods throw {@link Unresolved}. */
public final class TermEvaluator {
    private static final RangeSet ANY =
            RangeSet.of(BigInteger.ONE.shiftLeft(63).negate(), BigInteger.ONE.shiftLeft(64));

    private final Path path;
    private final Facts facts;
    private final Invocation invocation;
    private final Places places;
    private final Builtins builtins;
    private final IdentityHashMap<Term, Operand> fixed = new IdentityHashMap<>(2);

    public TermEvaluator(Path path, Invocation invocation) {
        this(path, invocation, CallFacts.NONE);
    }

    public TermEvaluator(Path path, Invocation invocation, CallFacts known) {
        this.path = path;
        this.facts = path.facts();
        this.invocation = invocation;
        this.places = new Places(this, path);
        this.builtins = new Builtins(this, path, known);
    }

    public Invocation invocation() {
        return invocation;
    }

    /** Evaluates the term now, and gives that value whenever it is asked for later. */
    public void fix(Term term) {
        try {
            fixed.put(term, operand(term));
        } catch (Unresolved unresolved) {
            fixed.put(term, Operand.of(unknown()));
        }
    }

    /** The term's values: one, or for {@code varargs} each argument. Those without a value are left out. */
    public List<Operand> operands(Term term) {
        if (term instanceof Term.Varargs varargs) {
            return IntStream.range(varargs.first(), invocation.count())
                    .mapToObj(index -> operands(new Term.Argument(index, "")))
                    .flatMap(List::stream)
                    .toList();
        }
        try {
            if (term instanceof Term.Converted converted) {
                return FormatArguments.of(converted, this, path);
            }
            return List.of(operand(term));
        } catch (Unresolved unresolved) {
            return List.of();
        }
    }

    public Operand operand(Term term) {
        if (term instanceof Term.Argument argument) {
            Operand given = invocation.argument(argument.index());
            return invocation.meansPointer(given) ? places.read(places.slot(term)) : given;
        } else if (term instanceof Term.Index one && one.base() instanceof Term.Varargs all) {
            BigInteger index = facts.constant(number(one.index()));
            List<Operand> given = operands(all);
            return index != null && index.signum() >= 0 && index.compareTo(BigInteger.valueOf(given.size())) < 0
                    ? given.get(index.intValue())
                    : Operand.of(unknown());
        } else if (term instanceof Term.Literal literal) {
            return Operand.of(Num.of(literal.value()));
        } else if (term instanceof Term.Return) {
            return invocation.result(path);
        } else if (term instanceof Term.This) {
            return invocation.receiver();
        } else if (term instanceof Term.PathGhost ghost) {
            return Operand.of(PathGhosts.get(path, ghost.name()));
        } else if (term instanceof Term.Null) {
            return Operand.of(path.symbols().absolute(Num.ZERO));
        } else if (term instanceof Term.Name name) {
            BigInteger value = invocation.unit().constants().getOrDefault(name.name(), name.fallback());
            return value != null ? Operand.of(Num.of(value)) : places.read(places.slot(term));
        } else if (term instanceof Term.Apply apply) {
            Operand earlier = fixed.get(term);
            return earlier != null ? earlier : builtins.apply(apply);
        } else if (term instanceof Term.Conditional choice) {
            return choose(choice);
        } else if (isCondition(term)) {
            return Operand.of(facts.truth(condition(term)));
        } else if (term instanceof Term.Binary binary) {
            return arithmetic(binary);
        } else if (term instanceof Term.Unary unary) {
            return unary(unary);
        }
        return places.read(places.slot(term));
    }

    /** A reference to a number stands for that number. */
    public Num number(Term term) {
        return facts.number(numeric(term).value());
    }

    /** As {@link #operand}, but a reference to a number gives that number. */
    public Operand numeric(Term term) {
        Operand operand = operand(term);
        return term instanceof Term.Argument && operand.isNumberReference() ? places.read(places.slot(term)) : operand;
    }

    public Pointer pointer(Term term) {
        return facts.pointer(operand(term).value());
    }

    /** Finds the place that a term names now, and returns the action that stores a value there. */
    public Consumer<Value> setter(Term target) {
        if (target instanceof Term.Return) {
            return path::setResult;
        }
        if (target instanceof Term.PathGhost ghost) {
            return value -> PathGhosts.set(path, ghost.name(), value);
        }
        Places.Slot slot = places.slot(target);
        return value -> places.write(slot, value);
    }

    /** Whether a term names a place that the callee can write. */
    public boolean isWritable(Term place) {
        return places.isWritable(place);
    }

    /** Gives the place that a term names an unknown value. */
    public void forget(Term place) {
        places.forget(places.slot(place));
    }

    /** Makes a place, or the rest of the buffer that a pointer leads to, count as never written since {@code step}. */
    public void unset(Term place, Note step) {
        Operand given = place instanceof Term.Argument || place instanceof Term.This || place instanceof Term.Binary
                ? operand(place)
                : null;
        if (given != null && given.value() instanceof Pointer buffer) {
            boolean characters = given.target().size() <= 1;
            Initialization.unset(
                    path.memory(), buffer, characters ? -1 : given.target().size(), step);
        } else if (places.slot(place).owner() instanceof Pointer address && !Terms.isGhost(place)) {
            Initialization.unset(
                    path.memory(), address, places.slot(place).type().size(), step);
        }
    }

    /** The size of the type of the place or value that a term names, without reading it. */
    long sizeOf(Term term) {
        if (term instanceof Term.Index index) {
            return operand(index.base()).stride();
        }
        return Math.max(operand(term).type().size(), 1);
    }

    Num unknown() {
        return path.symbols().fresh("an unknown value", invocation.location(), ANY);
    }

    private Operand unary(Term.Unary unary) {
        if (unary.operator() == Term.UnaryOperator.ADDRESS) {
            Places.Slot slot = places.slot(unary.operand());
            return new Operand(
                    slot.owner(),
                    new Type.Ptr(
                            slot.type(),
                            false,
                            false,
                            path.symbols().addressType().size()),
                    null);
        }
        Num negated = number(unary.operand()).negate();
        return Operand.of(unary.operator() == Term.UnaryOperator.NEGATE ? negated : negated.plus(-1));
    }

    private Operand arithmetic(Term.Binary binary) {
        Operator operator = operator(binary.operator());
        boolean additive = operator == Operator.ADD || operator == Operator.SUBTRACT;
        boolean anywhere = binary.right() instanceof Term.Apply apply && apply.function() == Term.Builtin.UNKNOWN;
        Operand left = additive && anywhere ? operand(binary.left()) : numeric(binary.left());
        if (additive && left.value() instanceof Pointer base) {
            Value right = anywhere
                    ? path.symbols().fresh("an offset", invocation.location(), RangeSet.SIZES)
                    : numeric(binary.right()).value();
            if (right instanceof Pointer other) {
                Num bytes = base.region().equals(other.region())
                        ? base.offset().minus(other.offset())
                        : facts.number(base).minus(facts.number(other));
                return Operand.of(facts.compute(Operator.DIVIDE, bytes, Num.of(left.stride())));
            }
            Num bytes = facts.number(right).times(operator == Operator.ADD ? left.stride() : -left.stride());
            return new Operand(base.plus(bytes), left.type(), null);
        }
        return Operand.of(facts.compute(operator, facts.number(left.value()), number(binary.right())));
    }

    /** An undecided choice gives a new value that is one of the two, without splitting the path. */
    private Operand choose(Term.Conditional choice) {
        Condition condition = condition(choice.condition());
        boolean can = facts.allows(condition);
        if (!can || !facts.allows(condition.negate())) {
            return operand(can ? choice.then() : choice.otherwise());
        }
        Value then = operand(choice.then()).value();
        Value otherwise = operand(choice.otherwise()).value();
        Num either = unknown();
        if (then instanceof Num a && otherwise instanceof Num b) {
            facts.assume(Condition.or(
                    Condition.and(condition, Condition.equal(either, a)),
                    Condition.and(condition.negate(), Condition.equal(either, b))));
        }
        Memory memory = path.memory();
        Tainting.mark(
                memory,
                either,
                Tainting.ofStored(memory, then, 1)
                        .join(Tainting.ofStored(memory, otherwise, 1))
                        .blur());
        memory.escape(then);
        memory.escape(otherwise);
        return Operand.of(either);
    }

    private static boolean isCondition(Term term) {
        return term instanceof Term.InRange
                || term instanceof Term.Matches
                || (term instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.NOT)
                || (term instanceof Term.Binary binary && binary.operator().compareTo(Term.BinaryOperator.EQUAL) >= 0);
    }

    /** The condition of an optional {@code when}: true if there is none, and false if it has no value. */
    public Condition when(@Nullable Term term) {
        try {
            return term == null ? Condition.TRUE : condition(term);
        } catch (Unresolved unresolved) {
            return Condition.FALSE;
        }
    }

    public Condition condition(Term term) {
        if (term instanceof Term.InRange range) {
            Num value = number(range.value());
            Num low = number(range.low());
            Num high = number(range.high());
            if (isFloating(range.value())) {
                throw new Unresolved();
            }
            return low.isConstant() && high.isConstant()
                    ? Condition.in(value, RangeSet.of(low.constant(), high.constant()))
                    : Condition.and(Condition.atMost(low, value), Condition.atMost(value, high));
        }
        if (term instanceof Term.Unary unary && unary.operator() == Term.UnaryOperator.NOT) {
            return condition(unary.operand()).negate();
        }
        if (term instanceof Term.Binary binary && isCondition(binary)) {
            return binary.operator().compareTo(Term.BinaryOperator.AND) >= 0 ? logical(binary) : comparison(binary);
        }
        if (term instanceof Term.Matches matches) {
            String text = builtins.text(matches.string());
            return text != null && matches.pattern().matcher(text).find() ? Condition.TRUE : Condition.FALSE;
        }
        Condition builtin = term instanceof Term.Apply apply ? builtins.condition(apply) : null;
        return builtin != null ? builtin : facts.nonZero(numeric(term).value());
    }

    /** Floating values are not tracked, so nothing can be said of them. */
    private boolean isFloating(Term term) {
        return (term instanceof Term.Argument || term instanceof Term.Return)
                && operand(term).type() instanceof Type.Real;
    }

    private Condition comparison(Term.Binary binary) {
        if (isFloating(binary.left()) || isFloating(binary.right())) {
            throw new Unresolved();
        }
        boolean identity = binary.operator().compareTo(Term.BinaryOperator.NOT_EQUAL) <= 0
                && !(binary.right() instanceof Term.Literal || binary.right() instanceof Term.Name)
                && !(binary.left() instanceof Term.Argument
                        && operand(binary.left()).isNumberReference()
                        && operand(binary.right()).value() instanceof Num);
        Operand subject = identity ? operand(binary.left()) : numeric(binary.left());
        Value left = subject.value();
        Value right = (left instanceof Pointer ? operand(binary.right()) : numeric(binary.right())).value();
        Condition condition = Comparisons.compare(path.memory(), operator(binary.operator()), left, right);
        Pointer place = subject.place();
        if (binary.operator() == Term.BinaryOperator.EQUAL
                && place != null
                && subject.type().size() == 1
                && right instanceof Num wanted
                && wanted.isConstant()) {
            // Which character stands at a place in known text tells where that place is.
            RangeSet offsets = Characters.offsetsOf(path.memory(), place, wanted.constant());
            return offsets == null ? condition : Condition.and(condition, Condition.in(place.offset(), offsets));
        }
        return condition;
    }

    /** As in C, the right side is not evaluated where the left decides. */
    private Condition logical(Term.Binary binary) {
        Condition left = condition(binary.left());
        if (binary.operator() == Term.BinaryOperator.AND) {
            return facts.allows(left) ? Condition.and(left, condition(binary.right())) : left;
        }
        return facts.proves(left) ? left : Condition.or(left, condition(binary.right()));
    }

    private static Operator operator(Term.BinaryOperator operator) {
        return switch (operator) {
            case BIT_AND -> Operator.AND;
            case BIT_OR -> Operator.OR;
            case BIT_XOR -> Operator.XOR;
            default -> Operator.valueOf(operator.name());
        };
    }
}
