package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes out the tests and the bookkeeping that Clang adds to {@code new}, {@code delete} and casts. To the engine a test
 * for null is the programmer's word that a pointer may be null.
 */
final class HeapIdioms {
    private final Listing listing;

    private HeapIdioms(Listing listing) {
        this.listing = listing;
    }

    static void strip(Listing listing) {
        HeapIdioms idioms = new HeapIdioms(listing);
        for (BasicBlock block : listing.blocks) {
            idioms.nullTest(block);
            for (Op op : List.copyOf(block.ops())) {
                if (op.is("select") && Character.isDigit(op.result().charAt(0)) && isAllOnes(op.operand(1))) {
                    listing.replace(op, op.operand(2));
                } else if (op.callee().startsWith("_Zna")) {
                    idioms.count(op, block);
                }
            }
        }
        listing.changed();
    }

    private static boolean isAllOnes(Operand operand) {
        return BigInteger.ONE.negate().equals(operand.constant());
    }

    private void nullTest(BasicBlock block) {
        Op way = block.last();
        String label = way.is("br") && way.labels().size() == 2 ? way.labels().get(1) : "";
        if (label.matches("(dynamic_cast\\.notnull|cast\\.notnull|memptr\\.nonvirtual)\\d*")) {
            block.replaceLast(Op.jump(label, -1));
        } else if (label.matches("delete\\.notnull\\d*") && onlyFrees(listing.block(label), way)) {
            block.replaceLast(Op.jump(label, -1));
        }
    }

    /** How many elements an array has is not known, so what they own counts as handed over. */
    private boolean onlyFrees(BasicBlock block, Op way) {
        Op first = block.ops().get(0);
        Op test = listing.definition(way.operand(0), "icmp");
        BigInteger step = first.is("getelementptr") ? Listing.last(first).constant() : null;
        if (step == null || step.signum() >= 0 || test == null) {
            return block.ops().size() == 2 && first.callee().matches("_Zd[la].*");
        }
        for (Op release : listing.users(first.result())) {
            if (release.is("call")) {
                List<Operand> operands = new ArrayList<>(List.of(release.operand(0), test.operand(0)));
                release.operands().stream().skip(2).forEach(size -> operands.add(new Operand.Unknown(size.type())));
                block.ops().clear();
                block.ops().add(Listing.op("", Codes.CLOBBER, LlvmType.NONE, release.place(), test.operand(0)));
                block.ops().add(release.withOperands(operands).withLabels(List.of()));
                block.ops().add(Op.jump(way.labels().get(0), -1));
                return true;
            }
        }
        return false;
    }

    /** The number of elements that {@code new[]} keeps before them. */
    private void count(Op allocation, BasicBlock block) {
        List<Op> users = listing.users(allocation.result()).stream()
                .filter(user -> !user.is("icmp") && !user.callee().startsWith("_Zda"))
                .toList();
        if (users.size() < 2 || users.size() > 3 || users.stream().anyMatch(user -> !isOfCount(user, allocation))) {
            return;
        }
        Op start = users.get(users.size() - 1);
        Op size = Listing.op(
                "size " + allocation.result(),
                "sub",
                allocation.operand(1).type(),
                allocation.place(),
                allocation.operand(1),
                Listing.last(start));
        List<Operand> operands = new ArrayList<>(allocation.operands());
        operands.set(1, Listing.result(size));
        int at = block.ops().indexOf(allocation);
        block.ops().set(at, allocation.withOperands(operands));
        block.ops().add(at, size);
        Set<String> counters =
                new HashSet<>(List.of(allocation.result(), users.get(0).result()));
        listing.blocks.forEach(any -> any.ops()
                .removeIf(
                        op -> op.is("store") && counters.contains(op.operand(1).register())));
        listing.replace(start, Listing.result(allocation));
    }

    private static boolean isOfCount(Op user, Op allocation) {
        return user.is("store")
                ? user.operand(1).register().equals(allocation.result())
                : user.is("getelementptr")
                        && Character.isDigit(user.result().charAt(0))
                        && user.element().equals(new LlvmType.Int(8))
                        && Listing.last(user).constant() != null;
    }
}
