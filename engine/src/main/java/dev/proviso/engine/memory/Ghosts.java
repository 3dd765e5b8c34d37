package dev.proviso.engine.memory;

import dev.proviso.engine.ir.Location;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Symbols;
import dev.proviso.engine.value.Value;
import org.jspecify.annotations.Nullable;

/** Fields that exist only in the analysis. They belong to an object, or to a number such as a descriptor. */
public final class Ghosts {
    private Ghosts() {}

    /** Null where it was never set, or was forgotten. */
    public static @Nullable Object get(Memory memory, Value owner, String name) {
        Pointer object = object(memory, owner);
        Contents contents = object == null ? null : memory.stored(object.region());
        if (object != null && contents != null) {
            for (Contents.Ghost ghost : contents.ghosts()) {
                if (ghost.name().equals(name) && ghost.offset().equals(object.offset())) {
                    return ghost.value();
                }
            }
        }
        return null;
    }

    public static void set(Memory memory, Value owner, String name, Object value) {
        Pointer object = object(memory, owner);
        if (object != null) {
            if (object.region().isForeign() && value instanceof Value stored) {
                memory.escape(stored);
            }
            Contents contents = memory.contents(object.region());
            memory.put(object.region(), contents.with(new Contents.Ghost(object.offset(), name, value)));
        } else if (value instanceof Value lost) {
            memory.escape(lost);
        }
    }

    private static @Nullable Pointer object(Memory memory, Value owner) {
        if (owner instanceof Pointer pointer) {
            return pointer.isAbsolute() ? null : pointer;
        }
        Symbol number = owner instanceof Num form
                ? memory.facts().constraints().simplify(form).asSymbol()
                : null;
        if (number == null) {
            return null;
        }
        Symbols symbols = memory.symbols();
        return Pointer.to(symbols.shared(
                number, () -> symbols.region(new Region.Scratch("a number"), null, null, Location.NONE)));
    }
}
