package dev.proviso.checkers.resource;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Symbol;
import dev.proviso.engine.value.Value;
import org.jspecify.annotations.Nullable;

/** What identifies a resource: a number's symbol, or a region's address with an offset into it. */
record Handle(Symbol symbol, Num offset) {
    /** Null for a value that can be no resource: a constant, null, or a number that stands for failure. */
    static @Nullable Handle of(Path path, Value value) {
        Facts facts = path.facts();
        if (value instanceof Pointer pointer) {
            return pointer.isAbsolute() || !facts.allows(facts.nonZero(pointer))
                    ? null
                    : new Handle(path.symbols().addressOf(pointer.region()), pointer.offset());
        }
        if (!(value instanceof Num number)
                || number.isConstant()
                || facts.range(number).max().signum() < 0) {
            return null;
        }
        Symbol symbol = facts.constraints()
                .simplify(facts.modulo(facts.constraints().simplify(number), 32))
                .asSymbol();
        return symbol == null ? null : new Handle(symbol, Num.ZERO);
    }
}
