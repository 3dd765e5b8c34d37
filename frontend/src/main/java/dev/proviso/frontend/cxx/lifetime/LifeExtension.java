package dev.proviso.frontend.cxx.lifetime;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Local;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Walk;
import dev.proviso.frontend.code.Cleanups;
import dev.proviso.frontend.code.Value;
import dev.proviso.frontend.cxx.CxxBody;
import dev.proviso.frontend.cxx.type.ClassInfo;
import dev.proviso.frontend.cxx.type.CxxTypes;
import dev.proviso.frontend.type.CType;
import dev.proviso.frontend.type.Layout;
import dev.proviso.frontend.type.Member;
import java.util.HashSet;
import java.util.Set;

/** Keeps the temporaries alive that a variable's references and braced lists are bound to, and ends the others. */
public final class LifeExtension {
    private final CxxBody body;
    private final Set<Local> bound = new HashSet<>();

    /** A reference is bound to one of several temporaries, or to none, and the run decides. */
    private boolean undecided;

    public LifeExtension(CxxBody body) {
        this.body = body;
    }

    /** Whether an object of this type can keep a temporary alive. */
    static boolean applies(CType type) {
        ClassInfo info = CxxTypes.info(type.innermost());
        Layout layout = info != null && info.isAggregate() ? info.struct.layout() : null;
        return type instanceof CType.Reference
                || (info != null && info.isBracedList())
                || (layout != null
                        && layout.members().stream().map(Member::type).anyMatch(LifeExtension::applies));
    }

    /** A reference or a braced list now refers to the object. */
    void bind(Value object) {
        if (Walk.root(object.expr()) instanceof Expr.LocalAddress address) {
            bound.add(address.local());
        } else {
            undecided |= object.category() == Value.Category.XVALUE;
        }
    }

    /** Ends the full expression, begun at {@code level}, that has initialized a variable of this type. */
    public void end(CType type, Cleanups.Level level, Location location) {
        if (!applies(type)) {
            body.cleanups.leave(level, location);
        } else if (!undecided) {
            body.cleanups.leaveAllBut(level, bound, location);
        }
        bound.clear();
        undecided = false;
    }
}
