package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognizes the code that the ABI makes of virtual calls, conversions between classes and objects passed by value. */
final class ObjectIdioms {
    private static final Pattern ARGUMENT = Pattern.compile("agg\\.tmp.*|.*coerce\\d*");

    private final Listing listing;

    private final Set<String> absorbed = new HashSet<>();

    private ObjectIdioms(Listing listing) {
        this.listing = listing;
    }

    static void recognize(Listing listing) {
        ObjectIdioms idioms = new ObjectIdioms(listing);
        listing.blocks.forEach(block -> block.ops().removeIf(idioms::isDetour));
        listing.changed();
        for (BasicBlock block : listing.blocks) {
            List<Op> ops = new ArrayList<>();
            block.ops().forEach(op -> ops.add(op.is("call") ? idioms.call(op, ops) : idioms.rewritten(op, block)));
            block.ops().clear();
            block.ops().addAll(ops);
        }
        listing.blocks.forEach(block -> block.ops()
                .removeIf(
                        op -> idioms.absorbed.contains(op.result()) || op.code().endsWith("type.test")));
        listing.changed();
    }

    /** An object that is smaller than its registers goes through a larger slot, for which it can stand itself. */
    private boolean isDetour(Op copy) {
        if (!copy.callee().startsWith("llvm.memcpy")) {
            return false;
        }
        Op to = listing.definition(copy.operand(1), "alloca");
        Op from = listing.definition(copy.operand(2), "alloca");
        if (to != null && from != null && to.result().matches("(retval|agg\\.tmp\\d*)\\.coerce\\d*")) {
            listing.replace(to, copy.operand(2));
        } else if (to != null && from != null && from.result().matches("tmp\\.coerce\\d*")) {
            listing.replace(from, copy.operand(1));
        } else {
            return false;
        }
        return true;
    }

    private Op rewritten(Op op, BasicBlock block) {
        if (op.is("store") && isTable(op.operand(0))) {
            return op.as(Codes.SET_CLASS, op.operand(0), op.operand(1));
        } else if (op.is("load")) {
            return slot(op);
        } else if (!op.is("getelementptr") || op.operands().size() != 2) {
            return op;
        }
        Op offset = listing.definition(op.operand(1), "load");
        if (offset != null && offset.result().matches("vbase\\.offset\\d*")) {
            Op entry = Objects.requireNonNull(listing.definition(offset.operand(0)));
            absorbed.addAll(
                    List.of(offset.result(), entry.result(), entry.operand(0).register()));
            return op.as(Codes.SHARED_BASE, op.operand(0), entry.operand(1));
        }
        return block.label().startsWith("cast.notnull") && op.operand(1).constant() != null
                ? op.as(Codes.STEP_UNLESS_NULL, op.operand(0), op.operand(1))
                : op;
    }

    /** A table's address, or one that the constructor of a derived class has handed over. */
    private boolean isTable(Operand value) {
        Op load = listing.definition(value, "load");
        return listing.root(value).symbol().startsWith("_ZTV")
                || (load != null && listing.root(load.operand(0)).register().matches("vtt\\d+"));
    }

    private Op slot(Op load) {
        Op entry = listing.definition(load.operand(0), "getelementptr");
        if (entry == null
                || !entry.result().matches("vfn\\d*")
                || !entry.operand(0).register().startsWith("vtable")) {
            return load;
        }
        String table = entry.operand(0).register();
        absorbed.addAll(List.of(entry.result(), table));
        Operand owner = listing.users(table).stream()
                .filter(user -> user.code().endsWith("type.test"))
                .map(Listing::last)
                .findFirst()
                .orElse(new Operand.Note("", LlvmType.NONE));
        return load.as(Codes.SLOT, entry.operand(1), owner);
    }

    /** Puts the object in the place of the pieces that are loaded from it. */
    private Op call(Op call, List<Op> before) {
        List<Operand> operands = new ArrayList<>();
        String last = "";
        for (Operand argument : call.operands()) {
            Op piece = piece(argument);
            Operand object = piece == null ? argument : listing.root(piece.operand(0));
            if (piece == null) {
                operands.add(argument);
            } else if (!object.register().equals(last)) {
                Op whole = Listing.op("whole " + piece.result(), Codes.WHOLE, LlvmType.POINTER, call.place(), object);
                before.add(whole);
                operands.add(Listing.result(whole));
            }
            absorbed.addAll(piece == null ? List.of() : List.of(piece.result(), argument.register()));
            last = piece == null ? "" : object.register();
        }
        return call.withOperands(operands);
    }

    private @Nullable Op piece(Operand argument) {
        Op op = listing.definition(argument);
        if (op != null && op.result().startsWith("coerce.val")) {
            return piece(op.operand(0));
        }
        Operand root = op != null && op.is("load") ? listing.root(op.operand(0)) : null;
        return root != null
                        && listing.definition(root, "alloca") != null
                        && ARGUMENT.matcher(root.register()).matches()
                ? op
                : null;
    }
}
