package dev.proviso.checkers.safety;

import dev.proviso.checkers.catalog.Words;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Spelling;
import dev.proviso.engine.ir.Walk;
import dev.proviso.engine.path.CallSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a pointer is used.
 *
 * @param call null for a dereference in the code itself
 * @param argument the pointer's position among the call's arguments, or -1
 * @param expr the expression that gave the pointer, if there is one
 * @param rule where the rule that demands it is written; empty for the language
 */
public record Use(
        Location location,
        boolean writes,
        @Nullable CallSite call,
        int argument,
        @Nullable Expr expr,
        String rule) {
    public static Use direct(Location location, boolean writes, Expr address) {
        return new Use(location, writes, null, -1, address, "");
    }

    /** What gives the pointer: {@code the 1st argument to 'f'}. */
    String subject() {
        if (call == null) {
            String name = expr == null ? null : Spelling.of(Walk.root(expr));
            return name == null ? "the pointer" : "'" + name + "'";
        }
        return argument < 0 ? "a pointer that " + call.name() + " uses" : "the " + Words.argument(argument, call);
    }

    /** What touches the memory: {@code 'f' writes}. */
    String action() {
        return (call == null ? "the code" : call.name()) + (writes ? " writes" : " reads");
    }

    /** The expressions that decide where the access goes. */
    List<Expr> operands() {
        return call != null ? call.instruction().arguments() : expr == null ? List.of() : List.of(expr);
    }
}
