package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.LlvmModule;
import dev.proviso.frontend.clang.llvm.Node;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Procedure;
import dev.proviso.frontend.clang.symbol.Symbols;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A function's LLVM code, rewritten and ready to be lowered.
 *
 * @param prologue what took the parameters out of the ABI's registers
 */
record Prepared(
        Procedure procedure, Listing listing, List<Op> prologue, Schedule schedule, List<Piece> pieces, Hints hints) {
    static Prepared of(Procedure procedure, Symbols symbols) {
        return of(procedure, new Listing(symbols.module.body(procedure)), symbols);
    }

    static Prepared of(Procedure procedure, Listing listing, Symbols symbols) {
        List<Op> prologue = cutPrologue(listing, symbols.module);
        Suspensions.resolve(listing);
        RuntimeCalls.strip(listing);
        HeapIdioms.strip(listing);
        ObjectIdioms.recognize(listing);
        Joins.remove(listing);
        List<Piece> pieces = Cleanups.separate(listing, node -> symbols.sources.place(symbols.module.node(node)));
        return new Prepared(procedure, listing, prologue, new Schedule(listing), pieces, new Hints());
    }

    /** It ends with the declaration of the last parameter. A coroutine declares its copies of them again. */
    private static List<Op> cutPrologue(Listing listing, LlvmModule module) {
        List<Op> entry = listing.blocks.get(0).ops();
        Set<Node> seen = new HashSet<>();
        int end = 0;
        for (int at = 0; at < entry.size(); at++) {
            Node variable = entry.get(at).is(Op.DECLARE) ? Frame.variable(module, entry.get(at)) : null;
            end = variable != null && variable.number("arg") > 0 && seen.add(variable) ? at + 1 : end;
        }
        List<Op> prologue = List.copyOf(entry.subList(0, end));
        entry.subList(0, end).removeIf(op -> !op.is("alloca"));
        listing.changed();
        return prologue;
    }
}
