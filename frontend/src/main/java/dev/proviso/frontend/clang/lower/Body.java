package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.clang.llvm.DataLayout;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.symbol.Routine;
import dev.proviso.frontend.clang.symbol.Symbols;
import dev.proviso.frontend.clang.symbol.Types;
import dev.proviso.frontend.clang.text.Place;
import dev.proviso.frontend.code.Code;
import dev.proviso.frontend.code.Fold;
import org.jspecify.annotations.Nullable;

/** What the parts that lower one function share. */
final class Body {
    final Symbols symbols;
    final Types types;
    final DataLayout layout;
    final Library library;
    final Listing listing;
    final Schedule schedule;
    final Hints hints;
    final Code code;
    final Fold fold = new Fold();
    final Routine routine;
    final Frame frame;
    final Values values = new Values(this);
    final Addresses addresses = new Addresses(this);
    final Bases bases = new Bases(this);
    final BitFields bitFields = new BitFields(this);
    final Stores stores = new Stores(this);
    final EmptyCopies emptyCopies = new EmptyCopies(this);
    final Calls calls = new Calls(this);

    /** Where all of a library's function is said to stand; null for the user's own. */
    final @Nullable Place fixed;

    /** Where the code is that is being lowered, for the operations that have no place of their own. */
    Place current;

    /** The jump that the code runs for, if it is that of a destructor. */
    @Nullable
    Place exit;

    /** Whether the code runs while an exception passes. */
    boolean unwinding;

    Body(Library library, Prepared prepared, Routine routine, Code code, @Nullable Place fixed) {
        this.library = library;
        this.symbols = library.symbols;
        this.types = symbols.types;
        this.layout = symbols.module.layout();
        this.listing = prepared.listing();
        this.schedule = prepared.schedule();
        this.hints = prepared.hints();
        this.routine = routine;
        this.code = code;
        this.fixed = fixed;
        current = fixed != null ? fixed : new Place(routine.declaration().location());
        frame = new Frame(this);
    }

    Place place(int node) {
        Place own = fixed != null ? fixed : symbols.sources.place(symbols.module.node(node));
        return own == null || !symbols.sources.isOwn(own.point().file()) ? current : unwinding ? own : own.pastJump();
    }

    Place place(Op op) {
        return exit != null ? exit : place(op.place());
    }

    /** See {@link Place#expression}. */
    Location at(Op op, String suffix) {
        return place(op).expression(suffix);
    }

    Location here() {
        return current.point();
    }
}
