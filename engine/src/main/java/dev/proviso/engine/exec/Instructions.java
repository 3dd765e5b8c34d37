package dev.proviso.engine.exec;

import dev.proviso.engine.check.Event;
import dev.proviso.engine.check.Subscriptions;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.VirtualTable;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Ghosts;
import dev.proviso.engine.memory.Memory;
import dev.proviso.engine.memory.Stores;
import dev.proviso.engine.path.Note;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Runs every instruction but a call. */
final class Instructions {
    /** The ghost field that holds an object's {@link VirtualTable}; no rule can spell it. */
    static final String DYNAMIC_TYPE = "dynamic type";

    private final Subscriptions events;
    private final Evaluator evaluator;

    Instructions(Subscriptions events, Evaluator evaluator) {
        this.events = events;
        this.evaluator = evaluator;
    }

    void run(Path path, Instruction instruction) {
        Memory memory = path.memory();
        Location location = instruction.location();
        if (instruction instanceof Instruction.Store store) {
            store(path, store);
        } else if (instruction instanceof Instruction.Declare declare) {
            declare(path, declare.local(), location);
        } else if (instruction instanceof Instruction.Evaluate evaluate) {
            discard(path, Walk.withoutCasts(evaluate.value()));
        } else if (instruction instanceof Instruction.Copy copy) {
            Pointer from = evaluator.pointer(path, copy.from());
            Pointer to = evaluator.pointer(path, copy.to());
            events.fire(path, new Event.Load(from, copy.bytes(), copy.from(), location));
            events.fire(path, new Event.Store(to, copy.bytes(), copy.to(), location));
            Stores.copy(memory, to, from, Num.of(copy.bytes()));
        } else if (instruction instanceof Instruction.Clear clear) {
            Num zero = Num.ZERO.from(path.note(location, () -> "The initializer leaves this zero"));
            Stores.fill(memory, evaluator.pointer(path, clear.address()), zero, 1, Num.of(clear.bytes()));
        } else if (instruction instanceof Instruction.Allocate allocate) {
            allocate(path, allocate);
        } else if (instruction instanceof Instruction.SetClass setClass) {
            Ghosts.set(memory, evaluator.pointer(path, setClass.object()), DYNAMIC_TYPE, setClass.table());
        } else if (instruction instanceof Instruction.Marker marker) {
            events.fire(path, new Event.Marked(marker));
        } else if (!(instruction instanceof Instruction.DynamicCast cast && isDecided(path, cast))) {
            clobber(path, instruction);
        }
    }

    /** Gives the cast its result where the dynamic type tells it. Any other may be an alias that the engine can't see. */
    private boolean isDecided(Path path, Instruction.DynamicCast cast) {
        Pointer object = evaluator.pointer(path, cast.object());
        if (object.isAbsolute() && object.offset().isZero()) {
            assign(path, cast.result(), object);
            return true;
        }
        if (!(Ghosts.get(path.memory(), object, DYNAMIC_TYPE) instanceof VirtualTable table)
                || table.casts().isEmpty()) {
            return false;
        }
        Long distance = table.casts().get(cast.classKey());
        Supplier<String> words = () -> "The cast gives null, as the object is a '" + table.className() + "'";
        assign(
                path,
                cast.result(),
                distance != null ? object.plus(distance) : Num.ZERO.from(path.note(cast.location(), words)));
        return true;
    }

    /** Casting a variable to void is how code says that it is unused, so a value that is dropped need not be set. */
    private void discard(Path path, Expr value) {
        if (!(value instanceof Expr.Load load)) {
            evaluator.value(path, value);
        } else if (Walk.variable(load) == null) {
            Pointer address = evaluator.pointer(path, load.address());
            long size = Evaluator.accessSize(load.type(), Evaluator.bitField(load.address()));
            events.fire(path, new Event.Load(address, size, load.address(), load.location()));
        }
    }

    private void store(Path path, Instruction.Store store) {
        Value value = evaluator.traced(path, store.value(), store.location(), () -> {
            String name = Spelling.object(store.address());
            return name == null ? "The value is " : "'" + name + "' is set to ";
        });
        Pointer address = null;
        if (store.address() instanceof Expr.LocalAddress local && isRegister(path, local.local())) {
            path.frame().set(local.local().index(), value);
        } else {
            address = evaluator.pointer(path, store.address());
            Field bits = Evaluator.bitField(store.address());
            long size = Evaluator.accessSize(store.value().type(), bits);
            events.fire(path, new Event.Store(address, size, store.address(), store.location()));
            if (bits != null) {
                Stores.storeBits(path.memory(), address, bits, value);
            } else {
                Stores.store(path.memory(), address, value, size);
            }
        }
        if (events.wants(Event.Bind.class)) {
            events.fire(path, new Event.Bind(value, address, store.location()));
        }
    }

    private static boolean isRegister(Path path, Local local) {
        return path.frame().routine().flow().registers().isRegister(local);
    }

    /** Gives a scalar local a value, wherever it lives. */
    static void assign(Path path, Local local, Value value) {
        Value converted = path.facts().convert(value, local.type());
        if (isRegister(path, local)) {
            path.frame().set(local.index(), converted);
        } else {
            Pointer address = Pointer.to(path.frame().scope().region(local, path.symbols()));
            Stores.store(path.memory(), address, converted, local.type().size());
        }
    }

    private void declare(Path path, Local local, Location location) {
        Note note = path.note(location, () -> "'" + local.name() + "' is declared without a value");
        if (isRegister(path, local)) {
            path.frame().set(local.index(), new Value.Undefined(local.name(), note));
        } else if (local.kind() == Local.Kind.TEMPORARY) {
            path.memory().remove(path.frame().scope().region(local, path.symbols()));
        } else {
            path.memory().declare(path.frame().scope().region(local, path.symbols()), note);
        }
        if (events.wants(Event.Declared.class)) {
            events.fire(path, new Event.Declared(local, location));
        }
    }

    private void allocate(Path path, Instruction.Allocate allocate) {
        String words =
                allocate.name().isEmpty() ? "the memory on the stack" : "local variable '" + allocate.name() + "'";
        Num size = evaluator.number(path, allocate.bytes());
        events.fire(path, new Event.StackAllocation(size, allocate));
        Region region = path.symbols().region(new Region.Scratch(words), size, null, allocate.location());
        path.memory().declare(region, path.note(allocate.location(), () -> "Memory is allocated without a value"));
        assign(path, allocate.result(), Pointer.to(region));
    }

    private void clobber(Path path, Instruction instruction) {
        Forgetting forgetting = new Forgetting(path.memory(), true);
        List<Pointer> pointers = new ArrayList<>();
        for (Expr touched : Walk.operands(instruction)) {
            Value value = evaluator.value(path, touched);
            forgetting.change(value);
            if (value instanceof Pointer pointer) {
                pointers.add(pointer);
            }
        }
        forgetting.run(
                instruction instanceof Instruction.Unknown
                        ? Forgetting.Ambient.EVERYTHING
                        : Forgetting.Ambient.NOTHING);
        if (instruction instanceof Instruction.Unknown) {
            path.note(instruction.location(), () -> "This code was not understood");
        }
        events.fire(path, new Event.RegionChange(pointers, instruction.location()));
    }
}
