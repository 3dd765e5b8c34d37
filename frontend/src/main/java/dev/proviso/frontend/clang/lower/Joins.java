package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.BasicBlock;
import dev.proviso.frontend.clang.llvm.LlvmType;
import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.llvm.Operand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Leaves a function without phis and selects: the IR has neither. */
final class Joins {
    /** Ends the name of the stack memory that takes the place of a phi. */
    static final String SLOT = " slot";

    private final Listing listing;

    private Joins(Listing listing) {
        this.listing = listing;
    }

    static void remove(Listing listing) {
        Joins joins = new Joins(listing);
        joins.splitSelects();
        do {
            joins.trimPhis();
        } while (joins.foldBranches());
        for (int i = listing.blocks.size() - 1; i > 0; i--) {
            joins.shortCircuit(listing.blocks.get(i));
        }
        listing.changed();
        joins.trimPhis();
        joins.phisToSlots();
    }

    /** Whether there was one on a constant. */
    private boolean foldBranches() {
        boolean folded = false;
        for (BasicBlock block : listing.blocks) {
            Op way = block.last();
            BigInteger value = way.operands().isEmpty() ? null : constant(way.operand(0));
            if (value != null && (way.is("br") || way.is("switch"))) {
                block.replaceLast(Op.jump(target(way, value), -1));
                folded = true;
            }
        }
        listing.changed();
        return folded;
    }

    private @Nullable BigInteger constant(Operand operand) {
        Op test = listing.definition(operand, "icmp");
        if (test != null
                && test.words().contains("ne")
                && test.operand(0).constant() != null
                && test.operand(1).constant() != null) {
            return Objects.equals(test.operand(0).constant(), test.operand(1).constant())
                    ? BigInteger.ZERO
                    : BigInteger.ONE;
        }
        return operand.constant();
    }

    /** Where a branch or a switch goes on a value. */
    static String target(Op way, BigInteger value) {
        if (way.is("br")) {
            return way.labels().get(value.signum() == 0 ? 1 : 0);
        }
        for (int i = 1; i < way.operands().size(); i++) {
            if (value.equals(way.operand(i).constant())) {
                return way.labels().get(i);
            }
        }
        return way.labels().get(0);
    }

    /** Those of the source's {@code ?:} and {@code <=>}, which have names. */
    private void splitSelects() {
        for (int i = 0; i < listing.blocks.size(); i++) {
            BasicBlock block = listing.blocks.get(i);
            List<Op> ops = block.ops();
            int at = IntStream.range(0, ops.size())
                    .filter(k -> ops.get(k).is("select") && ops.get(k).result().matches("(cond|sel\\.).*"))
                    .findFirst()
                    .orElse(-1);
            if (at < 0) {
                continue;
            }
            Op select = ops.get(at);
            List<String> arms = List.of("yes " + select.result(), "no " + select.result());
            BasicBlock rest = new BasicBlock("after " + select.result(), new ArrayList<>(ops.subList(at, ops.size())));
            rest.ops()
                    .set(
                            0,
                            select.as("phi", select.operand(1), select.operand(2))
                                    .withLabels(arms));
            ops.subList(at, ops.size()).clear();
            ops.add(Listing.op("", "br", LlvmType.NONE, select.place(), select.operand(0))
                    .withLabels(arms));
            for (String successor : rest.last().labels()) {
                listing.block(successor)
                        .ops()
                        .replaceAll(op -> op.is("phi") ? relabelled(op, block.label(), rest.label()) : op);
            }
            listing.blocks.add(i + 1, rest);
            arms.forEach(arm -> listing.blocks.add(
                    listing.blocks.indexOf(rest),
                    new BasicBlock(arm, new ArrayList<>(List.of(Op.jump(rest.label(), select.place()))))));
            listing.changed();
        }
    }

    private static Op relabelled(Op op, String from, String to) {
        return op.withLabels(op.labels().stream()
                .map(label -> label.equals(from) ? to : label)
                .toList());
    }

    /** Drops what comes from blocks that no longer lead to a phi, and with it the phis that have one input. */
    private void trimPhis() {
        Set<List<String>> edges = new HashSet<>();
        listing.blocks.forEach(block ->
                block.last().labels().forEach(label -> edges.add(List.of(block.label(), label))));
        for (BasicBlock block : listing.blocks) {
            block.ops().replaceAll(op -> {
                if (!op.is("phi")) {
                    return op;
                }
                List<Integer> kept = IntStream.range(0, op.labels().size())
                        .filter(i -> edges.contains(List.of(op.labels().get(i), block.label())))
                        .boxed()
                        .toList();
                if (kept.size() == 1) {
                    listing.replace(op, op.operand(kept.get(0)));
                }
                return op.withOperands(kept.stream().map(op::operand).toList())
                        .withLabels(kept.stream().map(op.labels()::get).toList());
            });
        }
        listing.changed();
    }

    /** Where a loop tests {@code a && b}, Clang computes its value. Each operand is made to branch by itself. */
    private void shortCircuit(BasicBlock join) {
        Op phi = join.ops().get(0);
        Op way = join.last();
        if (!phi.is("phi")
                || !way.is("br")
                || way.operands().isEmpty()
                || listing.users(phi.result()).size() != 1) {
            return;
        }
        String tested = phi.result();
        List<String> targets = way.labels();
        for (Op negation : join.ops().subList(1, join.ops().size() - 1)) {
            if (!negation.is("xor")
                    || !negation.operand(0).register().equals(tested)
                    || negation.operand(1).constant() == null) {
                return;
            }
            tested = negation.result();
            targets = List.of(targets.get(1), targets.get(0));
        }
        boolean simple = IntStream.range(0, phi.labels().size())
                .allMatch(i -> phi.operand(i).constant() != null
                        || listing.block(phi.labels().get(i)).last().labels().size() == 1);
        if (!simple
                || !way.operand(0).register().equals(tested)
                || targets.stream()
                        .anyMatch(target -> listing.block(target).ops().get(0).is("phi"))) {
            return;
        }
        for (int i = 0; i < phi.labels().size(); i++) {
            BasicBlock from = listing.block(phi.labels().get(i));
            BigInteger value = phi.operand(i).constant();
            from.replaceLast(
                    value != null
                            ? relabelled(from.last(), join.label(), targets.get(value.signum() == 0 ? 1 : 0))
                            : way.withOperands(List.of(phi.operand(i))).withLabels(targets));
        }
    }

    private void phisToSlots() {
        for (Op phi : listing.ops()) {
            if (phi.is("phi")) {
                Op slot = new Op(
                        phi.result() + SLOT,
                        "alloca",
                        LlvmType.POINTER,
                        phi.type(),
                        List.of(),
                        List.of(),
                        List.of(),
                        -1);
                listing.blocks.get(0).ops().add(0, slot);
                for (int i = 0; i < phi.labels().size(); i++) {
                    List<Op> ops = listing.block(phi.labels().get(i)).ops();
                    ops.add(
                            ops.size() - 1,
                            Listing.op("", "store", LlvmType.NONE, phi.place(), phi.operand(i), Listing.result(slot)));
                }
            }
        }
        listing.blocks.forEach(block -> block.ops()
                .replaceAll(op ->
                        op.is("phi") ? op.as("load", new Operand.Register(op.result() + SLOT, LlvmType.POINTER)) : op));
        listing.changed();
    }
}
