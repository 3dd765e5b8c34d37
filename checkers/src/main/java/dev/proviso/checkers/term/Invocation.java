package dev.proviso.checkers.term;

import dev.proviso.checkers.match.Holders;
import dev.proviso.checkers.match.MacroUse;
import dev.proviso.checkers.match.Match;
import dev.proviso.engine.check.Event;
import dev.proviso.engine.exec.Results;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Binds a rule's names to one call, or to the entry of a function. */
public final class Invocation {
    private final Match<?> match;
    private final Declaration function;
    private final @Nullable CallSite call;
    private final @Nullable Value receiver;
    private final List<Value> arguments;
    private final Unit unit;
    private final Location location;
    /** What the names mean where there is no call, or a macro's use in its place. */
    private @Nullable Stand stand;

    private record Stand(@Nullable Operand object, Map<Integer, Operand> arguments, int count) {}

    private Invocation(
            Match<?> match,
            Declaration function,
            @Nullable CallSite call,
            @Nullable Value receiver,
            List<Value> arguments,
            Unit unit,
            Location location) {
        this.match = match;
        this.function = function;
        this.call = call;
        this.receiver = receiver;
        this.arguments = arguments;
        this.unit = unit;
        this.location = location;
    }

    public static Invocation of(Match<?> match, CallSite call) {
        return new Invocation(
                match,
                Objects.requireNonNull(match.through() != null ? match.through() : call.callee()),
                call,
                call.receiver(),
                call.arguments(),
                call.unit(),
                call.location());
    }

    public static Invocation of(Match<?> match, Event.FunctionEntry entry) {
        Routine routine = entry.scope().routine();
        return new Invocation(
                match,
                routine.declaration(),
                null,
                entry.receiver(),
                entry.arguments(),
                routine.unit(),
                routine.function().location());
    }

    /** For a rule about a member, a variable, a type or a use: {@code this} and {@code value}, where they exist. */
    public static Invocation of(
            Rule rule, @Nullable Operand object, @Nullable Operand value, Path path, Location location) {
        Declaration none = Holders.standIn(List.of(rule.call().displayName()), List.of(), Type.VOID, location);
        Invocation invocation = new Invocation(
                new Match<>(rule, List.of()),
                none,
                null,
                null,
                List.of(),
                path.frame().routine().unit(),
                location);
        invocation.stand = new Stand(object, value == null ? Map.of() : Map.of(0, value), 1);
        return invocation;
    }

    /** For a rule about a macro, at one of its markers. */
    static Invocation of(Rule rule, CallSite marker, Map<Integer, Operand> arguments, int count) {
        Invocation invocation = of(new Match<>(rule, List.of()), marker);
        invocation.stand = new Stand(null, arguments, count);
        return invocation;
    }

    /** A user's rule may name a static variable; a pack never means one. */
    boolean isUsers() {
        return !match.rule().place().isBundled();
    }

    /** Whether the code does anything with the result. */
    boolean isResultUsed() {
        return call != null && call.instruction().resultUsed();
    }

    /** The same call with another value for one of the rule's arguments. */
    public Invocation with(int argument, Value value) {
        List<Value> changed = new ArrayList<>(arguments);
        changed.set(match.position(argument), value);
        return new Invocation(match, function, call, receiver, changed, unit, location);
    }

    public Declaration function() {
        return function;
    }

    public Unit unit() {
        return unit;
    }

    public Location location() {
        return location;
    }

    /** The number of arguments that the rule counts. */
    public int count() {
        return stand != null ? stand.count : arguments.size() - match.skipped().size();
    }

    /** Where the rule's argument stands in the call. */
    public int position(int argument) {
        return match.position(argument);
    }

    public Operand argument(int index) {
        if (stand != null) {
            return Optional.ofNullable(stand.arguments.get(index)).orElseThrow(Unresolved::new);
        }
        int position = match.position(index);
        if (position >= arguments.size()) {
            throw new Unresolved();
        }
        Type type = call != null
                ? call.argumentType(position)
                : function.parameters().get(position).type();

        return new Operand(arguments.get(position), type, null);
    }

    /** Whether the argument is a reference to a pointer that the rule means as that pointer, as a user's summary does. */
    boolean meansPointer(Operand argument) {
        return argument.type() instanceof Type.Ptr type
                && type.reference()
                && type.target() instanceof Type.Ptr
                && match.rule() instanceof Summary summary
                && !summary.place().isBundled();
    }

    Operand receiver() {
        if (stand != null && stand.object != null) {
            return stand.object;
        }
        if (receiver == null) {
            throw new Unresolved();
        }
        Type type = call != null ? call.instruction().argumentTypes().get(0) : Type.VOID;
        if (type instanceof Type.Ptr pointer) {
            return new Operand(
                    receiver, new Type.Ptr(pointer.target(), pointer.constTarget(), true, pointer.size()), null);
        }
        Type object = receiver instanceof Pointer pointer ? pointer.region().type() : null;
        return new Operand(receiver, object == null ? Type.VOID : object, null);
    }

    Operand result(Path path) {
        if (call == null) {
            throw new Unresolved();
        }
        MacroUse use = stand == null ? null : MacroUse.of(function);
        if (use != null && use.moment() == MacroUse.Moment.STORED) {
            return new Operand(arguments.get(0), call.argumentType(0), null);
        }
        Type type = call.instruction().resultType();
        if (call.resultAddress() != null) {
            return new Operand(call.resultAddress(), type, null);
        }
        if (!Type.isScalar(type)) {
            throw new Unresolved();
        }
        Value result = path.result();
        if (result == null) {
            result = Results.unknown(path, call);
            path.setResult(result);
        }
        return new Operand(result, type, null);
    }
}
