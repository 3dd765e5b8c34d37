package dev.proviso.checkers.term;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Unit;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.Region;

/** Reads what a global variable's initializer puts in a place, whatever has been stored there since. */
final class Initializers {
    private Initializers() {}

    /** Throws {@link Unresolved} unless the unit defines the variable and gives the place a number. */
    static Num valueOf(Operand place, Unit unit) {
        Pointer address = place.place();
        if (address == null
                || !address.offset().isConstant()
                || !(address.region().kind() instanceof Region.Static variable)) {
            throw new Unresolved();
        }
        long offset = address.offset().constant().longValue();
        for (Global.Definition definition : unit.definitions()) {
            if (definition.variable().key().equals(variable.global().key())) {
                for (Global.Part part : definition.parts()) {
                    if (part.offset() == offset && part.value() instanceof Expr.Constant constant) {
                        return Num.of(constant.value());
                    }
                }
            }
        }
        throw new Unresolved();
    }
}
