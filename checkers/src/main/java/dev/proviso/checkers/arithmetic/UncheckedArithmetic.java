package dev.proviso.checkers.arithmetic;

import dev.proviso.checkers.safety.Safety;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.value.RangeSet;

/** Reports every hazard that can come true, whatever its result is used for. Only a pack that declares the check turns it on. */
final class UncheckedArithmetic {
    static final String CHECK = "unchecked-arithmetic";

    private final Safety safety;

    UncheckedArithmetic(Safety safety) {
        this.safety = safety;
    }

    void check(Path path, Hazard hazard) {
        if (isIntended(path, hazard)) {
            return;
        }
        for (Hazard.End end : Hazard.End.values()) {
            Judge.Verdict verdict = Judge.passes(path, hazard, end, CHECK);
            if (verdict != null) {
                String message =
                        hazard.describe(path.facts(), end, verdict.breach().isCertain());
                safety.report(
                        path,
                        verdict.breach(),
                        () -> new Fault(CHECK, message, hazard.location())
                                .from(hazard.operands().get(0).origin())
                                .unlessReportedAt(hazard.location()));
                return;
            }
        }
    }

    private static boolean isIntended(Path path, Hazard hazard) {
        Statement statement = Statement.around(path, hazard.expr());
        if (hazard.kind() == Hazard.Kind.SIGN || statement.handlesBits()) {
            return true;
        }
        if (hazard.kind() == Hazard.Kind.WRAP) {
            // Checksums add up in loops, and 'while (n--)' leaves its counter wrapped.
            return statement.inLoop();
        }
        // A byte stays the same byte in a signed or an unsigned char, and the end of input has been ruled out or is
        // meant.
        int bits = hazard.type().bits();
        RangeSet either = RangeSet.of(new Type.Int(bits, true)).union(RangeSet.of(new Type.Int(bits, false)));
        return hazard.kind() == Hazard.Kind.CUT
                && !hazard.exact().isConstant()
                && !(Walk.withoutCasts(hazard.expr()) instanceof Expr.Binary)
                && either.containsAll(path.facts().range(hazard.exact()));
    }
}
