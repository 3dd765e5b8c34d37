package dev.proviso.engine.check;

import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.Value;
import java.util.List;
import java.util.function.BiConsumer;

/** A function of the program that a call runs, though its own body is not followed. */
public sealed interface Callback {
    /** An aggregate's {@code value} is its address. */
    record Argument(Value value, Type type) {}

    /**
     * A call of a function pointer or a function object.
     *
     * @param functions where it may be; the first that is known counts
     * @param others the taint of the parameters that get no argument
     * @param forwards it stands in for the call; otherwise it runs on a path of its own, which ends with it
     */
    record Call(List<Value> functions, List<Argument> arguments, Taint others, boolean forwards) implements Callback {}

    /** After the call, {@code creator} gets its arguments, and {@code receiver} the address of the new object. */
    record Creation(Routine creator, BiConsumer<Path, Value> receiver) implements Callback {}
}
