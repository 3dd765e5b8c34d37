package dev.proviso.engine.program;

import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.Walk;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The functions that the program stores in each field, variable and parameter, directly or by way of others. A field is one
 * place whatever object it is in, and so are all elements of an array.
 */
public final class FunctionPointers {
    /** With more functions than this in one place, none is likely enough to try. */
    private static final int MAX_CANDIDATES = 32;

    /** {@code body} is null if the program has none. */
    public record Candidate(Declaration function, @Nullable Routine body) {}

    private record Variable(Routine routine, int index) {}

    private record Member(String record, String name) {}

    private final Program program;
    private final Map<Object, Map<String, Candidate>> stored = new HashMap<>();
    private final Map<Object, Set<Object>> sources = new HashMap<>();
    private final Map<Object, List<Candidate>> answers = new ConcurrentHashMap<>();
    private final Map<Object, Boolean> complete = new ConcurrentHashMap<>();

    /** The places that get a pointer from where the scan cannot tell. */
    private final Set<Object> open = new HashSet<>();

    FunctionPointers(Program program) {
        this.program = program;
        for (Unit unit : program.units()) {
            for (Global.Definition definition : unit.definitions()) {
                Global variable = definition.variable();
                if (variable.external() && !variable.constant() && !program.hasMain()) {
                    open.add(variable.key());
                }
                for (Global.Part part : definition.parts()) {
                    if (Walk.withoutCasts(part.value()) instanceof Expr.FunctionAddress address) {
                        store(placeAt(variable.type(), part.offset(), variable.key()), address, unit);
                    }
                }
            }
        }
        for (Routine routine : program.routines()) {
            routine.function()
                    .blocks()
                    .forEach(block -> block.instructions().forEach(instruction -> scan(instruction, routine)));
        }
    }

    /** The innermost field at an offset, or {@code whole} if there is none. */
    private static Object placeAt(Type type, long offset, Object whole) {
        if (type instanceof Type.Array array && array.element().size() > 0) {
            return placeAt(array.element(), offset % array.element().size(), whole);
        }
        if (type instanceof RecordType record) {
            for (Field field : record.fields()) {
                if (offset >= field.offset()
                        && offset < field.offset() + field.type().size()) {
                    return placeAt(field.type(), offset - field.offset(), new Member(record.name(), field.name()));
                }
            }
        }
        return whole;
    }

    private void scan(Instruction instruction, Routine routine) {
        if (instruction instanceof Instruction.Store store
                && isFunctionPointer(store.value().type())) {
            flow(place(store.address(), routine), store.value(), routine);
        } else if (instruction instanceof Instruction.Call call && call.callee() instanceof Callee.Direct direct) {
            for (int i = 0; i < call.arguments().size(); i++) {
                Routine callee = isFunctionPointer(call.arguments().get(i).type())
                        ? program.resolve(direct.function(), routine.unit())
                        : null;
                if (callee != null) {
                    flow(new Variable(callee, i), call.arguments().get(i), routine);
                }
                if (call.arguments().get(i).type() instanceof Type.Ptr pointer && isFunctionPointer(pointer.target())) {
                    Optional.ofNullable(place(call.arguments().get(i), routine)).ifPresent(open::add);
                }
            }
        }
        if (instruction instanceof Instruction.Call call
                && call.result() != null
                && isFunctionPointer(call.resultType())) {
            open.add(new Variable(routine, call.result().index()));
        }
    }

    private static boolean isFunctionPointer(Type type) {
        return type instanceof Type.Ptr pointer && pointer.target() instanceof Type.Code;
    }

    private void flow(@Nullable Object to, Expr value, Routine routine) {
        Object from = holder(value, routine);
        if (to != null && Walk.withoutCasts(value) instanceof Expr.FunctionAddress address) {
            store(to, address, routine.unit());
        } else if (to != null && from != null) {
            sources.computeIfAbsent(to, key -> new LinkedHashSet<>()).add(from);
        } else if (to != null && !(Walk.withoutCasts(value) instanceof Expr.Constant)) {
            open.add(to);
        }
    }

    private void store(Object place, Expr.FunctionAddress address, Unit unit) {
        Declaration function = address.function();
        stored.computeIfAbsent(place, key -> new LinkedHashMap<>())
                .computeIfAbsent(function.key(), key -> new Candidate(function, program.resolve(function, unit)));
    }

    private static @Nullable Object holder(Expr value, Routine routine) {
        return Walk.withoutCasts(value) instanceof Expr.Load load ? place(load.address(), routine) : null;
    }

    private static @Nullable Object place(Expr address, Routine routine) {
        Expr plain = Walk.withoutCasts(address);
        if (plain instanceof Expr.FieldAddress field) {
            return field.base().type() instanceof Type.Ptr pointer && pointer.target() instanceof RecordType record
                    ? new Member(record.name(), field.field().name())
                    : null;
        } else if (plain instanceof Expr.ElementAddress element) {
            return place(element.base(), routine);
        } else if (plain instanceof Expr.LocalAddress local) {
            return new Variable(routine, local.local().index());
        }
        return plain instanceof Expr.GlobalAddress global ? global.global().key() : null;
    }

    /** What a function's call through this expression may reach; empty if that is nothing or too much. */
    public List<Candidate> at(Expr callee, Routine routine) {
        Object place = holder(callee, routine);
        return place == null ? List.of() : answers.computeIfAbsent(place, this::few);
    }

    /** Whether {@link #at} has all that the call can reach. */
    public boolean isComplete(Expr callee, Routine routine) {
        Object place = holder(callee, routine);
        return place != null
                && complete.computeIfAbsent(place, key -> feeders(key).stream().noneMatch(this::isOpen));
    }

    /** A library's clients fill its structs and pass its functions whatever they like. */
    private boolean isOpen(Object place) {
        if (open.contains(place)) {
            return true;
        }
        if (place instanceof Variable variable) {
            Routine routine = variable.routine;
            return variable.index < routine.parameters().size()
                    && (!program.isCalled(routine) || (routine.declaration().external() && !program.hasMain()));
        }
        return place instanceof Member && !program.hasMain();
    }

    /** Every function that is stored in a field. */
    public List<Candidate> inField(String record, String field) {
        return gather(new Member(record, field));
    }

    private List<Candidate> few(Object place) {
        List<Candidate> all = gather(place);
        return all.size() > MAX_CANDIDATES ? List.of() : all;
    }

    private List<Candidate> gather(Object start) {
        Map<String, Candidate> found = new LinkedHashMap<>();
        feeders(start).forEach(place -> stored.getOrDefault(place, Map.of()).forEach(found::putIfAbsent));
        return List.copyOf(found.values());
    }

    /** A place, and those whose pointers get there. */
    private Set<Object> feeders(Object start) {
        Set<Object> seen = new LinkedHashSet<>(List.of(start));
        Deque<Object> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            sources.getOrDefault(pending.poll(), Set.of()).stream()
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return seen;
    }
}
