package dev.proviso.frontend.clang.lower;

import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Instruction;
import dev.proviso.engine.ir.Location;
import dev.proviso.engine.ir.Type;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import dev.proviso.frontend.clang.llvm.Variable;
import dev.proviso.frontend.clang.symbol.ClassInfo;
import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores, copies and initializers. */
final class Stores {
    private static final int MOST_PARTS = 1024;

    private final Body body;

    /** The stores that only take a call's result out of the ABI's registers. */
    private final Set<Op> absorbed = Collections.newSetFromMap(new IdentityHashMap<>());

    Stores(Body body) {
        this.body = body;
    }

    void store(Op op) {
        Operand value = op.operand(0);
        if (absorbed.contains(op) || body.bitFields.write(op)) {
            return;
        }
        Location location = body.at(op, "");
        if (op.operand(1).register().startsWith("cond")
                && op.operand(1).register().endsWith(Joins.SLOT)
                && !body.here().macro()) {
            // Clang puts the value of ?: where its condition starts, as only a macro does in the source.
            body.current = body.current.next("?");
            location = body.here();
        }
        if (!Type.isScalar(body.types.of(value.type()))) {
            aggregate(body.values.pointer(op.operand(1)), value, op);
            return;
        }
        Expr known = body.values.of(value);
        body.hints.stored(op.operand(1).register(), known instanceof Expr.Constant ? null : known.type());
        Expr address = body.addresses.toScalar(body.values.pointer(op.operand(1)), value.type(), op);
        body.code.emit(new Instruction.Store(address, body.values.as(value, Addresses.target(address)), location));
    }

    private void aggregate(Expr to, Operand value, Op op) {
        Expr from = body.values.object(value);
        long size = body.layout.size(value.type());
        if (from != null) {
            body.code.emit(new Instruction.Copy(to, from, size, body.at(op, "")));
        } else if (value instanceof Operand.Register || !initialize(to, value, size, op)) {
            body.code.emit(new Instruction.Clobber(List.of(to), body.at(op, "")));
        }
    }

    /** Where the parts of a call's result are stored; null if they are not. Those stores are then left out. */
    @Nullable
    Operand destination(Op call) {
        Operand found = null;
        for (Op user : body.listing.users(call.result())) {
            boolean part = user.is("extractvalue") || user.result().startsWith("coerce.val");
            Operand own = part ? destination(user) : null;
            if (user.is("store") && user.operand(0).register().equals(call.result())) {
                absorbed.add(user);
                own = whole(user.operand(1));
            }
            found = found == null ? own : found;
        }
        return found;
    }

    private Operand whole(Operand part) {
        Op step = body.listing.definition(part, "getelementptr");
        boolean coerced =
                step != null && (step.result().startsWith("coerce.dive") || step.element() instanceof LlvmType.Tuple);
        return step != null && coerced ? whole(step.operand(0)) : part;
    }

    /** {@code llvm.memcpy} of a fixed size. */
    void copy(Op op, long size) {
        Expr to = body.addresses.spanning(body.values.pointer(op.operand(1)), size);
        Operand root = body.listing.root(op.operand(2));
        Variable source = body.symbols.module.variable(root.symbol());
        Op step = body.listing.definition(op.operand(2));
        boolean whole = step == null
                || step.operands().stream().skip(1).allMatch(index -> BigInteger.ZERO.equals(index.constant()));
        Operand image = source != null && source.constant() && whole ? source.initializer() : null;
        if (image == null || !initialize(to, image, size, op)) {
            Expr from = body.addresses.spanning(body.values.pointer(op.operand(2)), size);
            body.code.emit(new Instruction.Copy(to, from, size, body.at(op, "")));
        }
    }

    /** Stores a constant part by part, as its initializer does, unless it has too many. */
    private boolean initialize(Expr to, Operand image, long size, Op op) {
        List<Statics.Leaf> leaves = body.library.statics.leaves(image);
        if (leaves.size() > MOST_PARTS || body.layout.size(image.type()) > size) {
            return false;
        }
        Location location = body.at(op, "");
        if (leaves.stream()
                        .mapToLong(leaf -> body.layout.size(leaf.value().type()))
                        .sum()
                < size) {
            body.code.emit(new Instruction.Clear(to, size, location));
        }
        for (Statics.Leaf leaf : leaves) {
            Expr address = body.addresses.within(to, leaf.offset());
            Operand value = leaf.value();
            if (value instanceof Operand.Bytes bytes) {
                Expr text = body.library.statics.text(bytes, location);
                body.code.emit(new Instruction.Copy(address, text, bytes.bytes().length(), location));
            } else if (body.listing.root(value).symbol().startsWith("_ZTV")) {
                setClass(to, false, location);
            } else {
                Op number = body.listing.definition(value, "ptrtoint");
                value = number == null ? value : number.operand(0);
                address = body.addresses.toScalar(address, value.type(), op);
                body.code.emit(
                        new Instruction.Store(address, body.values.as(value, Addresses.target(address)), location));
            }
        }
        return true;
    }

    /** The first store of a table's address sets those of all the object's parts. */
    void setClass(Op op) {
        Expr object = body.values.pointer(op.operand(1));
        if (body.listing.definition(op.operand(1), "load") != null
                || body.frame.bound(op.operand(1).register()) != null) {
            setClass(object, body.routine.isBaseForm(), body.here());
        }
    }

    private void setClass(Expr object, boolean baseForm, Location location) {
        ClassInfo info = body.types.target(object);
        if (info != null) {
            body.symbols
                    .virtuals
                    .tables(info, baseForm)
                    .forEach((offset, table) -> body.code.emit(new Instruction.SetClass(
                            body.addresses.displaced(object, offset, Type.VOID), table, location)));
        }
    }

    /**
     * The offset of a virtual base is read from the table. The constructor of the complete object stores its own tables
     * before all else, so they serve the constructors of its bases too.
     */
    void installTables() {
        ClassInfo owner = body.routine.owner();
        if (owner == null || !owner.hasSharedBases() || !body.routine.special().equals("C1")) {
            return;
        }
        for (Op op : body.listing.ops()) {
            if (op.is(Codes.SET_CLASS) && op.operand(0) instanceof Operand.Computed) {
                Type.Ptr table = body.types.pointerTo(Type.VOID);
                Expr address = body.values.as(op.operand(1), body.types.pointerTo(table));
                body.code.emit(new Instruction.Store(address, body.values.as(op.operand(0), table), body.here()));
            }
        }
    }
}
