package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Terminator;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Unsupported;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code __sync} and {@code __atomic} builtins, as one thread sees them. Only a plain load may see another's store. */
final class Atomics {
    private static final Pattern UPDATE =
            Pattern.compile("(fetch_(?:and_)?)?(add|sub|or|and|xor|nand)(_(?:and_)?fetch)?(?:_\\d+)?");

    private final Body body;
    private final Builtins call;
    private final Location location;
    private final List<Value> arguments = new ArrayList<>();

    Atomics(Body body, Builtins call, Location location) {
        this.body = body;
        this.call = call;
        this.location = location;
    }

    Value lower(String fullName) {
        String name = fullName.substring(fullName.indexOf('_', 2) + 1);
        for (Value value : call.arguments()) {
            arguments.add(value.type().isScalar() ? value.with(body.code.spill(value.expr(), location)) : value);
        }
        Matcher update = UPDATE.matcher(name);
        if (update.matches()) {
            return update(update.group(2), update.group(1) != null);
        }
        return switch (name) {
            case "synchronize", "thread_fence", "signal_fence" -> Value.none(location);
            case "always_lock_free", "is_lock_free" ->
                Value.of(Types.BOOL, new Expr.Opaque(List.of(), Type.BOOL), location);
            case "load_n" -> read(shared());
            case "load" -> store(object(1), shared());
            case "store_n" -> store(object(0), argument(1));
            case "store" -> store(object(0), object(1));
            case "clear" -> store(flag(), number(0));
            case "lock_release" -> store(object(0), number(0));
            case "exchange_n", "lock_test_and_set" -> exchange(object(0), argument(1));
            case "exchange" -> store(object(2), exchange(object(0), object(1)));
            case "test_and_set" -> exchange(flag(), number(1));
            case "compare_exchange_n" -> compareExchange(argument(2));
            case "compare_exchange" -> compareExchange(object(2));
            case "bool_compare_and_swap" -> swapIf(read(object(0)), argument(1), argument(2));
            case "val_compare_and_swap" -> {
                Value old = read(object(0));
                swapIf(old, argument(1), argument(2));
                yield old;
            }
            default -> throw new Unsupported("the builtin " + fullName);
        };
    }

    private Value argument(int index) {
        if (index >= arguments.size()) {
            throw new Unsupported("a builtin with too few arguments");
        }
        return arguments.get(index);
    }

    private Value number(int value) {
        return body.literals.of(value, body.types.plainInt(), location);
    }

    private Value object(int index) {
        Value object = body.storage.target(argument(index), location);
        return Value.object(object.type().bare(), object.expr(), location);
    }

    private Value shared() {
        return Value.object(object(0).type().qualified(false, true), object(0).expr(), location);
    }

    private Value flag() {
        return Value.object(Types.BOOL, object(0).expr(), location);
    }

    private Value read(Value object) {
        Value value = body.conversions.scalar(object);
        return value.with(body.code.spill(value.expr(), location));
    }

    private Value store(Value object, Value value) {
        body.operators.assign(object, value, false, location);
        return Value.none(location);
    }

    private Value exchange(Value object, Value value) {
        Value old = read(object);
        store(object, value);
        return old;
    }

    private Value update(String kind, boolean givesOld) {
        Value old = read(object(0));
        // These count bytes, whatever a pointer points to.
        Value left = old.type() instanceof CType.Pointer
                ? Value.of(Types.VOID_POINTER, body.conversions.to(old, Types.VOID_POINTER), location)
                : old;
        Operator operator =
                switch (kind) {
                    case "add" -> Operator.ADD;
                    case "sub" -> Operator.SUBTRACT;
                    case "or" -> Operator.OR;
                    case "xor" -> Operator.XOR;
                    default -> Operator.AND;
                };
        Value result = body.operators.arithmetic(operator, left, argument(1), location);
        if (kind.equals("nand")) {
            result = body.operators.arithmetic(Operator.XOR, result, number(-1), location);
        }
        Value stored = Value.of(old.type(), body.conversions.to(result, old.type()), location);
        store(object(0), stored);
        return givesOld ? old : stored;
    }

    private Value compareExchange(Value desired) {
        Value old = read(object(0));
        Value swapped = swapIf(old, object(1), desired);
        store(object(1), old);
        return swapped;
    }

    private Value swapIf(Value old, Value expected, Value desired) {
        Value wanted = Value.of(old.type(), body.conversions.to(expected, old.type()), location);
        Value equal = body.operators.arithmetic(Operator.EQUAL, old, wanted, location);
        Expr kept = body.code.spill(body.conversions.to(equal, Types.BOOL), location);
        int swap = body.code.newBlock();
        int join = body.code.newBlock();
        body.code.end(new Terminator.Branch(kept, swap, join, "the exchange succeeds", location));
        body.code.start(swap, location);
        store(object(0), desired);
        body.code.start(join, location);
        return Value.of(Types.BOOL, kept, location);
    }
}
