package dev.proviso.frontend.c;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.type.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.jspecify.annotations.Nullable;

/** Defines a variable of static storage: its initializer is lowered like any other, and the stores become its parts. */
public final class StaticData {
    private final Body body;
    private final Global global;
    private final NavigableMap<Long, Global.Part> parts = new TreeMap<>();
    private boolean complete = true;

    private StaticData(Body body, Global global) {
        this.body = body;
        this.global = global;
    }

    public static void define(Body body, Value object, @Nullable IASTInitializer initializer) {
        define(body, object, () -> body.initializers.variable(object, initializer, object.location()));
    }

    /** Tells whether the initializer needs code to run. If it fails, the variable is still defined, with unknown content. */
    public static boolean define(Body body, Value object, Runnable initialization) {
        Global global = ((Expr.GlobalAddress) object.expr()).global();
        body.unit.definitions.put(global.key(), new Global.Definition(global, List.of(), false));
        boolean outer = body.staticContext;
        body.staticContext = true;
        try {
            Code code = body.apart(() -> {
                initialization.run();
                return body.code;
            });
            Global.Definition definition = new StaticData(body, global).read(code);
            body.unit.definitions.put(global.key(), definition);
            return !definition.complete() && code.entry().stream().noneMatch(Instruction.Clobber.class::isInstance);
        } finally {
            body.staticContext = outer;
        }
    }

    private Global.Definition read(Code code) {
        boolean runs = !code.isStraight();
        for (Instruction instruction : code.entry()) {
            runs |= instruction instanceof Instruction.Call;
            complete &= take(instruction);
        }
        if (runs) {
            // Code that runs at start-up may overwrite any number; the addresses still tell what has escaped.
            parts.values().removeIf(part -> part.value() instanceof Expr.Constant);
        }
        return new Global.Definition(global, List.copyOf(parts.values()), complete && !runs);
    }

    private boolean take(Instruction instruction) {
        if (instruction instanceof Instruction.Store store) {
            long offset = offset(store.address());
            if (offset < 0 || !isConstant(store.value())) {
                return false;
            } else if (store.address() instanceof Expr.FieldAddress member
                    && member.field().bitWidth() > 0) {
                return bits(offset, member.field(), store.value());
            }
            parts.put(offset, new Global.Part(offset, store.value().type(), store.value()));
            return true;
        } else if (instruction instanceof Instruction.Copy copy && copy.from() instanceof Expr.Text text) {
            long offset = offset(copy.to());
            Type element = text.type().target();
            int count = (int) (copy.bytes() / element.size());
            List<Integer> units =
                    text.units().subList(0, Math.min(count, text.units().size()));
            if (offset >= 0) {
                Expr fitting = new Expr.Text(units, text.type(), text.location());
                parts.put(offset, new Global.Part(offset, new Type.Array(element, count), fitting));
            }
            return offset >= 0;
        } else if (instruction instanceof Instruction.Clear clear && offset(clear.address()) >= 0) {
            long offset = offset(clear.address());
            parts.subMap(offset, offset + Math.max(0, clear.bytes())).clear();
            return true;
        }
        return false;
    }

    private boolean bits(long offset, Field field, Expr value) {
        if (!(value instanceof Expr.Constant constant)) {
            return false;
        }
        Type type = body.ir.of(body.types.integer(Types.CHAR_RANK, false));
        boolean bigEndian = body.types.target().platform().bigEndian();
        for (int bit = 0; bit < field.bitWidth(); bit++) {
            long at = offset + (field.bitOffset() + bit) / Byte.SIZE;
            int place = (field.bitOffset() + bit) % Byte.SIZE;
            int position = bigEndian ? Byte.SIZE - 1 - place : place;
            Global.Part old = parts.get(at);
            BigInteger before =
                    old != null && old.value() instanceof Expr.Constant known ? known.value() : BigInteger.ZERO;
            BigInteger after = constant.value().testBit(bigEndian ? field.bitWidth() - 1 - bit : bit)
                    ? before.setBit(position)
                    : before.clearBit(position);
            parts.put(at, new Global.Part(at, type, Fold.constant(after, type, constant.location())));
        }
        return true;
    }

    /** Negative where the address is not a fixed place in this variable. */
    private long offset(Expr address) {
        if (address instanceof Expr.GlobalAddress variable
                && variable.global().key().equals(global.key())) {
            return 0;
        } else if (address instanceof Expr.Cast cast) {
            return offset(cast.operand());
        } else if (address instanceof Expr.FieldAddress member) {
            long base = offset(member.base());
            return base < 0 ? base : base + member.field().offset();
        } else if (address instanceof Expr.ElementAddress element && element.index() instanceof Expr.Constant index) {
            long base = offset(element.base());
            return base < 0 ? base : base + index.value().longValue() * element.scale();
        }
        return -1;
    }

    private static boolean isConstant(Expr value) {
        boolean dynamic = value instanceof Expr.Load || value instanceof Expr.LocalAddress;
        return !dynamic && Fold.operands(value).stream().allMatch(StaticData::isConstant);
    }
}
