package dev.proviso.driver.premise;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Closures;
import dev.proviso.driver.codec.Digester;
import dev.proviso.driver.codec.Hash;
import dev.proviso.driver.codec.Records;
import dev.proviso.engine.ir.Callee;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.engine.program.FunctionPointers;
import dev.proviso.engine.program.Program;
import dev.proviso.engine.program.Routine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Digests a body with all that linking tells of what it names: which functions its calls reach and how they look from
 * outside, and what its constant variables hold. Thread-safe.
 */
final class Bodies {
    private final Subject subject;
    private final Program program;
    private final RoutineNames names;
    private final PerThread<Contents> contents;
    private final PerThread<IdentityHashMap<Declaration, Long>> functions = new PerThread<>(IdentityHashMap::new);
    private final AtomicLongArray bodies;
    private final AtomicLongArray faces;
    private final IdentityHashMap<Unit, Long> units = new IdentityHashMap<>();
    private final Closures<Global.Definition> constants = new Closures<>(this::constant);

    Bodies(Subject subject, Contents.Manner manner) {
        this.subject = subject;
        this.program = subject.program;
        this.names = subject.names;
        this.contents = new PerThread<>(() -> new Contents(manner));
        bodies = new AtomicLongArray(program.routines().size());
        faces = new AtomicLongArray(program.routines().size());
    }

    long of(Routine routine) {
        if (bodies.get(routine.id()) == 0) {
            long code = new Linked(routine).whole(routine.function());
            long sources = plain(subject.index.entrySources(routine.declaration()));
            bodies.set(routine.id(), plain(code, face(routine), sources, unit(routine.unit())));
        }
        return bodies.get(routine.id());
    }

    /** What is seen of a routine without reading its body. */
    private long face(Routine routine) {
        if (faces.get(routine.id()) == 0) {
            faces.set(
                    routine.id(),
                    plain(
                            names.of(routine),
                            routine.declaration(),
                            routine.branches(),
                            routine.isLeaf(),
                            routine.writes(),
                            routine.returns(),
                            subject.distance(routine),
                            subject.attributeRules(routine.declaration())));
        }
        return faces.get(routine.id());
    }

    /** All but its code, and what only the audit of rules reads. Of its variables, only those that rules name count. */
    private long unit(Unit unit) {
        synchronized (units) {
            return units.computeIfAbsent(unit, unused -> {
                Unit bare = unit;
                for (String part : List.of(
                        "functions",
                        "definitions",
                        "declarations",
                        "variables",
                        "macros",
                        "macroDefinitions",
                        "fieldAttributes",
                        "startup")) {
                    bare = Records.with(Unit.class, bare, part, null);
                }
                List<Global> named = unit.variables().stream()
                        .filter(variable -> subject.namedByRules.contains(
                                variable.name().get(variable.name().size() - 1)))
                        .toList();
                return Hash.mix(plain(bare), new Linked(null).of(named));
            });
        }
    }

    long plain(@Nullable Object... values) {
        return contents.get().of(Arrays.asList(values));
    }

    /** A function's address may travel to another unit, so every definition counts and not only the nearest. */
    private long function(Declaration function) {
        long digest = plain(function, subject.attributeRules(function));
        for (Routine definition : names.withKey(function.key())) {
            digest = Hash.mix(digest, face(definition));
        }
        for (Routine creator : names.creators(function.key())) {
            digest = Hash.mix(digest, face(creator));
        }
        for (Routine overrider : program.overriders(function)) {
            digest = Hash.mix(Hash.mix(digest, face(overrider)), program.adjustment(function, overrider));
        }
        return digest;
    }

    private Closures.Vertex<Global.Definition> constant(Global.Definition definition) {
        Linked linked = new Linked(null);
        linked.reached = new ArrayList<>();
        return new Closures.Vertex<>(linked.whole(definition), linked.reached);
    }

    /** Walks one body, or one variable's initializer. */
    private final class Linked extends Digester {
        private final @Nullable Routine routine;
        private final Contents plain = contents.get();
        private final IdentityHashMap<Record, Long> known = new IdentityHashMap<>();
        /** Where the definitions go that an initializer leads to, since they may lead back. */
        private @Nullable List<Global.Definition> reached;

        Linked(@Nullable Routine routine) {
            super(Checkout.NONE);
            this.routine = routine;
        }

        long whole(Record code) {
            return components(code);
        }

        @Override
        protected long string(String text) {
            return plain.of(text);
        }

        @Override
        protected long recordType(RecordType type) {
            return plain.of(type);
        }

        /** Within a body, lines count from its start, or from that of a file that it includes. */
        @Override
        protected long location(Location at) {
            Location start =
                    routine == null ? Location.NONE : routine.function().location();
            return Hash.mix(
                    plain.of(at),
                    at.file().equals(start.file()) ? at.line() - start.line() : routine == null ? 0 : at.line());
        }

        @Override
        protected long node(Record node) {
            if (!(node instanceof Declaration
                    || node instanceof Global
                    || node instanceof Local
                    || node instanceof VirtualTable)) {
                return plain.of(node);
            }
            Long digest = known.get(node);
            if (digest == null) {
                digest = node instanceof Declaration function
                        ? functions.get().computeIfAbsent(function, Bodies.this::function)
                        : node instanceof Global variable ? variable(variable) : components(node);
                known.put(node, digest);
            }
            return digest;
        }

        private long variable(Global variable) {
            long digest = plain(variable, subject.index.variableSources().get(variable.key()));
            Global.Definition definition = program.unchanged(variable);
            if (definition != null && reached != null) {
                reached.add(definition);
            }
            return definition == null ? digest : Hash.mix(digest, reached == null ? constants.of(definition) : 0);
        }

        @Override
        protected long record(Record record) {
            long digest = components(record);
            Expr pointer = record instanceof Callee.Indirect call
                    ? call.pointer()
                    : record instanceof Expr value && isCode(value.type()) ? value : null;
            if (pointer != null && routine != null) {
                FunctionPointers pointers = program.functionPointers();
                digest = Hash.mix(digest, pointers.isComplete(pointer, routine) ? 1 : 0);
                for (FunctionPointers.Candidate candidate : pointers.at(pointer, routine)) {
                    Routine body = candidate.body();
                    digest = Hash.mix(Hash.mix(digest, of(candidate.function())), body == null ? 0 : face(body));
                }
            }
            return digest;
        }
    }

    private static boolean isCode(Type type) {
        return type instanceof Type.Ptr pointer && pointer.target() instanceof Type.Code;
    }
}
